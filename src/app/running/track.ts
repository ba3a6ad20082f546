import type { Moment, Progress, RunResult } from '../../runs/request';
import type { Placement } from '../../school/timetable';

/** All that the page has heard from one run. */
export interface Track {
  readonly progress?: Progress;
  /** The best timetable so far. */
  readonly placements?: readonly Placement[];
  readonly trail: readonly Moment[];
  readonly result?: RunResult;
}

export function withProgress<T extends Track>(track: T, progress: Progress): T {
  return {
    ...track,
    progress,
    placements: progress.placements ?? track.placements,
    trail: progress.trail.length > 0 ? [...track.trail, ...progress.trail] : track.trail,
  };
}

/** A run that crashes before its first report ends with no timetable. */
export function withResult<T extends Track>(track: T, result: RunResult): T {
  return { ...track, result, placements: result.placements.length > 0 ? result.placements : undefined };
}
