import { range, sum } from '../../school/collections';
import { place } from './fit-text';
import type { Press } from './job';
import { fitLesson, type LessonText } from './lesson-text';
import { divide, inset, type Mark, type Rect } from './page';
import type { Cell, Cluster, Owner } from './week-cells';

/** The rectangle that some periods of a day take in the grid. */
export type RectOf = (day: number, period: number, length: number) => Rect;

interface LessonBox {
  readonly cell: Cell;
  readonly rect: Rect;
  readonly text: LessonText;
}

/** Lanes side by side show at a glance that lessons run at once, and are worth smaller type. */
const STACKING_HANDICAP = 0.8;
/** In a double, one lesson above another could be read as one after the other. */
const STACKED_DOUBLE_HANDICAP = 0.6;
/** A lane this narrow holds hardly a word, and has no such merit. */
const NARROW_LANE = 34;
/** Lessons that share a period start smaller, which spares their names from breaking. */
const SHARED_SCALE = 0.8;
const TIE_BREAK = 0.25;
/** No lesson is made smaller than this just to match its neighbours. */
const SMALLEST_TO_MATCH = 7.5;
const MOST_COLUMNS_TRIED = 4;

const textRoom = (rect: Rect): Rect =>
  inset(rect, Math.min(5, rect.width / 18), Math.min(2, rect.height / 20));

function inLanes(cluster: Cluster, rectOf: RectOf, gutter: number): Rect[] {
  return cluster.cells.map(({ day, period, length, lane, laneSpan, lanes }) => {
    const rect = inset(rectOf(day, period, length), gutter);
    return { ...rect, x: rect.x + (rect.width * lane) / lanes, width: (rect.width * laneSpan) / lanes };
  });
}

/** The last row's boxes widen to fill it. */
function inRows(whole: Rect, count: number, columns: number): Rect[] {
  return divide(whole, 1, Math.ceil(count / columns)).flatMap((row, index) =>
    divide(row, Math.min(columns, count - index * columns), 1),
  );
}

/** How well the worst of the boxes reads, the others breaking a tie. */
function legibility(boxes: readonly LessonBox[]): number {
  const scores = boxes.map(({ text }) => text.size * 0.7 ** text.shortening);
  return Math.min(...scores) + (sum(scores) / scores.length) * TIE_BREAK;
}

/** Lessons with the same start and end may also be stacked, where narrow lanes would not hold their names. */
function arrange(press: Press, cluster: Cluster, owner: Owner, rectOf: RectOf, largest: number): LessonBox[] {
  const { day, period, length, cells } = cluster;
  // Half of it goes around the cluster and half around each box, so that all gaps look alike.
  const gutter = Math.min(press.inks.gutter, largest / 8) / 2;
  const boxesAt = (rects: readonly Rect[]): LessonBox[] =>
    cells.map((cell, index) => {
      const rect = inset(rects[index], gutter);
      return { cell, rect, text: fitLesson(press, cell, owner, textRoom(rect), largest) };
    });
  let best = boxesAt(inLanes(cluster, rectOf, gutter));
  if (cells.some((cell) => cell.length !== length)) return best;

  const handicap =
    length > 1 ? STACKED_DOUBLE_HANDICAP : best[0].rect.width < NARROW_LANE ? 1 : STACKING_HANDICAP;
  let toBeat = legibility(best) / handicap;
  // Even at the largest size, and in full, stacking would not win.
  if (toBeat >= largest * (1 + TIE_BREAK)) return best;
  const whole = inset(rectOf(day, period, length), gutter);
  for (const fewer of range(Math.min(cells.length - 1, MOST_COLUMNS_TRIED))) {
    const boxes = boxesAt(inRows(whole, cells.length, fewer + 1));
    if (legibility(boxes) > toBeat) [best, toBeat] = [boxes, legibility(boxes)];
  }
  return best;
}

/** The size that most of a week's plain lessons fit at. Giving it to all keeps the page even. */
function commonSize(boxes: readonly LessonBox[]): number {
  const sizes = boxes.filter(({ cell }) => cell.lanes === 1).map(({ text }) => text.size);
  return sizes.sort((a, b) => a - b).at(Math.floor(sizes.length / 4)) ?? Infinity;
}

export function lessonBoxes(
  press: Press,
  clusters: readonly Cluster[],
  owner: Owner,
  rectOf: RectOf,
  largest: number,
): Mark[] {
  const arranged = clusters.map((cluster) =>
    arrange(press, cluster, owner, rectOf, cluster.lanes > 1 ? largest * SHARED_SCALE : largest),
  );
  const common = commonSize(arranged.flat());
  return arranged.flatMap((boxes) => {
    const least = Math.min(common, ...boxes.map(({ text }) => text.size));
    const size = Math.max(least, SMALLEST_TO_MATCH);
    return boxes.flatMap(({ cell, rect, text }): Mark[] => {
      const room = textRoom(rect);
      const radius = Math.min(press.inks.gutter * 1.5, rect.height / 6);
      return [
        { kind: 'box', ...rect, radius, ...press.inks.lesson(cell.lesson.subject) },
        ...place(text.size > size ? fitLesson(press, cell, owner, room, size) : text, room),
      ];
    });
  });
}
