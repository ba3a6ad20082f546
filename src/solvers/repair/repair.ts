import { compareCosts } from '../../engine/scores';
import { MOVES_PER_GENERATION } from '../anneal/walker';
import type { Search, Steps } from '../search';
import { FAR, Mender, NEAR } from './mender';

const MOVES_BETWEEN_PRESSES = 250;
/** Generations of a descent from the given timetable. Each that fails gives the next more, up to the most. */
const ROUND = { first: 8, growth: 1.3, most: 20 };
/** A repair is done when this many generations have found no better one. */
const PATIENCE = { near: 400, far: 1_500 };
/** What being away costs rises in a generation that saw a valid timetable, and falls in one that did not. */
const ATTACHMENT = { rise: 1.1, fall: 0.99, most: 8 };

class Repair {
  private readonly mender: Mender;
  private leastMoved = Infinity;
  private improvedAt = 0;

  constructor(private readonly search: Search) {
    this.mender = new Mender(search);
    search.stubborn = () => this.mender.trouble.stubborn();
  }

  /** Short descents from the given timetable, which settle nearly every change with a few moves. */
  *searchNear(): Steps {
    const { best } = this.search;
    for (let round = ROUND.first; round < ROUND.most; round *= best.hard > 0 ? ROUND.growth : 1) {
      this.mender.restart(NEAR);
      this.offer();
      for (let generation = 0; generation < round; generation++) {
        if (this.isDone(PATIENCE.near)) return;
        this.walk();
        yield;
      }
    }
  }

  /** In a tight school one lost period can upset many weeks. One long walk strays as far as it must, then comes home. */
  *searchFar(): Steps {
    const { mender } = this;
    mender.restart(FAR);
    while (!this.isDone(PATIENCE.far)) {
      const factor = this.walk() ? ATTACHMENT.rise : ATTACHMENT.fall;
      mender.attachment = Math.min(ATTACHMENT.most, mender.attachment * factor);
      yield;
    }
  }

  /** One generation. Says whether it saw a valid timetable. */
  private walk(): boolean {
    const { mender, search } = this;
    let wasValid = mender.board.scores.hard === 0;
    for (let move = 1; move <= MOVES_PER_GENERATION; move++) {
      if (mender.step()) this.offer();
      wasValid ||= mender.board.scores.hard === 0;
      if (move % MOVES_BETWEEN_PRESSES === 0) mender.press();
    }
    search.generation++;
    search.phase = search.best.hard === 0 ? 'improving' : 'searching';
    return wasValid;
  }

  private offer(): void {
    const { best, generation } = this.search;
    const { board, moved } = this.mender;
    if ((board.scores.hard - best.hard || moved - this.leastMoved || compareCosts(board.scores, best)) >= 0)
      return;
    best.take(board);
    this.leastMoved = moved;
    this.improvedAt = generation;
  }

  private isDone(patience: number): boolean {
    const { best, generation, options } = this.search;
    if (generation >= (options.generations ?? Infinity)) return true;
    return best.hard === 0 && (this.leastMoved === 0 || generation - this.improvedAt >= patience);
  }
}

/** Makes the given timetable valid by moving as few lessons as it can, and among those keeps the best. */
export function* repair(search: Search): Steps {
  const work = new Repair(search);
  yield* work.searchNear();
  if (search.best.hard > 0) yield* work.searchFar();
}
