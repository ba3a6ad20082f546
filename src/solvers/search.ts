import type { Finding } from '../engine/findings';
import type { Problem } from '../engine/problem';
import { Random } from '../engine/random';
import { COST_TOLERANCE } from '../engine/scores';
import { Best } from './best';
import type { Phase, Refinement, SwarmPicture } from './progress';

export interface SearchOptions {
  readonly seed: number;
  /** The budget in generations. Without it, the clock is the budget. */
  readonly generations?: number;
  /** Whether a time limit will advance `Search.clock`. */
  readonly timed?: boolean;
  readonly parameters?: Readonly<Record<string, number>>;
  readonly refine?: Refinement;
  /** Begin from the whole of the problem's given timetable, and not only from its locks. */
  readonly continues?: boolean;
}

/** What a solver works on and reports through. Whoever drives the solver reads it between steps. */
export class Search {
  readonly random: Random;
  readonly best: Best;
  phase: Phase = 'searching';
  generation = 0;
  /** The share of the time limit that has passed, set by the driver. Solvers never read a real clock. */
  clock = 0;
  /** The share of the solver's own budget that is spent. */
  done = 0;
  /** No valid timetable costs less. */
  lowerBound = 0;
  picture: (() => SwarmPicture) | undefined;
  /** The musts that the search kept breaking; their amounts say how often. */
  stubborn: (() => Finding[]) | undefined;

  constructor(
    readonly problem: Problem,
    readonly options: SearchOptions,
  ) {
    this.random = new Random(options.seed);
    this.best = new Best(problem);
  }

  /** The share of the budget that is spent, for a solver that has no number of generations of its own. */
  get spent(): number {
    const { generations } = this.options;
    return generations === undefined ? this.clock : this.generation / generations;
  }

  get isOptimal(): boolean {
    return this.best.hard === 0 && this.best.soft <= this.lowerBound + COST_TOLERANCE;
  }

  /** Counts a generation, unless the budget is spent. */
  nextGeneration(): boolean {
    if (this.spent >= 1) return false;
    this.generation++;
    this.done = this.spent;
    return true;
  }
}

/** A stretch of search. It yields every millisecond or so, when it can be paused or left for good. */
export type Steps = Generator<void, void, void>;

export type Solver = (search: Search) => Steps;
