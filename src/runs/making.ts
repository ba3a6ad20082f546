import type { Making } from '../school/timetable';
import type { RunRequest, RunResult } from './request';

/** What a timetable remembers of the run that made it. */
export function makingOf(
  request: RunRequest,
  { seed, seconds }: Pick<RunResult, 'seed' | 'seconds'>,
): Making {
  const { method, generations, refine, parameters } = request;
  return { method, seed, seconds, generations, refine, parameters };
}
