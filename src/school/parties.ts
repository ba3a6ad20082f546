import { distinctCohortsOf, type Cohort } from './cohorts';
import { groupBy, unique } from './collections';
import { lessonsById, lookup } from './lookup';
import { onePerMeeting } from './meetings';
import type { EachOf, Limit, Scope } from './rule';
import type { Id, Lesson, School } from './school';
import { dayOf, openSlots, type Slot } from './week';

/** Who a finding is about: enough to name them and to open their grid. */
export interface PartyRef {
  readonly kind: 'teacher' | 'class' | 'room' | 'lessons';
  /** A teacher, class or room; for `lessons`, the first of them. */
  readonly id: Id;
  /** The groups concerned, when not the whole class is. */
  readonly groups?: readonly Id[];
}

/** One of those whom a limit binds. A room's lessons depend on the timetable, so it lists none. */
export interface Party {
  readonly ref: PartyRef;
  readonly lessons: readonly Lesson[];
  readonly unavailable: readonly Slot[];
}

export function cohortRef(school: School, cohort: Cohort): PartyRef {
  const { id } = cohort.schoolClass;
  const whole = distinctCohortsOf(school, id).length === 1;
  return whole
    ? { kind: 'class', id }
    : { kind: 'class', id, groups: cohort.groups.map((group) => group.id) };
}

function chosenIds(scope: EachOf, all: readonly { id: Id }[]): Id[] {
  const except = new Set(scope.except);
  return (scope.ids ?? all.map(({ id }) => id)).filter((id) => !except.has(id));
}

function lessonParty(lessons: readonly Lesson[]): Party[] {
  return lessons.length > 0
    ? [{ ref: { kind: 'lessons', id: lessons[0].id }, lessons, unavailable: [] }]
    : [];
}

/** A cohort's lessons by subject, a co-teaching counted once in each. */
export function coursesOf(school: School, lessons: readonly Lesson[]): Lesson[][] {
  return [...groupBy(lessons, (lesson) => lesson.subject).values()].map((same) =>
    onePerMeeting(school, same),
  );
}

export function partiesOf(school: School, scope: Scope): Party[] {
  if (scope.kind === 'lessonSets')
    return scope.sets.flatMap((ids) => lessonParty(lessonsById(school, unique(ids))));
  const { teachers, rooms, lessonsOf } = lookup(school);
  const { tag } = scope;
  const tagged = (lessons: readonly Lesson[] = []): readonly Lesson[] =>
    tag === undefined ? lessons : lessons.filter((lesson) => lesson.tags?.includes(tag));

  switch (scope.kind) {
    case 'teachers':
      return chosenIds(scope, school.teachers).map((id) => ({
        ref: { kind: 'teacher', id },
        lessons: tagged(lessonsOf.get(id)),
        unavailable: teachers.get(id)?.unavailable ?? [],
      }));
    case 'classes':
      return chosenIds(scope, school.classes)
        .flatMap((id) => distinctCohortsOf(school, id))
        .filter((cohort) => !cohort.groups.some((group) => scope.except?.includes(group.id)))
        .map((cohort) => ({
          ref: cohortRef(school, cohort),
          lessons: tagged(cohort.lessons),
          unavailable: cohort.unavailable,
        }));
    case 'rooms':
      return chosenIds(scope, school.rooms).map((id) => ({
        ref: { kind: 'room', id },
        lessons: [],
        unavailable: rooms.get(id)?.unavailable ?? [],
      }));
    case 'lessons':
      return tagged(lessonsById(school, chosenIds(scope, school.lessons))).flatMap((each) =>
        lessonParty([each]),
      );
    case 'subjects': {
      const subjects = new Set(chosenIds(scope, school.subjects));
      const courses = school.classes
        .flatMap(({ id }) => distinctCohortsOf(school, id))
        .flatMap((cohort) => coursesOf(school, tagged(cohort.lessons)))
        .filter((course) => subjects.has(course[0].subject));
      // Joined classes and groups meet the same course, which is judged once.
      const distinct = groupBy(courses, (course) => JSON.stringify(course.map(({ id }) => id)));
      return [...distinct.values()].flatMap(([course]) => lessonParty(course));
    }
  }
}

/** The slots that a limit sees of one party, a list for each day. */
export function slotsSeen(school: School, limit: Limit, party: Party): Slot[][] {
  const within = limit.within && new Set(limit.within);
  const hidden = new Set([...(limit.outside ?? []), ...(limit.excuseUnavailable ? party.unavailable : [])]);
  const seen = school.week.days.map((): Slot[] => []);
  for (const slot of openSlots(school.week)) {
    if ((within?.has(slot) ?? true) && !hidden.has(slot)) seen[dayOf(slot)].push(slot);
  }
  return seen;
}
