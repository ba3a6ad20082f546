import { ensure, unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import { groupsOf, type Division, type Id, type Lesson, type Named, type School } from '../../school/school';
import type { ExportWords, Rows } from '../export-words';
import { escapeName, guard, NONE, writeBlocks } from './cells';
import { divisionsOf } from './divisions';
import type { Remark } from './doubt';
import type { Attendee } from './entries';
import { tidy } from './table';
import { FIELDS, type Field } from './vocabulary';

type Line = Partial<Record<Field, string | number>>;

/** A list knows people by name alone, so namesakes are numbered. */
function distinctNames(named: readonly Named[]): [Id, string][] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return named.map(({ id, name }) => {
    const plain = tidy(name) || id;
    let distinct = plain;
    while (taken.has(distinct)) {
      counts.set(plain, ensure(counts, plain, () => 1) + 1);
      distinct = `${plain} (${counts.get(plain)})`;
    }
    taken.add(distinct);
    return [id, distinct];
  });
}

export function namesInList(school: School): (id: Id) => string {
  const { of } = namesOf(school);
  const labels = school.coTeachings.map(({ id, name, lessons }) => ({ id, name: name || of(lessons[0]) }));
  const kinds = [
    school.teachers,
    school.classes,
    school.subjects,
    school.rooms,
    labels,
    ...school.classes.map(groupsOf),
  ];
  const names = new Map(kinds.flatMap(distinctNames));
  return (id) => names.get(id) ?? id;
}

/** Each group's division, numbered in the order that the list mentions them, which is how they read back. */
function divisionLabels({ classes, lessons }: School): Map<Id, string> {
  const mentioned = unique([
    ...lessons.flatMap((each) => each.attendees),
    ...classes.flatMap(groupsOf).map(({ id }) => id),
  ]);
  const order = new Map(mentioned.map((id, index) => [id, index]));
  const first = ({ groups }: Division): number => Math.min(...groups.map(({ id }) => order.get(id) ?? 0));
  return new Map(
    classes.flatMap(({ divisions }) =>
      divisions
        .toSorted((a, b) => first(a) - first(b))
        .flatMap(({ groups }, index) => groups.map(({ id }) => [id, String(index + 1)] as const)),
    ),
  );
}

const byText = (a: Line, b: Line): number => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);

/** One value for all when they are the same, else one each. */
function paired(values: readonly (string | undefined)[], mayShare: boolean): string {
  if (values.every((value) => value === undefined)) return '';
  const shared = mayShare && values.every((value) => value === values[0]);
  return (shared ? values.slice(0, 1) : values)
    .map((value) => (value ? escapeName(value) : NONE))
    .join(' + ');
}

function attendeeCells(attendees: readonly Attendee[]): Line {
  const groups = attendees.map(({ group }) => group);
  return {
    class:
      paired(
        attendees.map(({ className }) => className),
        groups.every(Boolean),
      ) || NONE,
    group: paired(groups, true),
    division: paired(
      attendees.map(({ division }) => division),
      true,
    ),
  };
}

/** The school's lessons as a list that reads back as the same teachers, classes, groups and lessons. */
export function lessonList(school: School, words: ExportWords): Rows {
  const { classOf, coTeachingOf } = lookup(school);
  const nameOf = namesInList(school);
  const divisionOf = divisionLabels(school);
  function attendee(id: Id): Attendee {
    const division = divisionOf.get(id);
    return { className: nameOf(classOf.get(id)?.id ?? id), group: division && nameOf(id), division };
  }
  const named = (id: Id): string => escapeName(nameOf(id));

  function lineOf(lesson: Lesson): Line {
    const together = coTeachingOf.get(lesson.id);
    return {
      ...attendeeCells(lesson.attendees.map(attendee)),
      subject: guard(nameOf(lesson.subject)),
      teacher: lesson.teachers.map(named).join(' + ') || NONE,
      hours: lesson.hours,
      blocks: lesson.blocks && writeBlocks(lesson.blocks),
      room: lesson.rooms
        ?.map((need) => [...need.choices.map(named), ...(need.optional ? [NONE] : [])].join(' | '))
        .join(' + '),
      together: together && guard(nameOf(together.id)),
    };
  }

  const used = new Set(
    school.lessons.flatMap(({ teachers, attendees, rooms = [] }) => [
      ...teachers,
      ...attendees.flatMap((id) => [id, classOf.get(id)?.id]),
      ...rooms.flatMap((need) => need.choices),
    ]),
  );
  const unused = (all: readonly Named[]): Id[] => all.map(({ id }) => id).filter((id) => !used.has(id));
  const lessonless = [
    ...unused(school.classes.flatMap((each) => [each, ...groupsOf(each)])).map((id) =>
      attendeeCells([attendee(id)]),
    ),
    ...unused(school.teachers).map((id) => ({ teacher: named(id) })),
    ...unused(school.rooms).map((id) => ({ room: named(id) })),
  ].map((line): Line => ({ class: NONE, subject: NONE, teacher: NONE, hours: 0, ...line }));

  // The Division column is for the few schools whose co-teachings do not show their divisions.
  const doubts: Remark[] = [];
  const meetings = school.lessons.map((lesson) => ({
    place: { row: 0 },
    attendees: lesson.attendees.map((id) => ({ ...attendee(id), division: undefined })),
    together: coTeachingOf.get(lesson.id)?.id,
  }));
  const shown = divisionsOf(meetings, doubts);
  const shape = (divisions: string[][] = []): string =>
    JSON.stringify(divisions.map((each) => each.toSorted()).sort());
  const evident = school.classes.every(
    ({ id, divisions }) =>
      shape(shown.get(nameOf(id))) ===
      shape(divisions.map(({ groups }) => groups.map((group) => nameOf(group.id)))),
  );
  const fields = FIELDS.filter((field) => field !== 'division' || !evident || doubts.length > 0);
  const lines = [...school.lessons.map(lineOf), ...lessonless.sort(byText)];
  return [
    fields.map((field) => words.fields[field]),
    ...lines.map((line) => fields.map((field) => line[field] ?? '')),
  ];
}
