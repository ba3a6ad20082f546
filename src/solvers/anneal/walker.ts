import { NONE, startAt, startDay, startPeriod } from '../../engine/bits';
import type { Board } from '../../engine/board';
import { Chain, Reach } from '../../engine/chain';
import type { Random } from '../../engine/random';
import { Trouble } from './trouble';
import { K } from './tune';

const ROOM_CHANGE_SHARE = 0.1;

/** Proposes moves on a board and accepts them by the Metropolis rule. */
export class Walker {
  temperature = 1;
  /** What a unit of strain costs. */
  mustWeight = 1;
  focus = 0;
  aloneShare = 0;
  classShare = 0;
  accepted = 0;
  readonly trouble: Trouble;
  private readonly chain: Chain;

  constructor(
    readonly board: Board,
    private readonly random: Random,
  ) {
    this.chain = new Chain(board, board.problem.harmless);
    this.chain.longest = K.longest;
    this.trouble = new Trouble(board, random);
  }

  step(): boolean {
    const { board, random } = this;
    const { scores } = board;
    if (!this.propose()) return false;
    const { soft, strain } = scores;
    if (!board.attempt()) return false;
    const rise = scores.soft - soft + this.mustWeight * (scores.strain - strain);
    if (rise > 0 && (rise > 20 * this.temperature || !random.chance(Math.exp(-rise / this.temperature)))) {
      board.undo();
      return false;
    }
    board.keep();
    this.accepted++;
    return true;
  }

  private propose(): boolean {
    const { board, random, chain, trouble } = this;
    const { harmless, firstNeed, tracks } = board.problem;
    let piece = trouble.count > 0 && random.chance(this.focus) ? trouble.anyPiece() : NONE;
    const focused = piece !== NONE;
 if (piece === NONE) piece = random.below(board.problem.pieceCount);
    const needs = firstNeed[piece + 1] - firstNeed[piece];
    if (needs > 0 && random.chance(ROOM_CHANGE_SHARE)) {
      const need = firstNeed[piece] + random.below(needs);
      const { choices, locked } = tracks.needs[need];
      if (choices.length === 0 || locked) return false;
      board.move.clear().add(piece, board.starts[piece]).withRoom(need, random.pick(choices));
      return true;
    }
    if (harmless.size(piece) === 0) return false;
    const draw = random.next();
    const reach =
      draw < this.aloneShare ? Reach.nobody : draw < this.classShare ? Reach.classes : Reach.everyone;
    chain.keepsBlocks = random.chance(K.glue);
 chain.longest = K.longest / (0.001 + random.next());
 const day = this.trouble.day;
 let to = harmless.any(piece, random);
 if (focused && day !== NONE && startDay(board.starts[piece]) !== day) to = startAt(day, startPeriod(to));
 else if (random.chance(K.sameDay)) to = startAt(startDay(board.starts[piece]), startPeriod(to));
    return chain.build(piece, to, reach);
  }
}
