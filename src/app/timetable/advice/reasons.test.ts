import { describe, expect, it } from 'vitest';
import { Adviser } from '../../../engine/adviser';
import { en } from '../../../messages/en';
import { PAPER_WISHES } from '../../../school/paper';
import type { Rule } from '../../../school/rule';
import { slotAt } from '../../../school/week';
import { at, lesson, schoolOf } from '../../../testing/schools';
import { offerOf, plainMove, reasonsFor, verdictOf } from './reasons';

const gaps = PAPER_WISHES[1];
const week = [at('a', 0, 0), at('b', 0, 2), at('b', 0, 3), at('c', 1, 0), at('c', 1, 2), at('c', 1, 3)];

function dropping(block: number, day: number, period: number, rules: Rule[] = [gaps], choose = offerOf) {
  const school = schoolOf(
    [lesson('a', 'T1', '7A', 1), lesson('b', 'T1', '7B', 2), lesson('c', 'T1', '7C', 3)],
    { rules },
  );
  const drops = new Adviser(school, week).drops(week[block]);
  const outcome = choose(drops.find(({ slot }) => slot === slotAt(day, period))!);
  return { verdict: verdictOf(outcome), reasons: reasonsFor(school, outcome, en) };
}

describe('what a drop would do', () => {
  it('names the gain or the loss, and who has it', () => {
    expect(dropping(0, 0, 1)).toMatchObject({
      verdict: 'better',
      reasons: [{ text: 'Removes 1 teacher gap: T1' }],
    });
    expect(dropping(2, 0, 6)).toMatchObject({
      verdict: 'worse',
      reasons: [{ text: 'Adds 3 teacher gaps: T1' }],
    });
    expect(dropping(2, 4, 0)).toEqual({ verdict: 'same', reasons: [] });
  });

  it('gives a reason when the same gaps only gather on fewer days', () => {
    expect(dropping(0, 1, 5)).toMatchObject({
      verdict: 'better',
      reasons: [{ text: 'Eases the teacher gaps of T1' }],
    });
  });

  it('offers the chain where the plain move clashes', () => {
    expect(dropping(0, 0, 2).verdict).toBe('same');
    expect(dropping(0, 0, 2, [gaps], plainMove)).toMatchObject({
      verdict: 'must',
      reasons: [{ text: 'T1 would have two lessons at once' }],
    });
  });

  it('quotes a must that it would break', () => {
    const { verdict, reasons } = dropping(2, 0, 6, [{ ...gaps, must: true, max: 1 }]);
    expect(verdict).toBe('must');
    expect(reasons).toEqual([
      {
        verdict: 'must',
        text: 'Adds 3 gaps over the limit: T1',
        rule: 'Every teacher has at most 1 gap a day',
      },
    ]);
  });
});
