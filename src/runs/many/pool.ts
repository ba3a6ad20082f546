import { range, sum } from '../../school/collections';
import type { Outcome } from '../../school/comparison';
import type { Progress, Run, RunRequest, RunResult } from '../request';
import { heatsOf, requestOf, type Contest, type Heat } from './contest';
import { NO_OUTCOME, recordOf, withRun, type Scorer } from './outcome';
import { secondsLeft, type Effort } from './time-left';

/** Starts one run in a worker of its own. */
export type StartRun = (request: RunRequest, onProgress: (progress: Progress) => void) => Run;

export interface PoolProgress {
  /** Of the runs that have ended. */
  readonly outcome: Outcome;
  readonly ended: number;
  readonly total: number;
  /** From 0 to 1. */
  readonly done: number;
  readonly secondsLeft: number | null;
}

export interface PoolOptions {
  readonly start: StartRun;
  readonly score: Scorer;
  readonly workers: number;
  /** A race shows how far a stopped run came. Statistics must leave it out, as it had less than the others. */
  readonly keepCutShort?: boolean;
  onProgress?(progress: PoolProgress): void;
  onRunProgress?(heat: Heat, progress: Progress): void;
  onRunEnd?(heat: Heat, result: RunResult): void;
}

/** A contest under way. Stopping it keeps the runs that have ended. */
export interface Pool extends Omit<Run, 'result'> {
  readonly result: Promise<Outcome>;
}

export function startPool(contest: Contest, options: PoolOptions): Pool {
  const heats = heatsOf(contest.setup);
  const workers = Math.min(options.workers, heats.length);
  const efforts = heats.map(({ entrant }): Effort => ({ entrant, done: 0, seconds: 0 }));
  const running = new Set<Run>();
  let state: 'running' | 'paused' | 'stopped' = 'running';
  let outcome = NO_OUTCOME;
  let started = 0;
  let ended = 0;

  function report(index: number, done: number, seconds: number): void {
    efforts[index] = { ...efforts[index], done, seconds };
    options.onProgress?.({
      outcome,
      ended,
      total: heats.length,
      done: sum(efforts.map((effort) => effort.done)) / heats.length,
      secondsLeft: secondsLeft(efforts, workers),
    });
  }

  function keep(heat: Heat, result: RunResult): void {
    if (result.ending === 'crashed')
      outcome = { ...outcome, crashes: [...outcome.crashes, result.error ?? ''] };
    const record = recordOf(contest, heat, result, options.score);
    if (record.cutShort && (!options.keepCutShort || result.placements.length === 0)) return;
    outcome = withRun(outcome, record, result.placements);
  }

  async function runHeat(index: number): Promise<void> {
    const heat = heats[index];
    const run = options.start(requestOf(contest, heat), (progress) => {
      options.onRunProgress?.(heat, progress);
      report(index, progress.done, progress.seconds);
    });
    running.add(run);
    if (state === 'paused') run.pause();
    const result = await run.result;
    running.delete(run);
    ended++;
    keep(heat, result);
    options.onRunEnd?.(heat, result);
    report(index, 1, result.seconds);
  }

  async function work(): Promise<void> {
    while (started < heats.length && state !== 'stopped') await runHeat(started++);
  }

  function enter(next: typeof state, tell: (run: Run) => void): void {
    if (state === 'stopped') return;
    state = next;
    running.forEach(tell);
  }

  return {
    result: Promise.all(range(workers).map(work)).then(() => outcome),
    pause: () => enter('paused', (run) => run.pause()),
    resume: () => enter('running', (run) => run.resume()),
    stop: () => enter('stopped', (run) => run.stop()),
  };
}
