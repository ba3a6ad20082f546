import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../school/collections';
import { namesOf } from '../school/names';
import type { Limit, Rule } from '../school/rule';
import { slotAt, slotsOfDay } from '../school/week';
import { arbitrarySchool } from '../testing/arbitrary-school';
import { lesson, schoolOf } from '../testing/schools';
import { MESSAGES } from './messages';

const school = schoolOf([lesson('a', 'Ann', '7A', 2), lesson('b', 'Bob', '7A', 2)]);
const base = { id: 'rule', must: true, weight: 1 };
const limit = (more: Partial<Limit>): Limit => ({
  ...base,
  form: 'limit',
  who: { kind: 'teachers' },
  measure: 'hours',
  per: 'week',
  max: 0,
  ...more,
});
const inEnglish = (rule: Rule) => MESSAGES.en.rules.sentence(rule, namesOf(school), school.week);

describe('a rule as a sentence', () => {
  const gaps = limit({ who: { kind: 'teachers', except: ['Ann'] }, measure: 'gaps', per: 'day', max: 1 });

  it.each<[Rule, string]>([
    [gaps, 'Every teacher except Ann has at most 1 gap a day'],
    [
      limit({ who: { kind: 'teachers', ids: ['Ann', 'Bob'] }, per: 'day', min: 2, max: 5, allowZero: true }),
      'Ann and Bob each have between 2 and 5 hours a day, or none that day',
    ],
    [limit({ within: slotsOfDay(school.week, 4) }), 'Every teacher has no lessons on Day 5'],
    [
      limit({ who: { kind: 'lessons', ids: ['a'] }, outside: range(15).map((n) => slotAt(n % 5, n % 3)) }),
      'subject-a (7A) is taught only in periods 1–3',
    ],
    [
      limit({ within: [slotAt(0, 0), slotAt(1, 6)] }),
      'Every teacher has no lessons on Day 1 (1) and Day 2 (7)',
    ],
    [
      { ...base, form: 'relation', relation: 'ordered', lessons: ['b', 'a'] },
      'subject-b (7A), then subject-a (7A) come in this order in the week',
    ],
  ])('%#', (rule, sentence) => expect(inEnglish(rule)).toBe(sentence));

  it('is in Greek too', () => {
    expect(MESSAGES.el.rules.sentence(gaps, namesOf(school), school.week)).toBe(
      'Κάθε εκπαιδευτικός με εξαίρεση Ann έχει το πολύ 1 κενό την ημέρα',
    );
  });

  it.each(Object.entries(MESSAGES))(
    'is whole for any rule in %s, and has each blank once',
    (_, { rules }) => {
      fc.assert(
        fc.property(arbitrarySchool, (any) => {
          for (const rule of any.rules) {
            expect(rules.sentence(rule, namesOf(any), any.week)).not.toMatch(
              /undefined|NaN|object| {2}|^ | $| ,/,
            );
            const blanks = rules
              .parts(rule, namesOf(any), any.week, true)
              .filter((part) => typeof part !== 'string');
            expect(new Set(blanks.map(({ blank }) => blank)).size).toBe(blanks.length);
          }
        }),
        { seed: 1, numRuns: 100 },
      );
    },
  );
});
