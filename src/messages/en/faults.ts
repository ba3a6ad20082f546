import type { Limit, RelationKind } from '../../school/rule';
import { faultWording, missOf, type FaultParts } from '../fault-wording';
import { count, wording } from './wording';

function bounds({ min, max, per, within, outside }: Limit): string {
  const between = min === max ? `exactly ${min}` : `${min} to ${max}`;
  const range = !min ? `at most ${max}` : max === undefined ? `at least ${min}` : between;
  return `${range} a ${per}${(within ?? outside) ? ' in certain periods' : ''}`;
}

/** "7A has 2 hours too many on Monday (at most 6 a day)" */
const beyond =
  (one: string, many: string) =>
  (parts: FaultParts): string => {
    const { who, amount, days, limit } = parts;
    const miss = { over: 'too many', under: 'too few', outside: 'out of place' }[missOf(parts)];
    const when = limit?.per === 'day' ? ` on ${days}` : '';
    return `${who} has ${count(amount, one, many)} ${miss}${when}${limit ? ` (${bounds(limit)})` : ''}`;
  };

const RELATIONS: Record<RelationKind, (days: string) => string> = {
  sameStart: () => 'should start at the same time',
  sameDay: () => 'should be on the same day',
  samePeriod: () => 'should be in the same period',
  sameHours: () => 'should run at the same time',
  apart: () => 'should not run at the same time',
  minDaysApart: (days) => `should be at least ${days} apart`,
  maxDaysApart: (days) => `should be at most ${days} apart`,
  consecutive: () => 'should be followed at once by the next lesson',
  ordered: () => 'should be in the other order',
  orderedIfSameDay: () => 'should be in the other order',
  endsDay: () => 'should be last in the day',
};

function related({ finding: { source }, who, lessons, times }: FaultParts): string {
  if (source?.form !== 'relation') return `${who} misses a rule`;
  return `${lessons || who} ${RELATIONS[source.relation](count(source.days ?? 1, 'day', 'days'))}: ${times}`;
}

const hours = (amount: number): string => count(amount, 'hour', 'hours');

export const faults = faultWording(wording, {
  noClashes: 'No clashes',
  everyWishMet: 'every wish met',
  must: (text) => `${text} (must)`,
  more: (amount) => `${amount} more`,
  withOthers: (lesson, others) =>
    `The set of ${lesson} and ${count(others, 'other lesson', 'other lessons')}`,
  notChecked: (amount) => `${count(amount, 'rule', 'rules')} of the file not checked`,
  units: {
    clash: ['clash', 'clashes'],
    unplaced: ['hour not placed', 'hours not placed'],
    surplus: ['hour too many', 'hours too many'],
    blocks: ['block of the wrong length', 'blocks of the wrong length'],
    closed: ['hour in a closed period', 'hours in closed periods'],
    room: ['lesson without a suitable room', 'lessons without a suitable room'],
    coTeaching: ['co-taught hour apart', 'co-taught hours apart'],
    unavailable: ['hour at an unavailable time', 'hours at unavailable times'],
    unwanted: ['hour at a “rather not” time', 'hours at “rather not” times'],
    teacherGaps: ['teacher gap', 'teacher gaps'],
    classGaps: ['class gap', 'class gaps'],
    extraGaps: ['gap over the limit', 'gaps over the limit'],
    repeats: ['repeated lesson', 'repeated lessons'],
    unevenDays: ['uneven day', 'uneven days'],
    badTime: ['lesson at a time to avoid', 'lessons at times to avoid'],
    hours: ['hour over or under a limit', 'hours over or under a limit'],
    days: ['working day over or under a limit', 'working days over or under a limit'],
    longRun: ['hour too long without a pause', 'hours too long without a pause'],
    runs: ['broken-up day', 'broken-up days'],
    span: ['hour too long at school', 'hours too long at school'],
    lateStart: ['late start', 'late starts'],
    spread: ['badly spread lesson', 'badly spread lessons'],
    split: ['badly split lesson', 'badly split lessons'],
    tooClose: ['pair of lessons too close', 'pairs of lessons too close'],
    related: ['linked lesson out of step', 'linked lessons out of step'],
    otherRoom: ['hour outside its preferred room', 'hours outside their preferred rooms'],
  },
  sentences: {
    clash: ({ who, amount, times, lessons }) =>
      `${who} has ${amount + 1} lessons at once on ${times}: ${lessons}`,
    unplaced: ({ who, amount }) => `${who} has ${hours(amount)} still to place`,
    surplus: ({ who, amount }) =>
      `${who} has ${hours(amount)} more in the timetable than the school asks for`,
    blocks: ({ who, amount, times }) =>
      `${who} has ${count(amount, 'block', 'blocks')} of the wrong length: ${times}`,
    closed: ({ who, times }) => `${who} is placed when the school is closed: ${times}`,
    room: ({ who, times }) => `${who} has no suitable room on ${times}`,
    coTeaching: ({ who, times }) => `${who} is apart from its co-teaching on ${times}`,
    unavailable: ({ who, times, lessons, finding }) =>
      finding.party.kind === 'lessons'
        ? `${who} may not be on ${times}`
        : `${who} is unavailable on ${times}, but has ${lessons}`,
    unwanted: ({ who, times, finding }) =>
      finding.party.kind === 'lessons'
        ? `${who} is better not on ${times}`
        : `${who} would rather not have a lesson on ${times}`,
    teacherGaps: ({ who, amount, times }) => `${who} has ${count(amount, 'gap', 'gaps')}: ${times}`,
    classGaps: ({ who, amount, times }) =>
      `${who} has ${count(amount, 'empty period', 'empty periods')}: ${times}`,
    extraGaps: beyond('gap', 'gaps'),
    repeats: ({ who, lessons, days, finding }) =>
      finding.party.kind === 'lessons'
        ? `${who} is taught more than once on ${days}`
        : `${who} has a subject more than once on ${days}: ${lessons}`,
    unevenDays: ({ who, days }) => `${who} has much more or less than an even share of hours on ${days}`,
    badTime: ({ who, times }) => `${who} has a lesson at a time to avoid: ${times}`,
    hours: beyond('hour', 'hours'),
    days: beyond('working day', 'working days'),
    longRun: beyond('hour in a row', 'hours in a row'),
    runs: beyond('stretch of lessons', 'stretches of lessons'),
    span: beyond('hour at school', 'hours at school'),
    lateStart: beyond('free period before the first lesson', 'free periods before the first lesson'),
    spread: (parts) =>
      (parts.limit?.measure === 'blockHours' ? beyond('hour', 'hours') : beyond('block', 'blocks'))(parts),
    split(parts) {
      const length = parts.limit?.length;
      if (parts.limit?.measure === 'blockHours') return beyond('hour', 'hours')(parts);
      const block =
        length === 1 ? 'single' : length === 2 ? 'double' : length ? `${length}-hour block` : 'block';
      return beyond(block, `${block}s`)(parts);
    },
    tooClose: related,
    related,
    otherRoom: ({ who, times }) => `${who} is not in its preferred room on ${times}`,
  },
});
