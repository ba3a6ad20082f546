import { paintedTimes, type PaintedTimes } from '../../../school/availability';
import { cohortsOf, distinctCohortsOf } from '../../../school/cohorts';
import { unique } from '../../../school/collections';
import { lessonsById } from '../../../school/lookup';
import { blocksOf } from '../../../school/meetings';
import { roomNeeds, usableRooms } from '../../../school/rooms';
import type { Rule } from '../../../school/rule';
import { isRange, type Lesson } from '../../../school/school';
import { openSlots } from '../../../school/week';
import { tag } from '../../xml/write';
import {
  bounds,
  inSingles,
  onEvent,
  onResource,
  said,
  staysIn,
  timeGroups,
  type Clause,
  type Said,
} from './clauses';
import { limitSayer } from './limits';
import { cohortId, givenRooms, roomRole, type Plan } from './plan';
import { sayCoTeaching, sayRelation, sayRoomRule } from './relations';
import { references } from './tags';

/** Anything that a school asks of its timetable, priced as a rule is, and said in XHSTT's terms. */
export type Demand = Pick<Rule, 'id' | 'must' | 'weight' | 'growth' | 'label'> & Said;

const MUST = { must: true, weight: 1 };

function blockClauses({ school }: Plan, lesson: Lesson): Clause[] {
  const blocks = blocksOf(school, lesson);
  if (lesson.hours === 1) return [];
  const lengths = isRange(blocks) ? blocks : { min: blocks[blocks.length - 1], max: blocks[0] };
  const isMixed = !isRange(blocks) && lengths.min < lengths.max;
  const counts = (isMixed ? unique(blocks) : []).map((length) => {
    const count = isMixed ? blocks.filter((each) => each === length).length : 0;
    return onEvent(
      'DistributeSplitEvents',
      lesson,
      tag('Duration', length),
      ...bounds({ min: count, max: count }),
    );
  });
  const amount = isMixed ? { min: blocks.length, max: blocks.length } : { min: 1 };
  return [
    onEvent('SplitEvents', lesson, ...bounds(lengths, 'Duration'), ...bounds(amount, 'Amount')),
    ...counts,
  ];
}

function roomClauses({ school }: Plan, lesson: Lesson): Clause[] {
  const given = givenRooms(school, lesson);
  return roomNeeds(school, lesson).flatMap((need, index) => {
    if (given[index] !== undefined) return [];
    const role = tag('Role', roomRole(index));
    const usable = onEvent(
      'PreferResources',
      lesson,
      references('Resource', usableRooms(school, lesson, need)),
      role,
    );
    return need.optional ? [usable] : [usable, onEvent('AssignResource', lesson, role)];
  });
}

/** What Shoal demands of every timetable, and XHSTT only when told. */
function basics(plan: Plan): Demand[] {
  const { school, cohorts, times } = plan;
  const open = new Set(openSlots(school.week));
  const resources = [...[...school.teachers, ...school.rooms].map(({ id }) => id), ...cohorts.map(cohortId)];
  const canStray = (lesson: Lesson): boolean => times.length > open.size || !inSingles(plan, lesson);
  const lists: Record<string, Clause[]> = {
    placed: school.lessons.map((lesson) => onEvent('AssignTime', lesson)),
    clashes: resources.map((id) => onResource('AvoidClashes', id)),
    blocks: school.lessons.flatMap((lesson) => blockClauses(plan, lesson)),
    'open-times': school.lessons
      .filter(canStray)
      .flatMap((lesson) => staysIn(plan, lesson, (slot) => open.has(slot))),
    rooms: school.lessons.flatMap((lesson) => roomClauses(plan, lesson)),
  };
  return Object.entries(lists).map(([id, clauses]) => ({ id, ...MUST, ...said(clauses) }));
}

function sayPainted(plan: Plan, { code, party: { ref, lessons }, slots }: PaintedTimes): Said {
  const must = code === 'unavailable';
  const painted = new Set(slots);
  if (ref.kind === 'lessons') {
    return said(
      staysIn(plan, lessons[0], (slot) => !painted.has(slot)),
      must || inSingles(plan, lessons[0]),
    );
  }
  const times = timeGroups(plan, [plan.times.filter((slot) => painted.has(slot))]);
  const cohorts = (must ? cohortsOf : distinctCohortsOf)(plan.school, ref.groups?.[0] ?? ref.id);
  const resources = ref.kind === 'class' ? cohorts.map(cohortId) : [ref.id];
  return said(
    resources.map((id) => onResource('AvoidUnavailableTimes', id, times)),
    must || resources.length === 1,
  );
}

export function demandsOf(plan: Plan): Demand[] {
  const { school } = plan;
  const sayLimit = limitSayer(plan);
  function sayRule(rule: Rule): Said {
    if (rule.form === 'limit') return sayLimit(rule);
    return rule.form === 'room' ? sayRoomRule(plan, rule) : sayRelation(plan, rule);
  }
  const unwanted = { must: false, weight: school.weights.unwanted };
  return [
    ...basics(plan),
    ...school.coTeachings.map(({ id, lessons }) => ({
      id,
      ...MUST,
      ...sayCoTeaching(plan, lessonsById(school, lessons)),
    })),
    ...paintedTimes(school).map((painted) => ({
      id: `${painted.code}-${painted.party.ref.groups?.[0] ?? painted.party.ref.id}`,
      ...(painted.code === 'unavailable' ? MUST : unwanted),
      ...sayPainted(plan, painted),
    })),
    ...school.rules.map((rule) => ({ ...rule, ...sayRule(rule) })),
  ].filter(({ must, weight }) => must || weight > 0);
}
