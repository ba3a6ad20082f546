import { NONE, startDay, startPeriod, UNPLACED, type Start } from '../../engine/bits';
import { Board } from '../../engine/board';
import { givenSnapshot } from '../../engine/placements';
import type { Random } from '../../engine/random';
import type { Snapshot } from '../../engine/snapshot';
import { Proposer, type Gait } from '../anneal/proposer';
import { RELEASE, Trouble, type Pressure } from '../anneal/trouble';
import { metropolis } from '../anneal/walker';
import { placeCarefully, waitingPieces } from '../place';
import type { Search } from '../search';

/** How a mender walks. */
interface Manner {
  readonly gait: Gait;
  readonly pressure: Pressure;
  /** What a broken must costs, in moved lessons. */
  readonly mustWeight: number;
  /** Of the moves that mend nothing, the share that begin at any piece and not at one that is away. */
  readonly anyPieceShare: number;
}

export const NEAR: Manner = {
  gait: { alone: 0.15, classes: 0.5 },
  pressure: { rise: 0.3, fade: 0.02 },
  mustWeight: 1.5,
  anyPieceShare: 0,
};

/** Much as the search for a first valid timetable walks. */
export const FAR: Manner = {
  gait: { alone: 0.04, classes: 0.4, sameDay: 0.15 },
  pressure: { rise: 0.45, fade: 0.002 },
  mustWeight: 3.2,
  anyPieceShare: 0.25,
};

/** In moved lessons. */
const TEMPERATURE = 0.45;
/** The heaviest wish counts for this little, so that it only breaks ties. */
const WISH_WEIGHT = 0.02;
/** Moves begin at a broken must, or else at a piece that is away, which is sometimes sent home. */
const MENDING_SHARE = 0.6;
const HOMECOMING_SHARE = 0.3;

/** A walk that mends broken musts while it pays for each piece that is away from where it was. */
export class Mender {
  readonly board: Board;
  readonly trouble: Trouble;
  moved = 0;
  /** What one moved lesson costs. */
  attachment = 1;
  private manner = NEAR;
  private readonly random: Random;
  private readonly given: Snapshot;
  private readonly proposer: Proposer;
  /** By kind and day: where the given timetable starts such pieces. */
  private readonly homes: Int32Array;
  private readonly homesByKind = new Map<number, Start[]>();
  private readonly wishWeight: number;
  private readonly away: number[] = [];

  constructor(search: Search) {
    const { problem, random } = search;
    this.random = random;
    this.given = givenSnapshot(problem);
    this.board = new Board(problem).load(this.given);
    this.trouble = new Trouble(this.board, random, 'musts');
    this.proposer = new Proposer(this.board, random, NEAR.gait);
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

  restart(manner: Manner): void {
    const { board, random } = this;
    this.manner = manner;
    this.proposer.gait = manner.gait;
    board.load(this.given);
    for (const piece of waitingPieces(board, board.problem.harmless, random))
      placeCarefully(board, piece, random);
    this.trouble.press(RELEASE);
    this.moved = 0;
    for (let piece = 0; piece < board.starts.length; piece++) this.moved += this.track(piece);
  }

  press(): void {
    this.trouble.press(this.manner.pressure);
  }

  step(): boolean {
    const { board } = this;
    const { scores, move, starts, kept } = board;
    const { strain, soft } = scores;
    if (!this.propose() || !board.attempt()) return false;
    let further = 0;
    for (let index = 0; index < move.size; index++) {
      const piece = move.pieces[index];
      further +=
        this.distanceOf(piece, starts[piece], board.rooms) -
        this.distanceOf(piece, kept.starts[piece], kept.rooms);
    }
    const rise =
      this.manner.mustWeight * (scores.strain - strain) +
      this.attachment * further +
      this.wishWeight * (scores.soft - soft);
    if (!metropolis(rise, TEMPERATURE, this.random)) {
      board.undo();
      return false;
    }
    this.trouble.notice();
    board.keep();
    this.moved += further;
    for (let index = 0; index < move.size; index++) this.track(move.pieces[index]);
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

  /** Keeps the list of pieces that are away true of one piece, and returns its distance. */
  private track(piece: number): number {
    const { away, board } = this;
    const distance = this.distanceOf(piece, board.starts[piece], board.rooms);
    const index = away.indexOf(piece);
    if (distance > 0 && index < 0) away.push(piece);
    if (distance === 0 && index >= 0) away.splice(index, 1);
    return distance;
  }

  private propose(): boolean {
    const { random, trouble, away, proposer } = this;
    if (trouble.count > 0 && (away.length === 0 || random.chance(MENDING_SHARE))) {
      const piece = trouble.anyPiece();
      return piece !== NONE && proposer.anyMove(piece, trouble.day);
    }
    if (random.chance(this.manner.anyPieceShare))
      return proposer.anyMove(random.below(this.board.problem.pieceCount));
    if (away.length === 0) return false;
    const piece = random.pick(away);
    const homes = this.homesByKind.get(this.board.problem.kindOf[piece]);
    return homes && random.chance(HOMECOMING_SHARE)
      ? proposer.moveTo(piece, random.pick(homes))
      : proposer.anyMove(piece);
  }
}
