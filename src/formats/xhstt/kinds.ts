import type { Instance, ResourceType } from './instance';

export type Kind = 'teachers' | 'classes' | 'rooms';

const PUPIL = /student|pupil|learner|alun|alumn|elev|leerling|schüler|μαθητ/i;

/** Rooms come first, because a "classroom" is one. */
const WORDS: readonly (readonly [Kind, RegExp])[] = [
  ['rooms', /room|sala|aula|raum|lokaal|lokale|venue|αίθουσ/i],
  ['teachers', /teach|educator|staff|lectur|prof|docen|lehrer|καθηγητ|εκπαιδευτικ/i],
  ['classes', /class|group|grade|form|turma|klas|τμήμα/i],
  ['classes', PUPIL],
];

const matches = (pattern: RegExp, { id, name }: ResourceType): boolean => pattern.test(`${id} ${name}`);

export const isPupils = (type: ResourceType): boolean => matches(PUPIL, type);

/**
 * XHSTT leaves the meaning of a resource type to its name. A type with a strange name stands in for
 * whichever of classes and teachers the file lacks; anything else, such as equipment, is booked like a room.
 */
export function kindsOf({ types, events }: Instance): (type: ResourceType) => Kind {
  const kinds = new Map(types.all.map((type) => [type, WORDS.find(([, word]) => matches(word, type))?.[0]]));
  const chosenBySolver = new Set(
    events.all.flatMap(({ roles }) => roles.filter((role) => !role.resource).map((role) => role.type)),
  );
  for (const kind of ['classes', 'teachers'] as const) {
    const strange = types.all.find((type) => !kinds.get(type) && !chosenBySolver.has(type));
    if (strange && ![...kinds.values()].includes(kind)) kinds.set(strange, kind);
  }
  return (type) => kinds.get(type) ?? 'rooms';
}
