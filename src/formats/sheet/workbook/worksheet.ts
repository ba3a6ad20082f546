import { ensure } from '../../../school/collections';
import { tidy, type Row } from '../table';
import { walk, type Parts } from './parts';

export interface WorkbookContext {
  readonly strings: readonly string[];
  writeNumber(value: number, style: number): string;
  countRow(width: number): void;
}

interface OpenCell {
  readonly type?: string;
  readonly style: number;
  value: string;
  formula: string;
}

/** The text of a string, without the phonetic guide that East Asian workbooks keep beside it. */
export const isStringText = (ancestors: readonly string[]): boolean =>
  ancestors.at(-1) === 't' && !ancestors.includes('rPh');

function parseAddress(address = ''): { row: number; column: number } | undefined {
  const match = /^([A-Z]{1,3})(\d{1,7})$/.exec(address);
  if (!match) return undefined;
  const column = [...match[1]].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(match[2]), column };
}

function textOf({ type, style, value, formula }: OpenCell, context: WorkbookContext): string {
  // A formula that no spreadsheet has worked out yet must not pass for a blank.
  if (value === '') return formula && type !== 'str' ? '#N/A' : '';
  if (type === 's') return context.strings[Number(value)] ?? '#REF!';
  if (type === 'd') return value.slice(0, 10);
  const isNumber = (type ?? 'n') === 'n' && Number.isFinite(Number(value));
  return isNumber ? context.writeNumber(Number(value), style) : tidy(value);
}

/** Repeats each merged cell down its first column, in the rows that have anything else in them. */
function fillMerged(rows: Map<number, string[]>, ranges: readonly string[]): void {
  const filledTo = new Map<number, number>();
  const merges = ranges.flatMap((range) => {
    const [from, to] = range.split(':').map(parseAddress);
    return from && to && rows.get(from.row)?.[from.column] ? [{ ...from, lastRow: to.row }] : [];
  });
  for (const { row, column, lastRow } of merges.sort((a, b) => a.row - b.row)) {
    if (row <= (filledTo.get(column) ?? 0)) continue;
    filledTo.set(column, lastRow);
    const value = rows.get(row)?.[column] ?? '';
    for (let below = row + 1; below <= Math.min(lastRow, row + rows.size); below++) {
      const cells = rows.get(below);
      if (cells) cells[column] ||= value;
    }
  }
}

export function readWorksheet(parts: Parts, path: string, context: WorkbookContext): Row[] {
  const rows = new Map<number, string[]>();
  const merged: string[] = [];
  let row = 0;
  let column = -1;
  let cell: OpenCell | undefined;
  walk(parts, path, {
    open(name, attribute) {
      if (name === 'mergeCell') merged.push(attribute('ref') ?? '');
      if (name === 'row') [row, column] = [Number(attribute('r')) || row + 1, -1];
      if (name !== 'c') return;
      column = parseAddress(attribute('r'))?.column ?? column + 1;
      cell = { type: attribute('t'), style: Number(attribute('s') ?? 0), value: '', formula: '' };
    },
    text(text, ancestors) {
      if (cell && ancestors.at(-1) === 'f') cell.formula += text;
      if (cell && (ancestors.at(-1) === 'v' || isStringText(ancestors))) cell.value += text;
    },
    close(name) {
      const cells = name === 'row' && rows.get(row);
      if (cells) context.countRow(cells.length);
      if (name !== 'c' || !cell) return;
      const text = textOf(cell, context);
      if (text) ensure(rows, row, () => [])[column] = text;
      cell = undefined;
    },
  });
  fillMerged(rows, merged);
  return [...rows].map(([number, cells]) => ({ number, cells: Array.from(cells, (text = '') => text) }));
}
