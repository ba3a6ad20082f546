import { sum } from '../../school/collections';
import { blankFiller, isTotalRow, type BodyRow } from './body';
import { isNone, parseHours, parseNumber } from './cells';
import { namesBehindDates } from './dates';
import type { Doubts, Place, Remark } from './doubt';
import { entryOf, type Entry } from './entries';
import type { Layout } from './layout';
import { cellAt, columnLetter } from './table';
import { isTotal, type Field } from './vocabulary';

const NAMING: readonly Field[] = ['teacher', 'subject'];

const isTaught = (cell: string): boolean => cell !== '' && !isNone(cell) && parseNumber(cell) !== 0;

const hoursAt = ({ row }: BodyRow, column: number): number => parseHours(cellAt(row, column)) ?? 0;

/** A total that disagrees with its row betrays a lost cell, unless most do: then it totals something else. */
function wrongTotals(rows: readonly BodyRow[], layout: Layout, columns: readonly number[]): Remark[] {
  const totalColumn = layout.headings.findLastIndex(isTotal);
  const wrong = rows.flatMap((row): Remark[] => {
    const stated = hoursAt(row, totalColumn);
    const found = sum(columns.map((column) => hoursAt(row, column)));
    return stated > 0 && stated !== found ? [{ code: 'wrongTotal', place: row.place, stated, found }] : [];
  });
  return wrong.length * 2 < rows.filter((row) => hoursAt(row, totalColumn) > 0).length ? wrong : [];
}

/** Reads a table with a row for each teacher and subject, and a column of hours for each class. */
export function matrixEntries(
  rows: readonly BodyRow[],
  layout: Layout,
  headingPlace: Place,
  doubts: Doubts,
): Entry[] {
  const columns = layout.roles.flatMap((role, column) => (role === 'classHours' ? [column] : []));
  const dates = namesBehindDates(columns.map((column) => layout.headings[column]));
  for (const [value, name] of dates) doubts.remarks.push({ code: 'date', place: headingPlace, value, name });

  const labelled = rows.filter((row) => !isTotalRow(row, NAMING));
  const isUnnamed = ({ cells }: BodyRow): boolean => NAMING.every((field) => cells[field] === '');
  const named = labelled.filter((row) => !isUnnamed(row));
  const totals = columns.map((column) => sum(named.map((row) => hoursAt(row, column))));
  const fill = blankFiller(named, NAMING);
  for (const remark of wrongTotals(named, layout, columns)) doubts.remarks.push(remark);

  return labelled.flatMap((bodyRow) => {
    const { row, place } = bodyRow;
    const taught = columns.filter((column) => isTaught(cellAt(row, column)));
    if (isUnnamed(bodyRow)) {
      if (columns.every((column, at) => hoursAt(bodyRow, column) === totals[at])) return [];
      if (taught.some((column) => hoursAt(bodyRow, column) > 0))
        doubts.losses.push({ code: 'blank', place, field: 'subject' });
      else doubts.remarks.push({ code: 'textRow', place, value: row.cells.filter(Boolean).join(' ') });
      return [];
    }
    const cells = fill(bodyRow, taught.length === 0 ? [] : doubts.remarks);
    if (taught.length === 0) doubts.remarks.push({ code: 'noHours', place });
    return taught.flatMap((column) => {
      const heading = layout.headings[column] || columnLetter(column);
      // A label joins the rows that it is on within each class, not across them.
      const together = cells.together && !isNone(cells.together) ? `${cells.together} ${heading}` : '';
      return entryOf(
        { ...cells, class: heading, hours: cellAt(row, column), together },
        { place, heading, dates, doubts },
      );
    });
  });
}
