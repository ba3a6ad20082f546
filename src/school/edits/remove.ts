import type { Limit, Measure, Relation, RelationKind, Rule } from '../rule';
import { groupsOf, type Id, type Lesson, type School, type SchoolClass } from '../school';
import { idMaker } from './ids';
import { orAbsent, patched, revised, sameItems, without } from './lists';

type Gone = ReadonlySet<Id>;

/** Relations that say something about a single lesson's own blocks. */
const BINDS_ONE: readonly RelationKind[] = ['minDaysApart', 'maxDaysApart', 'endsDay'];

export const fewestLessons = (relation: RelationKind): number => (BINDS_ONE.includes(relation) ? 1 : 2);

/** Taking a lesson away can raise these, so the rest of its set would be held to more than before. */
const RAISED_BY_LOSS: readonly Measure[] = ['gaps', 'runs', 'lateStart', 'idle', 'unevenHours'];

function limitWithout(limit: Limit, gone: Gone): Limit | undefined {
  const { who } = limit;
  if (who.kind === 'lessonSets') {
    const holdsForPart = !limit.min && !RAISED_BY_LOSS.includes(limit.measure);
    const sets = revised(who.sets, (set) => {
      const left = without(set, gone);
      return left === set ? set : holdsForPart ? orAbsent(left) : undefined;
    });
    return orAbsent(sets) && patched(limit, { who: patched(who, { sets }) });
  }
  const ids = who.ids && without(who.ids, gone);
  // With its list left out, the limit would bind everyone.
  if (ids?.length === 0) return undefined;
  return patched(limit, { who: patched(who, { ids, except: who.except && without(who.except, gone) }) });
}

function relationWithout(rule: Relation, gone: Gone, newRuleId: () => Id): Relation[] {
  if (!rule.lessons.some((id) => gone.has(id))) return [rule];
  // A chain breaks where a link goes: its two neighbours were never asked to follow each other.
  const pieces: Id[][] = [[]];
  for (const id of rule.lessons) {
    if (!gone.has(id)) pieces[pieces.length - 1].push(id);
    else if (rule.relation === 'consecutive') pieces.push([]);
  }
  return pieces
    .filter((lessons) => lessons.length >= fewestLessons(rule.relation))
    .map((lessons, index) => ({ ...rule, lessons, id: index === 0 ? rule.id : newRuleId() }));
}

function rulesWithout(school: School, gone: Gone): readonly Rule[] {
  let makeId: ReturnType<typeof idMaker> | undefined;
  const rules = school.rules.flatMap((rule): Rule | Rule[] => {
    if (gone.has(rule.id)) return [];
    if (rule.form === 'limit') return limitWithout(rule, gone) ?? [];
    if (rule.form === 'relation')
      return relationWithout(rule, gone, () => (makeId ??= idMaker(school))('rule'));
    const [lessons, rooms] = [without(rule.lessons, gone), without(rule.rooms, gone)];
    return lessons.length > 0 && rooms.length > 0 ? patched(rule, { lessons, rooms }) : [];
  });
  return sameItems(rules, school.rules) ? school.rules : rules;
}

/** A lesson outlives its teacher, since another will take it, but not its subject or its pupils. */
function goesToo({ subject, attendees, teachers }: Lesson, gone: Gone): boolean {
  const reasonsToMeet = attendees.length > 0 ? attendees : teachers;
  return gone.has(subject) || (reasonsToMeet.length > 0 && reasonsToMeet.every((id) => gone.has(id)));
}

function lessonWithout(lesson: Lesson, gone: Gone): Lesson {
  const rooms = revised(lesson.rooms ?? [], (need) => {
    const choices = orAbsent(without(need.choices, gone));
    return choices && patched(need, { choices });
  });
  return patched(lesson, {
    teachers: without(lesson.teachers, gone),
    attendees: without(lesson.attendees, gone),
    rooms: lesson.rooms?.length ? orAbsent(rooms) : lesson.rooms,
  });
}

function homeRoomsWithout<T extends { homeRooms?: readonly Id[] }>(owner: T, gone: Gone): T {
  if (!owner.homeRooms?.length) return owner;
  return patched(owner, { homeRooms: orAbsent(without(owner.homeRooms, gone)) } as Partial<T>);
}

function classWithout(schoolClass: SchoolClass, gone: Gone): SchoolClass {
  const divisions = revised(schoolClass.divisions, (division) => {
    const groups = orAbsent(revised(division.groups, (group) => (gone.has(group.id) ? undefined : group)));
    return groups && patched(division, { groups });
  });
  return patched(homeRoomsWithout(schoolClass, gone), { divisions });
}

/** Deletes anything that has an id, with what cannot stay without it, and leaves no mention of either. */
export function remove(school: School, ids: Iterable<Id>): School {
  const gone = new Set(ids);
  for (const schoolClass of school.classes) {
    if (gone.has(schoolClass.id)) for (const group of groupsOf(schoolClass)) gone.add(group.id);
  }
  for (const lesson of school.lessons) if (goesToo(lesson, gone)) gone.add(lesson.id);
  const kept = <T extends { id: Id }>(
    items: readonly T[],
    revise = (item: T): T | undefined => item,
  ): readonly T[] => revised(items, (item) => (gone.has(item.id) ? undefined : revise(item)));

  return patched(school, {
    teachers: kept(school.teachers, (teacher) => homeRoomsWithout(teacher, gone)),
    classes: kept(school.classes, (schoolClass) => classWithout(schoolClass, gone)),
    subjects: kept(school.subjects),
    rooms: kept(school.rooms),
    lessons: kept(school.lessons, (lesson) => lessonWithout(lesson, gone)),
    coTeachings: kept(school.coTeachings, (coTeaching) => {
      const lessons = without(coTeaching.lessons, gone);
      if (lessons === coTeaching.lessons) return coTeaching;
      return lessons.length > 1 ? { ...coTeaching, lessons } : undefined;
    }),
    rules: rulesWithout(school, gone),
  });
}
