import { ensure, groupBy, range, sum } from '../../school/collections';
import { countBits, firstBits, lowestBit, NONE, type Mask } from '../bits';
import { DAY_SHIFT, ONE_DAY, type Gauge } from '../ledger';
import type { Problem } from '../problem';
import type { Scores } from '../scores';
import { isHeld } from '../tracks';
import { cheapestShareOut } from './share-out';

/** Past this many days' patterns the bound is left as it stands, which keeps it true. */
const MOST_PATTERNS = 2_000_000;

type Reading = (gauges: readonly Gauge[], busy: Mask) => number;

/** What each teacher, cohort or lesson pays even in the best week that it could have if it were alone. */
export class TrackBounds {
  private patternsLeft = MOST_PATTERNS;
  private readonly known = new Map<string, number[]>();
  private readonly gaugesByTally: Map<number, Gauge[]>;
  private readonly fed: Set<number>;

  constructor(
    private readonly problem: Problem,
    private readonly scores: Scores,
  ) {
    const { gauges, feeds } = problem.ledger;
    this.gaugesByTally = groupBy(gauges, (gauge) => gauge.tally);
    this.fed = new Set(
      feeds.flatMap(({ tally, daily }) => range(daily ? problem.days : 1).map((day) => tally + day)),
    );
  }

  total(): number {
    const { ledger, tracks } = this.problem;
    const own = ledger.gauges.filter((gauge) => this.isOwn(gauge));
    const hasFixedHours = (track: number): boolean =>
      isHeld(tracks.all[track]) && tracks.all[track].guests.length === 0;
    return sum(
      [...groupBy(own, (gauge) => gauge.track)].map(([track, gauges]) =>
        hasFixedHours(track) ? this.boundOf(track, gauges) : 0,
      ),
    );
  }

  /** Whether the gauge's track alone decides its term. */
  private isOwn({ tally, track }: Gauge): boolean {
    const alone = this.gaugesByTally.get(tally)?.every((other) => other.track === track) ?? false;
    return alone && !this.fed.has(tally) && this.problem.ledger.tallies[tally].parent === NONE;
  }

  private boundOf(track: number, gauges: readonly Gauge[]): number {
    const { problem, scores } = this;
    const { tallies } = problem.ledger;
    const hours = sum(problem.tracks.all[track].uses.map((use) => use.length));
    const isDaily = ({ tally }: Gauge): boolean => tallies[tally].day !== NONE;
    const musts = gauges.filter((gauge) => isDaily(gauge) && tallies[gauge.tally].term.must);
    const wishes = gauges.filter(({ tally }) => !tallies[tally].term.must);
    const cheapest = (name: string, some: readonly Gauge[], read: Reading): number => {
      const onDay = (all: readonly Gauge[], day: number): Gauge[] => all.filter((gauge) => gauge.day === day);
      const costs = range(problem.days).map((day) =>
        this.byHours(name, this.reach(track, day), onDay(musts, day), onDay(some, day), read),
      );
      return cheapestShareOut(costs, hours, hours);
    };

    const daily = wishes.filter(isDaily);
    const price: Reading = (some, busy) =>
      sum(some.map((gauge) => scores.costOf(gauge.tally, this.excessOf(gauge, busy))));
    const value: Reading = (some, busy) => sum(some.map(({ table }) => problem.tables.read(table, busy)));
    const weekly = [
      ...groupBy(
        wishes.filter((gauge) => !isDaily(gauge)),
        (gauge) => gauge.tally,
      ),
    ].map(([tally, some]) => {
      const amount = cheapest('amount', some, (each, busy) => value(each, busy) % ONE_DAY);
      if (amount <= (tallies[tally].bounds.max ?? Infinity)) return 0;
      const days =
        problem.school.weights.base < 1
          ? problem.days
          : cheapest('days', some, (each, busy) => value(each, busy) >> DAY_SHIFT);
      return scores.costOf(
        tally,
        amount -
          (tallies[tally].bounds.max ?? 0) +
          (tallies[tally].term.growth === 'paper' ? days * ONE_DAY : 0),
      );
    });
    return (daily.length > 0 ? cheapest('price', daily, price) : 0) + sum(weekly);
  }

  private excessOf({ tally, table }: Gauge, busy: Mask): number {
    return this.scores.excess(tally, this.problem.tables.read(table, busy));
  }

  /** The periods of a day that any of the track's pieces could fill. */
  private reach(track: number, day: number): Mask {
    let periods = 0;
    for (const { piece, length } of this.problem.tracks.all[track].uses) {
      for (let rest = this.problem.harmless.on(piece, day); rest !== 0; rest &= rest - 1)
        periods |= firstBits(length) << lowestBit(rest);
    }
    return periods;
  }

  /** For each number of hours, the least reading among the day's patterns that keep its musts. */
  private byHours(
    name: string,
    reach: Mask,
    musts: readonly Gauge[],
    wishes: readonly Gauge[],
    read: Reading,
  ): number[] {
    const describe = ({ table, tally }: Gauge): unknown[] => {
      const { bounds, term } = this.problem.ledger.tallies[tally];
      return [table, bounds.min, bounds.max, bounds.allowZero, term.price];
    };
    return ensure(
      this.known,
      JSON.stringify([name, reach, musts.map(describe), wishes.map(describe)]),
      () => {
        const least = Array<number>(countBits(reach) + 1);
        if (2 ** countBits(reach) > this.patternsLeft) return least.fill(0);
        this.patternsLeft -= 2 ** countBits(reach);
        least.fill(Infinity);
        for (let busy = reach; ; busy = (busy - 1) & reach) {
          const hours = countBits(busy);
          if (least[hours] > 0 && musts.every((must) => this.excessOf(must, busy) === 0))
            least[hours] = Math.min(least[hours], read(wishes, busy));
          if (busy === 0) return least;
        }
      },
    );
  }
}
