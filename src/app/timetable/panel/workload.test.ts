import { expect, it } from 'vitest';
import { review } from '../../../review/review';
import { PAPER_WISHES } from '../../../school/paper';
import type { Rule } from '../../../school/rule';
import { at, lesson, schoolOf, weekOf } from '../../../testing/schools';
import { workloads } from './workload';

const week = [at('art', 0, 1), at('maths', 0, 0), at('maths', 0, 4, { length: 2 }), at('maths', 1, 6)];

function tableUnder(rules: Rule[]) {
  const school = schoolOf(
    [lesson('art', 'T1', '7A', 1), lesson('maths', 'T2', '7B', 4, { blocks: [2, 1, 1] })],
    {
      week: { ...weekOf(5, 7), closed: [2, 6] },
      teachers: [
        { id: 'T1', name: 'T1' },
        { id: 'T2', name: 'T2', unavailable: [3] },
      ],
      rules,
    },
  );
  return workloads(school, week, review(school, week).faults);
}

it('puts the worst week first, and takes neither a break nor an unavailable period for a gap', () => {
  expect(tableUnder([])).toMatchObject([
    { id: 'T2', hours: 4, days: 2, gaps: 1, firsts: 1, lasts: 2 },
    { id: 'T1', hours: 1, days: 1, gaps: 0, firsts: 0, lasts: 0 },
  ]);
});

it('counts gaps as the school’s own rule does', () => {
  expect(tableUnder([PAPER_WISHES[1]])[0]).toMatchObject({ id: 'T2', gaps: 2, faults: 2 });
});
