import type { Making } from '../school/timetable';
import type { RunRequest, RunResult } from './request';

/** What a timetable remembers of the run that made it. */
export function makingOf(
  request: RunRequest,
  { seed, seconds, pace }: Pick<RunResult, 'seed' | 'seconds' | 'pace'>,
): Making {
  const { method, generations, refine, parameters } = request;
  return { method, seed, seconds, generations, pace, refine, parameters };
}
