import { ensure } from '../school/collections';
import type { PartyRef } from '../school/parties';
import type { Growth, Limit } from '../school/rule';
import type { Id } from '../school/school';
import { NONE, type Mask } from './bits';
import type { Check } from './checks';

/** What one price is paid for: the engine's side of a fault. */
export interface Term {
  readonly code: 'unavailable' | 'unwanted' | 'unplaced' | 'blocks' | 'room' | 'rule';
  readonly rule?: Id;
  readonly party: PartyRef;
  readonly must: boolean;
  /** A wish's weight, or a must's penalty. */
  readonly price: number;
  readonly growth: Growth;
}

export type Bounds = Pick<Limit, 'min' | 'max' | 'allowZero'>;

export const NOTHING_ALLOWED: Bounds = { max: 0 };

/** Added to a term's tally for each day that misses its limit, above any amount: the paper's DAYS. */
export const DAY_SHIFT = 20;
export const ONE_DAY = 1 << DAY_SHIFT;

/** A running sum. What it has beyond its bounds goes on to its parent or, at the top, is priced. */
export interface Tally {
  readonly bounds: Bounds;
  readonly parent: number;
  readonly term: Term;
  /** Passed on with any excess. */
  readonly dayMark: number;
  /** The one day that it counts, if it has one. */
  readonly day: number;
}

/** A tally's share of one day of one track, read from a table by the day's mask. */
export interface Gauge {
  readonly track: number;
  readonly day: number;
  readonly table: number;
  readonly tally: number;
}

/** A piece adds `amount` to a tally while it starts in one of the `seen` periods. */
export interface Feed {
  readonly piece: number;
  readonly seen: readonly Mask[];
  readonly tally: number;
  /** Whether each day has a tally of its own, the first being `tally`. */
  readonly daily: boolean;
  readonly amount: number;
}

/** A tally that is worked out afresh whenever one of the pieces moves. */
export interface Watch {
  readonly check: Check;
  readonly pieces: readonly number[];
  readonly tally: number;
}

/** Collects how a school's rules are counted, as they are compiled. */
export class Ledger {
  readonly tallies: Tally[] = [];
  readonly tables: ((busy: Mask) => number)[] = [];
  readonly gauges: Gauge[] = [];
  readonly feeds: Feed[] = [];
  readonly watches: Watch[] = [];
  private readonly tableByKey = new Map<string, number>();

  addTerm(term: Term, bounds: Bounds = NOTHING_ALLOWED, day = NONE): number {
    return this.tallies.push({ bounds, parent: NONE, term, dayMark: 0, day }) - 1;
  }

  addTally(parent: number, bounds: Bounds, dayMark = 0): number {
    return this.tallies.push({ bounds, parent, term: this.tallies[parent].term, dayMark, day: NONE }) - 1;
  }

  /** Gauges with equal keys share a table. */
  table(key: string, read: (busy: Mask) => number): number {
    return ensure(this.tableByKey, key, () => this.tables.push(read) - 1);
  }

  watch(term: Term, pieces: readonly number[], check: Check): void {
    this.watches.push({ check, pieces, tally: this.addTerm(term) });
  }

  termTally(tally: number): number {
    const { parent } = this.tallies[tally];
    return parent === NONE ? tally : this.termTally(parent);
  }
}
