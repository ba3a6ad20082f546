import { sum } from '../../school/collections';
import { STAGES, type Milestone, type RunRecord, type Setup, type Stage } from '../../school/comparison';

export const DEFAULT_SEEDS = 10;

/** `count` is the paper's count of violations, `soft` the cost of the wishes. */
export const MEASURES = ['count', 'soft'] as const;

export type Measure = (typeof MEASURES)[number];

export interface Spread {
  readonly best: number;
  readonly worst: number;
  readonly mean: number;
  /** The sample standard deviation; null for a single value. */
  readonly deviation: number | null;
}

/** A row of the paper's Table 3. */
export interface Row {
  readonly entrant: number;
  readonly stage: Stage;
  readonly runs: number;
  readonly valid: number;
  /** Of the valid runs, since breaking a must can make wishes cheap. Null when there are none. */
  readonly count: Spread | null;
  readonly soft: Spread | null;
  /** Of all the runs. */
  readonly seconds: Spread | null;
}

export function spreadOf(values: readonly number[]): Spread | null {
  if (values.length === 0) return null;
  const mean = sum(values) / values.length;
  const squares = sum(values.map((value) => (value - mean) ** 2));
  return {
    best: Math.min(...values),
    worst: Math.max(...values),
    mean,
    deviation: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null,
  };
}

export function milestonesOf(runs: readonly RunRecord[], entrant: number, stage: Stage): Milestone[] {
  return runs.flatMap((run) => (run.entrant === entrant ? (run[stage] ?? []) : []));
}

/** A row for each entrant at each stage that it has reached, the swarms' ends first. */
export function tableOf(setup: Setup, runs: readonly RunRecord[]): Row[] {
  return STAGES.flatMap((stage) =>
    setup.entrants.flatMap((_, entrant) => {
      const all = milestonesOf(runs, entrant, stage);
      if (all.length === 0) return [];
      const valid = all.filter(({ hard }) => hard === 0);
      return {
        entrant,
        stage,
        runs: all.length,
        valid: valid.length,
        count: spreadOf(valid.map(({ count }) => count)),
        soft: spreadOf(valid.map(({ soft }) => soft)),
        seconds: spreadOf(all.map(({ seconds }) => seconds)),
      };
    }),
  );
}

/** A row's figures in the order of the table's columns. */
export function numbersOf(
  row: Pick<Row, Measure> & { seconds: Partial<Spread> | null },
): (number | undefined)[] {
  const spreads = MEASURES.flatMap((measure) => {
    const { best, worst, mean, deviation } = row[measure] ?? {};
    return [best, worst, mean, deviation];
  });
  return [...spreads, row.seconds?.mean, row.seconds?.deviation].map((value) => value ?? undefined);
}
