import { groupBy, sum } from '../school/collections';
import type { PartyRef } from '../school/parties';
import type { Id } from '../school/school';
import { NONE } from './bits';
import type { Board } from './board';
import { ONE_DAY, type Term } from './ledger';
import type { Problem } from './problem';

/** What one term, or one party's clashes, amount to: on a board, or as the change that a move makes. */
export interface Finding {
  readonly code: Term['code'] | 'clash';
  readonly rule?: Id;
  readonly party: PartyRef;
  readonly must: boolean;
  readonly amount: number;
  /** Zero for a must. */
  readonly cost: number;
}

export function findingOfTerm(problem: Problem, tally: number, amount: number, cost = 0): Finding {
  const { code, rule, party, must } = problem.ledger.tallies[tally].term;
  return { code, rule, party, must, amount, cost: must ? 0 : cost };
}

export function findingsOfClash(problem: Problem, place: number, amount: number): Finding[] {
  const { owners } = problem.tracks.all[Math.floor(place / problem.periods) % problem.trackCount];
  return owners.map((party) => ({ code: 'clash', party, must: true, amount, cost: 0 }));
}

/** Sums the findings about one rule and party, and leaves out those that come to nothing. */
export function sumFindings(findings: readonly Finding[]): Finding[] {
  const same = groupBy(findings, ({ code, rule, party }) => JSON.stringify([code, rule, party]));
  return [...same.values()]
    .map((each) => ({
      ...each[0],
      amount: sum(each.map(({ amount }) => amount)),
      cost: sum(each.map(({ cost }) => cost)),
    }))
    .filter(({ amount, cost }) => amount !== 0 || cost !== 0);
}

function termFindings(board: Board, before: Iterable<readonly [number, number | undefined]>): Finding[] {
  const { scores, problem } = board;
  return [...before].flatMap(([tally, value]) => {
    const [was, is] = [value === undefined ? 0 : scores.excess(tally, value), scores.amountOf(tally)];
    if (problem.ledger.tallies[tally].parent !== NONE || was === is || !board.wiring.counts(tally)) return [];
    const cost = scores.costOf(tally, is) - scores.costOf(tally, was);
    return findingOfTerm(problem, tally, (is % ONE_DAY) - (was % ONE_DAY), cost);
  });
}

function clashFindings(
  { problem, occupancy }: Board,
  before: Iterable<readonly [number, number]>,
): Finding[] {
  return [...before].flatMap(([place, was]) =>
    findingsOfClash(problem, place, occupancy.surplus.values[place] - was),
  );
}

export function findingsOn(board: Board): Finding[] {
  const crowded: [number, number][] = [];
  board.occupancy.surplus.values.forEach((surplus, place) => surplus > 0 && crowded.push([place, 0]));
  const tallies = board.problem.ledger.tallies.map((_, tally) => [tally, undefined] as const);
  return sumFindings([...clashFindings(board, crowded), ...termFindings(board, tallies)]);
}

/** What the attempted move has changed. */
export function findingsOfMove(board: Board): Finding[] {
  const { occupancy, scores } = board;
  return sumFindings([
    ...clashFindings(board, occupancy.surplus.before()),
    ...termFindings(board, scores.tallies.before()),
  ]);
}
