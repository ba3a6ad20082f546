import { unique } from '../collections';
import { lessonsById, lookup } from '../lookup';
import type { CoTeaching, Group, Id, Lesson, School } from '../school';
import { idMaker, newId } from './ids';
import { addLesson, setOwnHours } from './lessons';
import { revised, without } from './lists';
import { freeName, nameKey, update } from './records';

export const CO_TEACHING_KINDS = ['team', 'split', 'joined'] as const;

/** Two teachers in one room; a class split between subjects; classes joined and regrouped. */
export type CoTeachingKind = (typeof CO_TEACHING_KINDS)[number];

export interface PlannedPart {
  readonly subject: Id;
  readonly teachers: readonly Id[];
  /** The name of the group that attends, in each class. Without one the classes attend whole. */
  readonly group?: string;
}

export interface CoTeachingPlan {
  readonly classes: readonly Id[];
  readonly hours: number;
  readonly parts: readonly PlannedPart[];
}

export function coTeachingKind(school: School, coTeaching: CoTeaching): CoTeachingKind {
  const lessons = lessonsById(school, coTeaching.lessons);
  const alike = (trait: (lesson: Lesson) => string): boolean => unique(lessons.map(trait)).length === 1;
  if (alike(({ subject, attendees }) => JSON.stringify([subject, attendees.toSorted()]))) return 'team';
  return classesOf(school, lessons).length > 1 ? 'joined' : 'split';
}

export function classesOf(school: School, lessons: readonly Lesson[]): Id[] {
  const { classOf } = lookup(school);
  return unique(lessons.flatMap(({ attendees }) => attendees.flatMap((id) => classOf.get(id)?.id ?? [])));
}

/** Makes lessons run at the same time, together with whatever each already runs with. */
export function teachTogether(school: School, lessons: readonly Id[]): School {
  const merged = school.coTeachings.filter((each) => each.lessons.some((id) => lessons.includes(id)));
  const together = unique([...merged.flatMap((each) => each.lessons), ...lessons]);
  if (together.length < 2) return school;
  const coTeaching = { ...(merged.at(0) ?? { id: newId(school, 'co-teaching') }), lessons: together };
  return {
    ...school,
    coTeachings: [...school.coTeachings.filter((each) => !merged.includes(each)), coTeaching],
  };
}

/** The lesson stays, at times of its own. */
export function teachApart(school: School, lesson: Id): School {
  const coTeachings = revised(school.coTeachings, (each) => {
    const lessons = without(each.lessons, new Set([lesson]));
    return lessons === each.lessons ? each : lessons.length > 1 ? { ...each, lessons } : undefined;
  });
  return { ...school, coTeachings };
}

/** A class's groups of these names, from a division that has them all or else from a new one. */
function divide(school: School, classId: Id, names: readonly string[]): [School, Group[]] {
  const divisions = lookup(school).classes.get(classId)?.divisions ?? [];
  for (const { groups } of divisions) {
    const found = names.flatMap(
      (name) => groups.find((group) => nameKey(group.name) === nameKey(name)) ?? [],
    );
    if (unique(found).length === names.length) return [school, found];
  }
  const makeId = idMaker(school);
  const groups = names.map((name, index) => ({
    id: makeId('group'),
    name: freeName(name, names.slice(0, index)),
  }));
  return [update(school, 'classes', classId, { divisions: [...divisions, { groups }] }), groups];
}

/** The lesson that a user has already listed for a part, which the co-teaching takes over. */
export function listedLesson(school: School, classes: readonly Id[], part: PlannedPart): Lesson | undefined {
  return school.lessons.find((lesson) => {
    if (lesson.subject !== part.subject || lookup(school).coTeachingOf.has(lesson.id)) return false;
    const own = classesOf(school, [lesson]);
    const sameTeachers = lesson.teachers.toSorted().join() === part.teachers.toSorted().join();
    return sameTeachers && own.length > 0 && own.every((id) => classes.includes(id));
  });
}

export function addCoTeaching(start: School, { classes, hours, parts }: CoTeachingPlan): School {
  let school = start;
  const groupNames = parts.flatMap((part) => part.group ?? []);
  const groupsOfClasses = classes.map((id) => {
    if (groupNames.length < parts.length) return parts.map(() => id);
    const [divided, groups] = divide(school, id, groupNames);
    school = divided;
    return groups.map((group) => group.id);
  });
  const lessons: Id[] = [];
  parts.forEach((part, index) => {
    const listed = listedLesson(start, classes, part);
    const isNew = !listed || lessons.includes(listed.id);
    const id = isNew ? newId(school, 'lesson') : listed.id;
    if (isNew) school = addLesson(school, id, part.subject);
    const attendees = groupsOfClasses.map((groups) => groups[index]);
    school = setOwnHours(update(school, 'lessons', id, { attendees, teachers: part.teachers }), id, hours);
    lessons.push(id);
  });
  return teachTogether(school, lessons);
}
