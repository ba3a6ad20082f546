import { sum } from '../school/collections';
import type { Cost } from '../school/cost';
import type { Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Placement } from '../school/timetable';
import { clashFaults } from './clashes';
import type { Fault } from './fault';
import { coTeachingFaults, lessonFaults } from './lessons';
import { availabilityFaults, limitFaults } from './limits';
import { arrange, type Placed } from './placed';
import { relationFaults, roomRuleFaults } from './relations';

export interface Review extends Cost {
  /** The paper's count: one unit for each violation of a wish. */
  readonly count: number;
  readonly faults: readonly Fault[];
}

function ruleFaults(placed: Placed, rule: Rule): Fault[] {
  switch (rule.form) {
    case 'limit':
      return limitFaults(placed, rule);
    case 'relation':
      return relationFaults(placed, rule);
    case 'room':
      return roomRuleFaults(placed, rule);
  }
}

/** Hides the noise that adding decimal weights leaves, so equal costs print and compare as equal. */
const tidy = (cost: number): number => Number(cost.toFixed(9));

/** Everything that is wrong with a timetable, found slowly and plainly. The engine is tested against this. */
export function review(school: School, placements: readonly Placement[]): Review {
  const placed = arrange(school, placements);
  const faults = [
    ...lessonFaults(placed),
    ...clashFaults(placed),
    ...coTeachingFaults(placed),
    ...availabilityFaults(placed),
    ...school.rules.flatMap((rule) => ruleFaults(placed, rule)),
  ];
  const wishes = faults.filter((fault) => !fault.must);
  return {
    hard: sum(faults.filter((fault) => fault.must).map((fault) => fault.amount)),
    soft: tidy(sum(wishes.map((fault) => fault.cost))),
    fitness: tidy(sum(faults.map((fault) => fault.cost))),
    count: sum(wishes.map((fault) => fault.count)),
    faults,
  };
}
