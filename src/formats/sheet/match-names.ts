import { groupBy } from '../../school/collections';
import { idMaker } from '../../school/edits/ids';
import {
  groupsOf,
  type Group,
  type Id,
  type Named,
  type School,
  type SchoolClass,
} from '../../school/school';
import { foldLooks } from './fold';
import { namesInList } from './lesson-list';
import type { Roster } from './roster';

/** A name in the sheet that was taken for the school's own, though it is spelt a little differently. */
export interface Respelling {
  readonly inSheet: string;
  readonly inSchool: string;
}

export interface Matched {
  /** The school, with the teachers, classes, groups, subjects and rooms that only the sheet had. */
  readonly school: School;
  /** The school's id for one of the sheet's. */
  idOf(id: Id): Id;
  readonly respelt: readonly Respelling[];
}

type Kind = Parameters<ReturnType<typeof idMaker>>[0];

export function matchNames(school: School, roster: Roster): Matched {
  const makeId = idMaker(school);
  const nameOf = namesInList(school);
  const ids = new Map<Id, Id>();
  const respelt: Respelling[] = [];
  const idOf = (id: Id): Id => ids.get(id) ?? id;

  /** Gives each of the sheet's an id, and returns those that are new. */
  function match(kind: Kind, own: readonly Named[], incoming: readonly Named[]): Named[] {
    const exact = new Map(own.map((each) => [nameOf(each.id), each]));
    const alike = groupBy(own, ({ name }) => foldLooks(name));
    return incoming.flatMap(({ id, name }) => {
      const similar = alike.get(foldLooks(name));
      const known = exact.get(name) ?? (similar?.length === 1 ? similar[0] : undefined);
      if (known && !exact.has(name)) respelt.push({ inSheet: name, inSchool: known.name });
      ids.set(id, known?.id ?? makeId(kind));
      return known ? [] : [{ id: idOf(id), name }];
    });
  }

  /** A new group joins the division of a group that it shares one with in the sheet. */
  function withGroups(own: SchoolClass, incoming: SchoolClass): SchoolClass {
    const divisions: Group[][] = own.divisions.map(({ groups }) => [...groups]);
    for (const { groups } of incoming.divisions) {
      const added = match('group', groupsOf(own), groups);
      const kin = new Set(groups.map(({ id }) => idOf(id)));
      const division = divisions.find((each) => each.some(({ id }) => kin.has(id)));
      if (division) division.push(...added);
      else divisions.push(added);
    }
    return { ...own, divisions: divisions.map((groups) => ({ groups })) };
  }

  const newClasses = match('class', school.classes, roster.classes).map((each) => ({
    ...each,
    divisions: [],
  }));
  const incoming = groupBy(roster.classes, ({ id }) => idOf(id));
  return {
    school: {
      ...school,
      teachers: [...school.teachers, ...match('teacher', school.teachers, roster.teachers)],
      subjects: [...school.subjects, ...match('subject', school.subjects, roster.subjects)],
      rooms: [...school.rooms, ...match('room', school.rooms, roster.rooms)],
      classes: [...school.classes, ...newClasses].map((own) =>
        (incoming.get(own.id) ?? []).reduce(withGroups, own),
      ),
    },
    idOf,
    respelt,
  };
}
