import { append, groupBy, memoize, unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import type { Id, Lesson, School } from '../../school/school';
import { roomsOf, type Placement } from '../../school/timetable';

export type OwnerKind = 'class' | 'teacher' | 'room';

/** Whose week it is. */
export interface Owner {
  readonly kind: OwnerKind;
  readonly id: Id;
}

/** What a cell says. The owner of the week is left out: a teacher's cell names only co-teachers. */
interface CellText {
  readonly subject: string;
  /** The subject's short name, or its name when it has none. */
  readonly short: string;
  /** In a class's week, only its groups and the classes that join it. */
  readonly attendees: readonly string[];
  readonly teachers: readonly string[];
  readonly rooms: readonly string[];
}

export interface Cell {
  /** The very object that the timetable holds. */
  readonly placement: Placement;
  readonly lesson: Lesson;
  readonly day: number;
  readonly period: number;
  /** The placement's length, cut at the end of the day. */
  readonly length: number;
  /** The cell takes `laneSpan` of its cluster's `lanes`, from `lane` on. */
  readonly lane: number;
  readonly laneSpan: number;
  readonly lanes: number;
  readonly text: CellText;
}

/** Cells of one day that overlap, directly or through each other. Clusters never overlap. */
export interface Cluster {
  readonly day: number;
  readonly period: number;
  readonly length: number;
  readonly lanes: number;
  readonly cells: readonly Cell[];
}

type Block = Omit<Cell, 'lane' | 'laneSpan' | 'lanes' | 'text'>;

const endOf = (block: Block): number => block.period + block.length;
const overlap = (a: Block, b: Block): boolean => a.period < endOf(b) && b.period < endOf(a);

function blockOf(school: School, placement: Placement): Block | undefined {
  const { day, period } = placement;
  const lesson = lookup(school).lessons.get(placement.lesson);
  const length = Math.min(placement.length, school.week.periods.length - period);
  const inWeek = day >= 0 && day < school.week.days.length && period >= 0 && length > 0;
  return lesson && inWeek ? { placement, lesson, day, period, length } : undefined;
}

/** Indexed once for each timetable, so that arranging everybody's week stays linear in its size. */
const blocksByOwner = memoize((school: School) =>
  memoize((placements: readonly Placement[]): Map<Id, Block[]> => {
    const { classOf } = lookup(school);
    const byOwner = new Map<Id, Block[]>();
    for (const block of placements.flatMap((placement) => blockOf(school, placement) ?? [])) {
      const classes = block.lesson.attendees.flatMap((id) => classOf.get(id)?.id ?? []);
      const owners = new Set([...block.lesson.teachers, ...classes, ...roomsOf(block.placement)]);
      for (const id of owners) append(byOwner, id, block);
    }
    return byOwner;
  }),
);

const lessonOrder = memoize((school: School) => new Map(school.lessons.map((each, index) => [each, index])));

export function cellText(school: School, placement: Placement, lesson: Lesson, owner?: Owner): CellText {
  const names = namesOf(school);
  const { subjects, rooms } = lookup(school);
  const others = (ids: readonly Id[]): Id[] => unique(ids).filter((id) => id !== owner?.id);
  const subject = names.of(lesson.subject);
  return {
    subject,
    short: subjects.get(lesson.subject)?.short || subject,
    attendees: names.attendees({ ...lesson, attendees: others(lesson.attendees) }),
    teachers: others(lesson.teachers).map(names.of),
    rooms: others(roomsOf(placement)).flatMap((id) => rooms.get(id)?.name ?? []),
  };
}

/** Takes the blocks of one day in order of their start. */
function overlappingRuns(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  let end = 0;
  for (const block of blocks) {
    if (block.period >= end) runs.push([]);
    runs[runs.length - 1].push(block);
    end = Math.max(end, endOf(block));
  }
  return runs;
}

function clusterOf(school: School, owner: Owner, run: readonly Block[]): Cluster {
  const lanes: Block[][] = [];
  const isFree = (lane: readonly Block[], block: Block): boolean =>
    !lane.some((other) => overlap(other, block));
  const chosen = run.map((block) => {
    const free = lanes.findIndex((lane) => isFree(lane, block));
    const lane = free >= 0 ? free : lanes.push([]) - 1;
    lanes[lane].push(block);
    return lane;
  });
  const cells = run.map((block, index): Cell => {
    const lane = chosen[index];
    const blocked = lanes.findIndex((others, other) => other > lane && !isFree(others, block));
    const laneSpan = (blocked >= 0 ? blocked : lanes.length) - lane;
    const text = cellText(school, block.placement, block.lesson, owner);
    return { ...block, lane, laneSpan, lanes: lanes.length, text };
  });
  const { day, period } = run[0];
  return { day, period, length: Math.max(...run.map(endOf)) - period, lanes: lanes.length, cells };
}

/**
 * One class's, teacher's or room's week, by day and period, with simultaneous lessons in lanes side by
 * side. Placements of unknown lessons or outside the week have no cell: the reviewer reports them.
 */
export function weekClusters(school: School, placements: readonly Placement[], owner: Owner): Cluster[] {
  const order = lessonOrder(school);
  const blocks = (blocksByOwner(school)(placements).get(owner.id) ?? []).toSorted(
    (a, b) =>
      a.day - b.day ||
      a.period - b.period ||
      b.length - a.length ||
      (order.get(a.lesson) ?? 0) - (order.get(b.lesson) ?? 0),
  );
  return [...groupBy(blocks, (block) => block.day).values()]
    .flatMap(overlappingRuns)
    .map((run) => clusterOf(school, owner, run));
}

export const weekCells = (school: School, placements: readonly Placement[], owner: Owner): Cell[] =>
  weekClusters(school, placements, owner).flatMap((cluster) => cluster.cells);
