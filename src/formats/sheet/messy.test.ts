import { describe, expect, it } from 'vitest';
import { totalHours } from '../../school/school';
import { inCodePage, openSheet, sheetFixture, workbookOf } from '../../testing/sheets';

type Grid = string[][];

const gridOf = (name: string): Grid =>
  sheetFixture(name)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
const csv = (grid: Grid, separator = ',') => grid.map((row) => row.join(separator)).join('\n');
const each = (grid: Grid, change: (cell: string) => string) => grid.map((row) => row.map(change));
const isNumber = (cell: string) => /^\d+$/.test(cell);
const typed = (grid: Grid) =>
  grid.map((row) => row.map((cell) => (isNumber(cell) ? Number(cell) : cell || null)));
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const insert = (grid: Grid, at: number, ...rows: Grid) => grid.toSpliced(at, 0, ...rows);
const merged = (grid: Grid, columns: number[]) =>
  grid.map((row, at) =>
    row.map((cell, column) => (columns.includes(column) && cell === grid[at - 1]?.[column] ? '' : cell)),
  );

type Variants = Record<string, (grid: Grid) => string | Uint8Array | Promise<Uint8Array>>;

const EITHER_SHAPE: Variants = {
  semicolons: (grid) => csv(grid, ';'),
  tabs: (grid) => csv(grid, '\t'),
  'a sep= line': (grid) => `\ufeffsep=:\r\n${csv(grid, ':').replace('πρόγραμμα:', '')}`,
  'old Mac line ends': (grid) => csv(grid).replaceAll('\n', '\r'),
  'UTF-16': (grid) => utf16(csv(grid, '\t')),
  'big-endian UTF-16': (grid) => utf16(csv(grid)).swap16(),
  'windows-1253': (grid) => inCodePage(csv(grid, ';'), 'windows-1253'),
  'accents apart from their letters': (grid) => csv(grid).normalize('NFD'),
  'decimal commas': (grid) =>
    csv(
      each(grid, (cell) => (isNumber(cell) ? `${cell},00` : cell)),
      ';',
    ),
  'quoted decimal commas': (grid) =>
    csv(
      each(grid, (cell) => `"${isNumber(cell) ? `${cell},0` : cell}"`),
      ', ',
    ),
  'stray spaces': (grid) => csv(each(grid, (cell) => ` ${cell.replace(' ', '\u00a0 ')}\u200b `)),
  'titles and empty rows': (grid) =>
    csv([['Ώρες, ανά τμήμα'], [], ...insert(grid, 9, [], ['', '', '']), [], ['Ο Διευθυντής']]),
  'extra columns': (grid) =>
    csv(
      grid.map((row, at) => [
        row.includes('Hours') || row.includes('Μάθημα') ? 'Α/Α' : String(at),
        ...row,
        row[1] ? 'ok' : '',
      ]),
    ),
  'headings repeated on a second page': (grid) =>
    csv(
      insert(
        grid,
        12,
        grid.find((row) => row[1])!,
      ),
    ),
  'a workbook': (grid) => workbookOf(typed(grid)),
  'a sheet of notes first': (grid) => workbookOf([['Read me'], ['Class', 'Phone']], typed(grid)),
  'a second copy of the sheet': (grid) => workbookOf(typed(grid), typed(grid)),
};

const GREEK = ['ΤΜΗΜΑ', 'ομάδα', 'Μαθημα', 'ΚΑΘΗΓΗΤΗΣ/ΤΡΙΑ', 'Ώρες/εβδ.', 'Δίωρα', 'Αίθουσα', 'Μαζί'];

const LIST: Variants = {
  ...EITHER_SHAPE,
  'Greek headings': ([, ...rows]) => csv([GREEK, ...rows]),
  'the year beside the class': ([, ...rows]) =>
    csv([['Τάξη', ...GREEK], ...rows.map((row) => [row[0][0], ...row])]),
  'columns in reverse': (grid) => csv(grid.map((row) => row.toReversed())),
  'merged names': (grid) => csv(merged(grid, [0, 2, 3])),
  'merged names, hours and labels': (grid) => csv(merged(grid, [0, 2, 3, 4, 7])),
  totals: (grid) =>
    csv([
      ...insert(grid, 17, ['Σύνολο Α1', '', '', '', '34']),
      ['Γ2', '', 'ΣΥΝΟΛΟ', '', '34'],
      ['', '', '', 'Total:', '210'],
    ]),
  'an unlabelled total': (grid) => csv([...grid, ['', '', '', '', '210']]),
  'a sheet for each year': ([head, ...rows]) =>
    workbookOf(
      ...['Α', 'Β', 'Γ'].map((year) => typed([head, ...rows.filter(([name]) => name.startsWith(year))])),
    ),
};

const MATRIX: Variants = {
  ...EITHER_SHAPE,
  'English headings': (grid) =>
    csv(grid).replace('Εκπαιδευτικός,Μάθημα', 'TEACHER,subject').replaceAll('Σύνολο', 'Total'),
  'zeros and dashes for blanks': (grid) =>
    csv(grid.map((row, at) => row.map((cell, column) => cell || (at > 2 && column > 1 ? '0-'[at % 2] : '')))),
  'unlabelled totals': (grid) => csv(grid).replaceAll('Σύνολο', ''),
  'headings in two rows': (grid) =>
    csv(
      grid.toSpliced(
        2,
        1,
        ['Εκπαιδευτικός', 'Μάθημα', 'Τμήματα', '', '', '', '', '', 'Σύνολο'],
        ['', '', ...grid[2].slice(2, -1)],
      ),
    ),
  'a column of other numbers': (grid) =>
    csv(grid.map((row, at) => [...row, at === 2 ? 'Contract' : at > 2 ? '21' : ''])),
};

describe.each([
  { file: 'lessons.csv', variants: LIST, sizes: [6, 19, 210, 12] },
  { file: 'matrix.csv', variants: MATRIX, sizes: [6, 13, 156, 0] },
])('$file', ({ file, variants, sizes }) => {
  const clean = openSheet(sheetFixture(file));

  it('has its classes, teachers, hours and co-teachings, and raises no doubt', async () => {
    const { school, notes } = await clean;
    expect([
      school.classes.length,
      school.teachers.length,
      totalHours(school.lessons),
      school.coTeachings.length,
    ]).toEqual(sizes);
    expect([...notes, ...school.skipped]).toEqual([]);
  });

  it.each(Object.keys(variants))('is the same school with %s', async (variant) => {
    const { school } = await openSheet(await variants[variant](gridOf(file)));
    expect(school).toEqual((await clean).school);
  });
});
