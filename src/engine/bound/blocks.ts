import { groupBy, range, sum } from '../../school/collections';
import { countBits, NONE } from '../bits';
import { ONE_DAY, type Feed } from '../ledger';
import type { Problem } from '../problem';
import type { Scores } from '../scores';
import { USE } from '../wiring';
import { cheapestShareOut } from './share-out';

/** Whether some teacher or class is in all of these pieces, so that no two of them can start together. */
function excludeEachOther(problem: Problem, feeds: readonly Feed[]): boolean {
  const { uses, heldUsesEnd } = problem.wiring('everything');
  const held = (piece: number): number[] =>
    [...uses.items.subarray(uses.from[piece], heldUsesEnd[piece])].filter(
      (_, field) => field % USE.size === USE.track,
    );
  const isDistinct = new Set(feeds.map(({ piece }) => piece)).size === feeds.length;
  const isShared = (track: number): boolean =>
    problem.prices.owners[track] > 0 && feeds.every(({ piece }) => held(piece).includes(track));
  return isDistinct && held(feeds[0].piece).some(isShared);
}

/** The least that the feeds of one tally, or of one for each day, can put it over or under its bounds. */
function leastExcess(problem: Problem, scores: Scores, feeds: readonly Feed[]): number {
  const { harmless } = problem;
  const [{ tally, daily }] = feeds;
  const days = range(problem.days);
  const amountOf = (some: readonly Feed[]): number => sum(some.map((feed) => feed.amount));
  const forced = amountOf(
    feeds.filter(({ piece, seen }) => days.every((day) => (harmless.on(piece, day) & ~seen[day]) === 0)),
  );
  const costsUpTo = (most: number, own: number): number[] =>
    range(most + 1).map((value) => scores.excess(own, value));
  if (!daily) return cheapestShareOut([costsUpTo(amountOf(feeds), tally)], forced, amountOf(feeds));

  const isExclusive = feeds.every((feed) => feed.amount === 1) && excludeEachOther(problem, feeds);
  const costs = days.map((day) => {
    const starts = feeds.map(({ piece, seen }) => harmless.on(piece, day) & seen[day]);
    const room = isExclusive ? countBits(starts.reduce((all, mask) => all | mask)) : Infinity;
    return costsUpTo(Math.min(room, amountOf(feeds.filter((_, feed) => starts[feed] !== 0))), tally + day);
  });
  return cheapestShareOut(costs, forced, amountOf(feeds));
}

/** Sharing out takes time with the square of the blocks, and a set this large is never tight. */
const MOST_FEEDS = 200;

/** What wishes about the number of blocks cost at least, given the days that those blocks can go to. */
export function blockBounds(problem: Problem, scores: Scores): number {
  const { ledger, days } = problem;
  const gauged = new Set(ledger.gauges.map(({ tally }) => ledger.termTally(tally)));
  const families = [
    ...groupBy(
      ledger.feeds.filter(({ tally }) => !ledger.tallies[tally].term.must),
      (feed) => feed.tally,
    ),
  ];
  const onlyAddsUp = (tally: number): boolean => {
    const { parent } = ledger.tallies[tally];
    return parent === NONE || (ledger.tallies[parent].bounds.max === 0 && onlyAddsUp(parent));
  };
  const isSimple = ([tally, feeds]: [number, Feed[]]): boolean =>
    feeds.length <= MOST_FEEDS &&
    range(feeds[0].daily ? days : 1).every(
      (day) =>
        !gauged.has(ledger.termTally(tally + day)) && (onlyAddsUp(tally + day) || feeds[0].seen[day] === 0),
    );

  const byTerm = groupBy(families.filter(isSimple), ([tally]) => ledger.termTally(tally));
  return sum(
    [...byTerm].map(([term, own]) => {
      const amount = sum(own.map(([, feeds]) => leastExcess(problem, scores, feeds)));
      const countsDays = ledger.tallies.at(term + 1)?.parent === term && ledger.tallies[term + 1].dayMark > 0;
      const fewestDays = !countsDays ? 0 : problem.school.weights.base < 1 ? days : 1;
      return amount === 0 ? 0 : scores.costOf(term, amount + fewestDays * ONE_DAY);
    }),
  );
}
