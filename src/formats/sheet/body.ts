import { isNone, parseHours } from './cells';
import type { Place, Remark } from './doubt';
import type { Cells } from './entries';
import { columnOf, type Layout } from './layout';
import { cellAt, type Row } from './table';
import { FIELDS, isTotal, mentionsTotal, roleOf, type Field } from './vocabulary';

/** A row under the headings. */
export interface BodyRow {
  readonly row: Row;
  readonly place: Place;
  readonly cells: Cells;
}

/** Below this many blanks a column has slips, and is not one of merged cells. */
const BLANKS_OF_A_MERGED_COLUMN = 3;

export const looksMerged = (body: readonly BodyRow[], field: Field): boolean =>
  body.filter(({ cells }) => cells[field] === '').length >= BLANKS_OF_A_MERGED_COLUMN;

/** A subject may well be called "Total Fitness", so the word alone does not make a total. */
export function isTotalRow({ row, cells }: BodyRow, naming: readonly Field[]): boolean {
  const names = naming
    .map((field) => cells[field])
    .filter((name) => name !== '' && parseHours(name) === undefined);
  if (names.length === 0)
    return row.cells.some(mentionsTotal) && naming.every((field) => cells[field] === '');
  if (names.length === 1) return mentionsTotal(names[0]) || isTotal(cells.group);
  return (names.length < 3 && names.some(isTotal)) || names.every(mentionsTotal);
}

/** The rows under the headings, without headings that were repeated for a new page and rows of dashes. */
export function bodyOf(rows: readonly Row[], layout: Layout, sheet: string | undefined): BodyRow[] {
  const columns = FIELDS.map((field) => [field, columnOf(layout, field)] as const);
  return rows
    .slice(layout.firstRow)
    .filter((row) => !row.cells.every((cell) => cell === '' || isNone(cell)))
    .map((row) => ({
      row,
      place: { sheet, row: row.number },
      cells: Object.fromEntries(columns.map(([field, column]) => [field, cellAt(row, column)])) as Cells,
    }))
    .filter(({ cells }) => roleOf(cells.subject) !== 'subject' || roleOf(cells.teacher) !== 'teacher');
}

/**
 * Gives a function that fills the blanks of each row in turn from the row above, as merged cells leave
 * them. It remarks on a blank in a column that has few, since somebody may have forgotten a name.
 */
export function blankFiller(
  body: readonly BodyRow[],
  fields: readonly Field[],
): (row: BodyRow, remarks: Remark[]) => Cells {
  const above = new Map<Field, string>();
  const doubtful = new Set(fields.filter((field) => field === 'hours' || !looksMerged(body, field)));
  return ({ cells, place }, remarks) => {
    const filled = { ...cells };
    for (const field of fields) {
      const value = cells[field] || (above.get(field) ?? '');
      if (value !== cells[field] && doubtful.has(field))
        remarks.push({ code: 'repeated', place, field, value });
      filled[field] = value;
      above.set(field, value);
    }
    return filled;
  };
}
