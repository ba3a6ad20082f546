import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import type { PaperWords } from './job';
import type { Owner, OwnerKind } from './week-cells';

export const OWNER_KINDS: readonly OwnerKind[] = ['class', 'teacher', 'room'];

/** All of a school's classes, teachers or rooms. */
export function ownersOf(school: School, kind: OwnerKind): Owner[] {
  const all = { class: school.classes, teacher: school.teachers, room: school.rooms }[kind];
  return all.map(({ id }) => ({ kind, id }));
}

/** Classes, teachers, then rooms, each in the order of the language. Those who no longer exist are left out. */
export function inPrintOrder(
  school: School,
  owners: readonly Owner[],
  words: Pick<PaperWords, 'collate'>,
): Owner[] {
  const names = namesOf(school);
  const { classes, teachers, rooms } = lookup(school);
  const rank = (owner: Owner): number => OWNER_KINDS.indexOf(owner.kind);
  return owners
    .filter(({ kind, id }) => ({ class: classes, teacher: teachers, room: rooms })[kind].has(id))
    .sort((a, b) => rank(a) - rank(b) || words.collate(names.of(a.id), names.of(b.id)));
}
