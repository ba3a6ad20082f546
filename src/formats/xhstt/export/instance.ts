import { groupBy, unique } from '../../../school/collections';
import { namesOf } from '../../../school/names';
import type { Lesson } from '../../../school/school';
import { startOf, type Placement } from '../../../school/timetable';
import { dayOf } from '../../../school/week';
import { tag, type Tag } from '../../xml/write';
import type { Written } from './constraints';
import { withinHours } from './original';
import { cohortId, givenRooms, roomRole, timeId, type Plan } from './plan';
import { definition, reference, references, type Piece } from './tags';

const ofType = (type: 'Teacher' | 'Class' | 'Room'): Tag => reference('ResourceType', type);
const dayId = (day: number): string => `day-${day + 1}`;

function timesTag({ school, times, timeGroups }: Plan): Tag {
  const names = namesOf(school);
  const days = unique(times.map(dayOf)).map((day) => definition('Day', dayId(day), names.day(day)));
  return tag('Times', [
    tag('TimeGroups', [...days, ...timeGroups.ids().map((id) => definition('TimeGroup', id, id))]),
    ...times.map((slot) => {
      const groups = references('TimeGroup', timeGroups.holding(slot));
      return definition('Time', timeId(slot), names.slot(slot), reference('Day', dayId(dayOf(slot))), groups);
    }),
  ]);
}

function resourcesTag({ school, cohorts }: Plan): Tag {
  const names = namesOf(school);
  const divided = unique(
    cohorts.flatMap(({ schoolClass, groups }) => (groups.length > 0 ? schoolClass : [])),
  );
  return tag('Resources', [
    tag(
      'ResourceTypes',
      ['Teacher', 'Class', 'Room'].map((type) => definition('ResourceType', type, type)),
    ),
    tag(
      'ResourceGroups',
      divided.map(({ id, name }) => definition('ResourceGroup', id, name, ofType('Class'))),
    ),
    ...school.teachers.map(({ id, name }) => definition('Resource', id, name, ofType('Teacher'))),
    ...cohorts.map((cohort) => {
      const { schoolClass, groups } = cohort;
      const name = groups.map(({ id }) => names.of(id)).join(' / ') || schoolClass.name;
      const member = groups.length > 0 && references('ResourceGroup', [schoolClass.id]);
      return definition('Resource', cohortId(cohort), name, ofType('Class'), member);
    }),
    ...school.rooms.map(({ id, name }) => definition('Resource', id, name, ofType('Room'))),
  ]);
}

function eventTag(plan: Plan, lesson: Lesson): Tag {
  const { school, eventGroups } = plan;
  const [held, given] = [plan.held(lesson), givenRooms(school, lesson)];
  const rooms = given.map((room, index) => {
    const role = [tag('Role', roomRole(index)), ofType('Room')];
    return room === undefined ? tag('Resource', role) : held.has(room) && reference('Resource', room, role);
  });
  const people = [...held].filter((id) => !given.includes(id)).map((id) => reference('Resource', id));
  return definition(
    'Event',
    lesson.id,
    namesOf(school).of(lesson.id),
    tag('Duration', lesson.hours),
    reference('Course', `course-${lesson.subject}`),
    tag('Resources', [...people, ...rooms]),
    references('EventGroup', eventGroups.holding(lesson.id)),
  );
}

/** Takes the constraints ready-made, because writing them is what names the groups of times and events. */
export function instanceTag(plan: Plan, { constraints }: Written): Tag {
  const { school, eventGroups } = plan;
  const blank = ['Date', 'Country', 'Description'].map((name) => tag(name, ''));
  const groups = [
    ...school.subjects.map(({ id, name }) => definition('Course', `course-${id}`, name)),
    ...eventGroups.ids().map((id) => definition('EventGroup', id, id)),
  ];
  return tag(
    'Instance',
    [
      tag('MetaData', [tag('Name', school.name), tag('Contributor', 'Shoal'), ...blank]),
      timesTag(plan),
      resourcesTag(plan),
      tag('Events', [tag('EventGroups', groups), ...school.lessons.map((lesson) => eventTag(plan, lesson))]),
      tag('Constraints', constraints),
    ],
    { Id: 'school' },
  );
}

export function piecesOf({ school, times }: Plan, placements: readonly Placement[]): Piece[] {
  const [known, rooms] = [new Set(times), new Set(school.rooms.map(({ id }) => id))];
  const blocksOf = groupBy(placements, ({ lesson }) => lesson);
  return school.lessons.flatMap((lesson) => {
    const given = givenRooms(school, lesson);
    return withinHours(lesson, blocksOf.get(lesson.id)).map((block) => ({
      event: lesson.id,
      duration: block.length,
      time: known.has(startOf(block) + block.length - 1) ? timeId(startOf(block)) : undefined,
      assigned: given.flatMap((fixed, index) => {
        const resource = block.rooms?.[index] ?? '';
        return fixed === undefined && rooms.has(resource) ? { role: roomRole(index), resource } : [];
      }),
    }));
  });
}
