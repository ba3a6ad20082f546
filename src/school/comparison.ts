import type { Cost } from './cost';
import type { Id } from './school';
import type { Placement } from './timetable';

export const ENTRANT_METHODS = ['pso', 'afs', 'anneal', 'refine', 'auto'] as const;
export const REFINEMENTS = ['week', 'day', 'none'] as const;

/** A method with its settings. The same method may enter twice. */
export interface Entrant {
  readonly method: (typeof ENTRANT_METHODS)[number];
  /** Only those that differ from the paper's. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly refine: (typeof REFINEMENTS)[number];
}

/** What every run is given equally. */
export interface Budget {
  readonly unit: 'generations' | 'seconds';
  readonly amount: number;
}

export interface Setup {
  readonly entrants: readonly Entrant[];
  readonly budget: Budget;
  /** Each entrant runs once on each of `seeds` seeds, counting up from `firstSeed`. */
  readonly firstSeed: number;
  readonly seeds: number;
  /** `paper` puts the paper's three wishes in place of the school's. */
  readonly fitness: 'file' | 'paper';
}

export interface Score extends Cost {
  /** The paper's count: one unit for each violation of a wish. */
  readonly count: number;
}

export interface Milestone extends Score {
  readonly generation: number;
  readonly seconds: number;
}

/** The two moments at which runs are compared. A strong refinement hides what the first shows. */
export const STAGES = ['swarmEnd', 'final'] as const;

export type Stage = (typeof STAGES)[number];

export interface RunRecord {
  /** An index into the setup's entrants. */
  readonly entrant: number;
  readonly seed: number;
  /** Absent for a method that has no swarm. */
  readonly swarmEnd?: Milestone;
  readonly final: Milestone;
  readonly secondsToValid: number | null;
  /** How fast a timed run went, which is all that the clock added to its seed. */
  readonly pace?: readonly number[];
  /** The run did not spend its budget. Only a race keeps such runs. */
  readonly cutShort?: boolean;
}

/** A point of a run's curve. A tuple, because a saved race holds hundreds. */
export type TrailPoint = readonly [seconds: number, generation: number, fitness: number, hard: number];

/** An entrant's best run. */
export interface BestRun {
  readonly entrant: number;
  readonly seed: number;
  readonly placements: readonly Placement[];
  /** Kept for a race. */
  readonly trail?: readonly TrailPoint[];
}

export interface Outcome {
  readonly runs: readonly RunRecord[];
  readonly best: readonly BestRun[];
  /** What each crashed worker said. */
  readonly crashes: readonly string[];
}

export interface Comparison extends Outcome {
  readonly id: Id;
  readonly kind: 'race' | 'many';
  /** When it began, in ISO 8601. */
  readonly date: string;
  readonly setup: Setup;
  /** A run repeats only on the school that it ran on. */
  readonly schoolFingerprint: string;
  readonly locked: readonly Placement[];
}
