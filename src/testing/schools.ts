import { range, unique } from '../school/collections';
import { newSchool } from '../school/paper';
import type { Id, Lesson, School } from '../school/school';
import type { Placement } from '../school/timetable';
import type { Week } from '../school/week';

export function weekOf(days: number, periods: number): Week {
  return {
    days: range(days).map((day) => `Day ${day + 1}`),
    periods: range(periods).map((period) => ({ name: String(period + 1) })),
    closed: [],
  };
}

/** A lesson whose subject is its id up to the first dash. */
export function lesson(id: Id, teacher: Id, attendee: Id, hours: number, more: Partial<Lesson> = {}): Lesson {
  return {
    id,
    subject: `subject-${id.split('-')[0]}`,
    teachers: [teacher],
    attendees: [attendee],
    hours,
    ...more,
  };
}

/** A school of 5 days of 7 periods and no rules, with everyone whom its lessons name. */
export function schoolOf(lessons: readonly Lesson[], more: Partial<School> = {}): School {
  const named = (ids: Id[]): { id: Id; name: string }[] => unique(ids).map((id) => ({ id, name: id }));
  return {
    ...newSchool('Test school', weekOf(5, 7)),
    teachers: named(lessons.flatMap((each) => each.teachers)),
    classes: named(lessons.flatMap((each) => each.attendees)).map((each) => ({ ...each, divisions: [] })),
    subjects: named(lessons.map((each) => each.subject)),
    rooms: named(lessons.flatMap((each) => each.rooms ?? []).flatMap((need) => need.choices)),
    lessons,
    rules: [],
    ...more,
  };
}

export function at(id: Id, day: number, period: number, more: Partial<Placement> = {}): Placement {
  return { lesson: id, day, period, length: 1, ...more };
}
