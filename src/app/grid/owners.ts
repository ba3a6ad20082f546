import type { Owner, OwnerKind } from '../../formats/paper/week-cells';
import { wordingFor, type Language } from '../../messages/wording';
import { lookup } from '../../school/lookup';
import type { PartyRef } from '../../school/parties';
import type { Id, Lesson, Named, School } from '../../school/school';

const OWNER_KINDS: readonly OwnerKind[] = ['class', 'teacher', 'room'];

const listOf = (school: School, kind: OwnerKind): readonly Named[] =>
  ({ class: school.classes, teacher: school.teachers, room: school.rooms })[kind];

/** The kinds of which the school has any. */
export const ownerKinds = (school: School): OwnerKind[] =>
  OWNER_KINDS.filter((kind) => listOf(school, kind).length > 0);

export function ownersOf(school: School, kind: OwnerKind, language: Language): Named[] {
  const { compare } = wordingFor(language);
  return listOf(school, kind).toSorted((a, b) => compare(a.name, b.name));
}

/** The classes and teachers in whose weeks a lesson stands. */
export function ownersOfLesson(school: School, lesson: Lesson): Owner[] {
  const classes = new Set<Id>(lesson.attendees.flatMap((id) => lookup(school).classOf.get(id)?.id ?? []));
  return [
    ...[...classes].map((id): Owner => ({ kind: 'class', id })),
    ...lesson.teachers.map((id): Owner => ({ kind: 'teacher', id })),
  ];
}

/** The week that shows a party's fault. A lesson's is that of its first class. */
export function ownerOfParty(school: School, { kind, id }: PartyRef): Owner | undefined {
  if (kind !== 'lessons') return { kind, id };
  const lesson = lookup(school).lessons.get(id);
  return lesson && ownersOfLesson(school, lesson).at(0);
}
