import { NONE } from '../../engine/bits';
import type { Board } from '../../engine/board';
import type { Random } from '../../engine/random';
import { Proposer, type Gait } from './proposer';
import { Trouble } from './trouble';

export const MOVES_PER_GENERATION = 1_000;
/** A rise of this many temperatures is accepted less than once in a run's lifetime. */
const HOPELESS_RISE = 20;

/** The shares of moves that begin at a piece of a broken must, and of the others, at one of a broken wish. */
export interface Focus {
  readonly musts: number;
  readonly wishes: number;
}

export function metropolis(rise: number, temperature: number, random: Random): boolean {
  return rise <= 0 || (rise < HOPELESS_RISE * temperature && random.chance(Math.exp(-rise / temperature)));
}

/** Walks a board from move to move at some temperature, looking mostly where rules are broken. */
export class Walker {
  temperature = 1;
  /** What a unit of strain costs. */
  mustWeight = 1;
  readonly musts: Trouble;
  readonly wishes: Trouble;
  readonly proposer: Proposer;

  constructor(
    readonly board: Board,
    private readonly random: Random,
    gait: Gait,
    private readonly focus: Focus,
  ) {
    this.proposer = new Proposer(board, random, gait);
    this.musts = new Trouble(board, random, 'musts');
    this.wishes = new Trouble(board, random, 'wishes');
    this.musts.survey();
  }

  /** Whether the move was kept. */
  step(): boolean {
    const { board } = this;
    const { scores } = board;
    const { soft, strain } = scores;
    if (!this.propose() || !board.attempt()) return false;
    const rise = scores.soft - soft + scores.tension + this.mustWeight * (scores.strain - strain);
    if (!metropolis(rise, this.temperature, this.random)) {
      board.undo();
      return false;
    }
    if (scores.hard > 0) this.musts.notice();
    board.keep();
    return true;
  }

  private propose(): boolean {
    const { random, musts, wishes, focus, proposer } = this;
    const trouble =
      musts.count > 0 && random.chance(focus.musts)
        ? musts
        : wishes.count > 0 && random.chance(focus.wishes)
          ? wishes
          : undefined;
    if (!trouble) return proposer.anyMove(random.below(this.board.problem.pieceCount));
    const piece = trouble.anyPiece();
    return piece !== NONE && proposer.anyMove(piece, trouble.day);
  }
}
