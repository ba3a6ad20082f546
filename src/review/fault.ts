import type { PartyRef } from '../school/parties';
import type { Id } from '../school/school';
import type { Slot } from '../school/week';

export type FaultCode =
  /** A teacher, class or room is in several lessons at once. */
  | 'clash'
  /** Hours of a lesson that have no place. */
  | 'unplaced'
  /** Hours placed beyond what the lesson has, or of a lesson that no longer exists. */
  | 'surplus'
  /** Blocks of a length that the lesson does not ask for. */
  | 'blocks'
  /** Hours in a closed slot or outside the week. */
  | 'closed'
  /** A block with no room, or one that is not among its choices or is too small. */
  | 'room'
  /** Hours of a co-taught lesson that do not run with its lead. */
  | 'coTeaching'
  | 'unavailable'
  | 'unwanted'
  | 'rule';

/** One thing wrong with a timetable, for one party. */
export interface Fault {
  readonly code: FaultCode;
  readonly must: boolean;
  /** The rule's id, for the code `rule`. */
  readonly rule?: Id;
  readonly party: PartyRef;
  readonly amount: number;
  /** For a limit with a minimum: how much of the amount is a lack, the rest being a surplus. */
  readonly lacking?: number;
  /** Its share of the fitness. */
  readonly cost: number;
  /** Its share of the paper's count of violations. */
  readonly count: number;
  /** The cells at fault: these lessons, in these slots. A gap's slots hold no lesson. */
  readonly lessons: readonly Id[];
  readonly slots: readonly Slot[];
}
