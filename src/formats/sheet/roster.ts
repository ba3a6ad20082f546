import { groupBy, sum, unique } from '../../school/collections';
import type { CoTeaching, Id, Lesson, Named, School, SchoolClass } from '../../school/school';
import { checkLimit } from '../limits';
import { divisionsOf } from './divisions';
import type { Remark } from './doubt';
import type { Entry } from './entries';

/** The part of a school that a spreadsheet can tell. */
export type Roster = Pick<School, 'teachers' | 'classes' | 'subjects' | 'rooms' | 'lessons' | 'coTeachings'>;

function register(kind: string, names: readonly string[]): { all: Named[]; idOf(name: string): Id } {
  const all = unique(names).map((name, index) => ({ id: `${kind}-${index + 1}`, name }));
  const ids = new Map(all.map(({ id, name }) => [name, id]));
  return { all, idOf: (name) => ids.get(name) ?? name };
}

function classesOf(entries: readonly Entry[], remarks: Remark[]): SchoolClass[] {
  return [...divisionsOf(entries, remarks)].map(([name, divisions], index) => {
    checkLimit(
      'cohortsPerClass',
      divisions.reduce((cohorts, groups) => cohorts * groups.length, 1),
    );
    const { idOf } = register(`group-${index + 1}`, divisions.flat());
    return {
      id: `class-${index + 1}`,
      name,
      divisions: divisions.map((groups) => ({
        groups: groups.map((group) => ({ id: idOf(group), name: group })),
      })),
    };
  });
}

function coTeachingsOf(
  taught: readonly Entry[],
  lessons: readonly Lesson[],
  remarks: Remark[],
): CoTeaching[] {
  const labelled = groupBy(taught.keys(), (index) => taught[index].together);
  return [...labelled].flatMap(([name, members]) => {
    if (name === undefined) return [];
    if (members.length > 1)
      return { id: `together-${members[0] + 1}`, name, lessons: members.map((index) => lessons[index].id) };
    remarks.push({ code: 'aloneTogether', place: taught[members[0]].place, value: name });
    return [];
  });
}

function duplicates(taught: readonly Entry[]): Remark[] {
  const same = groupBy(taught, (entry) => JSON.stringify({ ...entry, place: undefined }));
  return [...same.values()].flatMap(([first, ...others]) =>
    others.map(({ place }): Remark => ({ code: 'duplicate', place, first: first.place })),
  );
}

export function rosterOf(entries: readonly Entry[], remarks: Remark[]): Roster {
  const taught = entries.filter((entry) => entry.hours > 0);
  const teachers = register(
    'teacher',
    entries.flatMap((entry) => entry.teachers),
  );
  const subjects = register(
    'subject',
    taught.map((entry) => entry.subject),
  );
  const rooms = register(
    'room',
    entries.flatMap((entry) => entry.rooms.flatMap((need) => need.choices)),
  );
  checkLimit('teachers', teachers.all.length);
  checkLimit('rooms', rooms.all.length);
  checkLimit(
    'classes',
    unique(entries.flatMap((entry) => entry.attendees.map((each) => each.className))).length,
  );
  checkLimit('hours', sum(taught.map((entry) => entry.hours)));

  const classes = classesOf(entries, remarks);
  const keyOf = (className: string, group = ''): string => `${className}\n${group}`;
  const attendeeIds = new Map(
    classes.flatMap(({ id, name, divisions }) => [
      [keyOf(name), id] as const,
      ...divisions.flatMap(({ groups }) =>
        groups.map((group) => [keyOf(name, group.name), group.id] as const),
      ),
    ]),
  );
  const lessons = taught.map((entry, index): Lesson => ({
    id: `lesson-${index + 1}`,
    subject: subjects.idOf(entry.subject),
    teachers: unique(entry.teachers).map(teachers.idOf),
    attendees: unique(
      entry.attendees.flatMap(({ className, group }) => attendeeIds.get(keyOf(className, group)) ?? []),
    ),
    hours: entry.hours,
    ...(entry.blocks && { blocks: entry.blocks }),
    ...(entry.rooms.length > 0 && {
      rooms: entry.rooms.map(({ choices, optional }) => ({
        choices: unique(choices).map(rooms.idOf),
        ...(optional && { optional }),
      })),
    }),
  }));
  for (const remark of duplicates(taught)) remarks.push(remark);
  const coTeachings = coTeachingsOf(taught, lessons, remarks);
  return { teachers: teachers.all, classes, subjects: subjects.all, rooms: rooms.all, lessons, coTeachings };
}
