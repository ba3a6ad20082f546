import type { Entrant, Milestone, RunRecord, Setup } from '../school/comparison';

export function setupOf(methods: readonly Entrant['method'][], more: Partial<Setup> = {}): Setup {
  return {
    entrants: methods.map((method) => ({ method, parameters: {}, refine: 'week' })),
    budget: { unit: 'generations', amount: 100 },
    firstSeed: 1,
    seeds: 3,
    fitness: 'file',
    ...more,
  };
}

/** A timetable whose every violation costs a half. */
export function milestone(count: number, more: Partial<Milestone> = {}): Milestone {
  return { hard: 0, soft: count / 2, fitness: count / 2, count, generation: 100, seconds: 1, ...more };
}

/** One entrant's runs, which ended with these counts. */
export function runsOf(
  entrant: number,
  counts: readonly number[],
  more: Partial<Milestone> = {},
): RunRecord[] {
  return counts.map((count, index) => ({
    entrant,
    seed: index + 1,
    final: milestone(count, more),
    secondsToValid: more.hard ? null : 0.1,
  }));
}
