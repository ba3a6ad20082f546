import { range, sum } from '../../school/collections';
import { isNone, parseHours, parseNumber } from './cells';
import { numbersBehindDate } from './dates';
import { cellAt, widthOf, type Row, type Table } from './table';
import { isTotal, meaningOf, mentionsTotal, roleOf, type Field } from './vocabulary';

/** `classHours` is a column of a table of teachers against classes: the class is its heading. */
export type Role = Field | 'classHours' | 'ignored';

/** How to read one table. It is guessed, and the preview lets the user change it. */
export interface Layout {
  /** The index of the first row under the headings. */
  readonly firstRow: number;
  readonly headings: readonly string[];
  readonly roles: readonly Role[];
}

const ROWS_SEARCHED = 100;
/** More hours than any class has in a week, unless many of its lessons run side by side. */
const MOST_CLASS_HOURS = 60;

export const isMatrix = (layout: Layout): boolean => layout.roles.includes('classHours');

export function columnOf(layout: Layout, field: Field): number | undefined {
  const column = layout.roles.indexOf(field);
  return column < 0 ? undefined : column;
}

export function missingFields(layout: Layout): Field[] {
  const required: Field[] = isMatrix(layout)
    ? ['teacher', 'subject']
    : ['class', 'subject', 'teacher', 'hours'];
  return required.filter((field) => !layout.roles.includes(field));
}

export const fieldsNamedIn = (cells: readonly string[]): number =>
  new Set(cells.flatMap((cell) => roleOf(cell) ?? [])).size;

/** Each field goes to the column whose heading names it best: Τμήμα before Τάξη. */
function namedRoles(headings: readonly string[]): Role[] {
  const ranks = headings.map((heading) => meaningOf(heading)?.rank ?? Infinity);
  const fields = headings.map(roleOf);
  return fields.map((field, column) => {
    const beats = (other: number): boolean =>
      fields[other] === field && (ranks[other] - ranks[column] || other - column) < 0;
    return field && !range(fields.length).some(beats) ? field : 'ignored';
  });
}

const looksLikeClass = (heading: string): boolean =>
  (/\d/.test(heading) && !/\p{L}{6}|\d{4}/u.test(heading)) || numbersBehindDate(heading) !== undefined;

function holdsClassHours(heading: string, cells: readonly string[]): boolean {
  if (heading === '' || meaningOf(heading) || mentionsTotal(heading)) return false;
  const filled = cells.filter((cell) => cell !== '' && !isNone(cell));
  const numbers = filled.flatMap((cell) => parseHours(cell) ?? parseNumber(cell) ?? []);
  if (looksLikeClass(heading)) return numbers.length > 0;
  return numbers.length * 2 > filled.length && sum(numbers) <= MOST_CLASS_HOURS;
}

/** Headings in two rows: "Classes" merged above 7A, 7B and 7C, with nothing new under "Teacher". */
function continuesHeadings(upper: readonly string[], lower: readonly string[]): boolean {
  const underFields = upper.flatMap((heading, column) =>
    roleOf(heading) === 'teacher' || roleOf(heading) === 'subject' ? [column] : [],
  );
  const added = lower.filter((cell, column) => cell !== '' && cell !== upper[column]);
  return (
    underFields.every((column) => !lower[column] || lower[column] === upper[column]) &&
    new Set(added).size === added.length &&
    added.length > 1 &&
    added.some((cell) => parseNumber(cell) === undefined) &&
    lower.some((cell, column) => cell !== '' && !upper[column])
  );
}

function layoutUnder(rows: readonly Row[], index: number): Layout {
  const upper = rows[index].cells;
  const lower = rows[index + 1]?.cells ?? [];
  const twoRows = continuesHeadings(upper, lower);
  const firstRow = index + (twoRows ? 2 : 1);
  const headings = range(widthOf(rows.slice(index))).map(
    (column) => (twoRows && lower[column]) || (upper[column] ?? ''),
  );
  const roles = namedRoles(headings);
  if (roles.includes('class') && roles.includes('hours')) return { firstRow, headings, roles };

  const body = rows.slice(firstRow).filter((row) => !row.cells.some(isTotal) && fieldsNamedIn(row.cells) < 2);
  const matrixRoles = roles.map((role, column): Role => {
    if (
      holdsClassHours(
        headings[column],
        body.map((row) => cellAt(row, column)),
      )
    )
      return 'classHours';
    return role === 'hours' ? 'ignored' : role;
  });
  // One column of numbers beside Hours is a list's classes, under a heading that is not known.
  const classCount = matrixRoles.filter((role) => role === 'classHours').length;
  const matrix = !roles.includes('class') && classCount > (roles.includes('hours') ? 1 : 0);
  return { firstRow, headings, roles: matrix ? matrixRoles : roles };
}

/** The layout under the row that names most fields, if any names two. Titles above it are passed over. */
export function findLayout({ rows }: Table): Layout | undefined {
  const named = rows.slice(0, ROWS_SEARCHED).map((row) => fieldsNamedIn(row.cells));
  const most = Math.max(0, ...named);
  return most >= 2 ? layoutUnder(rows, named.indexOf(most)) : undefined;
}

/** A first offer for a table whose headings are absent or in another language: the required columns in order. */
export function offerLayout({ rows }: Table): Layout {
  const columns = range(widthOf(rows));
  const isNumeric = (row: Row, column: number): boolean => parseHours(cellAt(row, column)) !== undefined;
  const share = (test: (row: Row) => boolean): number => rows.filter(test).length / rows.length;
  const hours = columns.findLast((column) => share((row) => isNumeric(row, column)) >= 0.5);
  const texts = columns.filter(
    (column) => column !== hours && share((row) => cellAt(row, column) !== '') >= 0.5,
  );
  const firstRow = hours === undefined ? 0 : rows.findIndex((row) => isNumeric(row, hours));
  const fields: Role[] = ['class', 'subject', 'teacher'];
  return {
    firstRow,
    headings: columns.map((column) => rows[firstRow - 1]?.cells[column] ?? ''),
    roles: columns.map((column) =>
      column === hours ? 'hours' : (fields[texts.indexOf(column)] ?? 'ignored'),
    ),
  };
}

/** A field is in one column at most, and a table is a list or has columns for classes, never both. */
export function withRole(layout: Layout, column: number, role: Role): Layout {
  const ofList: Role[] = ['class', 'hours'];
  const givesWay = (other: Role): boolean =>
    role === 'classHours'
      ? ofList.includes(other)
      : other === role || (other === 'classHours' && ofList.includes(role));
  return {
    ...layout,
    roles: layout.roles.map((other, at) => (at === column ? role : givesWay(other) ? 'ignored' : other)),
  };
}

/** Starts the lessons at the row with this number, and takes the headings from the row before it. */
export function withFirstRow({ rows }: Table, layout: Layout, number: number): Layout {
  const found = rows.findIndex((row) => row.number >= number);
  const firstRow = found < 0 ? rows.length - 1 : found;
  const above = rows[firstRow - 1]?.cells ?? [];
  const columns = range(widthOf(rows));
  return {
    firstRow,
    headings: columns.map((column) => above[column] ?? ''),
    roles: columns.map((column) => layout.roles[column] ?? 'ignored'),
  };
}
