import type { Making } from '../school/timetable';
import type { RunRequest, RunResult } from './request';

/** What a timetable remembers of the run that made it. */
export function makingOf(request: RunRequest, result: RunResult): Making {
  const { method, refine, parameters } = request;
  const { generation } = result.swarmEnd ?? result;
  return { method, seed: result.seed, seconds: result.seconds, generations: generation, refine, parameters };
}
