import { range } from '../school/collections';
import { compareCosts } from '../school/cost';
import { LoneRun } from './lone-run';
import type { Progress, Run, RunRequest, RunResult } from './request';
import type { Spawn } from './spawn';

/** Keeps the seeds of one run's workers apart from those of the runs with the next seeds. */
const SEED_STRIDE = 1_000_003;

/** Passes on the reports of several workers as if they were one worker's, always with the best so far. */
function mergeProgress(onProgress: (progress: Progress) => void): (progress: Progress) => void {
  let shown: Progress | undefined;
  return (progress) => {
    const last = shown;
    const leads = !last || compareCosts(progress, last) < 0;
    const leader = leads ? progress : last;
    shown = {
      ...leader,
      generation: Math.max(progress.generation, last?.generation ?? 0),
      seconds: Math.max(progress.seconds, last?.seconds ?? 0),
      done: Math.max(progress.done, last?.done ?? 0),
      secondsToValid: last?.secondsToValid ?? progress.secondsToValid,
      phase: compareCosts(progress, leader) === 0 ? progress.phase : leader.phase,
      placements: leads ? progress.placements : undefined,
      trail: progress.trail.filter(
        (moment) => !last || (moment.seconds >= last.seconds && compareCosts(moment, last) < 0),
      ),
    };
    onProgress(shown);
  };
}

function bestOf(results: readonly RunResult[]): RunResult {
  const best = results.reduce((leader, result) => (compareCosts(result, leader) < 0 ? result : leader));
  const validAt = results.flatMap((result) => result.secondsToValid ?? []);
  const decisive = results.find(({ ending }) => ending === 'optimal' || ending === 'target');
  const crashed = results.find(({ ending }) => ending === 'crashed');
  return {
    ...best,
    ending: (decisive ?? crashed ?? best).ending,
    error: crashed?.error,
    secondsToValid: validAt.length > 0 ? Math.min(...validAt) : null,
  };
}

/** Starts a run. With several threads, each searches from a seed of its own and the best is kept. */
export function startRun(
  spawn: Spawn,
  request: RunRequest,
  onProgress: (progress: Progress) => void,
  threads = 1,
): Run {
  // A repair is not ranked by cost alone, and is over too soon to gain from company.
  if (threads <= 1 || request.goal === 'repair') return new LoneRun(spawn, request, onProgress);
  const report = mergeProgress(onProgress);
  const runs = range(threads).map(
    (index) => new LoneRun(spawn, { ...request, seed: request.seed + index * SEED_STRIDE }, report),
  );
  // Under a budget of steps the winner must not depend on which worker happens to be quicker.
  const isRace = request.generations === undefined;
  const results = runs.map(async (run) => {
    const result = await run.result;
    if (isRace && (result.ending === 'optimal' || result.ending === 'target'))
      for (const other of runs) other.abandon();
    return result;
  });
  return {
    result: Promise.all(results).then(bestOf),
    pause: () => runs.forEach((run) => run.pause()),
    resume: () => runs.forEach((run) => run.resume()),
    stop: () => runs.forEach((run) => run.stop()),
  };
}
