import type { KeyboardEvent } from 'react';
import { fromTo, moved, type Position } from './area';
import { NEW_ROW, type Table } from './useTable';

/** The next cell that takes text, along the row and on into the next; undefined past either end. */
function tabStop({ model, cursor, bounds, rows, newRow }: Table, step: 1 | -1): Position | undefined {
  const writable = fromTo(0, bounds.right).filter((column) => model.columns[column].write);
  if (step < 0) writable.reverse();
  const column = writable.find((each) => (each - cursor.column) * step > 0);
  if (column !== undefined) return { row: cursor.row, column };
  if (step > 0 && cursor.row === rows.ids.length && newRow.size > 0)
    return { row: NEW_ROW, column: writable[0] };
  const row = cursor.row + step;
  return row >= 0 && row <= bounds.bottom ? { row, column: writable[0] } : undefined;
}

/**
 * Where a key that ends typing leads. After a run of Tabs, Enter returns to the column where the run
 * began, so that row after row is typed alike.
 */
export function destination(table: Table, event: KeyboardEvent, runStart?: number): Position | undefined {
  const { cursor, bounds, rows } = table;
  if (event.key === 'Tab') return tabStop(table, event.shiftKey ? -1 : 1);
  const down = cursor.row >= rows.ids.length ? NEW_ROW : cursor.row + 1;
  if (event.key === 'ArrowDown' && !event.ctrlKey && !event.metaKey) return { ...cursor, row: down };
  if (event.key !== 'Enter') return moved(cursor, event, bounds);
  return { row: event.shiftKey ? Math.max(0, cursor.row - 1) : down, column: runStart ?? cursor.column };
}

/** Carries out a key that is a command to the table, and says whether it was one. */
export function runCommand(table: Table, event: KeyboardEvent): boolean {
  const { model, rows, area, ticked, chosen, cursor } = table;
  const withControl = event.ctrlKey || event.metaKey;
  const erases = event.key === 'Delete' || event.key === 'Backspace';
  const needed = model.adding?.column ?? -1;
  const isOnNewRow = cursor.row >= rows.ids.length;

  if (erases && isOnNewRow && area.top === area.bottom && ticked.size === 0 && !withControl)
    table.finish('', cursor);
  else if (erases && (withControl || ticked.size > 0 || (area.left <= needed && needed <= area.right))) {
    // Backspace on a name means "retype it", never "delete the teacher".
    if (event.key === 'Backspace' && !withControl && chosen.length === 1) return false;
    void table.deleteChosen();
  } else if (erases) table.fill(() => '');
  else if (event.key === ' ' && (event.shiftKey || withControl)) {
    const ids = rows.ids.slice(area.top, area.bottom + 1);
    table.tick(ids, !ids.every((id) => ticked.has(id)));
  } else if (withControl && event.code === 'KeyA') table.selectAll();
  else if (withControl && event.code === 'KeyD') {
    const row = area.top === area.bottom ? Math.max(0, area.top - 1) : area.top;
    if (isOnNewRow && area.top === area.bottom) table.finish(table.textAt({ ...cursor, row }), cursor);
    else table.fill((column) => table.textAt({ row, column }));
  } else return false;
  return true;
}
