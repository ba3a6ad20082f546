import { expect, it } from 'vitest';
import { slotAt } from '../../../school/week';
import { weekOf } from '../../../testing/schools';
import { slotBeside } from './slot-beside';

const week = { ...weekOf(3, 4), closed: [slotAt(0, 1), slotAt(1, 0)] };

it.each([
  ['week', [0, 0], 'ArrowDown', [0, 2]],
  ['week', [0, 0], 'ArrowRight', [2, 0]],
  ['week', [0, 3], 'ArrowDown', [0, 3]],
  ['week', [0, 2], 'ArrowLeft', [0, 2]],
  ['sheet', [0, 3], 'ArrowRight', [1, 1]],
  ['sheet', [0, 2], 'ArrowLeft', [0, 0]],
  ['sheet', [2, 2], 'ArrowUp', [1, 2]],
])('in the %s, from %j, %s passes closed periods and stops at the edge: %j', (view, from, key, to) => {
  expect(slotBeside(week, slotAt(from[0], from[1]), key, view === 'sheet')).toBe(slotAt(to[0], to[1]));
});
