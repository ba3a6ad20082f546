import { memoize } from './collections';
import type { School } from './school';

export interface Cost {
  /** The summed amounts by which musts are broken; zero for a valid timetable. */
  readonly hard: number;
  /** The wishes' cost. */
  readonly soft: number;
  /** The paper's fitness: `soft` plus a penalty for each broken must. */
  readonly fitness: number;
}

/** Sums of decimal weights differ in their last digits with the order of adding. */
export const COST_TOLERANCE = 1e-7;

/** Negative when `a` is better. An invalid timetable never ranks above a valid one. */
export function compareCosts(a: Pick<Cost, 'hard' | 'soft'>, b: Pick<Cost, 'hard' | 'soft'>): number {
  return a.hard - b.hard || (Math.abs(a.soft - b.soft) < COST_TOLERANCE ? 0 : a.soft - b.soft);
}

export interface Penalties {
  /** An hour at an unavailable time. */
  readonly unavailable: number;
  /** A unit of any other must but a clash: the paper's price for an idle class or a wrong co-teaching. */
  readonly must: number;
  /** Someone who has `surplus` lessons too many in one slot. */
  clash(surplus: number): number;
}

/** The paper's hard terms. HCW suits wishes that weigh up to 1, so it grows with a heavier wish. */
export const penaltiesOf = memoize((school: School): Penalties => {
  const { hard, base } = school.weights;
  const heaviestWish = school.rules.reduce(
    (most, rule) => (rule.must ? most : Math.max(most, rule.weight)),
    1,
  );
  const weight = hard * heaviestWish;
  return {
    unavailable: weight * base ** 3,
    must: weight * (2 * base) ** base,
    clash: (surplus) => weight * base ** surplus,
  };
});
