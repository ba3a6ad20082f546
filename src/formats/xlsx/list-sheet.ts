import type { Rows } from '../export-words';
import type { Sheet } from './sheet';

const [NARROWEST, WIDEST] = [10, 45];
/** Room for the filter's button beside a heading. */
const PADDING = 4;

/** A flat table that can be filtered, with columns as wide as their text. */
export function listSheet(name: string, rows: Rows): Sheet {
  const longest = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0);
  return {
    name,
    widths: rows[0].map((_, column) => Math.min(WIDEST, Math.max(NARROWEST, longest(column) + PADDING))),
    rows: rows.map((row, index) => ({
      cells: row.map((value) => (index === 0 ? { value, look: 'heading' } : { value })),
    })),
    headings: { rows: 1, columns: 0 },
    fit: 'width',
    filter: true,
  };
}
