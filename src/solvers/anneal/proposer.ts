import { NONE, startAt, startDay, startPeriod, type Start } from '../../engine/bits';
import type { Board } from '../../engine/board';
import { Chain, Reach } from '../../engine/chain';
import type { Random } from '../../engine/random';

/** The shares of moves that take a piece alone, and that follow only its classes. The rest follow everyone. */
export interface Gait {
  readonly alone: number;
  readonly classes: number;
  /** The share of moves kept within the piece's day, beyond those that fall there by chance. */
  readonly sameDay?: number;
  /** Chains longer than this may be given up. */
  readonly surelyFollowed?: number;
}

const SURELY_FOLLOWED = 4;
const ROOM_CHANGE_SHARE = 0.1;
/** For freely cut lessons: chains that carry their doubles whole, and moves that would make a double. */
const WHOLE_BLOCK_SHARE = 0.3;
const NEXT_TO_TWIN_SHARE = 0.12;

/** Fills a board's move with a random one for a given piece. */
export class Proposer {
  private readonly chain: Chain;
  private readonly cutsBlocks: boolean;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
    public gait: Gait,
  ) {
    this.chain = new Chain(board, board.problem.harmless);
    this.cutsBlocks = board.problem.cutTrackOf.some((track) => track !== NONE);
  }

  /** With a `day`, a piece that is not on that day goes there. */
  anyMove(piece: number, day = NONE): boolean {
    const { board, random } = this;
    const { harmless, firstNeed, cutTrackOf } = board.problem;
    if (firstNeed[piece + 1] > firstNeed[piece] && random.chance(ROOM_CHANGE_SHARE))
      return this.roomChange(piece);
    if (harmless.size(piece) === 0) return false;
    if (cutTrackOf[piece] !== NONE && random.chance(NEXT_TO_TWIN_SHARE))
      return this.moveTo(piece, this.nextToTwin(piece));
    const to = harmless.any(piece, random);
    const ownDay = startDay(board.starts[piece]);
    if (day !== NONE && day !== ownDay) return this.moveTo(piece, startAt(day, startPeriod(to)));
    const staysInDay = this.gait.sameDay !== undefined && random.chance(this.gait.sameDay);
    return this.moveTo(piece, staysInDay ? startAt(ownDay, startPeriod(to)) : to);
  }

  moveTo(piece: number, to: Start): boolean {
    const { chain, random, gait } = this;
    const draw = random.next();
    chain.keepsBlocks = this.cutsBlocks && random.chance(WHOLE_BLOCK_SHARE);
    chain.favourShort(gait.surelyFollowed ?? SURELY_FOLLOWED, random);
    return chain.build(
      piece,
      to,
      draw < gait.alone ? Reach.nobody : draw < gait.alone + gait.classes ? Reach.classes : Reach.everyone,
    );
  }

  private nextToTwin(piece: number): Start {
    const { problem, starts } = this.board;
    const { uses } = problem.tracks.all[problem.cutTrackOf[piece]];
    return starts[uses[this.random.below(uses.length)].piece] + (this.random.chance(0.5) ? 1 : -1);
  }

  private roomChange(piece: number): boolean {
    const { board, random } = this;
    const { firstNeed, tracks } = board.problem;
    const need = firstNeed[piece] + random.below(firstNeed[piece + 1] - firstNeed[piece]);
    const { choices, locked, optional } = tracks.needs[need];
    if (choices.length === 0 || locked) return false;
    // One draw past the choices stands for going without.
    const room = choices.at(random.below(choices.length + Number(optional))) ?? NONE;
    if (room === board.rooms[need]) return false;
    board.move.clear().add(piece, board.starts[piece]).withRoom(need, room);
    return true;
  }
}
