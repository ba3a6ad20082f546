/** `searching` looks for a valid timetable, `improving` for a better one. */
export type Phase = 'swarm' | 'refinement' | 'searching' | 'improving';

export type Refinement = 'week' | 'day' | 'none';

/** What the fish have done since the run began. */
export interface FishActivity {
  readonly preying: number;
  readonly swarming: number;
  readonly chasing: number;
  readonly leaps: number;
  readonly turbulences: number;
}

/** A swarm at one moment: each member's fitness, and the share of its cells that differ from the best's. */
export interface SwarmPicture {
  readonly fitness: readonly number[];
  readonly distance: readonly number[];
  readonly activity?: FishActivity;
}
