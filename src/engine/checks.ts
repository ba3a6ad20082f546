import {
  firstBits,
  firstBlockLength,
  lowestBit,
  NONE,
  startAt,
  UNPLACED,
  type Mask,
  type Start,
} from './bits';
import type { Draft } from './draft';
import type { Lesson } from '../school/school';

/** What a check may read of a board. */
export interface View {
  readonly starts: Int32Array;
  /** The track of the room chosen for each need. */
  readonly rooms: Int32Array;
  busyOn(track: number, day: number): Mask;
}

/** Works out the amount of a rule that no table can hold. */
export type Check = (view: View) => number;

/** The blocks of some lessons as they lie now, lesson after lesson, in arrays that are used again. */
export class BlockList {
  size = 0;
  readonly starts: Int32Array;
  readonly lengths: Int32Array;
  /** Each block's lesson, by its place in the list of lessons. */
  readonly owners: Int32Array;
  readonly pieces: readonly number[];
  private readonly days: number;
  private readonly sources: { pieces: number[]; lengths: number[]; track: number; longest: number }[];

  constructor(draft: Draft, lessons: readonly Lesson[]) {
    this.days = draft.days;
    this.sources = lessons.map((lesson) => {
      const shares = draft.pieces.sharesOf(lesson.id);
      const cut = draft.pieces.rangeOf(lesson.id);
      return {
        pieces: shares.map((share) => share.piece),
        lengths: shares.map((share) => share.part.length),
        track: cut ? draft.tracks.of([lesson]) : NONE,
        longest: cut?.max ?? 0,
      };
    });
    this.pieces = this.sources.flatMap((source) => source.pieces);
    this.starts = new Int32Array(this.pieces.length);
    this.lengths = new Int32Array(this.pieces.length);
    this.owners = new Int32Array(this.pieces.length);
  }

  get lessons(): number {
    return this.sources.length;
  }

  read(view: View): this {
    this.size = 0;
    for (let owner = 0; owner < this.sources.length; owner++) {
      const { pieces, lengths, track, longest } = this.sources[owner];
      if (track !== NONE) this.readFreelyCut(view, owner, track, longest);
      else
        for (let block = 0; block < pieces.length; block++)
          this.add(view.starts[pieces[block]], lengths[block], owner);
    }
    return this;
  }

  private readFreelyCut(view: View, owner: number, track: number, longest: number): void {
    for (let day = 0; day < this.days; day++) {
      for (let rest = view.busyOn(track, day); rest !== 0;) {
        const period = lowestBit(rest);
        const length = firstBlockLength(rest, longest);
        this.add(startAt(day, period), length, owner);
        rest &= ~(firstBits(length) << period);
      }
    }
  }

  private add(start: Start, length: number, owner: number): void {
    if (start === UNPLACED) return;
    this.starts[this.size] = start;
    this.lengths[this.size] = length;
    this.owners[this.size++] = owner;
  }
}
