import { expect, it } from 'vitest';
import { en } from '../../../messages/en';
import type { RunRecord } from '../../../school/comparison';
import { milestone, runsOf } from '../../../testing/comparisons';
import { raceVerdict } from './race-verdict';

const verdict = (...runs: RunRecord[][]) => raceVerdict(runs.flat(), ['PSO', 'AFS'], en);
const swarmed = (entrant: number, before: number, after: number) =>
  runsOf(entrant, [after]).map((run) => ({ ...run, swarmEnd: milestone(before) }));

it('names the winner, and the better swarm', () => {
  expect(verdict(swarmed(0, 20, 12), swarmed(1, 60, 10))).toBe(
    'AFS won this race, with a fitness of 5 against 6 for PSO; before refinement, PSO was ahead.',
  );
});

it('calls a tie a tie', () => {
  expect(verdict(swarmed(0, 20, 10), swarmed(1, 20, 10))).toBe('PSO and AFS tied, with a fitness of 5.');
});

it('never lets an invalid timetable win', () => {
  expect(verdict(runsOf(0, [0], { hard: 1 }), runsOf(1, [90]))).toBe(
    'AFS won this race, as the only one to keep every must.',
  );
  expect(verdict(runsOf(0, [0], { hard: 2 }), runsOf(1, [9], { hard: 1 }))).toBe(
    'No method kept every must, and AFS came closest.',
  );
});

it('names no winner when the other crashed before it had a timetable', () => {
  expect(verdict(runsOf(1, [4]))).toBe('Only AFS has a result, with a fitness of 2.');
});
