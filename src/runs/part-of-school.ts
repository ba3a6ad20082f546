import { unique } from '../school/collections';
import { remove } from '../school/edits/remove';
import { growsWithLessons } from '../school/growing-measures';
import { lookup } from '../school/lookup';
import { roomNeeds } from '../school/rooms';
import type { Limit, Rule } from '../school/rule';
import { groupsOf, type Availability, type Id, type School } from '../school/school';

/** Everyone who loses a lesson, by the ids that a limit would name them with. */
function losers(school: School, gone: readonly Id[]): Id[] {
  const { lessons, classOf } = lookup(school);
  return unique(
    gone.flatMap((id) => {
      const lesson = lessons.get(id);
      if (!lesson) return [];
      const classes = lesson.attendees.flatMap((attendee) => classOf.get(attendee) ?? []);
      return [
        lesson.subject,
        ...lesson.teachers,
        ...classes.flatMap((each) => [each, ...groupsOf(each)]).map((each) => each.id),
        ...roomNeeds(school, lesson).flatMap(({ choices }) => choices),
      ];
    }),
  );
}

const loosensWithLoss = ({ min, measure }: Limit): boolean => !min && growsWithLessons(measure);

/**
 * The school without these lessons, and never harder than the whole. A missing lesson can leave a
 * gap or too short a day, so such limits no longer bind those who lose one.
 */
export function withoutLessons(school: School, gone: readonly Id[]): School {
  const excused = losers(school, gone);
  const missing = new Set(gone);
  const rules = school.rules.flatMap((rule): Rule[] => {
    if (rule.form !== 'limit' || loosensWithLoss(rule) || rule.who.kind === 'lessons') return [rule];
    const { who } = rule;
    if (who.kind === 'lessonSets') {
      const sets = who.sets.filter((set) => !set.some((id) => missing.has(id)));
      return sets.length > 0 ? [{ ...rule, who: { ...who, sets } }] : [];
    }
    const bound = who.ids ?? school[who.kind].map(({ id }) => id);
    const ids = bound.filter((id) => !excused.includes(id));
    if (ids.length === bound.length) return [rule];
    return ids.length > 0 ? [{ ...rule, who: { ...who, ids } }] : [];
  });
  return remove({ ...school, rules }, gone);
}

/** The school with these teachers, classes, groups, rooms and lessons available at any time. */
export function withoutUnavailability(school: School, owners: readonly Id[]): School {
  const freed = new Set(owners);
  const free = <T extends Availability & { id: Id }>(owner: T): T =>
    freed.has(owner.id) ? { ...owner, unavailable: undefined } : owner;
  return {
    ...school,
    teachers: school.teachers.map(free),
    classes: school.classes.map((each) => ({
      ...free(each),
      divisions: each.divisions.map(({ groups }) => ({ groups: groups.map(free) })),
    })),
    rooms: school.rooms.map(free),
    lessons: school.lessons.map(free),
  };
}
