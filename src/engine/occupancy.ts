import { lowestBit, type Mask } from './bits';
import { Journaled } from './journal';
import type { Prices } from './prices';
import type { Problem } from './problem';
import type { Scores } from './scores';

/**
 * Which periods of each track are busy. A cell is one track on one day, `day * tracks + track`, and
 * a place is one period of a cell, `cell * periods + period`.
 * Overlaps are rare, so they are counted on the side and the usual move only flips bits.
 */
export class Occupancy {
  readonly busy: Int32Array;
  /** By cell: the periods that hold more than one piece. */
  readonly crowded: Journaled;
  /** By place: how many more than one. */
  readonly surplus: Journaled;
  /** By place: what a clash there adds to the strain. */
  readonly stress: Float32Array;
  /** Hours of a freely cut lesson that lie on one another, which no kept move may leave. */
  overlaps = 0;
  /** The cells written since the last `keep`, and what each held then. */
  readonly touched: Int32Array;
  readonly touchedBefore: Int32Array;
  touchedCount = 0;
  private readonly isTouched: Uint8Array;
  private readonly prices: Prices;
  private readonly periods: number;
  private readonly tracks: number;

  constructor(
    problem: Problem,
    private readonly scores: Scores,
  ) {
    const cells = problem.days * problem.trackCount;
    this.prices = problem.prices;
    this.periods = problem.periods;
    this.tracks = problem.trackCount;
    this.busy = new Int32Array(cells);
    this.crowded = new Journaled(cells);
    this.surplus = new Journaled(cells * problem.periods);
    this.stress = new Float32Array(cells * problem.periods);
    this.touched = new Int32Array(cells);
    this.touchedBefore = new Int32Array(cells);
    this.isTouched = new Uint8Array(cells);
  }

  fill(cell: number, bits: Mask): void {
    const busy = this.touch(cell);
    if ((busy & bits) !== 0) this.crowd(cell, busy & bits);
    this.busy[cell] = busy | bits;
  }

  vacate(cell: number, bits: Mask): void {
    const busy = this.touch(cell);
    const shared = this.crowded.values[cell] & bits;
    if (shared !== 0) this.relieve(cell, shared);
    this.busy[cell] = busy ^ bits ^ shared;
  }

  /** Changes what a clash in one place weighs, beyond the 1 that every clash does. */
  setStress(place: number, stress: number): void {
    const before = this.stress[place];
    this.stress[place] = stress;
    this.scores.strain += (this.stress[place] - before) * this.surplus.values[place];
  }

  keep(): void {
    for (let index = 0; index < this.touchedCount; index++) this.isTouched[this.touched[index]] = 0;
    this.touchedCount = 0;
    this.crowded.keep();
    this.surplus.keep();
  }

  undo(): void {
    const { busy, touched, touchedBefore, isTouched } = this;
    for (let index = 0; index < this.touchedCount; index++) {
      busy[touched[index]] = touchedBefore[index];
      isTouched[touched[index]] = 0;
    }
    this.touchedCount = 0;
    this.overlaps = 0;
    this.crowded.undo();
    this.surplus.undo();
  }

  private touch(cell: number): Mask {
    const busy = this.busy[cell];
    if (this.isTouched[cell] === 0) {
      this.isTouched[cell] = 1;
      this.touched[this.touchedCount] = cell;
      this.touchedBefore[this.touchedCount++] = busy;
    }
    return busy;
  }

  private crowd(cell: number, bits: Mask): void {
    this.crowded.set(cell, this.crowded.values[cell] | bits);
    for (let rest = bits; rest !== 0; rest &= rest - 1) {
      const place = cell * this.periods + lowestBit(rest);
      const surplus = this.surplus.values[place];
      this.surplus.set(place, surplus + 1);
      this.chargeClash(cell, place, surplus, 1);
    }
  }

  private relieve(cell: number, bits: Mask): void {
    for (let rest = bits; rest !== 0; rest &= rest - 1) {
      const place = cell * this.periods + lowestBit(rest);
      const surplus = this.surplus.values[place] - 1;
      this.surplus.set(place, surplus);
      if (surplus === 0) this.crowded.set(cell, this.crowded.values[cell] ^ (rest & -rest));
      this.chargeClash(cell, place, surplus, -1);
    }
  }

  private chargeClash(cell: number, place: number, surplus: number, sign: number): void {
    const { prices, scores } = this;
    const track = cell % this.tracks;
    this.overlaps += sign * prices.freelyCut[track];
    const owners = prices.owners[track];
    if (owners === 0) return;
    scores.hard += sign * owners;
    scores.penalty += sign * owners * prices.nextClash(surplus);
    scores.strain += sign * (1 + this.stress[place]);
  }
}
