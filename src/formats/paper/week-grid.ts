import { range, sum } from '../../school/collections';
import { namesOf } from '../../school/names';
import { slotAt, type Period } from '../../school/week';
import type { Paragraph } from './fit-text';
import { bodyOf, frame, label } from './frame';
import type { Press } from './job';
import { lessonBoxes, type RectOf } from './lesson-boxes';
import { clamp, edgesOf, inset, line, type Mark, type Rect } from './page';
import { weekClusters, type Cluster, type Owner, type OwnerKind } from './week-cells';

/** A row's height against that of a row of plain lessons. */
const BREAK_ROW = 0.36;
const TALLEST_ROW = 3;
/** Rows that hold nothing give way once a plain row would be lower than this. */
const ROOMY_ROW = 40;
const EMPTY_ROW = 0.55;
/** A class's name, which leads in the other weeks, is short and can be larger than a subject's. */
const LESSON_SCALE: Record<OwnerKind, number> = { class: 1.04, teacher: 1.2, room: 1.1 };

/** Rows grow where many lessons run at once, and shrink where none is taught. */
function rowHeights({ school }: Press, clusters: readonly Cluster[], height: number): number[] {
  const { days, periods, closed } = school.week;
  const crowding = periods.map(() => 0);
  for (const { period, length, lanes } of clusters) {
    const need = clamp(0.6 + (0.28 * lanes) / length, 1, TALLEST_ROW);
    for (const hour of range(length)) crowding[period + hour] = Math.max(crowding[period + hour], need);
  }
  const isBreak = (period: number): boolean => days.every((_, day) => closed.includes(slotAt(day, period)));
  const weigh = (empty: number): number[] =>
    crowding.map((need, row) => need || (isBreak(row) ? BREAK_ROW : empty));
  const weights = weigh(height / sum(weigh(1)) < ROOMY_ROW ? EMPTY_ROW : 1);
  return weights.map((weight) => (height * weight) / sum(weights));
}

function clockTime({ options }: Press, { start, end }: Period): string {
  return options.clockTimes ? [start, end].filter(Boolean).join('–') : '';
}

function periodLabel(press: Press, period: Period, rect: Rect, size: number): Mark[] {
  const { ink, quiet } = press.inks;
  const time = clockTime(press, period);
  // Imported schools often name a period by its time.
  const repeated = period.start !== undefined && period.name.includes(period.start.replace(/^0/, ''));
  const text: Paragraph[] = [
    [{ text: period.name, colour: ink, bold: true }],
    [{ text: repeated ? '' : time, colour: quiet, scale: 0.74 }],
  ];
  return label(press, text, inset(rect, 2, 1), size);
}

function periodColumnWidth(press: Press, body: Rect, size: number): number {
  const widths = press.school.week.periods.flatMap((period) => [
    press.measure(period.name, true),
    press.measure(clockTime(press, period), false) * 0.74,
  ]);
  return clamp(Math.max(...widths) * size + 8, size * 2.2, body.width * 0.1);
}

function closedSlot({ inks }: Press, rect: Rect): Mark {
  return inks.closed
    ? { kind: 'box', ...rect, fill: inks.closed }
    : line(rect.x, rect.y + rect.height, rect.x + rect.width, rect.y, inks.rule);
}

/** One owner's whole week, with its heading, within an area. */
export function weekGrid(press: Press, owner: Owner, area: Rect): Mark[] {
  const { school, placements, inks, words } = press;
  const { days, periods } = school.week;
  const clusters = weekClusters(school, placements, owner);
  const body = bodyOf(press, area);
  const size = clamp(Math.sqrt(body.width * body.height) / 50, 7.5, 17);

  const left = body.x + periodColumnWidth(press, body, size * 0.92);
  const top = body.y + size * 1.75;
  const [right, bottom] = [body.x + body.width, body.y + body.height];
  const dayWidth = (right - left) / days.length;
  const rows = edgesOf(top, rowHeights(press, clusters, bottom - top));
  const rectOf: RectOf = (day, period, length) => ({
    x: left + day * dayWidth,
    y: rows[period],
    width: dayWidth,
    height: rows[period + length] - rows[period],
  });

  const closed = new Set(school.week.closed);
  const hours = sum(clusters.map((cluster) => cluster.length));
  return [
    ...frame(press, area, namesOf(school).of(owner.id), `${words.one[owner.kind]} · ${words.hours(hours)}`),
    ...days.flatMap((name, day) => {
      const head = { x: left + day * dayWidth, y: body.y, width: dayWidth, height: top - body.y };
      return [
        ...label(press, [[{ text: name, colour: inks.ink, bold: true }]], inset(head, 2, 1), size * 0.92),
        ...range(periods.length)
          .filter((period) => closed.has(slotAt(day, period)))
          .map((period) => closedSlot(press, rectOf(day, period, 1))),
        line(head.x, body.y, head.x, bottom, inks.rule),
      ];
    }),
    ...periods.flatMap((period, row) => [
      ...periodLabel(press, period, { ...rectOf(0, row, 1), x: body.x, width: left - body.x }, size * 0.92),
      line(body.x, rows[row], right, rows[row], row === 0 ? inks.border : inks.rule),
    ]),
    { kind: 'box', ...body, stroke: inks.border },
    ...lessonBoxes(press, clusters, owner, rectOf, size * LESSON_SCALE[owner.kind]),
  ];
}
