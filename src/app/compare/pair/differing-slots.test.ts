import { expect, it } from 'vitest';
import { slotAt } from '../../../school/week';
import { at, lesson, schoolOf } from '../../../testing/schools';
import { differingSlots } from './differing-slots';

const school = schoolOf([lesson('maths', 'T', 'A', 2), lesson('art', 'U', 'A', 1)]);
const first = [at('maths', 0, 0, { length: 2 }), at('art', 1, 0)];
const second = [at('art', 2, 3), at('maths', 0, 1), at('maths', 0, 0, { locked: true })];

it('marks where a lesson was and where it is, but not a double that became two singles', () => {
  expect([...differingSlots(school, { kind: 'class', id: 'A' }, first, second)]).toEqual([
    slotAt(1, 0),
    slotAt(2, 3),
  ]);
});

it('marks nothing in a week that the change does not touch', () => {
  expect(differingSlots(school, { kind: 'teacher', id: 'T' }, first, second).size).toBe(0);
});
