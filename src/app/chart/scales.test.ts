import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evenScale, fitnessScale, roundUp } from './scales';

it('rounds up to 1, 2 or 5', () => {
  expect([0.3, 1, 1.01, 20, 7000].map(roundUp)).toEqual([0.5, 1, 2, 20, 10_000]);
});

it.each([
  [0, 3000],
  [5, 3000],
  [335, 80_000],
])('keeps the last units of a fall to %d from %d readable', (least, most) => {
  const { place } = fitnessScale(least, most);
  const lastStep = Math.max(1, least / 50);
  // Four pixels of a chart 300 high.
  expect(place(least + lastStep) - place(least)).toBeGreaterThan(4 / 300);
});

it('has room for every fitness, and rising ticks', () => {
  const cost = fc.integer({ min: 0, max: 1e9 }).map((value) => value / 100);
  fc.assert(
    fc.property(cost, cost, (least, more) => {
      const { place, ticks } = fitnessScale(least, least + more);
      expect(place(least)).toBeGreaterThanOrEqual(0);
      expect(place(least + more)).toBeLessThanOrEqual(1 + 1e-9);
      expect(ticks).toEqual(ticks.toSorted((a, b) => a - b));
    }),
    { seed: 1 },
  );
});

it('steps evenly from zero, even when every value is zero', () => {
  expect(evenScale(47).ticks).toEqual([0, 10, 20, 30, 40, 50]);
  expect(evenScale(0).ticks).toEqual([0, 1]);
});
