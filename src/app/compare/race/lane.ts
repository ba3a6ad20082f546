import type { FishActivity, SwarmPicture } from '../../../runs/methods';
import type { Progress } from '../../../runs/request';
import { withProgress, type Track } from '../../running/track';

/** What the fish had done by the time that this much of the run was over. */
export interface ActivitySample extends FishActivity {
  readonly done: number;
}

/** One entrant's run in a race, as the page has heard it. */
export interface Lane extends Track {
  readonly swarm?: SwarmPicture;
  readonly activity: readonly ActivitySample[];
}

export const EMPTY_LANE: Lane = { trail: [], activity: [] };

const MOST_SAMPLES = 50;

export function laneWith(lane: Lane, progress: Progress): Lane {
  const { swarm, done, phase } = progress;
  const last = lane.activity.at(-1);
  const isDue = !last || (phase === 'swarm' && done - last.done >= 1 / MOST_SAMPLES);
  return {
    ...withProgress(lane, progress),
    swarm: swarm ?? lane.swarm,
    activity: swarm?.activity && isDue ? [...lane.activity, { ...swarm.activity, done }] : lane.activity,
  };
}
