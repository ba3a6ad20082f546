import { groupBy, sum } from '../school/collections';
import { lessonsById, lookup } from '../school/lookup';
import { blocksOf, leadOf } from '../school/meetings';
import { roomNeeds, usableRooms } from '../school/rooms';
import { isRange, type Blocks, type Id, type Lesson } from '../school/school';
import { slotsOf, type Placement } from '../school/timetable';
import { openSlots, type Slot } from '../school/week';
import type { Fault } from './fault';
import type { Placed } from './placed';
import { mustFault } from './price';

const hoursOf = (blocks: readonly Placement[]): number => sum(blocks.map((block) => block.length));

function lessonFault(
  { school }: Placed,
  code: Fault['code'],
  id: Id,
  amount: number,
  slots: Slot[],
): Fault[] {
  return mustFault(school, code, { party: { kind: 'lessons', id }, amount, lessons: [id], slots });
}

function misshapen(wanted: Blocks, blocks: readonly Placement[]): Placement[] {
  if (isRange(wanted)) return blocks.filter(({ length }) => length < wanted.min || length > wanted.max);
  const left = [...wanted];
  return blocks.filter(({ length }) => {
    const index = left.indexOf(length);
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

function badlyHoused({ school }: Placed, lesson: Lesson, blocks: readonly Placement[]): Placement[] {
  return roomNeeds(school, lesson).flatMap((need, index) => {
    const usable = usableRooms(school, lesson, need);
    return blocks.filter((block) => {
      const room = block.rooms?.[index] ?? null;
      return room === null ? !need.optional : !usable.includes(room);
    });
  });
}

/** Whether each lesson has its hours, in its blocks, in open slots and in its rooms. */
export function lessonFaults(placed: Placed): Fault[] {
  const { school } = placed;
  const open = new Set(openSlots(school.week));
  const strays = placed.all.filter(({ lesson }) => !lookup(school).lessons.has(lesson));
  return [
    ...[...groupBy(strays, ({ lesson }) => lesson)].flatMap(([id, blocks]) =>
      lessonFault(placed, 'surplus', id, hoursOf(blocks), blocks.flatMap(slotsOf)),
    ),
    ...school.lessons.flatMap((lesson) => {
      const { id } = lesson;
      const blocks = placed.ofLesson(id);
      const slots = blocks.flatMap(slotsOf);
      const closed = slots.filter((slot) => !open.has(slot));
      const wrongLength = slots.length > lesson.hours ? [] : misshapen(blocksOf(school, lesson), blocks);
      const wrongRoom = badlyHoused(placed, lesson, blocks);
      return [
        ...lessonFault(placed, 'unplaced', id, lesson.hours - slots.length, []),
        ...lessonFault(placed, 'surplus', id, slots.length - lesson.hours, slots),
        ...lessonFault(placed, 'blocks', id, wrongLength.length, wrongLength.flatMap(slotsOf)),
        ...lessonFault(placed, 'closed', id, closed.length, closed),
        ...lessonFault(placed, 'room', id, wrongRoom.length, wrongRoom.flatMap(slotsOf)),
      ];
    }),
  ];
}

export function coTeachingFaults(placed: Placed): Fault[] {
  return placed.school.coTeachings.flatMap((coTeaching) => {
    const lessons = lessonsById(placed.school, coTeaching.lessons);
    if (lessons.length === 0) return [];
    const together = new Set(placed.ofLesson(leadOf(lessons).id).flatMap(slotsOf));
    return lessons.flatMap(({ id }) => {
      const astray = placed
        .ofLesson(id)
        .flatMap(slotsOf)
        .filter((slot) => !together.has(slot));
      return lessonFault(placed, 'coTeaching', id, astray.length, astray);
    });
  });
}
