import { NONE, UNPLACED } from './bits';
import type { Problem } from './problem';

/** A timetable as the engine holds it: each piece's start and each need's room. */
export interface Snapshot {
  readonly starts: Int32Array;
  readonly rooms: Int32Array;
}

export function emptySnapshot(problem: Problem): Snapshot {
  return {
    starts: new Int32Array(problem.pieceCount).fill(UNPLACED),
    rooms: new Int32Array(problem.tracks.needs.length).fill(NONE),
  };
}

export function copySnapshot(from: Snapshot, to: Snapshot): void {
  to.starts.set(from.starts);
  to.rooms.set(from.rooms);
}
