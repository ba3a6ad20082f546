import { range, sum } from '../../school/collections';

export interface RankTest {
  /** The pairs, one from each sample, in which the first sample's is the greater; a tie is half a pair. */
  readonly u: number;
  /** Two-sided. */
  readonly p: number;
}

/** Up to this many values in all, every way of dealing them out is counted. Beyond it, U is close to normal. */
const MOST_FOR_EXACT = 50;

/** Twice each value's rank, in the order given. Tied values share their mean rank, which doubling keeps whole. */
function doubledRanks<T>(values: readonly T[], compare: (a: T, b: T) => number): number[] {
  const order = range(values.length).sort((a, b) => compare(values[a], values[b]));
  const ranks = Array<number>(values.length);
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && compare(values[order[first]], values[order[end]]) === 0) end++;
    for (const index of order.slice(first, end)) ranks[index] = first + 1 + end;
  }
  return ranks;
}

/** The share of all choices of `size` ranks whose sum lies at least `distance` from its mean. */
function exactP(ranks: readonly number[], size: number, distance: number): number {
  const total = sum(ranks);
  const ways = range(size + 1).map(() => new Float64Array(total + 1));
  ways[0][0] = 1;
  for (const rank of ranks) {
    for (let chosen = size; chosen > 0; chosen--) {
      for (let rankSum = rank; rankSum <= total; rankSum++) {
        ways[chosen][rankSum] += ways[chosen - 1][rankSum - rank];
      }
    }
  }
  const all = [...ways[size]];
  const mean = size * (ranks.length + 1);
  return sum(all.filter((_, rankSum) => Math.abs(rankSum - mean) >= distance)) / sum(all);
}

/** Both tails of the normal distribution, to 1.5e-7 (Abramowitz and Stegun, 7.1.26). */
function normalTails(z: number): number {
  const x = z / Math.SQRT2;
  const t = 1 / (1 + 0.3275911 * x);
  const terms = [1.061405429, -1.453152027, 1.421413741, -0.284496736, 0.254829592];
  return terms.reduce((total, term) => (total + term) * t, 0) * Math.exp(-x * x);
}

/** The variance comes from the ranks themselves, which corrects it for ties. */
function normalP(ranks: readonly number[], size: number, distance: number): number {
  const count = ranks.length;
  const squares = sum(ranks.map((rank) => (rank - count - 1) ** 2));
  const variance = (size * (count - size) * squares) / (count * (count - 1));
  // The continuity correction is half a rank, which is 1 here.
  return distance <= 1 ? 1 : normalTails((distance - 1) / Math.sqrt(variance));
}

/** The Mann-Whitney U test of two independent samples, with ties. */
export function mannWhitney<T>(
  first: readonly T[],
  second: readonly T[],
  compare: (a: T, b: T) => number,
): RankTest {
  const ranks = doubledRanks([...first, ...second], compare);
  const size = first.length;
  const rankSum = sum(ranks.slice(0, size));
  const distance = Math.abs(rankSum - size * (ranks.length + 1));
  const pOf = ranks.length <= MOST_FOR_EXACT ? exactP : normalP;
  return { u: (rankSum - size * (size + 1)) / 2, p: pOf(ranks, size, distance) };
}

/** Holm's correction: p-values that hold for all the tests together, in the order given. */
export function holm(ps: readonly number[]): number[] {
  const corrected = Array<number>(ps.length);
  let highest = 0;
  for (const [step, index] of range(ps.length)
    .sort((a, b) => ps[a] - ps[b])
    .entries()) {
    highest = Math.max(highest, Math.min(1, ps[index] * (ps.length - step)));
    corrected[index] = highest;
  }
  return corrected;
}
