import { NONE, startAt, startDay, startPeriod, UNPLACED, type Start } from '../../engine/bits';
import { emptyLists, packLists, type Lists } from '../../engine/lists';
import type { Problem } from '../../engine/problem';

/**
 * The paper's encoding: a row for each class and a column for each slot, stored row after row. A cell
 * names a kind of piece and which of its hours this is, so two hours of one lesson are the same.
 */
export type Cells = Int32Array;

export const EMPTY = NONE;
const HOUR_BITS = 5;

export const cellValue = (kind: number, hour: number): number => (kind << HOUR_BITS) | hour;
export const kindIn = (value: number): number => value >> HOUR_BITS;
export const hourIn = (value: number): number => value & ((1 << HOUR_BITS) - 1);

/** The shape of the table for one problem. */
export class Table {
  readonly rows: number;
  readonly columns: number;
  readonly size: number;
  readonly trackOf: Int32Array;
  /** By piece. */
  readonly rowsOf: Lists;
  /** By kind. */
  readonly piecesOf: Lists;
  /** By column. */
  readonly startOf: Int32Array;
  private readonly periods: number;

  constructor({ tracks, pieces, days, periods }: Problem) {
    this.periods = periods;
    this.trackOf = Int32Array.from(tracks.all.keys()).filter((track) => tracks.all[track].isRow);
    this.rows = this.trackOf.length;
    this.columns = days * periods;
    this.size = this.rows * this.columns;
    const rowsOf = emptyLists<number>(pieces.all.length);
    this.trackOf.forEach((track, row) =>
      tracks.all[track].uses.forEach((use) => rowsOf[use.piece].push(row)),
    );
    this.rowsOf = packLists(rowsOf);
    const piecesOf = emptyLists<number>(pieces.kinds);
    pieces.all.forEach(({ kind }, piece) => piecesOf[kind].push(piece));
    this.piecesOf = packLists(piecesOf);
    this.startOf = Int32Array.from({ length: this.columns }, (_, column) =>
      startAt(Math.floor(column / periods), column % periods),
    );
  }

  columnOf(start: Start): number {
    return start === UNPLACED ? NONE : startDay(start) * this.periods + startPeriod(start);
  }
}

/** The paper's distance: the number of cells in which two timetables differ. */
export function distanceBetween(a: Cells, b: Cells): number {
  let distance = 0;
  for (let cell = 0; cell < a.length; cell++) if (a[cell] !== b[cell]) distance++;
  return distance;
}

/** Writes the cells that differ to `found`, and returns how many there are. */
export function listDifferences(a: Cells, b: Cells, found: Int32Array): number {
  let count = 0;
  for (let cell = 0; cell < a.length; cell++) if (a[cell] !== b[cell]) found[count++] = cell;
  return count;
}
