import { groupBy } from '../../school/collections';
import { blankFiller, isTotalRow, looksMerged, type BodyRow } from './body';
import { parseHours } from './cells';
import { namesBehindDates } from './dates';
import type { Doubts } from './doubt';
import { entryOf, type Cells, type Entry } from './entries';
import { columnOf, type Layout } from './layout';
import type { Field } from './vocabulary';

const NAMING: readonly Field[] = ['class', 'subject', 'teacher'];

const filledOf = ({ row }: BodyRow): string[] => row.cells.filter(Boolean);
const namesNobody = ({ cells }: BodyRow): boolean =>
  [...NAMING, 'group' as const].every((field) => cells[field] === '');

/** Leaves out totals, and an unlabelled number that is the sum of the hours since the start or the last total. */
function withoutTotals(body: readonly BodyRow[]): BodyRow[] {
  let overall = 0;
  let sinceTotal = 0;
  return body.filter((row) => {
    const hours = parseHours(row.cells.hours) ?? 0;
    const isSum = namesNobody(row) && hours > 0 && (hours === overall || hours === sinceTotal);
    const total = isSum || isTotalRow(row, NAMING);
    overall += total ? 0 : hours;
    sinceTotal = total ? 0 : sinceTotal + hours;
    return !total;
  });
}

/** Leaves out titles, units and signatures. A class alone in its row heads the rows under it that have none. */
function withoutText(body: readonly BodyRow[], layout: Layout, { remarks }: Doubts): BodyRow[] {
  const lastLesson = body.findLastIndex(({ cells }) => cells.hours !== '');
  const subjectLeads = columnOf(layout, 'subject') === layout.headings.findIndex(Boolean);
  let heading = '';
  return body.flatMap((row, index) => {
    const { cells, place } = row;
    const alone = filledOf(row).length === 1 && cells.hours === '';
    const isLesson = cells.subject !== '' && !subjectLeads && index < lastLesson;
    const wordsOnly = namesNobody(row) && parseHours(cells.hours) === undefined;
    if (wordsOnly || (alone && !isLesson)) {
      remarks.push({ code: 'textRow', place, value: filledOf(row).join(' ') });
      heading = cells.class || heading;
      return [];
    }
    const headed = { ...row, cells: { ...cells, class: cells.class || heading } };
    heading = '';
    return [headed];
  });
}

/**
 * A blank under Together means "none", but for one case: a label on one row alone is no co-teaching, so
 * the groups of the same class under it are taken to share its merged cell.
 */
function withMergedLabels(body: readonly BodyRow[], { remarks }: Doubts): BodyRow[] {
  const labelled = groupBy(body, ({ cells }) => cells.together);
  let open: Cells | undefined;
  let groups = new Set<string>();
  return body.map((row) => {
    const { cells, place } = row;
    const follows =
      !cells.together &&
      cells.group &&
      !groups.has(cells.group) &&
      (!cells.class || cells.class === open?.class);
    if (open && follows && [open.hours, ''].includes(cells.hours)) {
      groups.add(cells.group);
      remarks.push({ code: 'repeated', place, field: 'together', value: open.together });
      return { ...row, cells: { ...cells, together: open.together } };
    }
    open = cells.together && cells.group && labelled.get(cells.together)?.length === 1 ? cells : undefined;
    groups = new Set([cells.group]);
    return row;
  });
}

/** Reads a list with one lesson a row. */
export function listEntries(rows: readonly BodyRow[], layout: Layout, doubts: Doubts): Entry[] {
  const body = withMergedLabels(withoutText(withoutTotals(rows), layout, doubts), doubts);
  const dates = namesBehindDates(body.map(({ cells }) => cells.class));
  const byClass = groupBy(body, ({ cells }) => cells.class);
  for (const [value, [{ place }]] of byClass) {
    const name = dates.get(value);
    if (name) doubts.remarks.push({ code: 'date', place, value, name });
  }
  // Blank hours are far more often forgotten than merged, so they repeat only where there is a sign of merging.
  const hoursMerged = looksMerged(body, 'hours');
  const fill = blankFiller(body, hoursMerged ? [...NAMING, 'hours'] : NAMING);
  let above: Cells | undefined;
  return body.flatMap((row) => {
    const { place } = row;
    if (namesNobody(row)) {
      doubts.losses.push({ code: 'blank', place, field: 'subject' });
      return [];
    }
    const cells = fill(row, doubts.remarks);
    const runsWithAbove = cells.together !== '' && cells.together === above?.together;
    above = above && runsWithAbove && cells.hours === '' ? { ...cells, hours: above.hours } : cells;
    return entryOf(above, { place, dates, doubts });
  });
}
