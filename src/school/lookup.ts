import { append, memoize } from './collections';
import {
  groupsOf,
  type CoTeaching,
  type Group,
  type Id,
  type Lesson,
  type Room,
  type School,
  type SchoolClass,
  type Subject,
  type Teacher,
} from './school';

export interface Lookup {
  readonly teachers: ReadonlyMap<Id, Teacher>;
  readonly classes: ReadonlyMap<Id, SchoolClass>;
  readonly groups: ReadonlyMap<Id, Group>;
  readonly subjects: ReadonlyMap<Id, Subject>;
  readonly rooms: ReadonlyMap<Id, Room>;
  readonly lessons: ReadonlyMap<Id, Lesson>;
  /** The class of a group, or the class itself. */
  readonly classOf: ReadonlyMap<Id, SchoolClass>;
  readonly coTeachingOf: ReadonlyMap<Id, CoTeaching>;
  /** The lessons of a teacher, or of a class and any of its groups. */
  readonly lessonsOf: ReadonlyMap<Id, readonly Lesson[]>;
}

const byId = <T extends { id: Id }>(items: readonly T[]): Map<Id, T> =>
  new Map(items.map((item) => [item.id, item]));

export const lookup = memoize((school: School): Lookup => {
  const classOf = byId(school.classes);
  for (const schoolClass of school.classes) {
    for (const group of groupsOf(schoolClass)) classOf.set(group.id, schoolClass);
  }
  const lessonsOf = new Map<Id, Lesson[]>();
  for (const lesson of school.lessons) {
    const classes = lesson.attendees.flatMap((id) => classOf.get(id)?.id ?? []);
    for (const id of new Set([...lesson.teachers, ...classes])) append(lessonsOf, id, lesson);
  }
  return {
    teachers: byId(school.teachers),
    classes: byId(school.classes),
    groups: byId(school.classes.flatMap(groupsOf)),
    subjects: byId(school.subjects),
    rooms: byId(school.rooms),
    lessons: byId(school.lessons),
    classOf,
    coTeachingOf: new Map(school.coTeachings.flatMap((co) => co.lessons.map((id) => [id, co] as const))),
    lessonsOf,
  };
});

export function lessonsById(school: School, ids: readonly Id[]): Lesson[] {
  const { lessons } = lookup(school);
  return ids.flatMap((id) => lessons.get(id) ?? []);
}
