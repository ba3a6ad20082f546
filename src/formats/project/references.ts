import type { Project } from '../../school/project';
import type { Rule } from '../../school/rule';
import { groupsOf, type Id, type School } from '../../school/school';
import { FileError } from '../file-error';

type Kind = 'teachers' | 'classes' | 'subjects' | 'rooms' | 'lessons' | 'coTeachings' | 'rules';
type Reference = readonly [kind: Kind, ids: readonly Id[] | undefined];

function add<T>(seen: Map<Id, T>, id: Id, value: T, place: string): void {
  if (seen.has(id)) throw new FileError({ code: 'duplicate', place, name: id });
  seen.set(id, value);
}

/** A group's kind is that of its class: wherever a class may be named, so may a group. */
function kindsById(school: School): Map<Id, Kind> {
  const kinds = new Map<Id, Kind>();
  for (const kind of [
    'teachers',
    'classes',
    'subjects',
    'rooms',
    'lessons',
    'coTeachings',
    'rules',
  ] as const) {
    for (const [index, { id }] of school[kind].entries()) add(kinds, id, kind, `school.${kind}[${index}]`);
  }
  for (const [index, schoolClass] of school.classes.entries()) {
    for (const { id } of groupsOf(schoolClass)) add(kinds, id, 'classes', `school.classes[${index}]`);
  }
  return kinds;
}

function ruleReferences(rule: Rule): Reference[] {
  if (rule.form === 'relation') return [['lessons', rule.lessons]];
  if (rule.form === 'room')
    return [
      ['lessons', rule.lessons],
      ['rooms', rule.rooms],
    ];
  const { who } = rule;
  return who.kind === 'lessonSets'
    ? [['lessons', who.sets.flat()]]
    : [
        [who.kind, who.ids],
        [who.kind, who.except],
      ];
}

/** Timetables are not checked against the school: they outlive its edits, and the review shows what is stale. */
export function checkReferences({ school, timetables }: Project): void {
  const kinds = kindsById(school);
  function check<K extends Kind>(list: K, referencesOf: (item: School[K][number]) => Reference[]): void {
    for (const [index, item] of school[list].entries()) {
      for (const [kind, ids] of referencesOf(item)) {
        const name = ids?.find((id) => kinds.get(id) !== kind);
        if (name !== undefined)
          throw new FileError({ code: 'unknownReference', place: `school.${list}[${index}]`, name });
      }
    }
  }
  check('teachers', ({ homeRooms }) => [['rooms', homeRooms]]);
  check('classes', ({ homeRooms }) => [['rooms', homeRooms]]);
  check('lessons', (lesson) => [
    ['subjects', [lesson.subject]],
    ['teachers', lesson.teachers],
    ['classes', lesson.attendees],
    ['rooms', lesson.rooms?.flatMap((need) => need.choices)],
  ]);
  check('coTeachings', ({ lessons }) => [['lessons', lessons]]);
  check('rules', ruleReferences);

  const coTaught = new Map<Id, number>();
  for (const [index, { lessons }] of school.coTeachings.entries()) {
    for (const id of lessons) add(coTaught, id, index, `school.coTeachings[${index}]`);
  }
  const timetableIds = new Map<Id, number>();
  for (const [index, { id }] of timetables.entries()) add(timetableIds, id, index, `timetables[${index}]`);
}
