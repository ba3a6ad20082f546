import { sum } from '../../school/collections';

/** A run's part in the estimate. One that waits has done nothing; one that has ended has done all. */
export interface Effort {
  readonly entrant: number;
  /** From 0 to 1. */
  readonly done: number;
  readonly seconds: number;
}

/** Before this much of a run, its pace is mostly the cost of starting. */
const LEAST_TO_JUDGE = 0.02;

function paceOf(efforts: readonly Effort[]): number | undefined {
  const done = sum(efforts.map((effort) => effort.done));
  return done < LEAST_TO_JUDGE ? undefined : sum(efforts.map((effort) => effort.seconds)) / done;
}

/** Each entrant is timed by its own runs, as one may take ten times another's. Null while nothing is known. */
export function secondsLeft(efforts: readonly Effort[], workers: number): number | null {
  const overall = paceOf(efforts);
  if (overall === undefined) return null;
  const busyFor = Array<number>(workers).fill(0);
  for (const { entrant, done } of efforts) {
    const pace = paceOf(efforts.filter((effort) => effort.entrant === entrant)) ?? overall;
    busyFor[busyFor.indexOf(Math.min(...busyFor))] += (1 - done) * pace;
  }
  return Math.max(...busyFor);
}
