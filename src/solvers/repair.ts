import { NONE, startDay, startPeriod, UNPLACED, type Start } from '../engine/bits';
import { Board } from '../engine/board';

import { givenSnapshot } from '../engine/placements';
import type { Random } from '../engine/random';
import { compareCosts } from '../engine/scores';
import type { Snapshot } from '../engine/snapshot';
import { Proposer, type Gait } from './anneal/proposer';
import { RELEASE, Trouble, type Pressure } from './anneal/trouble';
import { metropolis, MOVES_PER_GENERATION } from './anneal/walker';
import { placeCarefully, waitingPieces } from './place';
import type { Search, Steps } from './search';

const MOVES_BETWEEN_PRESSES = 250;
/** In moved pieces, as are the next two. */
const TEMPERATURE = 0.45;
const MUST_WEIGHT = 1.5;

/** The heaviest wish counts for this little, so that it only breaks ties. */
const WISH_WEIGHT = 0.02;
const PRESSURE: Pressure = { rise: 0.3, fade: 0.02 };
const GAIT: Gait = { alone: 0.15, classes: 0.5 };
/** Moves begin at a broken must, or else at a piece that is away, which is sometimes sent home. */
const MENDING_SHARE = 0.6;
const HOMECOMING_SHARE = 0.3;
/** Generations of the first descent from the given timetable; each that fails gives the next more. */
const FIRST_ROUND = 8;
const ROUND_GROWTH = 1.3;
/** A repair is done when this many generations have found no better one. */
const PATIENCE = 400;

/** A walk that mends broken musts while it pays for each piece that is away from where it was. */
class Mender {
  readonly board: Board;
  readonly trouble: Trouble;
  moved = 0;
  private readonly given: Snapshot;
  private readonly proposer: Proposer;
  /** By kind and day: where the given timetable starts such pieces. */
  private readonly homes: Int32Array;
  private readonly homesByKind = new Map<number, Start[]>();
  private readonly wishWeight: number;
  private away: number[] = [];

  constructor(
    search: Search,
    private readonly random: Random,
  ) {
    const { problem } = search;
    this.given = givenSnapshot(problem);
    this.board = new Board(problem).load(this.given);
    this.trouble = new Trouble(this.board, random, 'musts');
    this.proposer = new Proposer(this.board, random, GAIT);
    this.homes = new Int32Array(problem.pieces.kinds * problem.days);
    for (const { kind, given } of problem.pieces.all) {
      if (given === UNPLACED) continue;
      this.homes[kind * problem.days + startDay(given)] |= 1 << startPeriod(given);
      this.homesByKind.set(kind, [...(this.homesByKind.get(kind) ?? []), given]);
    }
    const heaviestWish = problem.ledger.tallies.reduce(
      (most, { term }) => (term.must ? most : Math.max(most, term.price)),
      1,
    );
    this.wishWeight = WISH_WEIGHT / heaviestWish;
  }

  restart(): void {
    const { board, random } = this;
    board.load(this.given);
    for (const piece of waitingPieces(board, board.problem.harmless, random))
      placeCarefully(board, piece, random);
    this.trouble.press(RELEASE);
    this.countMoved();
  }

  step(): boolean {
    const { board } = this;
    const { scores, move, starts, kept } = board;
    const { strain, soft } = scores;
    if (!this.propose() || !board.attempt()) return false;
    let rise = MUST_WEIGHT * (scores.strain - strain) + this.wishWeight * (scores.soft - soft);
    for (let index = 0; index < move.size; index++) {
      const piece = move.pieces[index];
      rise +=
        this.distanceOf(piece, starts[piece], board.rooms) -
        this.distanceOf(piece, kept.starts[piece], kept.rooms);
    }
    if (!metropolis(rise, TEMPERATURE, this.random)) {
      board.undo();
      return false;
    }
    this.trouble.notice();
    board.keep();
    this.countMoved();
    return true;
  }

  /** The lessons that a piece counts as moved: all of them at another time, one in another room. */
  private distanceOf(piece: number, start: Start, rooms: Int32Array): number {
    const { kindOf, days, pieces, firstNeed } = this.board.problem;
    if (
      start === UNPLACED ||
      ((this.homes[kindOf[piece] * days + startDay(start)] >> startPeriod(start)) & 1) === 0
    ) {
      return pieces.all[piece].parts.length;
    }
    for (let need = firstNeed[piece]; need < firstNeed[piece + 1]; need++)
      if (rooms[need] !== this.given.rooms[need]) return 1;
    return 0;
  }

  private countMoved(): void {
    const { starts, rooms } = this.board;

    this.away = [];
    this.moved = 0;
    for (let piece = 0; piece < starts.length; piece++) {
      const distance = this.distanceOf(piece, starts[piece], rooms);
      if (distance > 0) this.away.push(piece);
      this.moved += distance;
    }
  }

  private propose(): boolean {
    const { random, trouble, away, proposer } = this;
    if (trouble.count > 0 && (away.length === 0 || random.chance(MENDING_SHARE))) {
      const piece = trouble.anyPiece();
      return piece !== NONE && proposer.anyMove(piece, trouble.day);
    }
    if (away.length === 0) return false;
    const piece = random.pick(away);
    const homes = this.homesByKind.get(this.board.problem.kindOf[piece]);
    return homes && random.chance(HOMECOMING_SHARE)
      ? proposer.moveTo(piece, random.pick(homes))
      : proposer.anyMove(piece);
  }
}

/** Makes the given timetable valid by moving as few lessons as it can, and among those keeps the best. */
export function* repair(search: Search): Steps {
  const { best, options } = search;
  const mender = new Mender(search, search.random);
  const { board, trouble } = mender;
  search.stubborn = () => trouble.stubborn();
  let leastMoved = Infinity;
  let improvedAt = 0;
  function offer(): void {
    if ((board.scores.hard - best.hard || mender.moved - leastMoved || compareCosts(board.scores, best)) >= 0)
      return;
    best.take(board);
    leastMoved = mender.moved;
    improvedAt = search.generation;
  }
  const isDone = (): boolean =>
    search.generation >= (options.generations ?? Infinity) ||
    (best.hard === 0 && (leastMoved === 0 || search.generation - improvedAt >= PATIENCE));

  for (let round = FIRST_ROUND; ; round *= best.hard > 0 ? ROUND_GROWTH : 1) {
    mender.restart();
    offer();
    for (let generation = 0; generation < round; generation++) {
      if (isDone()) return;
      for (let move = 1; move <= MOVES_PER_GENERATION; move++) {
        if (mender.step()) offer();
        if (move % MOVES_BETWEEN_PRESSES === 0) trouble.press(PRESSURE);
      }
      search.generation++;
      search.phase = best.hard === 0 ? 'improving' : 'searching';
      yield;
    }
  }
}
