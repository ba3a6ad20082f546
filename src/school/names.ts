import { groupBy, memoize } from './collections';
import { lookup } from './lookup';
import type { Id, Lesson, School } from './school';
import { dayOf, periodOf, type Slot } from './week';

/** The school's own words for its ids. `messages` takes this to word a finding. */
export interface Names {
  /** Any id: `Maths 1`, a group as `7A French`, a lesson as `Maths (7A)`. */
  of(id: Id): string;
  /** A lesson's classes, each with its groups when only they attend. */
  attendees(lesson: Lesson): string[];
  day(day: number): string;
  period(period: number): string;
  slot(slot: Slot): string;
}

/** Imported classes can have dozens of groups; past this many, a fraction says more than their names. */
const MOST_GROUPS_NAMED = 2;

export const namesOf = memoize((school: School): Names => {
  const { teachers, classes, groups, subjects, rooms, lessons, classOf } = lookup(school);

  function attendees(lesson: Lesson): string[] {
    return [...groupBy(lesson.attendees, (id) => classOf.get(id))].flatMap(([schoolClass, ids]) => {
      if (!schoolClass || ids.length <= MOST_GROUPS_NAMED) return ids.map(of);
      const division = schoolClass.divisions.find((each) => each.groups.some(({ id }) => id === ids[0]));
      return division ? `${schoolClass.name} ${ids.length}/${division.groups.length}` : schoolClass.name;
    });
  }

  function of(id: Id): string {
    const named = teachers.get(id) ?? classes.get(id) ?? subjects.get(id) ?? rooms.get(id);
    if (named) return named.name;
    const group = groups.get(id);
    if (group) {
      const className = classOf.get(id)?.name ?? '';
      return group.name.startsWith(className) ? group.name : `${className} ${group.name}`;
    }
    const lesson = lessons.get(id);
    if (lesson) {
      const who = lesson.attendees.length > 0 ? attendees(lesson) : lesson.teachers.map(of);
      return who.length > 0 ? `${of(lesson.subject)} (${who.join(', ')})` : of(lesson.subject);
    }
    const coTeaching = school.coTeachings.find((each) => each.id === id);
    return coTeaching ? (coTeaching.name ?? coTeaching.lessons.map(of).join(' + ')) : id;
  }

  const day = (index: number): string => school.week.days[index] ?? String(index + 1);
  const period = (index: number): string => school.week.periods[index]?.name ?? String(index + 1);
  return { of, attendees, day, period, slot: (slot) => `${day(dayOf(slot))} ${period(periodOf(slot))}` };
});
