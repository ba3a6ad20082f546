import { NONE, startDay, startPeriod, UNPLACED, type Start } from '../engine/bits';
import { Board } from '../engine/board';
import { Chain, Reach } from '../engine/chain';
import { givenSnapshot } from '../engine/placements';
import type { Random } from '../engine/random';
import { compareCosts } from '../engine/scores';
import type { Snapshot } from '../engine/snapshot';
import { Trouble } from './anneal/trouble';
import { placeCarefully, waitingPieces } from './place';
import type { Search, Steps } from './search';

const MOVES_PER_GENERATION = 1_000;
const MOVES_BETWEEN_PRESSES = 250;
/** In moved pieces, as are the next three. */
const TEMPERATURE = 0.45;
const MUST_WEIGHT = 1.5;
const STRESS_RISE = 0.3;
/** The heaviest wish counts for this little, so that it only breaks ties. */
const WISH_WEIGHT = 0.02;
const STRESS_KEPT = 0.98;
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
  private readonly chain: Chain;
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
    this.trouble = new Trouble(this.board, random);
    this.chain = new Chain(this.board, problem.harmless);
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
    this.trouble.press(0, 0);
    this.survey();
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
    if (rise > 0 && !this.random.chance(Math.exp(-rise / TEMPERATURE))) {
      board.undo();
      return false;
    }
    board.keep();
    this.survey();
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

  private survey(): void {
    const { starts, rooms } = this.board;
    this.trouble.survey();
    this.away = [];
    this.moved = 0;
    for (let piece = 0; piece < starts.length; piece++) {
      const distance = this.distanceOf(piece, starts[piece], rooms);
      if (distance > 0) this.away.push(piece);
      this.moved += distance;
    }
  }

  private propose(): boolean {
    const { board, random, trouble, away } = this;
    const { harmless, kindOf, firstNeed, tracks } = board.problem;
    const mends = trouble.count > 0 && (away.length === 0 || random.chance(0.6));
    const piece = mends ? trouble.anyPiece() : away.length > 0 ? random.pick(away) : NONE;
    if (piece === NONE || harmless.size(piece) === 0) return false;
    const needs = firstNeed[piece + 1] - firstNeed[piece];
    if (needs > 0 && random.chance(0.1)) {
      const need = firstNeed[piece] + random.below(needs);
      const { choices, locked } = tracks.needs[need];
      board.move.clear().add(piece, board.starts[piece]).withRoom(need, random.pick(choices));
      return choices.length > 0 && !locked;
    }
    const homes = mends ? undefined : this.homesByKind.get(kindOf[piece]);
    const to = homes && random.chance(0.3) ? random.pick(homes) : harmless.any(piece, random);
    return this.chain.build(
      piece,
      to,
      random.chance(0.15) ? Reach.nobody : random.chance(0.6) ? Reach.classes : Reach.everyone,
    );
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
        if (move % MOVES_BETWEEN_PRESSES === 0) trouble.press(STRESS_RISE, STRESS_KEPT);
      }
      search.generation++;
      search.phase = best.hard === 0 ? 'improving' : 'searching';
      yield;
    }
  }
}
