import { NONE } from '../../engine/bits';
import type { Board } from '../../engine/board';
import { ONE_DAY } from '../../engine/ledger';
import { K } from './tune';

/** One stretch of cooling: its share of the budget, and the temperature at its two ends. */
export interface Stage {
  readonly share: number;
  readonly from: number;
  readonly to: number;
  /** Whether wishes that stay broken weigh more meanwhile. */
  readonly presses: boolean;
}

/** The weights that set a school's temperatures. `usual` is that of the median broken wish. */
export interface Scale {
  readonly lightest: number;
  readonly usual: number;
  readonly heaviest: number;
}

export function scaleOf({ problem, scores }: Board): Scale {
  const wishes = problem.ledger.tallies
    .flatMap(({ parent, term }, tally) =>
      parent === NONE && !term.must && term.price > 0 ? { price: term.price, amount: scores.amountOf(tally) % ONE_DAY } : [],
    )
    .sort((a, b) => a.price - b.price);
  let toMedian = wishes.reduce((total, wish) => total + wish.amount, 0) / 2;
  const usual = wishes.find((wish) => (toMedian -= wish.amount) <= 0);
  return { lightest: wishes[0].price, usual: (usual ?? wishes[0]).price, heaviest: wishes[wishes.length - 1].price };
}

/** A quick fall through every weight: a good timetable to show early, and a look at what stays broken. */
export function pilot({ lightest, heaviest }: Scale): Stage[] {
  return [{ share: 1, from: K.hot * heaviest, to: K.cold * lightest, presses: true }];
}

/** Most of the time goes where the usual wish freezes. A timetable that is continued is not melted first. */
export function mainStages({ usual, heaviest }: Scale, continues: boolean): Stage[] {
  const melting = Math.max(K.hot * heaviest, K.H * usual);
  const meltShare = continues ? 0 : Math.min(K.melt, K.melt * 0.5 * Math.log(melting / (K.H * usual)));
  return [
    { share: meltShare, from: melting, to: K.H * usual, presses: true },
    { share: 1 - meltShare, from: (continues ? 0.5 : 1) * K.H * usual, to: K.C * usual, presses: true },
  ];
}

/** From the best timetable, by the true weights alone. */
export function polish({ lightest, usual }: Scale): Stage[] {
  return [{ share: 1, from: K.P * usual, to: K.cold * lightest, presses: false }];
}
