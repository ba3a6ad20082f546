import { useState } from 'react';
import { tidyName } from '../../../school/edits/records';
import type { Id } from '../../../school/school';
import { getMessages } from '../../store/preferences';
import { getProject } from '../../store/project';
import { toast } from '../../ui/toast';
import { applyDeletion, applyEdit, refusalOf, toastDone, tryEdit, type Edit } from '../apply-edit';
import { areaBetween, clamped, fromTo, type Area, type Position } from './area';
import { laidOver, readCells, writeCells } from './clipboard';
import type { TableModel } from './model';
import { useNewRow } from './useNewRow';
import { useRows, type Rows } from './useRows';
import { writeAllOrNothing, writeRows, type RefusedCell, type RowText } from './write-rows';

/** The row for a new entry, wherever the rows before it end. */
export const NEW_ROW = Infinity;

/** Each pasted cell is an edit of the whole school, on the main thread. Longer lists are the importer's. */
const MOST_PASTED = 2_000;

export interface Table {
  readonly model: TableModel;
  readonly rows: Rows;
  /** Counts the times that the table has asked for the keyboard: after a link to a row, "Add" or a deletion. */
  readonly focusCalls: number;
  readonly bounds: Area;
  readonly cursor: Position;
  readonly area: Area;
  readonly ticked: ReadonlySet<Id>;
  /** The rows that an action applies to: the ticked ones, or else those of the selected cells. */
  readonly chosen: readonly Id[];
  readonly newRow: ReadonlyMap<number, string>;
  textAt(position: Position): string;
  select(to: Position, extend?: boolean): void;
  selectAll(): void;
  startNewRow(): void;
  tick(ids: readonly Id[], on: boolean): void;
  /** Puts text, if any, into the cursor's cell and goes to `to`, or out of the table. Returns a refusal. */
  finish(text: string | undefined, to?: Position): string | undefined;
  fill(textOf: (column: number) => string): void;
  copy(): string;
  paste(text: string): void;
  deleteChosen(): Promise<void>;
}

interface Start {
  /** Tells this table's unfinished row from the other tables'. */
  readonly name: string;
  readonly focus?: Id;
  readonly search?: string;
}

/** A table's cursor, selection and edits. `Grid` draws it. */
export function useTable(model: TableModel, { name, focus, search }: Start): Table {
  const { columns, adding } = model;
  const rows = useRows(model, search);
  const { ids } = rows;
  const [newRow, setNewRow] = useNewRow(name, columns.length);
  const [tickedEver, setTicked] = useState<ReadonlySet<Id>>(new Set());
  const [focusCalls, setFocusCalls] = useState(focus === undefined ? 0 : 1);
  const [selection, setSelection] = useState(() => {
    const start = {
      row: newRow.size > 0 && !focus ? NEW_ROW : Math.max(0, ids.indexOf(focus ?? '')),
      column: 0,
    };
    return { cursor: start, corner: start };
  });

  const bounds = { top: 0, bottom: ids.length - (adding ? 0 : 1), left: 0, right: columns.length - 1 };
  const cursor = clamped(selection.cursor, bounds);
  const area = areaBetween(cursor, clamped(selection.corner, bounds));
  const idsInArea = ids.slice(area.top, area.bottom + 1);
  const ticked = new Set(ids.filter((id) => tickedEver.has(id)));
  const chosen = ticked.size > 0 ? [...ticked] : idsInArea;

  const textAt = ({ row, column }: Position): string =>
    row < ids.length ? columns[column].text(ids[row]) : (newRow.get(column) ?? '');

  function select(to: Position, extend = false): void {
    setSelection((old) => ({ cursor: to, corner: extend ? old.corner : to }));
  }

  function focusOn(position: Position): void {
    select(position);
    setFocusCalls((calls) => calls + 1);
  }

  function finishCell(text: string): void {
    const id = ids[cursor.row];
    const isForAll = ticked.has(id) && ticked.size > 1;
    const cells = new Map([[cursor.column, text]]);
    const written = (isForAll ? chosen : [id]).map((each) => ({ id: each, cells }));
    applyEdit((project) => writeAllOrNothing(project, model, written));
    if (isForAll) toastDone(getMessages().school.table.changedRows(written.length));
  }

  /** The row joins the school when the cursor leaves it, so that it is one step of undo. */
  function finishNewRow(needed: number, text: string | undefined, to?: Position): void {
    const cells = new Map(newRow);
    if (text?.trim()) cells.set(cursor.column, tidyName(text));
    else if (text !== undefined) cells.delete(cursor.column);
    if (to?.row !== cursor.row && cells.has(needed)) {
      applyEdit((project) => writeAllOrNothing(project, model, [{ cells }]));
      setNewRow(new Map());
      return select(to ?? cursor);
    }
    if (text !== undefined) {
      // A trial, so that a mistake is pointed out in its cell and not at the end of the row.
      writeAllOrNothing(getProject(), model, [{ cells: new Map([[needed, '?'], ...cells]) }]);
      setNewRow(cells);
    }
    if (to) select(to.row === NEW_ROW && cells.size > 0 ? { ...to, column: needed } : to);
  }

  function finish(text: string | undefined, to?: Position): string | undefined {
    return refusalOf(() => {
      if (adding && cursor.row === ids.length) return finishNewRow(adding.column, text, to);
      if (text !== undefined) finishCell(text);
      if (to) select(to);
    });
  }

  function writeMany(written: readonly RowText[]): boolean {
    const words = getMessages().school;
    let refused: readonly RefusedCell[] = [];
    const accepted = tryEdit((project) => {
      const result = writeRows(project, model, written);
      refused = result.refused;
      return result.project;
    });
    const explained = refused.map(({ row, column, reason }) => ({
      row: area.top + row + 1,
      column: columns[column].header,
      why: words.refusal(reason),
    }));
    if (accepted && refused.length > 0) toast(words.table.refusedCells(explained), { tone: 'must' });
    return accepted && refused.length === 0;
  }

  function fill(textOf: (column: number) => string): void {
    const cells = new Map(fromTo(area.left, area.right).map((column) => [column, textOf(column)]));
    writeMany(idsInArea.map((id) => ({ id, cells })));
  }

  function paste(text: string): void {
    const cells = readCells(text);
    if (cells.length === 0 || model.claimPaste?.(cells, text)) return;
    if (cells.length > MOST_PASTED) {
      return toast(getMessages().school.table.tooLongToPaste(MOST_PASTED), { tone: 'must' });
    }
    const written = laidOver(cells, area, ids, columns);
    if (writeMany(written) && written.length > 1)
      toastDone(getMessages().school.table.pasted(written.length));
  }

  function copy(): string {
    const [left, right] = ticked.size > 0 ? [0, bounds.right] : [area.left, area.right];
    return writeCells(chosen.map((id) => fromTo(left, right).map((column) => columns[column].text(id))));
  }

  async function deleteChosen(): Promise<void> {
    if (chosen.length === 0) return setNewRow(new Map());
    const edit: Edit = (project) => model.remove(project, chosen);
    if (!(await applyDeletion(edit, chosen, chosen.map(model.nameOf)))) return;
    setTicked(new Set());
    focusOn({ row: area.top, column: cursor.column });
  }

  return {
    ...{ model, rows, bounds, cursor, area, ticked, chosen, newRow },
    ...{ textAt, select, finish, fill, copy, paste, deleteChosen },
    focusCalls,
    startNewRow: () => focusOn({ row: NEW_ROW, column: 0 }),
    selectAll: () =>
      setSelection({ cursor: { row: 0, column: 0 }, corner: { row: ids.length - 1, column: bounds.right } }),
    tick(these, on) {
      const changed = new Set(these);
      setTicked(new Set(on ? [...ticked, ...these] : [...ticked].filter((id) => !changed.has(id))));
    },
  };
}
