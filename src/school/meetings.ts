import { groupBy, memoize } from './collections';
import { lessonsById, lookup } from './lookup';
import { isRange, totalHours, type Blocks, type Id, type Lesson, type School } from './school';

/** What moves as one: a co-teaching, or a lesson that is in none. */
export function meetingOf(school: School, lesson: Id): Id {
  return lookup(school).coTeachingOf.get(lesson)?.id ?? lesson;
}

function ownBlocks(lesson: Lesson): Blocks {
  const { blocks, hours } = lesson;
  if (!blocks || (isRange(blocks) && (blocks.max === 1 || hours === 1) && blocks.min === 1)) {
    return Array<number>(hours).fill(1);
  }
  return isRange(blocks) ? blocks : blocks.toSorted((a, b) => b - a);
}

/** The lesson whose blocks a co-teaching follows: most hours, then the one that asks most of them. */
export function leadOf(lessons: readonly Lesson[]): Lesson {
  const looseness = (lesson: Lesson): number => {
    const blocks = ownBlocks(lesson);
    return isRange(blocks) ? lesson.hours - 0.5 : blocks.length;
  };
  return lessons.reduce((lead, lesson) =>
    (lesson.hours - lead.hours || looseness(lead) - looseness(lesson)) > 0 ? lesson : lead,
  );
}

/** The first blocks of `lengths` that hold this many hours, the last cut short if need be. */
export function firstBlocks(lengths: readonly number[], hours: number): number[] {
  const blocks: number[] = [];
  for (let left = hours; left > 0 && blocks.length < lengths.length; left -= lengths[blocks.length - 1]) {
    blocks.push(Math.min(lengths[blocks.length], left));
  }
  return blocks;
}

function followBlocks(lead: Lesson, hours: number): Blocks {
  const blocks = ownBlocks(lead);
  if (hours === lead.hours) return blocks;
  return isRange(blocks) ? { min: 1, max: blocks.max } : firstBlocks(blocks, hours);
}

const blocksByLesson = memoize((school: School): Map<Id, Blocks> => {
  const blocks = new Map(school.lessons.map((lesson) => [lesson.id, ownBlocks(lesson)]));
  for (const coTeaching of school.coTeachings) {
    const lessons = lessonsById(school, coTeaching.lessons);
    for (const lesson of lessons) blocks.set(lesson.id, followBlocks(leadOf(lessons), lesson.hours));
  }
  return blocks;
});

/** The blocks that a lesson is really taught in, longest first: its own, or its co-teaching's. */
export function blocksOf(school: School, lesson: Lesson): Blocks {
  return blocksByLesson(school).get(lesson.id) ?? ownBlocks(lesson);
}

/** Cuts hours into the fewest blocks of at most `longest`, as evenly as they go, longest first. */
export function cutEvenly(hours: number, longest: number): number[] {
  const count = Math.ceil(hours / longest);
  return Array.from({ length: count }, (_, index) => Math.ceil((hours - index) / count));
}

/** Lessons of one co-teaching take the same periods, so only the longest of them counts. */
export function onePerMeeting(school: School, lessons: readonly Lesson[]): Lesson[] {
  return [...groupBy(lessons, (lesson) => meetingOf(school, lesson.id)).values()].map(leadOf);
}

/** The periods a week that these lessons fill for someone who attends them all. */
export const weeklyHours = (school: School, lessons: readonly Lesson[]): number =>
  totalHours(onePerMeeting(school, lessons));
