import { groupBy, unique } from '../../school/collections';
import { idMaker } from '../../school/edits/ids';
import { remove } from '../../school/edits/remove';
import { lookup } from '../../school/lookup';
import type { CoTeaching, Id, Lesson, School } from '../../school/school';
import { matchNames, type Respelling } from './match-names';
import type { Reading } from './reading';

export interface Update {
  readonly school: School;
  readonly respelt: readonly Respelling[];
}

const setKey = (ids: readonly Id[]): string => JSON.stringify(ids.toSorted());
const courseKey = (lesson: Lesson): string => `${lesson.subject} ${setKey(lesson.attendees)}`;
const staffedKey = (lesson: Lesson): string => `${courseKey(lesson)} ${setKey(lesson.teachers)}`;

/** From the closest likeness to the loosest: the same subject for the same pupils, whoever teaches it. */
const LIKENESSES = [(lesson: Lesson) => `${staffedKey(lesson)} ${lesson.hours}`, staffedKey, courseKey];

function pairLessons(own: readonly Lesson[], incoming: readonly Lesson[]): Map<Lesson, Lesson> {
  const pairs = new Map<Lesson, Lesson>();
  for (const keyOf of LIKENESSES) {
    const taken = new Set(pairs.values());
    const waiting = groupBy(own.filter((lesson) => !taken.has(lesson)).reverse(), keyOf);
    for (const lesson of incoming) {
      const known = pairs.has(lesson) ? undefined : waiting.get(keyOf(lesson))?.pop();
      if (known) pairs.set(lesson, known);
    }
  }
  return pairs;
}

/** What the sheet has no column for stays as it was. */
function updated(own: Lesson, incoming: Lesson, fields: Reading['fields']): Lesson {
  const sameHours = own.hours === incoming.hours;
  return {
    ...own,
    teachers: incoming.teachers,
    hours: incoming.hours,
    blocks: incoming.blocks ?? (sameHours && !fields.has('blocks') ? own.blocks : undefined),
    rooms: fields.has('room') ? incoming.rooms : own.rooms,
  };
}

/** The sheet's co-teachings, under the ids that they had, and the school's own among the other lessons. */
function mergedCoTeachings(
  school: School,
  incoming: readonly CoTeaching[],
  listed: ReadonlySet<Id>,
): CoTeaching[] {
  const makeId = idMaker(school);
  const { coTeachingOf } = lookup(school);
  const others = school.coTeachings
    .map((each) => ({ ...each, lessons: each.lessons.filter((id) => !listed.has(id)) }))
    .filter(({ lessons }) => lessons.length > 1);
  const taken = new Set(others.map(({ id }) => id));
  const fromSheet = incoming.map((each) => {
    const known = each.lessons.map((id) => coTeachingOf.get(id)).find((own) => own && !taken.has(own.id));
    const id = known?.id ?? makeId('co-teaching');
    taken.add(id);
    return { ...each, id };
  });
  return [...others, ...fromSheet];
}

/**
 * Brings a school's lessons into line with a sheet. People are known by their names and lessons by their
 * subject and pupils, and all keep their ids, so availability, rules and timetables go on applying to them.
 */
export function updateSchool(own: School, { roster, fields }: Reading, keepUnlisted: boolean): Update {
  const { school, idOf, respelt } = matchNames(own, roster);
  const makeId = idMaker(school);
  const ids = (all: readonly Id[]): Id[] => unique(all.map(idOf));
  const incoming = roster.lessons.map((lesson) => ({
    ...lesson,
    subject: idOf(lesson.subject),
    teachers: ids(lesson.teachers),
    attendees: ids(lesson.attendees),
    rooms: lesson.rooms?.map((need) => ({ ...need, choices: ids(need.choices) })),
  }));
  const pairs = pairLessons(school.lessons, incoming);
  const listed = new Map(
    incoming.map((lesson) => {
      const known = pairs.get(lesson);
      return [lesson.id, known ? updated(known, lesson, fields) : { ...lesson, id: makeId('lesson') }];
    }),
  );
  const byId = new Map([...school.lessons, ...listed.values()].map((lesson) => [lesson.id, lesson]));
  const listedIds = new Set([...listed.values()].map(({ id }) => id));
  const coTeachings = roster.coTeachings.map((each) => ({
    ...each,
    lessons: each.lessons.flatMap((id) => listed.get(id)?.id ?? []),
  }));
  const merged = {
    ...school,
    lessons: [...byId.values()],
    coTeachings: fields.has('together')
      ? mergedCoTeachings(school, coTeachings, listedIds)
      : school.coTeachings,
  };
  const unlisted = [...byId.keys()].filter((id) => !listedIds.has(id));
  return { school: keepUnlisted ? merged : remove(merged, unlisted), respelt };
}
