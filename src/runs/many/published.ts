import type { Spread } from './statistics';

/** A method's half of a row of the paper's Table 3. */
export interface PublishedFigures {
  readonly count: Spread;
  readonly seconds: Pick<Spread, 'mean' | 'deviation'>;
}

export interface PublishedInstance {
  readonly number: number;
  /** From Table 2, to help a user pick the one that is open. */
  readonly classes: number;
  readonly teachers: number;
  readonly hours: number;
  readonly pso: PublishedFigures;
  readonly afs: PublishedFigures;
}

export const PUBLISHED_RUNS = 100;

/** In the table's own order of columns. It gives times in minutes. */
function row(...columns: number[]): PublishedFigures {
  const [best, worst, mean, deviation, minutes, minutesDeviation] = columns;
  return {
    count: { best, worst, mean, deviation },
    seconds: { mean: minutes * 60, deviation: minutesDeviation * 60 },
  };
}

/** Katsaragakis, Tassopoulos and Beligiannis (2015), doi:10.3390/a8030723: the instances that are public. */
export const PUBLISHED: readonly PublishedInstance[] = [
  {
    number: 3,
    classes: 6,
    teachers: 19,
    hours: 210,
    pso: row(5, 9, 7.4, 0.8, 3.9, 0.4),
    afs: row(7, 13, 10.4, 1.7, 28.5, 0.9),
  },
  {
    number: 4,
    classes: 7,
    teachers: 19,
    hours: 245,
    pso: row(5, 13, 8.8, 2.2, 13.2, 0.3),
    afs: row(9, 23, 14.5, 3.2, 59.4, 2.6),
  },
  {
    number: 5,
    classes: 6,
    teachers: 18,
    hours: 184,
    pso: row(0, 0, 0, 0, 3, 0.1),
    afs: row(0, 5, 2.4, 1.5, 24, 0.1),
  },
];
