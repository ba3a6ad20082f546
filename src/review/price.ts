import { penaltiesOf } from '../school/cost';
import type { Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Fault } from './fault';

export type Breach = Pick<Fault, 'party' | 'amount' | 'lacking' | 'lessons' | 'slots'>;

function grown(school: School, rule: Rule, amount: number, days: number): number {
  switch (rule.growth ?? 'linear') {
    case 'linear':
      return amount;
    case 'square':
      return amount ** 2;
    case 'step':
      return 1;
    case 'paper':
      return amount * school.weights.base ** days;
  }
}

/** `days` counts the days that miss a daily limit; other rules have none. */
export function ruleFault(
  school: School,
  rule: Rule,
  breach: Breach,
  days = 0,
  count = breach.amount,
): Fault[] {
  if (breach.amount === 0) return [];
  const cost = rule.must
    ? penaltiesOf(school).must * breach.amount
    : rule.weight * grown(school, rule, breach.amount, days);
  return [{ ...breach, code: 'rule', rule: rule.id, must: rule.must, cost, count }];
}

export function mustFault(school: School, code: Fault['code'], breach: Breach): Fault[] {
  if (breach.amount <= 0) return [];
  return [
    { ...breach, code, must: true, cost: penaltiesOf(school).must * breach.amount, count: breach.amount },
  ];
}
