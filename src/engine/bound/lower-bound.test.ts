import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PAPER_WISHES } from '../../school/paper';
import type { Limit } from '../../school/rule';
import { slotsOfDay } from '../../school/week';
import { arbitrarySchool } from '../../testing/arbitrary-school';
import { solveNow } from '../../testing/in-process';
import { lesson, schoolOf, weekOf } from '../../testing/schools';
import { compile } from '../problem';
import { lowerBound } from './lower-bound';

const wish = (limit: Partial<Limit>) =>
  ({ id: 'wish', form: 'limit', must: false, weight: 2, who: { kind: 'teachers' }, ...limit }) as Limit;

describe('the lower bound', () => {
  it('counts the days that a teacher cannot do without', () => {
    const rules = [wish({ measure: 'days', per: 'week', max: 1 })];
    expect(lowerBound(compile(schoolOf([lesson('maths', 'T', '7A', 15)], { rules })))).toBe(4);
  });

  it('counts the hours that do not fit under a daily limit on the days that are left', () => {
    const teachers = [{ id: 'T', name: 'T', unavailable: slotsOfDay(weekOf(5, 7), 0) }];
    const rules = [wish({ measure: 'hours', per: 'day', max: 3 })];
    expect(lowerBound(compile(schoolOf([lesson('maths', 'T', '7A', 15)], { teachers, rules })))).toBe(6);
  });

  it('counts the repeat in a subject of six hours', () => {
    const school = schoolOf([lesson('maths', 'T', '7A', 6)], { rules: PAPER_WISHES });
    expect(lowerBound(compile(school))).toBeCloseTo(0.95 * 1.3);
  });

  it('is never above the cost of a valid timetable', () => {
    let aboveZero = 0;
    fc.assert(
      fc.property(arbitrarySchool, (school) => {
        // Refinement knows nothing of the bound, so it cannot stop at a wrong one.
        const { hard, soft } = solveNow({ school, method: 'refine', seed: 1, pace: Array(200).fill(8) });
        const bound = lowerBound(compile(school));
        if (hard === 0 && bound > 0) aboveZero++;
        if (hard === 0) expect(bound).toBeLessThanOrEqual(soft + 1e-6);
      }),
      { seed: 7, numRuns: Number(process.env.SHOAL_PROPERTY_RUNS ?? 100), endOnFailure: true },
    );
    expect(aboveZero).toBeGreaterThan(3);
  });
});
