import type { Milestone, Outcome, RunRecord, Score } from '../../school/comparison';
import { compareCosts } from '../../school/cost';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { isSwarm } from '../parameters';
import type { RunResult } from '../request';
import type { Contest, Heat } from './contest';

/** The plain reviewer. It knows the paper's count, and owes nothing to the solver that it judges. */
export type Scorer = (school: School, placements: readonly Placement[]) => Score;

export const NO_OUTCOME: Outcome = { runs: [], best: [], crashes: [] };

const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000;

export function recordOf(
  { school, setup }: Contest,
  heat: Heat,
  result: RunResult,
  score: Scorer,
): RunRecord {
  function milestone({ placements, generation, seconds }: NonNullable<RunResult['swarmEnd']>): Milestone {
    const { hard, soft, fitness, count } = score(school, placements);
    return { hard, soft, fitness, count, generation, seconds: toMilliseconds(seconds) };
  }
  const swarmEnd = isSwarm(setup.entrants[heat.entrant].method) ? result.swarmEnd : undefined;
  return {
    entrant: heat.entrant,
    seed: heat.seed,
    ...(swarmEnd && { swarmEnd: milestone(swarmEnd) }),
    final: milestone(result),
    secondsToValid: result.secondsToValid === null ? null : toMilliseconds(result.secondsToValid),
    ...(result.pace && { pace: result.pace }),
    ...((result.ending === 'stopped' || result.ending === 'crashed') && { cutShort: true }),
  };
}

/** The same outcome whichever run ends first: runs are kept in order, and the lowest seed wins a tie. */
export function withRun(outcome: Outcome, run: RunRecord, placements: readonly Placement[]): Outcome {
  const { entrant, seed } = run;
  const runs = [...outcome.runs, run].sort((a, b) => a.entrant - b.entrant || a.seed - b.seed);
  const [leader] = runs
    .filter((each) => each.entrant === entrant)
    .sort((a, b) => compareCosts(a.final, b.final));
  if (leader !== run) return { ...outcome, runs };
  const best = [...outcome.best.filter((each) => each.entrant !== entrant), { entrant, seed, placements }];
  return { ...outcome, runs, best: best.sort((a, b) => a.entrant - b.entrant) };
}
