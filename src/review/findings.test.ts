import { describe, expect, it } from 'vitest';
import { MESSAGES } from '../messages/messages';
import { namesOf } from '../school/names';
import { PAPER_WISHES } from '../school/paper';
import { BLOCK_MEASURES, BUSY_MEASURES, RELATIONS, type Limit, type Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Placement } from '../school/timetable';
import { at, lesson, schoolOf } from '../testing/schools';
import { explain, summarise } from './findings';
import { review } from './review';

const lessons = [lesson('maths', 'T1', '7A', 2), lesson('art', 'T2', '7A', 1)];
const week = [at('maths', 0, 0), at('maths', 0, 3), at('art', 0, 1)];
const limit = (more: Partial<Limit>): Limit => ({
  id: 'rule',
  form: 'limit',
  must: false,
  weight: 1,
  who: { kind: 'teachers' },
  measure: 'hours',
  per: 'day',
  ...more,
});

function worded(more: Partial<School>, placements: Placement[], { faults: words } = MESSAGES.en) {
  const school = schoolOf(lessons, more);
  const { faults } = review(school, placements);
  return {
    summary: words.summary(summarise(school, faults), school),
    sentences: faults.map((fault) => words.describe(explain(school, fault), namesOf(school))),
  };
}

describe('the result in plain words', () => {
  it('counts faults by kind and says where each is', () => {
    expect(worded({ rules: PAPER_WISHES.slice(0, 2) }, week)).toEqual({
      summary: 'No clashes · 2 teacher gaps · 1 repeated lesson',
      sentences: [
        '7A has a subject more than once on Day 1: subject-maths (7A)',
        'T1 has 2 gaps: Day 1 2 and Day 1 3',
      ],
    });
  });

  it('opens with the broken musts, and never with "No clashes" beside them', () => {
    expect(worded({}, week.with(2, at('art', 0, 0)))).toEqual({
      summary: '1 clash',
      sentences: ['7A has 2 lessons at once on Day 1 1: subject-maths (7A) and subject-art (7A)'],
    });
    const rules = [limit({ id: 'wish', measure: 'gaps', max: 0 }), limit({ must: true, max: 1 })];
    expect(worded({ rules }, week).summary).toBe('1 hour over or under a limit (must) · 2 teacher gaps');
  });

  it('does not call a timetable perfect while rules of its file go unchecked', () => {
    expect(worded({}, week).summary).toBe('No clashes · every wish met');
    expect(worded({ skipped: [{ name: 'X', count: 3 }] }, week).summary).toBe(
      'No clashes · 3 rules of the file not checked',
    );
  });

  it('does not blame one lesson for what a set of them misses', () => {
    const who = { kind: 'lessonSets', sets: [['maths', 'art']] } as const;
    expect(worded({ rules: [limit({ who, max: 2 })] }, week).sentences).toEqual([
      'The set of subject-maths (7A) and 1 other lesson has 1 hour too many on Day 1 (at most 2 a day)',
    ]);
  });

  it('says which way a limit is missed', () => {
    expect(worded({ rules: [limit({ max: 1 })] }, week).sentences).toEqual([
      'T1 has 1 hour too many on Day 1 (at most 1 a day)',
    ]);
    expect(worded({ rules: [limit({ measure: 'days', per: 'week', min: 3 })] }, week).sentences[0]).toBe(
      'T1 has 2 working days too few (at least 3 a week)',
    );
  });

  it.each(Object.entries(MESSAGES))(
    'has a whole sentence for every measure and relation in %s',
    (_, words) => {
      const related = { form: 'relation', must: false, weight: 1, lessons: ['maths', 'art'] } as const;
      const rules: Rule[] = [
        ...[...BUSY_MEASURES, ...BLOCK_MEASURES].map((measure) => limit({ id: measure, measure, min: 9 })),
        ...RELATIONS.map((relation) => ({ ...related, id: relation, relation })),
      ];
      const { sentences } = worded({ rules }, week, words);
      expect(sentences.length).toBeGreaterThan(25);
      for (const sentence of sentences) expect(sentence).not.toMatch(/undefined|NaN|\(\)|: $| {2}/);
    },
  );
});
