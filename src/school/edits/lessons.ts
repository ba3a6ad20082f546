import { sum } from '../collections';
import { leadOf } from '../meetings';
import { isRange, type BlockRange, type Blocks, type Id, type Lesson, type School } from '../school';
import { idMaker } from './ids';
import { patched, revised } from './lists';
import { Refusal } from './refusal';
import { checkLimit } from './settle';

const makes = ({ min, max }: BlockRange, hours: number): boolean => Math.ceil(hours / max) * min <= hours;

/** Keeps the longest blocks, and cuts them short or adds single periods until they sum to the hours. */
function fitted(blocks: Blocks | undefined, hours: number): Blocks | undefined {
  if (!blocks) return undefined;
  if (isRange(blocks)) return makes(blocks, hours) ? blocks : { ...blocks, min: 1 };
  const longestFirst = blocks.toSorted((a, b) => b - a);
  const kept = longestFirst
    .map((length, index) => Math.min(length, hours - sum(longestFirst.slice(0, index))))
    .filter((length) => length > 1);
  return kept.length > 0 ? [...kept, ...Array<number>(hours - sum(kept)).fill(1)] : undefined;
}

/** A lesson and those it is co-taught with. It skips `lookup`, which a paste would rebuild for every cell. */
function meetingWith(school: School, id: Id): Lesson[] {
  const ids = school.coTeachings.find(({ lessons }) => lessons.includes(id))?.lessons ?? [id];
  return school.lessons.filter((lesson) => ids.includes(lesson.id));
}

function reshaped(school: School, lessons: readonly Lesson[], hours: number, blocks?: Blocks): School {
  checkLimit('hours', hours);
  const revise = (lesson: Lesson): Lesson =>
    lessons.includes(lesson) ? patched(lesson, { hours, blocks: fitted(blocks, hours) }) : lesson;
  return patched(school, { lessons: revised(school.lessons, revise) });
}

/** Changes one lesson's hours and leaves its co-teaching's other lessons as they are. */
export function setOwnHours(school: School, id: Id, hours: number): School {
  const lesson = school.lessons.find((each) => each.id === id);
  return lesson ? reshaped(school, [lesson], hours, lesson.blocks) : school;
}

/** Partners that ran for all of this lesson's hours go on doing so, and none outlasts a lead that shrinks. */
export function setHours(school: School, id: Id, hours: number): School {
  const meeting = meetingWith(school, id);
  const lesson = meeting.find((each) => each.id === id);
  if (!lesson) return school;
  const inStep = meeting.filter(
    (each) => each.hours === lesson.hours || (each.hours < lesson.hours && each.hours > hours),
  );
  return reshaped(school, inStep, hours, leadOf(inStep).blocks);
}

/** Sets the blocks of a lesson, or of its whole co-teaching. Blocks that sum to more raise the hours. */
export function setBlocks(school: School, id: Id, blocks: Blocks | undefined): School {
  const meeting = meetingWith(school, id);
  if (meeting.length === 0) return school;
  const { hours } = leadOf(meeting);
  const periods = school.week.periods.length;
  const length = !blocks ? 1 : isRange(blocks) ? blocks.max : Math.max(...blocks);
  if (length > periods) throw new Refusal({ code: 'blockTooLong', length, periods });
  if (blocks && isRange(blocks) && !makes(blocks, hours)) {
    throw new Refusal({ code: 'notBlocks', text: `${blocks.min}–${blocks.max}`, hours });
  }
  const leads = meeting.filter((each) => each.hours === hours);
  return reshaped(school, leads, blocks && !isRange(blocks) ? Math.max(hours, sum(blocks)) : hours, blocks);
}

export function addLesson(school: School, id: Id, subject: Id): School {
  return { ...school, lessons: [...school.lessons, { id, subject, teachers: [], attendees: [], hours: 1 }] };
}

/** A copy is a new lesson: no file knows it, and its head count is its own attendees'. */
export const copyOf = (lesson: Lesson, id: Id, attendees: readonly Id[]): Lesson =>
  patched(lesson, { id, attendees, sourceIds: undefined, pupils: undefined });

/** Gives each of `audiences` its own copy of a lesson, listed straight after it. */
export function giveTo(school: School, id: Id, audiences: readonly (readonly Id[])[]): School {
  if (audiences.length === 0) return school;
  const makeId = idMaker(school);
  const lessons = school.lessons.flatMap((lesson) =>
    lesson.id === id
      ? [lesson, ...audiences.map((attendees) => copyOf(lesson, makeId('lesson'), attendees))]
      : lesson,
  );
  return { ...school, lessons };
}
