import type { Board } from '../engine/board';
import type { Problem } from '../engine/problem';
import { compareCosts, type Cost } from '../engine/scores';
import { copySnapshot, emptySnapshot, type Snapshot } from '../engine/snapshot';

/** The best timetable that a search has seen. A valid one always beats an invalid one. */
export class Best implements Cost, Snapshot {
  readonly starts: Int32Array;
  readonly rooms: Int32Array;
  hard = Infinity;
  soft = Infinity;
  fitness = Infinity;
  /** Grows with each new best, so that a watcher can tell that there is one. */
  version = 0;

  constructor(problem: Problem) {
    ({ starts: this.starts, rooms: this.rooms } = emptySnapshot(problem));
  }

  offer(board: Board): void {
    if (compareCosts(board.scores, this) < 0) this.take(board);
  }

  take(board: Board): void {
    copySnapshot(board, this);
    this.hard = board.scores.hard;
    this.soft = board.scores.soft;
    this.fitness = board.scores.fitness;
    this.version++;
  }
}
