import type { Cost } from '../school/cost';
import type { PartyRef } from '../school/parties';
import type { Id, School } from '../school/school';
import type { Placement } from '../school/timetable';
import type { Method, Phase, Refinement, SwarmPicture } from './methods';

/** How long annealing and repair run at most when neither seconds nor generations are given. */
export const DEFAULT_SECONDS = 10;
export const REPAIR_SECONDS = 5;

export interface RunRequest {
  readonly school: School;
  readonly method: Method;
  readonly seed: number;
  /**
   * `fresh` keeps only the locked placements of `from`. `improve` goes on from it and never returns
   * a worse timetable. `repair` makes it valid with the fewest moves, whatever the method.
   */
  readonly goal?: 'fresh' | 'improve' | 'repair';
  readonly from?: readonly Placement[];
  /** A time limit. Given without `generations`, it is also the budget: the method uses all of it. */
  readonly seconds?: number;
  /** A budget in steps, which makes a run repeat exactly. Annealing's generation is 1,000 moves. */
  readonly generations?: number;
  /** The `pace` of an earlier result, in place of the clock: a run that had a time limit then repeats exactly. */
  readonly pace?: readonly number[];
  readonly parameters?: Readonly<Record<string, number>>;
  /** What follows a swarm; `week` when absent. */
  readonly refine?: Refinement;
  /** Ends the run at the first valid timetable, or the first valid one of at most this cost. */
  readonly until?: 'valid' | number;
}

/** The best timetable's cost at one moment of a run. Paused time is not counted. */
export interface Moment extends Cost {
  readonly phase: Phase;
  readonly generation: number;
  readonly seconds: number;
}

export interface Progress extends Moment {
  /** How much of the budget is spent, from 0 to 1. */
  readonly done: number;
  readonly secondsToValid: number | null;
  /** Each better best since the last report, thinned, so a chart can show the first fast fall. */
  readonly trail: readonly Moment[];
  /** The best timetable so far; absent when it has not changed since the last report. */
  readonly placements?: readonly Placement[];
  readonly swarm?: SwarmPicture;
}

/** `optimal`: the cost met its lower bound, so the timetable cannot be improved. */
export type Ending = 'finished' | 'stopped' | 'target' | 'optimal' | 'crashed';

/** A must that the search kept breaking. `share` is its part of all that it broke, from 0 to 1. */
export interface Conflict {
  readonly code: 'clash' | 'unavailable' | 'unplaced' | 'blocks' | 'room' | 'rule';
  readonly rule?: Id;
  readonly party: PartyRef;
  readonly share: number;
}

export interface RunResult extends Moment {
  readonly ending: Ending;
  /** What a crashed worker said. The placements are then the best that it had reported. */
  readonly error?: string;
  /** The seed of the worker that found this timetable. */
  readonly seed: number;
  readonly placements: readonly Placement[];
  readonly secondsToValid: number | null;
  /** For a run with a time limit: the step at which each tick of its clock came. */
  readonly pace?: readonly number[];
  /** No valid timetable costs less. */
  readonly lowerBound?: number;
  /** The best timetable as refinement began, or as a swarm ended without one. */
  readonly swarmEnd?: Moment & { readonly placements: readonly Placement[] };
  /** The worst first; empty for a valid timetable. */
  readonly conflicts: readonly Conflict[];
}

/** A run under way. Its result never rejects: a crash is an ending. */
export interface Run {
  readonly result: Promise<RunResult>;
  pause(): void;
  resume(): void;
  /** The result then holds the best so far. */
  stop(): void;
}
