import { firstBits, lowestBit, NONE, startDay, startPeriod, UNPLACED, type Mask, type Start } from './bits';
import type { Board } from './board';
import type { Domain } from './domain';
import type { Random } from './random';
import { USE } from './wiring';

/** Whose lessons a chain takes along. `classes` is the paper's swap within a row; `everyone` adds no clash. */
export const Reach = { nobody: 0, classes: 1, everyone: 2 } as const;
export type Reach = (typeof Reach)[keyof typeof Reach];

/** Builds Kempe chains: a piece goes to a new start, what it would meet there comes back, and so on. */
export class Chain {
  /** Whether neighbouring hours of a freely cut lesson go along, so that its doubles stay whole. */
  keepsBlocks = false;
  private longest = Infinity;

  private forward = 0;
  private backward = 0;

  constructor(
    private readonly board: Board,
    private readonly domain: Domain,
  ) {}

  /**
   * Gives up a chain with a chance that grows with its length. Any of its pieces can propose it, so a
   * long one is drawn more often than it deserves, costs more to score, and is seldom accepted.
   */
  favourShort(surely: number, random: Random): void {
    this.longest = surely / (1 - random.next());
  }

  /** Fills the board's move. False if some piece would have to leave its domain. */
  build(piece: number, to: Start, reach: Reach): boolean {
    const { move, starts, problem } = this.board;
    const from = starts[piece];
    if (from === to || !this.domain.has(piece, to)) return false;
    move.clear().add(piece, to);
    if (from === UNPLACED) return true;
    if (this.holdsTwin(piece, to)) return false;
    this.forward = to - from;

    // A block that slides by less than its length pushes its neighbours round to its other end.
    const length = this.keepsBlocks ? this.joinBlock(piece, this.forward) : problem.lengthOf[piece];
    if (length === NONE) return false;
    const slides = Math.abs(this.forward) < length;
    this.backward = slides ? -Math.sign(this.forward) * length : -this.forward;
    if (reach === Reach.nobody) return true;
    for (let link = 0; link < move.size; link++) {
      if (move.size > this.longest || !this.clearWayFor(move.pieces[link], move.starts[link], reach))
        return false;
    }
    return true;
  }

  /** Whether an interchangeable piece starts there, so that the exchange would change nothing. */
  private holdsTwin(piece: number, to: Start): boolean {
    const { wiring, problem, occupants, starts } = this.board;
    const track = wiring.uses.items[wiring.uses.from[piece] + USE.track];
    const other = occupants.at(startDay(to) * problem.trackCount + track, startPeriod(to));
    return other !== NONE && problem.kindOf[other] === problem.kindOf[piece] && starts[other] === to;
  }

  private clearWayFor(piece: number, to: Start, reach: Reach): boolean {
    const { wiring, problem, starts, rooms } = this.board;
    const { items, from } = wiring.uses;
    const shift = to - starts[piece] === this.forward ? this.backward : this.forward;
    const dayCell = startDay(to) * problem.trackCount;
    const period = startPeriod(to);
    const end = reach === Reach.classes ? wiring.classUsesEnd[piece] : wiring.heldUsesEnd[piece];
    for (let use = from[piece]; use < end; use += USE.size) {
      if (!this.displace(dayCell + items[use + USE.track], items[use + USE.bits] << period, shift))
        return false;
    }
    if (reach === Reach.classes) return true;
    for (let need = problem.firstNeed[piece]; need < problem.firstNeed[piece + 1]; need++) {
      const bits = firstBits(problem.tracks.needs[need].length) << period;
      if (rooms[need] === NONE || this.hasRoom(need, dayCell, bits)) continue;
      if (!this.displace(dayCell + rooms[need], bits, shift)) return false;
    }
    return true;
  }

  private hasRoom(need: number, dayCell: number, bits: Mask): boolean {
    const { problem, occupancy } = this.board;
    const { choices, optional } = problem.tracks.needs[need];
    if (optional) return true;
    for (const room of choices) {
      if (((occupancy.busy[dayCell + room] | problem.barred[dayCell + room]) & bits) === 0) return true;
    }
    return false;
  }

  private displace(cell: number, bits: Mask, shift: number): boolean {
    const { move, starts, occupants, occupancy } = this.board;
    for (let rest = bits & occupancy.busy[cell]; rest !== 0; rest &= rest - 1) {
      const other = occupants.at(cell, lowestBit(rest));
      if (move.has(other)) continue;
      if (!this.domain.has(other, starts[other] + shift)) return false;
      move.add(other, starts[other] + shift);
      if (this.keepsBlocks && this.joinBlock(other, shift) === NONE) return false;
    }
    return true;
  }

  /** Adds the hours next to a piece that is in the move. Returns the block's length, or NONE if it cannot go. */
  private joinBlock(piece: number, shift: number): number {
    const { move, starts, occupants, problem } = this.board;
    const track = problem.cutTrackOf[piece];
    if (track === NONE) return problem.lengthOf[piece];
    const cell = startDay(starts[piece]) * problem.trackCount + track;
    let length = 1;
    for (let step = -1; step <= 1; step += 2) {
      for (
        let period = startPeriod(starts[piece]) + step;
        period >= 0 && period < problem.periods;
        period += step
      ) {
        const other = occupants.at(cell, period);
        if (other === NONE || move.has(other)) break;

        if (!this.domain.has(other, starts[other] + shift)) return NONE;
        move.add(other, starts[other] + shift);
        length++;
      }
    }
    return length;
  }
}
