import type { Mask } from './bits';

/** Longer days, and tables past the total, are worked out with bit operations each time. */
const MOST_PERIODS_KEPT = 14;
const MOST_ENTRIES_KEPT = 1 << 22;

/** Functions of a day's mask, each value kept once it has been asked for. */
export class Tables {
  /** Holds each value plus one, so that zero means "not known yet" and no page is touched before it is used. */
  private readonly known: Int32Array;
  private readonly kept: number;

  constructor(
    private readonly readers: readonly ((busy: Mask) => number)[],
    private readonly periods: number,
  ) {
    this.kept = periods > MOST_PERIODS_KEPT ? 0 : Math.min(readers.length, MOST_ENTRIES_KEPT >> periods);
    this.known = new Int32Array(this.kept << periods);
  }

  read(table: number, busy: Mask): number {
    const known = table < this.kept ? this.known[(table << this.periods) | busy] : 0;
    return known !== 0 ? known - 1 : this.learn(table, busy);
  }

  private learn(table: number, busy: Mask): number {
    const value = this.readers[table](busy);
    if (table < this.kept) this.known[(table << this.periods) | busy] = value + 1;
    return value;
  }
}
