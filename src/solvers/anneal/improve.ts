import type { Board } from '../../engine/board';
import { lowerBound } from '../../engine/bound/lower-bound';
import { COST_TOLERANCE } from '../../engine/scores';
import type { Search, Steps } from '../search';
import { mainStages, pilot, polish, scaleOf, type Stage } from './schedule';
import { RELEASE } from './trouble';
import { K } from './tune';
import { MOVES_PER_GENERATION, Walker } from './walker';

/** The shares of the budget at which the pilot ends and the polish begins. */
const PILOT_END = 0.06;
const POLISH_START = 0.9;
const MOST_CAUTION = 1e4;

/** Anneals a valid timetable. The walk may break musts on its way; only valid timetables are kept. */
class Annealing {
  private readonly walker: Walker;
  /** Multiplies the musts' weight. It grows while the walk stays invalid, so that it always comes back. */
  private caution = 1;
  private readonly began: number;

  constructor(
    private readonly search: Search,
    private readonly board: Board,
  ) {
    this.walker = new Walker(board, search.random, { alone: K.val0, classes: K.val1 }, { musts: K.focus2, wishes: K.wfocus });
    this.began = search.spent;
  }

  /** Goes through the stages while the budget is spent from one share to another. */
  *cool(stages: readonly Stage[], from: number, to: number): Steps {
    const { search, walker } = this;
    let start = from;
    for (const stage of stages) {
      const length = stage.share * (to - from);
      const progress = (): number => ((search.spent - this.began) / (1 - this.began) - start) / length;
      while (length > 0 && progress() < 1 && !isOptimal(search) && search.nextGeneration()) {
        walker.temperature = stage.from * (stage.to / stage.from) ** Math.max(0, progress());
        this.walk();
        walker.wishes.press(stage.presses ? { rise: K.wrise, fade: K.wdecay } : RELEASE);
        yield;
      }
      start += length;
    }
  }

  returnToBest(): void {
    this.board.load(this.search.best);
  }

  private walk(): void {
    const { walker, board } = this;
    const { best } = this.search;
    walker.mustWeight = K.lam * this.caution * walker.temperature;
    let wasValid = board.scores.hard === 0;
    for (let move = 0; move < MOVES_PER_GENERATION; move++) {
      if (!walker.step() || board.scores.hard > 0) continue;
      wasValid = true;
      best.offer(board);
    }
    this.caution = wasValid ? Math.max(1, this.caution * (1 - K.down)) : Math.min(MOST_CAUTION, this.caution * (1 + K.up));
    walker.musts.press({ rise: K.rise2, fade: K.decay2 });
    if (K.log && this.search.generation % K.log === 0) console.log(walker.temperature.toFixed(3), this.caution.toFixed(2), board.scores.hard, board.scores.soft.toFixed(2), best.soft.toFixed(2));
  }
}

const isOptimal = ({ best, lowerBound }: Search): boolean => best.soft <= lowerBound + COST_TOLERANCE;

export function* improve(search: Search, board: Board): Steps {
  const { continues = false } = search.options;
  search.phase = 'improving';
  search.lowerBound = lowerBound(search.problem);
  if (isOptimal(search) || search.problem.pieceCount === 0) return;
  const annealing = new Annealing(search, board);
  const mainStart = continues ? 0 : PILOT_END;
  yield* annealing.cool(pilot(scaleOf(board)), 0, mainStart);
  annealing.returnToBest();
  const scale = scaleOf(board);
  yield* annealing.cool(mainStages(scale, continues), mainStart, POLISH_START);
  annealing.returnToBest();
  yield* annealing.cool(polish(scale), POLISH_START, 1);
}
