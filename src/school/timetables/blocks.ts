import { lookup } from '../lookup';
import { meetingOf } from '../meetings';
import { roomNeeds } from '../rooms';
import type { Id, School } from '../school';
import type { Placement } from '../timetable';

export const overlap = (a: Placement, b: Placement): boolean =>
  a.day === b.day && a.period < b.period + b.length && b.period < a.period + a.length;

/** A block and those of its co-teaching that run with it. They are moved, parked and locked as one. */
export function withPartners(
  school: School,
  placements: readonly Placement[],
  block: Placement,
): Placement[] {
  const meeting = meetingOf(school, block.lesson);
  return placements.filter(
    (other) =>
      other === block ||
      (other.lesson !== block.lesson && overlap(other, block) && meetingOf(school, other.lesson) === meeting),
  );
}

/** Takes a block out of the week, which puts it in the tray. */
export function park(school: School, placements: readonly Placement[], block: Placement): Placement[] {
  const parked = withPartners(school, placements, block);
  return placements.filter((each) => !parked.includes(each));
}

/** `need` counts among the lesson's `roomNeeds`. */
export function changeRoom(
  school: School,
  placements: readonly Placement[],
  block: Placement,
  need: number,
  room: Id | null,
): Placement[] {
  const lesson = lookup(school).lessons.get(block.lesson);
  const needs = lesson ? roomNeeds(school, lesson) : [];
  const rooms = needs.map((_, index) => (index === need ? room : (block.rooms?.[index] ?? null)));
  return placements.map((each) => (each === block ? { ...block, rooms } : each));
}

/** Leaves out what an edit of the school has stranded: blocks of a deleted lesson, or on a day or period that is gone. */
export function withoutStranded(school: School, placements: readonly Placement[]): readonly Placement[] {
  const { days, periods } = school.week;
  const { lessons } = lookup(school);
  const fits = ({ lesson, day, period }: Placement): boolean =>
    lessons.has(lesson) && day < days.length && period < periods.length;
  return placements.every(fits) ? placements : placements.filter(fits);
}
