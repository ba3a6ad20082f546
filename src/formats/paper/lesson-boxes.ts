import { range, sum } from '../../school/collections';
import { place } from './fit-text';
import type { Press } from './job';
import { fitLesson, type LessonText } from './lesson-text';
import { divide, inset, type Mark, type Rect } from './page';
import type { Cell, Cluster, OwnerKind } from './week-cells';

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
const MOST_COLUMNS_TRIED = 4;

const textRoom = (rect: Rect): Rect =>
  inset(rect, Math.min(4, rect.width / 22), Math.min(2, rect.height / 20));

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
  return Math.min(...scores) + sum(scores) / scores.length / 4;
}

/** Lessons with the same start and end may also be stacked, where narrow lanes would not hold their names. */
function arrange(
  press: Press,
  cluster: Cluster,
  kind: OwnerKind,
  rectOf: RectOf,
  largest: number,
): LessonBox[] {
  const { day, period, length, cells } = cluster;
  // Half of it goes around the cluster and half around each box, so that all gaps look alike.
  const gutter = Math.min(press.inks.gutter, largest / 8) / 2;
  const boxesAt = (rects: readonly Rect[]): LessonBox[] =>
    cells.map((cell, index) => {
      const rect = inset(rects[index], gutter);
      return { cell, rect, text: fitLesson(press, cell.text, kind, textRoom(rect), largest) };
    });
  let best = boxesAt(inLanes(cluster, rectOf, gutter));
  if (cells.some((cell) => cell.length !== length)) return best;

  let toBeat = legibility(best) / (length > 1 ? STACKED_DOUBLE_HANDICAP : STACKING_HANDICAP);
  const whole = inset(rectOf(day, period, length), gutter);
  for (const fewer of range(Math.min(cells.length - 1, MOST_COLUMNS_TRIED))) {
    const boxes = boxesAt(inRows(whole, cells.length, fewer + 1));
    if (legibility(boxes) > toBeat) [best, toBeat] = [boxes, legibility(boxes)];
  }
  return best;
}

/** The size that most of a week's lessons fit at. Giving it to all keeps the page even. */
function commonSize(boxes: readonly LessonBox[]): number {
  const alone = boxes.filter(({ cell }) => cell.lanes === 1);
  const sizes = (alone.length > 0 ? alone : boxes).map(({ text }) => text.size).sort((a, b) => a - b);
  return sizes[Math.floor(sizes.length / 4)];
}

export function lessonBoxes(
  press: Press,
  clusters: readonly Cluster[],
  kind: OwnerKind,
  rectOf: RectOf,
  largest: number,
): Mark[] {
  const arrangeAll = (size: number): LessonBox[][] =>
    clusters.map((cluster) => arrange(press, cluster, kind, rectOf, size));
  const first = arrangeAll(largest);
  const common = commonSize(first.flat());
  return (common < largest ? arrangeAll(common) : first).flat().flatMap(({ cell, rect, text }): Mark[] => [
    {
      kind: 'box',
      ...rect,
      radius: Math.min(press.inks.gutter * 1.5, rect.height / 6),
      ...press.inks.lesson(cell.lesson.subject),
    },
    ...place(text, textRoom(rect)),
  ]);
}
