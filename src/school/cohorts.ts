import { memoize, unique } from './collections';
import { lookup } from './lookup';
import { meetingOf } from './meetings';
import type { Group, Id, Lesson, School, SchoolClass } from './school';
import type { Slot } from './week';

/** The pupils of a class who are in the same group of every division. */
export interface Cohort {
  readonly schoolClass: SchoolClass;
  readonly groups: readonly Group[];
  readonly lessons: readonly Lesson[];
  readonly unavailable: readonly Slot[];
}

function cohortsOfClass(schoolClass: SchoolClass, lessons: readonly Lesson[]): Cohort[] {
  const combinations = schoolClass.divisions
    .filter((division) => division.groups.length > 0)
    .reduce<Group[][]>(
      (partial, division) => partial.flatMap((groups) => division.groups.map((group) => [...groups, group])),
      [[]],
    );
  return combinations.map((groups) => {
    const members = [schoolClass, ...groups];
    const ids = new Set(members.map(({ id }) => id));
    return {
      schoolClass,
      groups,
      lessons: lessons.filter((lesson) => lesson.attendees.some((id) => ids.has(id))),
      unavailable: unique(members.flatMap((member) => member.unavailable ?? [])),
    };
  });
}

const cohortsByClass = memoize((school: School): Map<Id, Cohort[]> => {
  const { lessonsOf } = lookup(school);
  return new Map(school.classes.map((each) => [each.id, cohortsOfClass(each, lessonsOf.get(each.id) ?? [])]));
});

/** Every cohort of a class or a group. */
export function cohortsOf(school: School, attendee: Id): Cohort[] {
  const schoolClass = lookup(school).classOf.get(attendee);
  if (!schoolClass) return [];
  const cohorts = cohortsByClass(school).get(schoolClass.id) ?? [];
  if (schoolClass.id === attendee) return cohorts;
  return cohorts.filter((cohort) => cohort.groups.some((group) => group.id === attendee));
}

const distinctByAttendee = memoize<School, Map<Id, Cohort[]>>(() => new Map());

/**
 * One cohort for each different week. A class split between French and German at the same hours has
 * one week, and a gap in it is one gap.
 */
export function distinctCohortsOf(school: School, attendee: Id): Cohort[] {
  const known = distinctByAttendee(school).get(attendee);
  if (known) return known;
  const byWeek = new Map<string, Cohort>();
  for (const cohort of cohortsOf(school, attendee)) {
    const meetings = cohort.lessons.map((lesson) =>
      [meetingOf(school, lesson.id), lesson.hours, lesson.tags].join(),
    );
    const week = JSON.stringify([unique(meetings).sort(), cohort.unavailable.toSorted()]);
    if (!byWeek.has(week)) byWeek.set(week, cohort);
  }
  const distinct = [...byWeek.values()];
  distinctByAttendee(school).set(attendee, distinct);
  return distinct;
}

/** The lessons that any pupil of a class or group attends. */
export function lessonsAttended(school: School, attendee: Id): Lesson[] {
  return unique(cohortsOf(school, attendee).flatMap((cohort) => cohort.lessons));
}
