import type { Board } from '../../engine/board';
import { Best } from '../best';
import type { Search } from '../search';
import { PATIENT, type Stage, type Temperament } from './schedule';
import type { Pressure } from './trouble';
import { MOVES_PER_GENERATION, Walker, type Focus } from './walker';

const FOCUS: Focus = { musts: 0.33, wishes: 0.45 };
const MUST_PRESSURE: Pressure = { rise: 0.2, fade: 0.012 };
/** What a broken must costs, in temperatures. It rises while the walk stays invalid, so that it comes back. */
const MUST_WEIGHT = { least: 5, first: 30, most: 50_000, rise: 1.006, fall: 0.99 };
/** A walk that has seen no valid timetable for this many generations returns to the best one. */
const MOST_GENERATIONS_LOST = 300;
/** Before this share of a cooling the walk may still be near where it began, which says nothing about the cooling. */
const SETTLING_SHARE = 0.4;

/** Cools a board, one stretch of the budget after another. It may break musts on its way; only valid timetables count. */
export class Annealer {
  private readonly walker: Walker;
  private readonly began: number;
  /** The share of the budget that earlier coolings were given. */
  private allotted = 0;
  private generationsLost = 0;

  constructor(
    private readonly search: Search,
    private readonly board: Board,
  ) {
    this.walker = new Walker(board, search.random, PATIENT.gait, FOCUS);
    this.began = search.spent;
  }

  /** Returns the best valid timetable of this cooling's later part. */
  *cool(
    stages: readonly Stage[],
    { gait, pressure }: Temperament,
    share: number,
  ): Generator<void, Best, void> {
    const { search, walker } = this;
    const own = new Best(search.problem);
    const settled = this.allotted + SETTLING_SHARE * share;
    walker.proposer.gait = gait;
    if (this.allotted === 0) walker.mustWeight = MUST_WEIGHT.first * stages[0].from;
    for (const { from, to, share: part } of stages) {
      const [start, length] = [this.allotted, part * share];
      this.allotted += length;
      while (this.spent < this.allotted && !search.isOptimal && search.nextGeneration()) {
        walker.temperature = from * (to / from) ** Math.min(1, Math.max(0, (this.spent - start) / length));
        this.walk(this.spent >= settled ? own : undefined);
        walker.wishes.press(pressure);
        yield;
      }
    }
    return own;
  }

  private get spent(): number {
    return (this.search.spent - this.began) / (1 - this.began);
  }

  private walk(own: Best | undefined): void {
    const { walker, board } = this;
    const { best } = this.search;
    const { least, most, rise, fall } = MUST_WEIGHT;
    walker.mustWeight = Math.min(
      most * walker.temperature,
      Math.max(least * walker.temperature, walker.mustWeight),
    );
    let wasValid = board.scores.hard === 0;
    for (let move = 0; move < MOVES_PER_GENERATION; move++) {
      if (!walker.step() || board.scores.hard > 0) continue;
      wasValid = true;
      best.offer(board);
      own?.offer(board);
    }
    walker.mustWeight *= wasValid ? fall : rise;
    this.generationsLost = wasValid ? 0 : this.generationsLost + 1;
    if (this.generationsLost > MOST_GENERATIONS_LOST) board.load(best);
    walker.musts.press(MUST_PRESSURE);
  }
}
