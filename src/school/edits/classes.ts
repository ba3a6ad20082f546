import { groupsOf, type Division, type Group, type Id, type School } from '../school';
import { idMaker } from './ids';
import { copyOf } from './lessons';
import { freeName, nameKey, update } from './records';
import { remove } from './remove';

/**
 * Makes a class's divisions the ones named. A group keeps its lessons under its name, or under a new name
 * written in its place. A group that is left out is deleted.
 */
export function setGroups(school: School, classId: Id, names: readonly (readonly string[])[]): School {
  const schoolClass = school.classes.find(({ id }) => id === classId);
  if (!schoolClass) return school;
  const makeId = idMaker(school);
  const unclaimed = new Set(groupsOf(schoolClass));
  function claim(group: Group | undefined): Group | undefined {
    return group && unclaimed.delete(group) ? group : undefined;
  }
  const byName = names.map((division) =>
    division.map((name) => claim([...unclaimed].find((group) => nameKey(group.name) === nameKey(name)))),
  );
  const divisions = names.map((division, index): Division => {
    const before = schoolClass.divisions.at(index)?.groups ?? [];
    const mayBeRenamed = names.length === schoolClass.divisions.length && before.length === division.length;
    const groups = division.map((text, place): Group => {
      const known = byName[index][place] ?? (mayBeRenamed ? claim(before[place]) : undefined);
      return { ...(known ?? { id: makeId('group') }), name: freeName(text, division.slice(0, place)) };
    });
    return { groups };
  });
  const gone = [...unclaimed].map(({ id }) => id);
  return update(remove(school, gone), 'classes', classId, { divisions });
}

/**
 * Copies a class with its groups, times, lessons and co-teachings. A lesson that it shares with another
 * class becomes a lesson of the copy alone. The home room is not copied: two classes cannot share it.
 */
export function copyClass(school: School, classId: Id, copyId: Id, text: string): School {
  const source = school.classes.find(({ id }) => id === classId);
  if (!source) return school;
  const name = freeName(
    text,
    school.classes.map((each) => each.name),
  );
  const makeId = idMaker({ ...school, classes: [...school.classes, { ...source, id: copyId }] });
  const copies = new Map<Id, Id>([[classId, copyId]]);
  function idOfCopy(id: Id, kind: 'group' | 'lesson'): Id {
    copies.set(id, makeId(kind));
    return copies.get(id) as Id;
  }
  const copied = (ids: readonly Id[]): Id[] => ids.flatMap((id) => copies.get(id) ?? []);

  const divisions = source.divisions.map(({ groups }) => ({
    groups: groups.map((group) => ({
      ...group,
      id: idOfCopy(group.id, 'group'),
      name: group.name.startsWith(`${source.name} `)
        ? name + group.name.slice(source.name.length)
        : group.name,
    })),
  }));
  const lessons = school.lessons
    .filter(({ attendees }) => copied(attendees).length > 0)
    .map((lesson) => copyOf(lesson, idOfCopy(lesson.id, 'lesson'), copied(lesson.attendees)));
  const coTeachings = school.coTeachings
    .map((coTeaching) => copied(coTeaching.lessons))
    .filter((together) => together.length > 1)
    .map((together) => ({ id: makeId('co-teaching'), lessons: together }));
  const { size, unavailable, unwanted } = source;
  const copy = { id: copyId, name, divisions, size, unavailable, unwanted };
  return {
    ...school,
    classes: school.classes.flatMap((each) => (each === source ? [each, copy] : each)),
    lessons: [...school.lessons, ...lessons],
    coTeachings: [...school.coTeachings, ...coTeachings],
  };
}

/** "7B" after "7A" and "Α3" after "Α2", skipping the names in use. */
export function nextClassName(school: School, name: string): string {
  const taken = new Set(school.classes.map((each) => nameKey(each.name)));
  function successor(text: string): string {
    if (/\d$/.test(text)) return text.replace(/\d+$/, (digits) => String(BigInt(digits) + 1n));
    if (!/(^|[\d\s])[A-Ya-yΑ-Πα-π]$/u.test(text)) return `${text} 2`;
    return text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + 1);
  }
  let next = successor(name);
  while (taken.has(nameKey(next))) next = successor(next);
  return next;
}
