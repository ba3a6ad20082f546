import { expect, it } from 'vitest';
import { review } from '../review/review';
import { fullSchool, fullTimetable } from './full-school';

it('comes with a valid timetable that fills every class', () => {
  const placements = fullTimetable(23);
  expect(review(fullSchool(23), placements).hard).toBe(0);
  expect(placements).toHaveLength(23 * (35 + 2));
});
