import Papa from 'papaparse';
import { nameKey } from '../../../school/edits/records';
import type { Id } from '../../../school/school';
import { fromTo, type Area } from './area';
import type { Column } from './model';
import type { RowText } from './write-rows';

type Cells = readonly (readonly string[])[];

/** Cells as spreadsheets put them on the clipboard: tabs between them, and a line break at the end. */
export function readCells(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // A name that merely opens with a quotation mark is copied unquoted, and would swallow the rows after it.
  const rows = errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((cells) => cells.map((cell) => cell.trim()));
}

/** An apostrophe keeps a name such as `=SUM(A1)` from becoming a formula where it is pasted. */
export const writeCells = (cells: Cells): string =>
  Papa.unparse(cells as string[][], { delimiter: '\t', newline: '\n', escapeFormulae: true });

const unguarded = (cell: string): string => cell.replace(/^'(?=[=+\-@])/, '');

/** The column of each pasted cell when the first row holds this table's headers, in any order. */
function headedColumns([first, second]: Cells, columns: readonly Column[]): number[] | undefined {
  const found = first.map((cell) => columns.findIndex(({ header }) => nameKey(header) === nameKey(cell)));
  return second && found.filter((column) => column >= 0).length > first.length / 2 ? found : undefined;
}

/** Lays cells over the table from the selection's corner, on into new rows. One cell fills the selection. */
export function laidOver(
  cells: Cells,
  area: Area,
  ids: readonly Id[],
  columns: readonly Column[],
): RowText[] {
  const isSingle = cells.length === 1 && cells[0].length === 1;
  const filling = fromTo(area.top, area.bottom).map(() =>
    fromTo(area.left, area.right).map(() => cells[0][0]),
  );
  const headed = headedColumns(cells, columns);
  const rows = isSingle ? filling : cells.slice(headed ? 1 : 0);
  return rows.map((row, index) => ({
    id: ids.at(area.top + index),
    cells: new Map(
      row
        .map((text, place): [number, string] => [
          headed ? (headed[place] ?? -1) : area.left + place,
          unguarded(text),
        ])
        .filter(([column]) => columns[column]?.write),
    ),
  }));
}
