import { LIMITS, type LimitName } from '../../school/limits';
import { FileError } from '../file-error';
import type { SheetProblem } from './doubt';

/** A row that has something in it, under the number that a spreadsheet shows beside it. */
export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

/** One sheet of a workbook, or the whole of a text file, which has no name. */
export interface Table {
  readonly name?: string;
  readonly hidden?: boolean;
  readonly rows: readonly Row[];
}

/** Each lesson has at least an hour, so these leave room for titles, totals and other columns. */
const MOST_ROWS = 3 * LIMITS.hours;
const MOST_COLUMNS = LIMITS.classes + 100;
const MOST_CELLS = 4 * LIMITS.classes * LIMITS.teachers;

/** For a reader that stops at the limit, and so cannot say how far beyond it the file goes. */
export const overLimit = (limit: LimitName): FileError =>
  new FileError({ code: 'overLimit', limit, most: LIMITS[limit] });

export const refusal = (problem: SheetProblem): FileError => new FileError({ code: 'sheet', problem });

/** Counts the rows of one file as they are read, so a huge one is refused before it fills the memory. */
export function rowCounter(): (width: number) => void {
  let rows = 0;
  let cells = 0;
  return (width) => {
    cells += width;
    if (width > MOST_COLUMNS) throw overLimit('classes');
    if (++rows > MOST_ROWS || cells > MOST_CELLS) throw overLimit('hours');
  };
}

/** Text as it looks: without stray spaces, invisible marks, or accents stored apart from their letters. */
export function tidy(text: string): string {
  if (text === '') return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

export const cellAt = (row: Row, column: number | undefined): string =>
  column === undefined ? '' : (row.cells[column] ?? '');

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}
