import { describe, expect, it } from 'vitest';
import { MESSAGES } from '../../messages/messages';
import { namesOf } from '../../school/names';
import { CLASS_IDLE } from '../../school/paper';
import type { Limit, Relation, Rule } from '../../school/rule';
import type { Lesson, School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { allSlots, dayOf, periodOf, type Slot } from '../../school/week';
import { at, lesson, schoolOf, weekOf } from '../../testing/schools';
import { diagnose } from './diagnose';
import { cannotPack } from './packing';

type Free = Record<string, (slot: Slot) => boolean>;

/** Five days of seven periods, in which the teachers of `free` can come only when it says. */
function school(lessons: Lesson[], more: Partial<School> = {}, free: Free = {}): School {
  const plain = schoolOf(lessons, more);
  const away = (id: string) => allSlots(plain.week).filter((slot) => free[id] && !free[id](slot));
  return { ...plain, teachers: plain.teachers.map((each) => ({ ...each, unavailable: away(each.id) })) };
}

const MUST = { must: true, weight: 1 };
const limit = (id: string, measure: Limit['measure'], per: Limit['per'], more: Partial<Limit>): Rule => ({
  ...MUST,
  id,
  form: 'limit',
  who: { kind: 'teachers' },
  measure,
  per,
  ...more,
});
const relation = (kind: Relation['relation'], lessons: string[], days?: number): Rule => ({
  ...MUST,
  id: kind,
  form: 'relation',
  relation: kind,
  lessons,
  days,
});
const maths = (hours: number, more: Partial<Lesson> = {}) => lesson('maths', 'T', 'A', hours, more);
const art = (hours: number, more: Partial<Lesson> = {}) => lesson('art', 'U', 'B', hours, more);
const inRooms = (...choices: string[]) => ({ rooms: [{ choices }] });
const TOGETHER = { coTeachings: [{ id: 'both', lessons: ['maths', 'art'] }] };
const onDays = (count: number) => (slot: Slot) => dayOf(slot) < count;
const ruled = (...rules: Rule[]) => ({ rules });
const ids = (...names: string[]) => names.map((id) => ({ id }));

/** Each school takes a number: it is possible with the first, and impossible with the next. */
const CASES: [string, (n: number) => School, number, object, Placement[]?][] = [
  [
    'an overloaded teacher',
    (n) => school([maths(7), lesson('art', 'T', 'B', n)], {}, { T: onDays(2) }),
    7,
    { code: 'overloaded', party: { id: 'T' }, hours: 15, periods: 14 },
  ],
  [
    'an overloaded class',
    (n) => school([maths(20), lesson('art', 'U', 'A', n)]),
    15,
    { code: 'overloaded', party: { id: 'A' }, hours: 36 },
  ],
  [
    'an overloaded room',
    (n) => school([maths(20, inRooms('R')), art(n, inRooms('R'))]),
    15,
    { code: 'overloaded', party: { kind: 'room' }, hours: 36 },
  ],
  [
    'too few rooms to choose from',
    (n) =>
      school([
        maths(30, inRooms('R')),
        art(30, inRooms('R', 'S')),
        lesson('pe', 'V', 'C', n, inRooms('S', 'R')),
      ]),
    10,
    { code: 'roomsOverloaded', rooms: ['R', 'S'], hours: 71, periods: 70 },
  ],
  [
    'a room too small',
    (n) =>
      school([maths(1, { ...inRooms('R'), pupils: n })], { rooms: [{ id: 'R', name: 'R', capacity: 20 }] }),
    20,
    { code: 'noRoom', pupils: 21, seats: 20 },
  ],
  [
    'co-teachers seldom free together',
    (n) => school([maths(n), art(n)], TOGETHER, { T: onDays(1), U: (slot) => periodOf(slot) < 2 }),
    2,
    { code: 'noCommonTime', hours: 3, periods: 2, limitedBy: ids('T', 'U') },
  ],
  [
    'two teachers of a class on one day',
    (n) =>
      school(
        [maths(4), lesson('art', 'U', 'A', n), lesson('pe', 'V', 'A', 5)],
        {},
        { T: onDays(1), U: onDays(1) },
      ),
    3,
    { code: 'crowded', party: { id: 'A' }, lessons: ['maths', 'art'], hours: 8, periods: 7 },
  ],
  [
    'a triangle of teachers',
    (n) =>
      school([
        maths(12, { teachers: ['T', 'U'] }),
        art(12, { teachers: ['U', 'V'] }),
        lesson('pe', 'V', 'C', n, { teachers: ['V', 'T'] }),
      ]),
    11,
    {
      code: 'entangled',
      hours: 36,
      periods: 35,
      ties: expect.arrayContaining(['T', 'U', 'V'].map((id) => ({ kind: 'teacher', id }))),
    },
  ],
  [
    'full classes with one teacher between them',
    (n) =>
      school(
        [maths(1), lesson('maths-b', 'T', 'B', 1), lesson('art', 'U', 'A', 6), lesson('pe', 'V', 'B', n)],
        { week: weekOf(1, 7) },
        { U: (slot) => slot > 0, V: (slot) => slot > 0 },
      ),
    5,
    { code: 'tooFewTeachers', slot: 0, classes: ['A', 'B'], teachers: ['T'] },
  ],
  [
    'hours that are no sum of doubles',
    (n) => school([maths(n, { blocks: { min: 2, max: 2 } })]),
    2,
    { code: 'uncuttable', hours: 3 },
  ],
  [
    'more doubles than the days hold',
    (n) =>
      school([
        maths(16, { blocks: Array(8).fill(2) }),
        lesson('art', 'T', 'B', 2 * n, { blocks: Array(n).fill(2) }),
      ]),
    7,
    { code: 'unpackable', party: { id: 'T' }, stretches: [7, 7, 7, 7, 7] },
  ],
  [
    'a block longer than a run may be',
    (n) => school([maths(n, { blocks: [n] })], ruled(limit('run', 'longestRun', 'day', { max: 2 }))),
    2,
    { code: 'blockTooLong', length: 3 },
  ],
  [
    'too few hours on too few days',
    (n) =>
      school(
        [maths(n)],
        ruled(
          limit('days', 'days', 'week', { max: 2 }),
          limit('gaps', 'gaps', 'day', { max: 1 }),
          limit('hours', 'hours', 'day', { max: 4 }),
        ),
      ),
    8,
    { code: 'tooManyHours', hours: 9, periods: 8, rules: ids('days', 'hours') },
  ],
  [
    'a class that cannot start its day',
    (n) => school([maths(n)], ruled(CLASS_IDLE), { T: (slot) => slot !== 0 && dayOf(slot) < 2 }),
    7,
    { code: 'tooManyHours', party: { id: 'A' }, periods: 7 },
  ],
  [
    'more days than hours',
    (n) => school([maths(3)], ruled(limit('days', 'days', 'week', { min: n }))),
    3,
    { code: 'tooFewHours', hours: 3, periods: 4 },
  ],
  [
    'hours that do not divide into days',
    (n) => school([maths(n)], ruled(limit('hours', 'hours', 'day', { min: 4, max: 5, allowZero: true }))),
    5,
    { code: 'noSplit', hours: 6 },
  ],
  [
    'a day that cannot be filled',
    (n) => school([maths(20)], ruled(limit('hours', 'hours', 'day', { min: n })), { T: (slot) => slot > 4 }),
    2,
    { code: 'impossibleDay', day: 0, least: 3, most: 2 },
  ],
  [
    'a least above a most',
    (n) =>
      school(
        [maths(9)],
        ruled(limit('most', 'days', 'week', { max: 3 }), limit('least', 'days', 'week', { min: n })),
      ),
    3,
    { code: 'opposedRules', rules: ids('least', 'most') },
  ],
  [
    'once a day, on two days',
    (n) =>
      school([maths(n)], ruled(limit('once', 'blocks', 'day', { who: { kind: 'lessons' }, max: 1 })), {
        T: onDays(2),
      }),
    2,
    { code: 'tooFewDays', blocks: 3, days: 2, most: 2 },
  ],
  [
    'two days apart, four times',
    (n) => school([maths(n)], ruled(relation('minDaysApart', ['maths'], 2))),
    3,
    { code: 'tooFewDays', blocks: 4, most: 3 },
  ],
  [
    'one teacher in two lessons that start together',
    (n) =>
      school(
        [maths(1), art(1, { teachers: [n ? 'T' : 'U'] })],
        ruled(relation('sameStart', ['maths', 'art'])),
      ),
    0,
    { code: 'togetherAndApart', tie: { id: 'T' } },
  ],
  [
    'locks on more days than a rule allows',
    (n) => school([maths(4)], ruled(limit('days', 'days', 'week', { max: 3 - n }))),
    0,
    { code: 'locked', fault: { rule: 'days' } },
    [0, 1, 2].map((day) => at('maths', day, 0)),
  ],
  [
    'locks too far apart to fill the gap',
    (n) => school([maths(5 - n)], ruled(limit('gaps', 'gaps', 'week', { max: 0 }))),
    0,
    { code: 'tooFewHours', periods: 5, withLocks: true },
    [at('maths', 0, 0), at('maths', 0, 4)],
  ],
  [
    'a lock in a period that another lesson needs',
    (n) => school([maths(1), lesson('art', 'U', 'A', n)], {}, { U: onDays(1) }),
    6,
    { code: 'noCommonTime', periods: 6, withLocks: true },
    [at('maths', 0, 0)],
  ],
];

describe('diagnose', () => {
  it.each(CASES)('finds %s, and not one step sooner', (_, make, possible, expected, locks) => {
    expect(diagnose(make(possible), locks).proofs).toEqual([]);
    const impossible = make(possible + 1);
    const { proofs } = diagnose(impossible, locks);
    expect(proofs).toMatchObject([expected]);
    for (const { diagnosis } of Object.values(MESSAGES)) {
      const { problem, remedy } = diagnosis.describe(proofs[0], impossible, namesOf(impossible));
      expect(`${problem} ${remedy}`).not.toMatch(/undefined|NaN| {2}| [,.]/);
    }
  });

  it('names the lessons of a triangle and the people who tie them, with the arithmetic', () => {
    const tied = CASES.find(([name]) => name.includes('triangle'))![1](12);
    const { problem } = MESSAGES.en.diagnosis.describe(diagnose(tied).proofs[0], tied, namesOf(tied));
    for (const part of ['maths (A)', 'art (B)', 'pe (C)', 'T', 'U', 'V', '36 hours', '35 periods']) {
      expect(problem).toContain(part);
    }
  });

  it('warns of what is probably a slip', () => {
    const warned = (...lessons: Lesson[]) =>
      diagnose(school(lessons, TOGETHER)).warnings.map(({ code }) => code);
    expect(warned(maths(2, { blocks: [2] }), art(2))).toEqual([]);
    expect(warned(maths(2, { blocks: [2] }), art(2, { blocks: [1, 1] }))).toEqual(['blocksDiffer']);
    expect(warned(maths(2), art(1, { teachers: [] }))).toEqual(['noTeacher', 'hoursDiffer']);
  });

  it('warns once of a subject that nobody teaches', () => {
    const lunch = schoolOf(
      ['A', 'B', 'C'].map((name) => lesson(`lunch-${name}`, '', name, 1, { teachers: [] })),
    );
    const said = diagnose(lunch).warnings.map(
      (each) => MESSAGES.en.diagnosis.describe(each, lunch, namesOf(lunch)).problem,
    );
    expect(said).toEqual(['subject-lunch (A) and 2 other lessons of its subject have no teacher.']);
  });
});

it('packs blocks exactly, where no count of one size settles it', () => {
  expect(cannotPack([4, 3, 3], [5, 5])).toBe(true);
  expect(cannotPack([5, 3], [7])).toBe(true);
  expect(cannotPack([3, 3, 2, 2, 2, 2], [7, 7])).toBe(false);
});
