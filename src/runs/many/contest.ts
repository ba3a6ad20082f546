import type { RunRecord, Setup } from '../../school/comparison';
import { withPaperWishes } from '../../school/paper';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import type { RunRequest } from '../request';

/** All that decides the runs of a comparison. */
export interface Contest {
  /** With the wishes that the setup asks for. */
  readonly school: School;
  readonly setup: Setup;
  readonly locked: readonly Placement[];
  /** What may end a run before its budget is spent. */
  readonly limits?: Pick<RunRequest, 'until' | 'seconds'>;
}

/** One run of a contest. */
export type Heat = Pick<RunRecord, 'entrant' | 'seed'>;

export function contestOf(school: School, setup: Setup, locked: readonly Placement[] = []): Contest {
  return { school: setup.fitness === 'paper' ? withPaperWishes(school) : school, setup, locked };
}

/** Seed by seed, so that all entrants meet the same load on the machine, and stopping early leaves them level. */
export function heatsOf({ entrants, firstSeed, seeds }: Setup): Heat[] {
  return Array.from({ length: seeds * entrants.length }, (_, index) => ({
    entrant: index % entrants.length,
    seed: firstSeed + Math.floor(index / entrants.length),
  }));
}

export function requestOf({ school, setup, locked, limits }: Contest, { entrant, seed }: Heat): RunRequest {
  const { unit, amount } = setup.budget;
  return { school, ...setup.entrants[entrant], seed, from: locked, ...limits, [unit]: amount };
}

export function repeatOf(contest: Contest, run: RunRecord): RunRequest {
  return { ...requestOf(contest, run), pace: run.pace };
}
