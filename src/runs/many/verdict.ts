import { STAGES, type RunRecord, type Score, type Setup, type Stage } from '../../school/comparison';
import { compareCosts } from '../../school/cost';
import { holm, mannWhitney } from './mann-whitney';
import { milestonesOf, type Measure } from './statistics';

export const SIGNIFICANCE = 0.05;

/** Two entrants' runs, tested against each other. */
export interface Duel {
  /** The entrant whose runs ranked better, by however little. */
  readonly ahead: number;
  readonly behind: number;
  readonly u: number;
  /** How often a run of `ahead` beats a run of `behind`, a tie counting half (Vargha and Delaney's A). */
  readonly winShare: number;
  /** Corrected for the number of duels. */
  readonly p: number;
  readonly significant: boolean;
}

export interface Verdict {
  readonly stage: Stage;
  readonly measure: Measure;
  readonly duels: readonly Duel[];
  /** The entrant that is significantly ahead of every other, if one is. */
  readonly winner?: number;
}

/** Negative when `a` is better. An invalid run ranks below every valid one. */
const compareBy =
  (measure: Measure) =>
  (a: Score, b: Score): number =>
    compareCosts({ hard: a.hard, soft: a[measure] }, { hard: b.hard, soft: b[measure] });

export function verdictOf(setup: Setup, runs: readonly RunRecord[], stage: Stage, measure: Measure): Verdict {
  const samples = setup.entrants
    .map((_, entrant) => ({ entrant, scores: milestonesOf(runs, entrant, stage) }))
    .filter(({ scores }) => scores.length > 0);
  const tested = samples.flatMap((first, index) =>
    samples.slice(index + 1).map((second) => {
      const pairs = first.scores.length * second.scores.length;
      const test = mannWhitney(first.scores, second.scores, compareBy(measure));
      const [ahead, behind] = test.u <= pairs / 2 ? [first, second] : [second, first];
      const u = Math.min(test.u, pairs - test.u);
      return { ahead: ahead.entrant, behind: behind.entrant, u, winShare: 1 - u / pairs, p: test.p };
    }),
  );
  const ps = holm(tested.map(({ p }) => p));
  const duels = tested.map((duel, index) => ({
    ...duel,
    p: ps[index],
    significant: ps[index] < SIGNIFICANCE,
  }));
  const wins = (entrant: number): number => duels.filter((d) => d.significant && d.ahead === entrant).length;
  const winner = samples.find(({ entrant }) => wins(entrant) === Math.max(1, samples.length - 1));
  return { stage, measure, duels, winner: winner?.entrant };
}

/** The runs that share first place. One race is no evidence, so this tests nothing. */
export function leadersOf(runs: readonly RunRecord[], stage: Stage): RunRecord[] {
  const scored = runs.flatMap((run) => (run[stage] ? { run, score: run[stage] } : []));
  return scored
    .filter(({ score }) => scored.every((other) => compareCosts(score, other.score) <= 0))
    .map(({ run }) => run);
}

/** A verdict for each stage at which there is somebody to compare with. */
export function verdictsOf(setup: Setup, runs: readonly RunRecord[], measure: Measure): Verdict[] {
  return STAGES.map((stage) => verdictOf(setup, runs, stage, measure)).filter(
    ({ duels }) => duels.length > 0,
  );
}
