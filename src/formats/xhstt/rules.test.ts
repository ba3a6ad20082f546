import { expect, it } from 'vitest';
import { lesson, schoolOf } from '../../testing/schools';
import { simplified } from './rules';

const school = schoolOf([
  lesson('a', 'T', '7A', 1),
  lesson('b', 'T', '7B', 1),
  lesson('c', 'U', '7A', 1),
  lesson('d', 'U', '7B', 1),
]);

it.each([
  [[['a'], ['c']], { kind: 'lessons', ids: ['a', 'c'] }],
  [
    [
      ['b', 'a'],
      ['c', 'd'],
    ],
    { kind: 'teachers', ids: ['T', 'U'] },
  ],
  [[['a', 'b'], ['c']], { kind: 'lessonSets' }],
  [
    [
      ['a', 'b'],
      ['a', 'b'],
    ],
    { kind: 'lessonSets' },
  ],
  [[['a', 'c']], { kind: 'lessonSets' }],
])('says a limit on the sets %j as one on %j', (sets, who) => {
  const rule = {
    id: 'r',
    form: 'limit',
    must: true,
    weight: 1,
    measure: 'blocks',
    per: 'day',
    max: 1,
  } as const;
  expect(simplified(school, { ...rule, who: { kind: 'lessonSets', sets } })).toMatchObject({ who });
});
