import { describe, expect, it } from 'vitest';
import { CLASS_IDLE, PAPER_WISHES } from '../school/paper';
import type { Limit, Relation, Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Placement } from '../school/timetable';
import { slotAt, slotsOfDay } from '../school/week';
import { at, lesson, schoolOf, weekOf } from '../testing/schools';
import { review } from './review';

const [LESSON_SPREAD, TEACHER_GAPS, TEACHER_SPREAD] = PAPER_WISHES;
const MUST_PRICE = 10 * 2.6 ** 1.3;

const faultsOf = (school: School, placements: Placement[]) =>
  review(school, placements).faults.map(({ code, amount, party }) => `${code} ${party.id} ${amount}`);

/** One lesson's single hours, from a picture with a word for each day. */
const week = (id: string, picture: string) =>
  picture
    .split(' ')
    .flatMap((day, index) =>
      [...day].flatMap((mark, period) => (mark === 'x' ? [at(id, index, period)] : [])),
    );

describe("the paper's terms", () => {
  it('prices an unavailable teacher at HCW × BASE³ a case', () => {
    const teachers = [{ id: 'T', name: 'T', unavailable: [slotAt(0, 0), slotAt(0, 1)] }];
    const result = review(schoolOf([lesson('art', 'T', '7A', 3)], { teachers }), week('art', 'xxx'));
    expect(result).toMatchObject({ hard: 2, soft: 0, count: 0 });
    expect(result.fitness).toBeCloseTo(2 * 21.97);
  });

  it('prices a teacher in three places at HCW × BASE²', () => {
    const lessons = ['7A', '7B', '7C'].map((name) => lesson(`art-${name}`, 'T', name, 1));
    const result = review(
      schoolOf(lessons),
      lessons.map(({ id }) => at(id, 0, 0)),
    );
    expect(result.hard).toBe(2);
    expect(result.fitness).toBeCloseTo(16.9);
  });

  it('finds a class in two lessons', () => {
    const school = schoolOf([lesson('art', 'T', '7A', 1), lesson('music', 'U', '7A', 1)]);
    expect(faultsOf(school, [at('art', 1, 2), at('music', 1, 2)])).toEqual(['clash 7A 1']);
  });

  it("prices each empty period before a class's last lesson", () => {
    const result = review(
      schoolOf([lesson('art', 'T', '7A', 2)], { rules: [CLASS_IDLE] }),
      week('art', '.x.x'),
    );
    expect(result.fitness).toBeCloseTo(2 * MUST_PRICE);
    expect(result.faults[0].slots).toEqual([slotAt(0, 0), slotAt(0, 2)]);
  });

  it('allows a class with enough hours only the last period empty', () => {
    const school = schoolOf([lesson('art', 'T', '7A', 4)], { rules: [CLASS_IDLE], week: weekOf(2, 3) });
    expect(review(school, week('art', 'xx. xx.')).hard).toBe(0);
    expect(review(school, week('art', 'xxx x..')).hard).toBe(1);
  });

  it('prices repeats at ICDW × HOURS × BASE^DAYS, and counts each repeated subject once a day', () => {
    const result = review(
      schoolOf([lesson('art', 'T', '7A', 5)], { rules: [LESSON_SPREAD] }),
      week('art', 'xxx x.x'),
    );
    expect(result.soft).toBeCloseTo(0.95 * 3 * 1.69);
    expect(result.count).toBe(2);
  });

  it('takes a wanted double for no repeat', () => {
    const school = schoolOf([lesson('art', 'T', '7A', 2, { blocks: [2] })], { rules: [LESSON_SPREAD] });
    expect(faultsOf(school, [at('art', 0, 0, { length: 2 })])).toEqual([]);
  });

  it('prices gaps at TEPW × HOURS × BASE^DAYS', () => {
    const result = review(
      schoolOf([lesson('art', 'T', '7A', 5)], { rules: [TEACHER_GAPS] }),
      week('art', 'x..x .x.x x'),
    );
    expect(result.soft).toBeCloseTo(0.06 * 3 * 1.69);
    expect(result.count).toBe(3);
  });

  it('prices an uneven week over the available days at ITDW × error × BASE^DAYS', () => {
    const teachers = [{ id: 'T', name: 'T', unavailable: slotsOfDay(weekOf(5, 7), 4) }];
    const school = schoolOf([lesson('art', 'T', '7A', 10)], { teachers, rules: [TEACHER_SPREAD] });
    expect(review(school, week('art', 'xx xxx xx xxx')).soft).toBe(0);
    const result = review(school, week('art', 'xxxxx xxx xx .'));
    expect(result.soft).toBeCloseTo(0.6 * 4 * 1.69);
    expect(result.count).toBe(2);
  });

  it("wants exactly a lesson's hours, in its blocks and in open periods", () => {
    const school = schoolOf([lesson('art', 'T', '7A', 3, { blocks: [2, 1] })], {
      week: { ...weekOf(5, 7), closed: [1] },
    });
    expect(faultsOf(school, week('art', 'x'))).toEqual(['unplaced art 2']);
    expect(faultsOf(school, week('art', 'x x x'))).toEqual(['blocks art 2']);
    expect(faultsOf(school, week('art', 'x x x x'))).toEqual(['surplus art 1']);
    expect(faultsOf(school, [at('art', 0, 0, { length: 2 }), at('art', 9, 0)])).toEqual(['closed art 2']);
  });
});

describe('groups and co-teachings', () => {
  const groups = (...ids: string[]) => ({ groups: ids.map((id) => ({ id, name: id })) });
  const classes = [
    { id: '7A', name: '7A', divisions: [groups('french', 'german'), groups('boys', 'girls')] },
  ];
  const together = [at('a', 0, 0), at('b', 0, 0)];

  it('lets groups of one division meet at once, and not those of two', () => {
    const withGroups = (a: string, b: string) =>
      schoolOf([lesson('a', 'T', a, 1), lesson('b', 'U', b, 1)], { classes });
    expect(review(withGroups('french', 'german'), together).hard).toBe(0);
    expect(review(withGroups('french', 'girls'), together).hard).toBe(1);
  });

  it('lets joined classes regroup, and prices a co-teaching that comes apart', () => {
    const lessons = ['a', 'b'].map((id) => lesson(id, `teacher-${id}`, '7A', 1, { attendees: ['7A', '7B'] }));
    const school = schoolOf(lessons, { coTeachings: [{ id: 'levels', lessons: ['a', 'b'] }] });
    expect(faultsOf(school, together)).toEqual([]);
    expect(review(school, [at('a', 0, 0), at('b', 0, 1)]).fitness).toBeCloseTo(MUST_PRICE);
  });

  it('counts a gap once in a class whose groups always meet together', () => {
    const lessons = [lesson('a', 'T', 'french', 1), lesson('b', 'U', 'german', 1)];
    const school = schoolOf(lessons, {
      classes,
      rules: [CLASS_IDLE],
      coTeachings: [{ id: 'split', lessons: ['a', 'b'] }],
    });
    expect(faultsOf(school, [at('a', 0, 1), at('b', 0, 1)])).toEqual(['rule 7A 1']);
  });
});

describe('rooms', () => {
  const rooms = [
    { id: 'lab', name: 'lab' },
    { id: 'closet', name: 'closet', capacity: 5 },
  ];
  const inLabs = { rooms: [{ choices: ['lab', 'closet'] }], pupils: 20 };
  const school = schoolOf([lesson('a', 'T', '7A', 1, inLabs), lesson('b', 'U', '7B', 1, inLabs)], { rooms });

  it('finds a room in two lessons, one too small, and none', () => {
    const both = (room: string | null) => [
      at('a', 0, 0, { rooms: ['lab'] }),
      at('b', 0, 0, { rooms: [room] }),
    ];
    expect(faultsOf(school, both('lab'))).toEqual(['clash lab 1']);
    expect(faultsOf(school, both('closet'))).toEqual(['room b 1']);
    expect(faultsOf(school, both(null))).toEqual(['room b 1']);
  });

  it('prices the hours outside a wished room', () => {
    const rule: Rule = {
      id: 'wish',
      form: 'room',
      must: false,
      weight: 3,
      lessons: ['a'],
      rooms: ['closet'],
    };
    expect(review({ ...school, rules: [rule] }, [at('a', 0, 0, { rooms: ['lab'] })]).soft).toBe(3);
  });
});

describe('a limit', () => {
  // Monday has a break in its fourth period, and the teacher cannot come in its first or its sixth.
  const teachers = [{ id: 'T', name: 'T', unavailable: [slotAt(0, 0), slotAt(0, 5)] }];
  const school = schoolOf([lesson('art', 'T', '7A', 7)], {
    teachers,
    week: { ...weekOf(3, 7), closed: [slotAt(0, 3)] },
  });

  it.each<[Partial<Limit>, number]>([
    [{ measure: 'hours', max: 2 }, 3],
    [{ measure: 'hours', min: 4 }, 5],
    [{ measure: 'hours', min: 4, allowZero: true }, 1],
    [{ measure: 'hours', min: 4, within: slotsOfDay(school.week, 0) }, 1],
    [{ measure: 'hours', per: 'week', max: 0, outside: slotsOfDay(school.week, 1) }, 3],
    [{ measure: 'gaps', max: 0 }, 2],
    [{ measure: 'gaps', max: 0, excuseUnavailable: true }, 1],
    [{ measure: 'gaps', per: 'week', max: 1 }, 1],
    [{ measure: 'days', per: 'week', max: 1 }, 1],
    [{ measure: 'longestRun', max: 1 }, 2],
    [{ measure: 'runs', max: 1 }, 3],
    [{ measure: 'span', max: 4 }, 2],
    [{ measure: 'lateStart', max: 0 }, 2],
    [{ measure: 'lateStart', max: 0, excuseUnavailable: true }, 1],
    [{ measure: 'blocks', max: 3 }, 1],
    [{ measure: 'blocks', per: 'week', min: 2, length: 2 }, 2],
    [{ measure: 'hours', max: 2, growth: 'square' }, 9],
    [{ measure: 'hours', max: 2, growth: 'step' }, 1],
    [{ measure: 'hours', max: 2, who: { kind: 'teachers', except: ['T'] } }, 0],
  ])('%j is missed by %d', (limit, cost) => {
    const rule = {
      id: 'wish',
      form: 'limit',
      must: false,
      weight: 1,
      who: { kind: 'teachers' },
      per: 'day',
      ...limit,
    } as Limit;
    expect(review({ ...school, rules: [rule] }, week('art', '..x.x.x xxx.x')).soft).toBe(cost);
  });
});

it('a limit with both bounds says how much of its amount is a lack', () => {
  const rule: Limit = {
    id: 'wish',
    form: 'limit',
    must: false,
    weight: 1,
    who: { kind: 'teachers' },
    measure: 'hours',
    per: 'day',
    min: 2,
    max: 3,
  };
  const school = schoolOf([lesson('art', 'T', '7A', 6)], { rules: [rule], week: weekOf(2, 7) });
  expect(review(school, week('art', 'xxxxx x')).faults).toMatchObject([{ amount: 3, lacking: 1 }]);
});

describe('a relation', () => {
  const school = schoolOf(
    [lesson('a', 'T', '7A', 2, { blocks: [2] }), lesson('b', 'U', '7B', 1), lesson('c', 'U', '7A', 1)],
    {
      week: { ...weekOf(5, 7), closed: [slotAt(1, 4)] },
    },
  );
  // Lesson a is a double in periods 2 and 3 of day 1; each case has a place for b that keeps the rule and one that breaks it.
  it.each<[Relation['relation'], number, number]>([
    ['sameStart', 102, 103],
    ['sameDay', 106, 202],
    ['samePeriod', 302, 103],
    ['apart', 101, 103],
    ['minDaysApart', 300, 200],
    ['maxDaysApart', 300, 400],
    ['consecutive', 105, 106],
    ['ordered', 200, 103],
    ['orderedIfSameDay', 0, 100],
  ])('%s is kept at slot %d and broken at slot %d', (relation, kept, broken) => {
    const rules: Rule[] = [
      { id: 'must', form: 'relation', must: true, weight: 1, relation, lessons: ['a', 'b'], days: 2 },
    ];
    const isBroken = (slot: number) =>
      review({ ...school, rules }, [
        at('a', 1, 2, { length: 2 }),
        at('b', Math.floor(slot / 100), slot % 100),
        at('c', 4, 6),
      ]).hard > 0;
    expect([isBroken(kept), isBroken(broken)]).toEqual([false, true]);
  });

  it("endsDay is broken by a later lesson of the same pupils, and by nobody else's", () => {
    const rules: Rule[] = [
      { id: 'must', form: 'relation', must: true, weight: 1, relation: 'endsDay', lessons: ['a'] },
    ];
    const withC = (day: number) =>
      review({ ...school, rules }, [at('a', 1, 2, { length: 2 }), at('b', 1, 5), at('c', day, 6)]).hard;
    expect([withC(0), withC(1)]).toEqual([0, 1]);
  });
});
