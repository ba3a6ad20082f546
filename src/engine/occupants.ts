import {
  covers,
  firstBits,
  hasBit,
  lowestBit,
  NONE,
  startDay,
  startPeriod,
  UNPLACED,
  type Mask,
  type Start,
} from './bits';
import type { Problem } from './problem';
import type { Snapshot } from './snapshot';
import { isHeld } from './tracks';
import { USE, type Wiring } from './wiring';

/** Which piece holds each period of each held track; one of them where there is a clash. */
export class Occupants {
  /** By cell and period. */
  readonly pieces: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly wiring: Wiring,
  ) {
    this.pieces = new Int32Array(problem.days * problem.trackCount * problem.periods).fill(NONE);
  }

  at(cell: number, period: number): number {
    return this.pieces[cell * this.problem.periods + period];
  }

  enter(piece: number, start: Start, rooms: Int32Array): void {
    this.write(piece, start, rooms, piece);
  }

  leave(piece: number, start: Start, rooms: Int32Array): void {
    this.write(piece, start, rooms, NONE);
  }

  /** When a piece has left a clash, finds one that stayed behind. */
  restore(place: number, busy: Int32Array, { starts, rooms }: Snapshot): void {
    if (this.pieces[place] !== NONE) return;
    const { periods, trackCount, tracks } = this.problem;
    const period = place % periods;
    const cell = (place - period) / periods;
    const track = cell % trackCount;
    const day = (cell - track) / trackCount;
    if (!hasBit(busy[cell], period) || !isHeld(tracks.all[track])) return;
    for (const { piece, length } of tracks.all[track].uses) {
      if (covers(starts[piece], length, day, period)) this.pieces[place] = piece;
    }
    for (const need of tracks.all[track].guests) {
      const { piece, length } = tracks.needs[need];
      if (rooms[need] === track && covers(starts[piece], length, day, period)) this.pieces[place] = piece;
    }
  }

  private write(piece: number, start: Start, rooms: Int32Array, occupant: number): void {
    if (start === UNPLACED) return;
    const { uses, heldUsesEnd } = this.wiring;
    const { firstNeed, tracks, trackCount } = this.problem;
    const dayCell = startDay(start) * trackCount;
    const period = startPeriod(start);
    for (let use = uses.from[piece]; use < heldUsesEnd[piece]; use += USE.size) {
      this.writeCell(dayCell + uses.items[use + USE.track], uses.items[use + USE.bits] << period, occupant);
    }
    for (let need = firstNeed[piece]; need < firstNeed[piece + 1]; need++) {
      if (rooms[need] === NONE) continue;
      this.writeCell(dayCell + rooms[need], firstBits(tracks.needs[need].length) << period, occupant);
    }
  }

  private writeCell(cell: number, bits: Mask, occupant: number): void {
    const first = cell * this.problem.periods;
    for (let rest = bits; rest !== 0; rest &= rest - 1) this.pieces[first + lowestBit(rest)] = occupant;
  }
}
