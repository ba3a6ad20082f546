import { groupBy, range, sum } from '../collections';
import { blocksOf, cutEvenly, meetingOf } from '../meetings';
import { isRange, type Id, type Lesson, type School } from '../school';
import type { Placement } from '../timetable';
import { withoutStranded } from './blocks';

export interface WaitingPart {
  readonly lesson: Lesson;
  readonly length: number;
}

/** A block with no place yet: one lesson's, or one of each lesson of a co-teaching. */
export interface WaitingBlock {
  readonly key: string;
  readonly parts: readonly WaitingPart[];
  readonly length: number;
}

function missingLengths(school: School, lesson: Lesson, placed: readonly Placement[]): number[] {
  let left = lesson.hours - sum(placed.map((block) => block.length));
  if (left <= 0) return [];
  const wanted = blocksOf(school, lesson);
  if (isRange(wanted)) return cutEvenly(left, wanted.max);
  const unused = [...wanted];
  for (const { length } of placed) {
    if (unused.includes(length)) unused.splice(unused.indexOf(length), 1);
  }
  // Blocks placed at a length that is no longer wanted have used up some of these hours.
  return unused.flatMap((length) => {
    const taken = Math.min(length, left);
    left -= taken;
    return taken > 0 ? [taken] : [];
  });
}

function waitingTogether(meeting: Id, missing: readonly (readonly WaitingPart[])[]): WaitingBlock[] {
  return range(Math.max(...missing.map((parts) => parts.length))).map((index) => {
    const parts = missing.flatMap((own) => own.at(index) ?? []);
    return { key: `${meeting}~${index}`, parts, length: Math.max(...parts.map((part) => part.length)) };
  });
}

/** The blocks that the school asks for and the week does not hold: parked, new or stranded. */
export function trayOf(school: School, placements: readonly Placement[]): WaitingBlock[] {
  const placed = groupBy(withoutStranded(school, placements), (block) => block.lesson);
  const missing = (lesson: Lesson): WaitingPart[] =>
    missingLengths(school, lesson, placed.get(lesson.id) ?? []).map((length) => ({ lesson, length }));
  return [...groupBy(school.lessons, ({ id }) => meetingOf(school, id))].flatMap(([meeting, lessons]) =>
    waitingTogether(meeting, lessons.map(missing)),
  );
}
