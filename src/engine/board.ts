import { firstBits, hasBit, NONE, startDay, startPeriod, UNPLACED, type Mask, type Start } from './bits';
import type { View } from './checks';
import { Move } from './move';
import { Occupancy } from './occupancy';
import { Occupants } from './occupants';
import type { Problem } from './problem';
import { Scores } from './scores';
import { emptySnapshot, type Snapshot } from './snapshot';
import { FEED, GAUGE, USE, type Sight, type Wiring } from './wiring';

/** A timetable whose cost follows every move. A move is attempted, then kept or undone. */
export class Board implements View, Snapshot {
  readonly starts: Int32Array;
  readonly rooms: Int32Array;
  readonly scores: Scores;
  readonly occupancy: Occupancy;
  /** As of the last kept move. */
  readonly occupants: Occupants;
  readonly wiring: Wiring;
  /** For whoever moves this board's pieces to fill. */
  readonly move: Move;
  /** The timetable as of the last kept move. */
  readonly kept: Snapshot;
  private readonly watchedAt: Float64Array;
  private attempts = 0;

  constructor(
    readonly problem: Problem,
    sight: Sight = 'everything',
  ) {
    ({ starts: this.starts, rooms: this.rooms } = emptySnapshot(problem));
    this.kept = emptySnapshot(problem);
    this.wiring = problem.wiring(sight);
    this.scores = new Scores(problem.prices);
    this.occupancy = new Occupancy(problem, this.scores);
    this.occupants = new Occupants(problem, this.wiring);
    this.move = new Move(problem.pieceCount);
    this.watchedAt = new Float64Array(problem.ledger.watches.length);
    this.scoreEmptyWeek();
  }

  busyOn(track: number, day: number): Mask {
    return this.occupancy.busy[day * this.problem.trackCount + track];
  }

  /**
   * Makes the move and scores it. With `rooms`, each need takes the room named there. Returns false,
   * with nothing changed, if two hours of a freely cut lesson would lie on one another.
   */
  attempt(rooms?: Int32Array): boolean {
    this.shift(rooms);
    if (this.occupancy.overlaps > 0) {
      this.undo();
      return false;
    }
    this.score();
    return true;
  }

  keep(): void {
    const { pieces, size } = this.move;
    const { occupancy, occupants, kept } = this;
    for (let index = 0; index < size; index++)
      occupants.leave(pieces[index], kept.starts[pieces[index]], kept.rooms);
    for (let index = 0; index < size; index++) {
      occupants.enter(pieces[index], this.starts[pieces[index]], this.rooms);
      this.copyPiece(pieces[index], this, kept);
    }
    const { surplus } = occupancy;
    for (let write = 0; write < surplus.writes; write++)
      occupants.restore(surplus.written(write), occupancy.busy, this);
    occupancy.keep();
    this.scores.keep();
  }

  undo(): void {
    const { pieces, size } = this.move;
    for (let index = 0; index < size; index++) this.copyPiece(pieces[index], this.kept, this);
    this.occupancy.undo();
    this.scores.undo();
  }

  load(snapshot: Snapshot): this {
    if (this.attemptToBe(snapshot)) this.keep();
    return this;
  }

  /** Attempts the move that turns this timetable into another. False if there is none. */
  attemptToBe({ starts, rooms }: Snapshot): boolean {
    const { firstNeed, pieceCount } = this.problem;
    this.move.clear();
    for (let piece = 0; piece < pieceCount; piece++) {
      let differs = starts[piece] !== this.starts[piece];
      for (let need = firstNeed[piece]; need < firstNeed[piece + 1]; need++)
        differs ||= rooms[need] !== this.rooms[need];
      if (differs) this.move.add(piece, starts[piece]);
    }
    return this.move.size > 0 && this.attempt(rooms);
  }

  private shift(rooms?: Int32Array): void {
    const { pieces, starts, size } = this.move;
    for (let index = 0; index < size; index++) this.lift(pieces[index]);
    for (let index = 0; index < size; index++) this.drop(pieces[index], starts[index]);
    if (this.rooms.length > 0) for (let index = 0; index < size; index++) this.house(pieces[index], rooms);
  }

  private score(): void {
    const { pieces, size } = this.move;
    this.scoreTouchedCells();
    for (let index = 0; index < size; index++) this.scoreFeeds(pieces[index]);
    if (this.watchedAt.length === 0) return;
    this.attempts++;
    for (let index = 0; index < size; index++) this.scoreWatches(pieces[index]);
  }

  private copyPiece(piece: number, from: Snapshot, to: Snapshot): void {
    const { firstNeed } = this.problem;
    to.starts[piece] = from.starts[piece];
    for (let need = firstNeed[piece]; need < firstNeed[piece + 1]; need++) to.rooms[need] = from.rooms[need];
  }

  private lift(piece: number): void {
    const start = this.starts[piece];
    const { occupancy, problem } = this;
    if (start === UNPLACED) return this.scores.add(problem.unplacedTally[piece], -problem.hoursOf[piece]);
    const { from, items } = this.wiring.uses;
    const dayCell = startDay(start) * problem.trackCount;
    const period = startPeriod(start);
    for (let use = from[piece], end = from[piece + 1]; use < end; use += USE.size) {
      occupancy.vacate(dayCell + items[use + USE.track], items[use + USE.bits] << period);
    }
    for (let need = problem.firstNeed[piece]; need < problem.firstNeed[piece + 1]; need++) {
      const room = this.rooms[need];
      if (room !== NONE)
        occupancy.vacate(dayCell + room, firstBits(problem.tracks.needs[need].length) << period);
    }
  }

  private drop(piece: number, start: Start): void {
    const { occupancy, problem } = this;
    this.starts[piece] = start;
    if (start === UNPLACED) return this.scores.add(problem.unplacedTally[piece], problem.hoursOf[piece]);
    const { from, items } = this.wiring.uses;
    const dayCell = startDay(start) * problem.trackCount;
    const period = startPeriod(start);
    for (let use = from[piece], end = from[piece + 1]; use < end; use += USE.size) {
      occupancy.fill(dayCell + items[use + USE.track], items[use + USE.bits] << period);
    }
  }

  private house(piece: number, rooms?: Int32Array): void {
    const { problem, move } = this;
    const start = this.starts[piece];
    if (start === UNPLACED) return;
    const dayCell = startDay(start) * problem.trackCount;
    for (let need = problem.firstNeed[piece]; need < problem.firstNeed[piece + 1]; need++) {
      const bits = firstBits(problem.tracks.needs[need].length) << startPeriod(start);
      const room = rooms ? rooms[need] : need === move.need ? move.room : this.freeRoom(need, dayCell, bits);
      this.rooms[need] = room;
      if (room !== NONE) this.occupancy.fill(dayCell + room, bits);
    }
  }

  private freeRoom(need: number, dayCell: number, bits: Mask): number {
    const { choices, optional, locked } = this.problem.tracks.needs[need];
    const present = this.rooms[need];
    if (present !== NONE && (locked || this.isFree(dayCell + present, bits))) return present;
    for (const room of choices) if (this.isFree(dayCell + room, bits)) return room;
    if (optional || choices.length === 0) return NONE;
    return present !== NONE ? present : choices[0];
  }

  private isFree(cell: number, bits: Mask): boolean {
    return ((this.occupancy.busy[cell] | this.problem.barred[cell]) & bits) === 0;
  }

  private scoreTouchedCells(): void {
    const { touched, touchedBefore, touchedCount, busy } = this.occupancy;
    const { from, items } = this.wiring.gauges;
    const { tables } = this.problem;
    for (let index = 0; index < touchedCount; index++) {
      const cell = touched[index];
      const before = touchedBefore[index];
      const after = busy[cell];
      if (before === after) continue;
      for (let gauge = from[cell], end = from[cell + 1]; gauge < end; gauge += GAUGE.size) {
        const table = items[gauge + GAUGE.table];
        const change = tables.read(table, after) - tables.read(table, before);
        if (change !== 0) this.scores.add(items[gauge + GAUGE.tally], change);
      }
    }
  }

  private scoreFeeds(piece: number): void {
    const { from, items } = this.wiring.feeds;
    const { scores } = this;
    const left = this.kept.starts[piece];
    const reached = this.starts[piece];
    for (let feed = from[piece], end = from[piece + 1]; feed < end; feed += FEED.size) {
      const seen = items[feed + FEED.seen];
      const tally = items[feed + FEED.tally];
      const daily = items[feed + FEED.daily];
      const before = this.isSeen(seen, left) ? tally + startDay(left) * daily : NONE;
      const after = this.isSeen(seen, reached) ? tally + startDay(reached) * daily : NONE;
      if (before === after) continue;
      if (before !== NONE) scores.add(before, -items[feed + FEED.amount]);
      if (after !== NONE) scores.add(after, items[feed + FEED.amount]);
    }
  }

  private isSeen(seen: number, start: Start): boolean {
    return start !== UNPLACED && hasBit(this.wiring.seenMasks[seen + startDay(start)], startPeriod(start));
  }

  private scoreWatches(piece: number): void {
    const { from, items } = this.wiring.watches;
    for (let entry = from[piece]; entry < from[piece + 1]; entry++) {
      const watch = items[entry];
      if (this.watchedAt[watch] === this.attempts) continue;
      this.watchedAt[watch] = this.attempts;
      const { check, tally } = this.problem.ledger.watches[watch];
      const change = check(this) - this.scores.tallies.values[tally];
      if (change !== 0) this.scores.add(tally, change);
    }
  }

  private scoreEmptyWeek(): void {
    const { ledger, tables, unplacedTally, hoursOf } = this.problem;
    const { scores, wiring } = this;
    for (let tally = 0; tally < ledger.tallies.length; tally++) if (wiring.counts(tally)) scores.open(tally);
    for (const { table, tally } of ledger.gauges)
      if (wiring.counts(tally)) scores.add(tally, tables.read(table, 0));
    unplacedTally.forEach((tally, piece) => scores.add(tally, hoursOf[piece]));
    scores.keep();
  }
}
