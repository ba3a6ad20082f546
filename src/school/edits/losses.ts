import { sum } from '../collections';
import { lookup } from '../lookup';
import { currentTimetable, type Project } from '../project';
import { roomNeeds } from '../rooms';
import type { Rule } from '../rule';
import { groupsOf, type Id, type Lesson } from '../school';

/** What an edit takes with it, as it was before. */
export interface Losses {
  readonly groups: readonly Id[];
  readonly lessons: readonly Id[];
  /** Lessons that stay, without one of their teachers, classes or rooms. */
  readonly lessonsLosingTeacher: readonly Id[];
  readonly lessonsLosingClass: readonly Id[];
  readonly lessonsLosingRoom: readonly Id[];
  readonly coTeachings: readonly Id[];
  readonly rules: readonly Rule[];
  /** Rules that stay, about less than before. */
  readonly narrowedRules: readonly Rule[];
  /** Hours that leave their place in the current timetable. */
  readonly placedHours: number;
}

const placedHours = (project: Project): number =>
  sum(currentTimetable(project)?.placements.map(({ length }) => length) ?? []);

/** How much a rule names. Moving its times along with the week leaves this as it is. */
function extentOf(rule: Rule): number {
  if (rule.form !== 'limit') return rule.lessons.length + (rule.form === 'room' ? rule.rooms.length : 0);
  const named = rule.who.kind === 'lessonSets' ? rule.who.sets.flat() : rule.who.ids;
  return sum([named, rule.within, rule.outside].map((list) => list?.length ?? 0));
}

/** `asked` are the ids that the user chose to delete, which need no telling. */
export function lossesBetween(before: Project, after: Project, asked: readonly Id[] = []): Losses {
  const [was, is] = [before.school, lookup(after.school)];
  const chosen = new Set(asked);
  const gone = (records: readonly { id: Id }[], left: { has(id: Id): boolean }): Id[] =>
    records.map(({ id }) => id).filter((id) => !left.has(id) && !chosen.has(id));
  const losing = (named: (lesson: Lesson) => readonly Id[], left: ReadonlyMap<Id, unknown>): Id[] =>
    was.lessons
      .filter((lesson) => is.lessons.has(lesson.id) && named(lesson).some((id) => !left.has(id)))
      .map(({ id }) => id);
  const rulesLeft = new Map(after.school.rules.map((rule) => [rule.id, rule]));

  return {
    groups: gone(was.classes.flatMap(groupsOf), is.groups),
    lessons: gone(was.lessons, is.lessons),
    lessonsLosingTeacher: losing((lesson) => lesson.teachers, is.teachers),
    lessonsLosingClass: losing((lesson) => lesson.attendees, is.classOf),
    lessonsLosingRoom: losing((lesson) => roomNeeds(was, lesson).flatMap((need) => need.choices), is.rooms),
    coTeachings: gone(was.coTeachings, new Set(after.school.coTeachings.map(({ id }) => id))),
    rules: was.rules.filter(({ id }) => !rulesLeft.has(id) && !chosen.has(id)),
    narrowedRules: was.rules.filter((rule) => extentOf(rulesLeft.get(rule.id) ?? rule) < extentOf(rule)),
    placedHours: placedHours(before) - placedHours(after),
  };
}

export const losesAnything = ({ placedHours: hours, ...lists }: Losses): boolean =>
  hours > 0 || Object.values(lists).some((list) => list.length > 0);
