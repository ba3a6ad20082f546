import type { Id } from './school';
import { slotAt, type Slot } from './week';

/** One block of one lesson. Hours that have no placement are in the tray. */
export interface Placement {
  readonly lesson: Id;
  readonly day: number;
  readonly period: number;
  readonly length: number;
  /** One for each of the lesson's `roomNeeds`, in their order; null for none. */
  readonly rooms?: readonly (Id | null)[];
  readonly locked?: boolean;
}

/** Enough to repeat the run that made a timetable. */
export interface Making {
  readonly method: string;
  readonly seed: number;
  readonly seconds: number;
  readonly generations?: number;
  /** For a run with a time limit, which is repeated from this in place of the clock. */
  readonly pace?: readonly number[];
  readonly refine?: string;
  readonly parameters?: Readonly<Record<string, number>>;
}

/** A lesson's people, and a name that says who they were even after they have left. */
export interface Cast {
  readonly name: string;
  readonly teachers: readonly Id[];
  readonly attendees: readonly Id[];
}

/** A published lesson as people saw it. It has since gone to other people, or was deleted and left its `blocks`. */
export interface FormerLesson extends Cast {
  readonly lesson?: Id;
  readonly blocks?: readonly Placement[];
}

export interface Timetable {
  readonly id: Id;
  readonly name: string;
  readonly placements: readonly Placement[];
  readonly made?: Making;
  /** Only the published timetable has them, so that they can be listed among the changes. */
  readonly former?: readonly FormerLesson[];
}

/** What changes are listed against. */
export type Baseline = Pick<Timetable, 'placements' | 'former'>;

export function slotsOf({ day, period, length }: Placement): Slot[] {
  return Array.from({ length }, (_, hour) => slotAt(day, period + hour));
}

export const startOf = (placement: Placement): Slot => slotAt(placement.day, placement.period);

export const roomsOf = (placement: Placement): Id[] =>
  (placement.rooms ?? []).filter((room) => room !== null);
