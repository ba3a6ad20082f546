import { inPrintOrder, OWNER_KINDS, ownersOf as allOwners } from '../../formats/paper/owners';
import type { Owner, OwnerKind } from '../../formats/paper/week-cells';
import { wordingFor, type Language } from '../../messages/wording';
import { lookup } from '../../school/lookup';
import type { PartyRef } from '../../school/parties';
import type { Id, Lesson, School } from '../../school/school';

/** The kinds of which the school has any. */
export const ownerKinds = (school: School): OwnerKind[] =>
  OWNER_KINDS.filter((kind) => allOwners(school, kind).length > 0);

/** In the same order as on paper. */
export const ownersOf = (school: School, kind: OwnerKind, language: Language): Owner[] =>
  inPrintOrder(school, allOwners(school, kind), wordingFor(language));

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
