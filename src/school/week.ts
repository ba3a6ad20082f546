import { memoize } from './collections';

/** One period of one day, as `day * 100 + period` from zero, so it outlives a change of the week's size. */
export type Slot = number;

export interface Period {
  readonly name: string;
  /** Clock times as `HH:MM`. */
  readonly start?: string;
  readonly end?: string;
}

export interface Week {
  readonly days: readonly string[];
  readonly periods: readonly Period[];
  /** Breaks and the ends of short days: nothing is taught there, and they are never a gap. */
  readonly closed: readonly Slot[];
}

const SLOTS_PER_DAY = 100;

export const slotAt = (day: number, period: number): Slot => day * SLOTS_PER_DAY + period;
export const dayOf = (slot: Slot): number => Math.floor(slot / SLOTS_PER_DAY);
export const periodOf = (slot: Slot): number => slot % SLOTS_PER_DAY;

export function slotsOfDay(week: Week, day: number): Slot[] {
  return week.periods.map((_, period) => slotAt(day, period));
}

export function allSlots(week: Week): Slot[] {
  return week.days.flatMap((_, day) => slotsOfDay(week, day));
}

export const openSlots = memoize((week: Week): readonly Slot[] => {
  const closed = new Set(week.closed);
  return allSlots(week).filter((slot) => !closed.has(slot));
});
