import { NONE } from '../../engine/bits';
import type { Board } from '../../engine/board';
import { ONE_DAY } from '../../engine/ledger';
import type { Gait } from './proposer';
import { RELEASE, type Pressure } from './trouble';

/** One stretch of cooling: its share of the budget, and the temperature at its two ends. */
export interface Stage {
  readonly share: number;
  readonly from: number;
  readonly to: number;
}

/** A way to anneal. Temperatures are multiples of the usual wish's weight. */
export interface Temperament {
  readonly gait: Gait;
  /** On the wishes that stay broken. */
  readonly pressure: Pressure;
  readonly warm: number;
  readonly cool: number;
}

/** Keeps to moves without clashes and to the true weights. Best where many wishes must stay broken. */
export const PATIENT: Temperament = {
  gait: { alone: 0.01, classes: 0.05 },
  pressure: RELEASE,
  warm: 0.8,
  cool: 0.25,
};

/** Passes through clashes and presses on broken wishes. Best where nearly every wish can be met. */
export const RESTLESS: Temperament = {
  gait: { alone: 0.02, classes: 0.3, sameDay: 0.2, surelyFollowed: 3 },
  pressure: { rise: 0.035, fade: 0.012 },
  warm: 0.65,
  cool: 0.22,
};

/** A wish stirs at this multiple of its weight, and is frozen at that. */
const MELTING = 0.3;
const FROZEN = 0.1;
/** The share of a cooling spent above the usual wish's range: for each factor of e, and at most. */
const MELT_SHARE = { each: 0.1, most: 0.25 };

/** The weights that set a school's temperatures. `usual` is that of the median broken wish. */
export interface Scale {
  readonly lightest: number;
  readonly usual: number;
  readonly heaviest: number;
}

export function scaleOf({ problem, scores }: Board): Scale {
  const wishes = problem.ledger.tallies
    .flatMap(({ parent, term }, tally) =>
      parent === NONE && !term.must && term.price > 0
        ? { price: term.price, amount: scores.amountOf(tally) % ONE_DAY }
        : [],
    )
    .sort((a, b) => a.price - b.price);
  let toMedian = wishes.reduce((total, wish) => total + wish.amount, 0) / 2;
  const usual = wishes.find((wish) => (toMedian -= wish.amount) <= 0);
  return {
    lightest: wishes[0].price,
    usual: (usual ?? wishes[0]).price,
    heaviest: wishes[wishes.length - 1].price,
  };
}

/** A quick fall through every weight: a good timetable to show early, and a look at what stays broken. */
export function glance({ lightest, heaviest }: Scale): Stage[] {
  return [{ share: 1, from: MELTING * heaviest, to: FROZEN * lightest }];
}

/** Most of the time goes where the usual wish freezes. */
export function cooling({ usual, heaviest }: Scale, { warm, cool }: Temperament): Stage[] {
  const melting = Math.max(MELTING * heaviest, warm * usual);
  const meltShare = Math.min(MELT_SHARE.most, MELT_SHARE.each * Math.log(melting / (warm * usual)));
  return [
    { share: meltShare, from: melting, to: warm * usual },
    { share: 1 - meltShare, from: warm * usual, to: cool * usual },
  ];
}

/** Warms a finished timetable just enough to move, so that much of it stays. */
export function warming({ usual }: Scale, { warm, cool }: Temperament): Stage[] {
  return [{ share: 1, from: Math.sqrt(warm * cool) * usual, to: cool * usual }];
}

export function polish({ lightest, usual }: Scale, { cool }: Temperament): Stage[] {
  return [{ share: 1, from: cool * usual, to: FROZEN * lightest }];
}
