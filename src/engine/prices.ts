import type { Penalties } from '../school/cost';
import { NONE } from './bits';
import type { Draft } from './draft';
import type { Tally } from './ledger';

/** What becomes of a tally's excess. */
export const Role = { passedOn: 0, must: 1, linear: 2, square: 3, step: 4, paper: 5 } as const;

/** The fields of a tally's record. `least` is the smallest value that `min` applies to: 1 where zero is allowed. */
export const TALLY = { role: 0, min: 1, max: 2, least: 3, parent: 4, dayMark: 5, size: 6 } as const;

const NO_MAXIMUM = 2 ** 30 - 1;
/** BASE^k overflows for a pile of lessons that only an impossible school has. */
const MOST_PRICED_SURPLUS = 64;

/** The ledger's tallies and the price of a clash, packed for the hot loop. */
export interface Prices {
  readonly tallies: Int32Array;
  readonly priceOf: Float64Array;
  /** BASE^days. */
  readonly growthByDays: Float64Array;
  /** By track: how many parties an overlap there is a clash for, and whether it is out of the question. */
  readonly owners: Int32Array;
  readonly freelyCut: Uint8Array;
  /** What one more lesson costs in a slot that has this many too many already. */
  nextClash(surplus: number): number;
}

function roleOf({ parent, term }: Tally): number {
  return parent !== NONE ? Role.passedOn : term.must ? Role.must : Role[term.growth];
}

export function packPrices({ ledger, tracks, school, days }: Draft, penalties: Penalties): Prices {
  const tallies = new Int32Array(ledger.tallies.length * TALLY.size);
  ledger.tallies.forEach((tally, index) => {
    const { min = 0, max = NO_MAXIMUM, allowZero = false } = tally.bounds;
    const record = [
      roleOf(tally),
      min,
      Math.min(max, NO_MAXIMUM),
      Number(allowZero),
      tally.parent,
      tally.dayMark,
    ];
    tallies.set(record, index * TALLY.size);
  });
  const clashSteps = Float64Array.from({ length: MOST_PRICED_SURPLUS + 1 }, (_, surplus) =>
    surplus === 0 ? penalties.clash(1) : penalties.clash(surplus + 1) - penalties.clash(surplus),
  );
  return {
    tallies,
    priceOf: Float64Array.from(ledger.tallies, (tally) => tally.term.price),
    growthByDays: Float64Array.from({ length: days + 1 }, (_, count) => school.weights.base ** count),
    owners: Int32Array.from(tracks.all, (track) => track.owners.length),
    freelyCut: Uint8Array.from(tracks.all, (track) => Number(track.freelyCut)),
    nextClash: (surplus) => clashSteps[Math.min(surplus, MOST_PRICED_SURPLUS)],
  };
}
