import { range, sum, unique } from '../../school/collections';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { slotAt, type Period } from '../../school/week';
import type { ExportWords } from '../export-words';
import { cautionFor } from '../paper/caution';
import { cellLines } from '../paper/cell-lines';
import { readsRightToLeft } from '../paper/direction';
import { inksFor } from '../paper/inks';
import { inPrintOrder, ownersOf } from '../paper/owners';
import { weekClusters, type Cell, type Owner, type OwnerKind } from '../paper/week-cells';
import type { Sheet, SheetCell, SheetRow } from './sheet';

export interface Gridded {
  readonly school: School;
  readonly placements: readonly Placement[];
  readonly words: ExportWords;
}

/** Heights are in points and widths in characters, as in Excel. */
const LINE_HEIGHT = 13;
const TALLEST_ROW = 409;
const TITLE_HEIGHT = 26;
const WEEK_HEIGHT = 400;
const WEEK_WIDTH = 135;
const PERIOD_WIDTH = 13;
const OVERVIEW_WIDTH = 17;

const heading = (value: string, rowSpan = 1): SheetCell => ({ value, look: 'heading', rowSpan });

/** Somebody's week by day and period. A block's first cell is merged over its others. */
function columnsOf(
  { school, placements }: Gridded,
  owner: Owner,
  say: (cells: readonly Cell[]) => string,
): SheetCell[][] {
  const { days, periods, closed } = school.week;
  const inks = inksFor(school, true);
  const shut = new Set(closed);
  const columns = days.map((_, day) =>
    periods.map((_, period): SheetCell => ({
      value: '',
      look: shut.has(slotAt(day, period)) ? 'closed' : 'box',
    })),
  );
  for (const { day, period, length, cells } of weekClusters(school, placements, owner)) {
    const covering = (at: number): Cell[] =>
      cells.filter((cell) => cell.period <= at && at < cell.period + cell.length);
    // Blocks that overlap only in part cannot share one merged cell without misstating their times.
    const merged = cells.every((cell) => cell.length === length);
    for (const at of merged ? [period] : range(length).map((hour) => period + hour)) {
      const { fill } = inks.lesson(covering(at)[0].lesson.subject);
      columns[day][at] = { value: say(covering(at)), look: 'box', fill, rowSpan: merged ? length : 1 };
    }
  }
  return columns;
}

/** Excel does not fit a row to merged cells, so each row's height is worked out from its text. */
function heightFor(cells: readonly SheetCell[], width: number, least: number): number {
  const lines = cells.map(({ value, rowSpan = 1 }) => {
    const wrapped = String(value)
      .split('\n')
      .map((line) => Math.ceil(line.length / (width * 0.95)));
    return sum(wrapped) / rowSpan;
  });
  return Math.min(TALLEST_ROW, Math.ceil(Math.max(least, Math.max(...lines) * LINE_HEIGHT + 4)));
}

function titleRows({ school, placements, words }: Gridded, title: string): SheetRow[] {
  const caution = cautionFor({ school, placements }, words.paper);
  return [
    {
      cells: [{ value: [title, caution?.badge].filter(Boolean).join(' · '), look: 'title' }],
      height: TITLE_HEIGHT,
    },
    { cells: [{ value: [school.name, caution?.reason].filter(Boolean).join(' · ') }] },
  ];
}

const inFull = (cells: readonly Cell[], kind: OwnerKind): string =>
  cells.map(({ text }) => cellLines(text, kind).join(cells.length > 1 ? ' · ' : '\n')).join('\n');

const periodLabel = ({ name, start, end }: Period): string =>
  start && end ? `${name}\n${start}–${end}` : name;

/** Each class's or teacher's week, one under another, a page each. */
export function weeksSheet(gridded: Gridded, kind: OwnerKind): Sheet {
  const { school, words } = gridded;
  const { days, periods } = school.week;
  const width = Math.max(OVERVIEW_WIDTH, Math.floor(WEEK_WIDTH / days.length));
  const rows = inPrintOrder(school, ownersOf(school, kind), words.paper).flatMap((owner): SheetRow[] => {
    const columns = columnsOf(gridded, owner, (cells) => inFull(cells, kind));
    return [
      ...titleRows(gridded, namesOf(school).of(owner.id)),
      { cells: [words.when.period, ...days].map((name) => heading(name)), height: 20 },
      ...periods.map((period, at) => {
        const cells = [heading(periodLabel(period)), ...columns.map((column) => column[at])];
        return { cells, height: heightFor(cells, width, WEEK_HEIGHT / periods.length) };
      }),
      { cells: [], endsPage: true },
    ];
  });
  const widths = [PERIOD_WIDTH, ...days.map(() => width)];
  return { name: words.paper.many[kind], widths, rows, fit: 'width', rightToLeft: readsRightToLeft(school) };
}

/** The whole school: the week's periods down, and its classes across. */
export function overviewSheet(gridded: Gridded): Sheet {
  const { school, words } = gridded;
  const { days, periods } = school.week;
  const owners = inPrintOrder(school, ownersOf(school, 'class'), words.paper);
  const weeks = owners.map((owner) =>
    columnsOf(gridded, owner, (cells) => unique(cells.map(({ text }) => text.short)).join(' / ')),
  );
  const names = owners.map(({ id }) => namesOf(school).of(id));
  const head = [
    ...titleRows(gridded, words.paper.timetable),
    { cells: [words.when.day, words.when.period, ...names].map((name) => heading(name)) },
  ];
  const body = days.flatMap((name, day) =>
    periods.map((period, at): SheetRow => {
      const lessons = weeks.map((week) => week[day][at]);
      const cells = [
        at === 0 ? heading(name, periods.length) : heading(''),
        heading(period.name),
        ...lessons,
      ];
      return { cells, height: heightFor(cells, OVERVIEW_WIDTH, LINE_HEIGHT) };
    }),
  );
  return {
    name: words.sheetNames.overview,
    widths: [PERIOD_WIDTH, 8, ...owners.map(() => OVERVIEW_WIDTH)],
    rows: [...head, ...body],
    headings: { rows: head.length, columns: 2 },
    fit: 'height',
    rightToLeft: readsRightToLeft(school),
  };
}
