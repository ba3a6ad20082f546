import { penaltiesOf } from '../school/cost';
import type { PartyRef } from '../school/parties';
import type { Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Mask } from './bits';
import type { Ledger, Term } from './ledger';
import type { Pieces } from './pieces';
import type { Tracks } from './tracks';

/** A problem while its rules are being compiled. */
export interface Draft {
  readonly school: School;
  readonly days: number;
  readonly periods: number;
  /** Each day's open periods. */
  readonly open: readonly Mask[];
  readonly pieces: Pieces;
  readonly tracks: Tracks;
  readonly ledger: Ledger;
  /** Periods that a must forbids outright, by track. */
  readonly barredPeriods: Map<number, Mask[]>;
  /** Starts that a must forbids outright, by piece. */
  readonly barredStarts: Map<number, Mask[]>;
}

export function bar(barred: Map<number, Mask[]>, key: number, masks: readonly Mask[]): void {
  const known = barred.get(key);
  barred.set(
    key,
    masks.map((mask, day) => mask | (known?.[day] ?? 0)),
  );
}

export function mustTerm(school: School, code: Term['code'], party: PartyRef): Term {
  return { code, party, must: true, price: penaltiesOf(school).must, growth: 'linear' };
}

export function ruleTerm(school: School, rule: Rule, party: PartyRef): Term {
  if (rule.must) return { ...mustTerm(school, 'rule', party), rule: rule.id };
  return {
    code: 'rule',
    rule: rule.id,
    party,
    must: false,
    price: rule.weight,
    growth: rule.growth ?? 'linear',
  };
}
