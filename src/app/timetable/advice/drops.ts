import type { Drop, Pickup } from '../../../engine/adviser';
import type { Plan } from '../current';
import { consult } from './consult';

interface Asked {
  readonly plan: Plan;
  readonly pickup: Pickup;
  readonly withdrawal: AbortController;
  readonly drops: Promise<Drop[] | undefined>;
}

let last: Asked | undefined;

/**
 * What dropping would do, for every period. The grid asks as soon as a lesson is pointed at or
 * focused, so the answer is usually there by the time it is picked up.
 */
export function dropsOf(plan: Plan, pickup: Pickup): Promise<Drop[] | undefined> {
  if (last?.plan === plan && last.pickup === pickup) return last.drops;
  last?.withdrawal.abort();
  const withdrawal = new AbortController();
  const drops = consult('gestures', plan, (counsel) => counsel.drops(pickup), withdrawal.signal);
  last = { plan, pickup, withdrawal, drops };
  void drops.then((answer) => {
    if (!answer && last?.drops === drops) forgetDrops();
  });
  return drops;
}

export function forgetDrops(): void {
  last = undefined;
}
