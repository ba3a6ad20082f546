import type { PartyRef } from '../../school/parties';
import type { Rule } from '../../school/rule';
import type { Id } from '../../school/school';
import type { Slot } from '../../school/week';
import type { Finding } from '../findings';

/** Whom and what a proof or a warning is about. `party` is also where to go to put it right. */
export interface About {
  readonly party: PartyRef;
  readonly lessons: readonly Id[];
}

/** So many hours are to be taught, and there are only so many periods for them. */
export interface Shortage {
  readonly hours: number;
  readonly periods: number;
}

export type Reason =
  /** More hours than the party's own availability allows. */
  | ({ readonly code: 'overloaded' } & Shortage)
  /** Lessons that need one of these rooms. */
  | ({ readonly code: 'roomsOverloaded'; readonly rooms: readonly Id[] } & Shortage)
  /** A lesson or co-teaching whose people and rooms are too seldom free together. */
  | ({ readonly code: 'noCommonTime'; readonly limitedBy: readonly PartyRef[] } & Shortage)
  /** Some of a party's lessons can only be in the same few periods. */
  | ({ readonly code: 'crowded'; readonly limitedBy: readonly PartyRef[] } & Shortage)
  /** No two of the lessons can share a period, because of `ties` or a rule. */
  | ({ readonly code: 'entangled'; readonly ties: readonly PartyRef[] } & Shortage)
  /** Classes with no period to spare all need one of a few teachers at one time. */
  | {
      readonly code: 'tooFewTeachers';
      readonly slot: Slot;
      readonly classes: readonly Id[];
      readonly teachers: readonly Id[];
    }
  | { readonly code: 'noRoom'; readonly pupils: number; readonly seats?: number }
  /** The lesson's hours are no sum of the block lengths that it allows. */
  | { readonly code: 'uncuttable'; readonly hours: number; readonly min: number; readonly max: number }
  /** Blocks of more than one period, and the unbroken stretches of usable periods that they do not fit. */
  | { readonly code: 'unpackable'; readonly blocks: readonly number[]; readonly stretches: readonly number[] }
  | { readonly code: 'blockTooLong'; readonly length: number }
  /** The rules allow at most `periods`, and on each day at most its `daily`. */
  | ({ readonly code: 'tooManyHours'; readonly daily: readonly number[] } & Shortage)
  /** The rules demand at least `periods`. */
  | ({ readonly code: 'tooFewHours' } & Shortage)
  /** No way of sharing the hours among the days keeps the rules. */
  | { readonly code: 'noSplit'; readonly hours: number }
  /** The rules demand more on one day than that day can hold. */
  | { readonly code: 'impossibleDay'; readonly day: number; readonly least: number; readonly most: number }
  /** The lessons meet `blocks` times, and on their `days` days the rule allows `most`. */
  | {
      readonly code: 'tooFewDays';
      readonly blocks: number;
      readonly days: number;
      readonly most: number;
      readonly teachers: readonly Id[];
    }
  | { readonly code: 'opposedRules' }
  /** Two lessons must be at once, yet a rule or `tie`, whom they share, keeps them apart. */
  | { readonly code: 'togetherAndApart'; readonly tie?: PartyRef }
  /** Locked lessons break a must, wherever the others go. */
  | { readonly code: 'locked'; readonly fault: Finding };

/** A reason why no valid timetable exists. */
export type Proof = Reason &
  About & {
    /** The musts that the proof rests on. */
    readonly rules: readonly Rule[];
    /** It holds only while the locked lessons stay where they are. */
    readonly withLocks?: boolean;
  };

/** Probably a slip in the data, though a timetable can be built. */
export type Warning = About &
  (
    | { readonly code: 'noTeacher' }
    /** The first lesson leads; the second asks for other blocks, or has fewer hours. */
    | { readonly code: 'blocksDiffer' }
    | { readonly code: 'hoursDiffer'; readonly hours: readonly [lead: number, other: number] }
  );

export interface Diagnosis {
  readonly proofs: readonly Proof[];
  readonly warnings: readonly Warning[];
}
