import { groupsOf, type Id, type School } from '../school';

export type IdKind = 'teacher' | 'class' | 'group' | 'subject' | 'room' | 'lesson' | 'co-teaching' | 'rule';

export function allIds(school: School): Id[] {
  const { teachers, classes, subjects, rooms, lessons, coTeachings, rules } = school;
  const owners = [teachers, classes, classes.flatMap(groupsOf), subjects, rooms, lessons, coTeachings, rules];
  return owners.flatMap((list) => list.map(({ id }) => id));
}

/** Gives ids such as `lesson-12` that neither the school nor an earlier call has. */
export function idMaker(school: School): (kind: IdKind) => Id {
  const taken = new Set(allIds(school));
  // Counting on from the school's size finds a free id at once, however many there are.
  let number = taken.size;
  return (kind) => {
    while (taken.has(`${kind}-${++number}`));
    return `${kind}-${number}`;
  };
}

export const newId = (school: School, kind: IdKind): Id => idMaker(school)(kind);
