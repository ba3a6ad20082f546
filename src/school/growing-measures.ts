import type { Measure } from './rule';

const GROWING: readonly Measure[] = [
  'hours',
  'days',
  'longestRun',
  'span',
  'blocks',
  'blockHours',
  'repeats',
];

/** Whether one more lesson can never lower the measure, as it can by filling a gap. */
export const growsWithLessons = (measure: Measure): boolean => GROWING.includes(measure);
