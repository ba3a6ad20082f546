import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { review } from '../review/review';
import { PAPER_WISHES } from '../school/paper';
import type { Limit, Rule } from '../school/rule';
import type { Lesson, School } from '../school/school';
import { at, lesson, schoolOf } from '../testing/schools';
import { blocksOfSources, mergeLessons } from './merge-lessons';

const block = (id: string, hours = 1, teacher = 'T', attendee = 'A'): Lesson =>
  lesson(id, teacher, attendee, hours, { blocks: [hours], sourceIds: [id] });
const MATHS = [block('maths-1'), block('maths-2', 2), block('maths-3')];
const ALL = MATHS.map(({ id }) => id);
const WISH = { id: 'rule', must: false, weight: 1 };
const notEarly = (more: Partial<Limit>): Limit => ({
  ...WISH,
  form: 'limit',
  who: { kind: 'lessons', ids: ALL },
  measure: 'blocks',
  per: 'week',
  within: [0, 2, 100, 102],
  max: 0,
  ...more,
});
const sources = (school: School) =>
  mergeLessons({ school, timetables: [] }).school.lessons.map((each) => each.sourceIds!.join(' '));

const ONE = ['maths-2 maths-1 maths-3'];
const TWO = ['maths-2 maths-1', 'maths-3'];
const CASES: [string, Rule, string[]][] = [
  ['a linear ban on each', notEarly({}), ONE],
  ['a ban on two of them', notEarly({ who: { kind: 'lessons', except: ['maths-3'] } }), TWO],
  ['a squared ban on each', notEarly({ growth: 'square' }), ALL],
  ['a bound above zero on each', notEarly({ max: 1 }), ALL],
  ['any limit on the set', notEarly({ who: { kind: 'lessonSets', sets: [ALL] }, growth: 'square' }), ONE],
  ['days apart', { ...WISH, form: 'relation', relation: 'minDaysApart', days: 2, lessons: ALL }, ONE],
  ['an order', { ...WISH, form: 'relation', relation: 'ordered', lessons: ALL }, ALL],
  ['a linear room wish', { ...WISH, form: 'room', lessons: ALL, rooms: [] }, ONE],
  ['a stepped room wish', { ...WISH, form: 'room', lessons: ALL, rooms: [], growth: 'step' }, ALL],
];

describe('mergeLessons', () => {
  it.each(CASES)('keeps every cost under %s', (_, rule, expected) => {
    const school = schoolOf(MATHS, { rules: [rule, ...PAPER_WISHES] });
    expect(sources(school)).toEqual(expected);
    const starts = fc.shuffledSubarray([0, 2, 4, 100, 102, 200, 304], { minLength: 3, maxLength: 3 });
    const sameCost = fc.property(starts, (slots) => {
      const placements = MATHS.map(({ id, hours }, index) =>
        at(id, Math.floor(slots[index] / 100), slots[index] % 100, { length: hours }),
      );
      const merged = mergeLessons({ school, timetables: [{ id: 't', name: 't', placements }] });
      const { hard, soft } = review(school, placements);
      expect(review(merged.school, merged.timetables[0].placements)).toMatchObject({ hard, soft });
    });
    fc.assert(sameCost, { seed: 1, numRuns: 30 });
  });

  it('merges parallel co-teachings in step, and not with a lesson taught alone', () => {
    const french = ['french-1', 'french-2', 'french-3'].map((id) => block(id));
    const german = ['german-1', 'german-2'].map((id) => block(id, 1, 'U', 'B'));
    const coTeachings = [
      { id: 'first', lessons: ['french-1', 'german-2'] },
      { id: 'second', lessons: ['german-1', 'french-2'] },
    ];
    const school = schoolOf([...french, ...german], { coTeachings });
    expect(sources(school)).toEqual(['french-1 french-2', 'french-3', 'german-2 german-1']);
    expect(mergeLessons({ school, timetables: [] }).school.coTeachings).toEqual([coTeachings[0]]);
  });
});

it('gives each source a block of its length, earliest first', () => {
  const [late, double, early] = [at('a', 3, 0), at('a', 2, 0, { length: 2 }), at('a', 0, 4)];
  expect(blocksOfSources([2, 1, 1, 1], [late, double, early])).toEqual([double, early, late, undefined]);
});
