import { sum } from '../school/collections';
import type { BlockMeasure, BusyMeasure } from '../school/rule';
import type { Placement } from '../school/timetable';
import { slotsOf } from '../school/timetable';
import type { Slot } from '../school/week';

/** One party's day, as a limit sees it. Slots are in order. */
export interface BusyDay {
  readonly seen: readonly Slot[];
  readonly busy: readonly Slot[];
  readonly weeklyHours: number;
  /** How many days, and how many slots of the whole week, the limit sees. */
  readonly daysSeen: number;
  readonly slotsSeen: number;
}

export interface BlockDay {
  readonly blocks: readonly Placement[];
  /** The same blocks by subject. */
  courses(): (readonly Placement[])[];
}

/** A measured value and the slots that show it. */
export interface Reading {
  readonly value: number;
  readonly slots: readonly Slot[];
  /** Its units in the paper's count (its section 2.2), where they differ from the amount. */
  readonly count?: number;
}

const counted = (slots: readonly Slot[]): Reading => ({ value: slots.length, slots });

const freeSlots = ({ seen, busy }: BusyDay): Slot[] => seen.filter((slot) => !busy.includes(slot));
const firstBusy = ({ busy }: BusyDay): Slot => busy[0] ?? -Infinity;
const lastBusy = ({ busy }: BusyDay): Slot => busy.at(-1) ?? -Infinity;

function runsOf({ busy }: BusyDay): Slot[][] {
  const runs: Slot[][] = [];
  for (const slot of busy) {
    if (busy.includes(slot - 1)) runs[runs.length - 1].push(slot);
    else runs.push([slot]);
  }
  return runs;
}

export const BUSY_READINGS: Record<BusyMeasure, (day: BusyDay) => Reading> = {
  hours: (day) => counted(day.busy),
  gaps: (day) => counted(freeSlots(day).filter((slot) => slot > firstBusy(day) && slot < lastBusy(day))),
  days: ({ busy }) => ({ value: Math.min(1, busy.length), slots: busy }),
  longestRun: (day) =>
    counted(runsOf(day).reduce((longest, run) => (run.length > longest.length ? run : longest), [])),
  runs: (day) => ({ value: runsOf(day).length, slots: day.busy }),
  span: (day) => ({ value: day.busy.length > 0 ? lastBusy(day) - firstBusy(day) + 1 : 0, slots: day.busy }),
  lateStart: (day) => counted(freeSlots(day).filter((slot) => slot < firstBusy(day))),
  idle(day) {
    const fillsAllButLast = day.weeklyHours >= day.slotsSeen - day.daysSeen;
    const end = fillsAllButLast ? day.seen[day.seen.length - 1] : lastBusy(day);
    return counted(freeSlots(day).filter((slot) => slot < end));
  },
  unevenHours({ busy, weeklyHours, daysSeen }) {
    const even = weeklyHours / daysSeen;
    const value = Math.max(0, Math.floor(even) - busy.length, busy.length - Math.ceil(even));
    return { value, slots: busy, count: 1 };
  },
};

export const BLOCK_READINGS: Record<BlockMeasure, (day: BlockDay) => Reading> = {
  blocks: ({ blocks }) => ({ value: blocks.length, slots: blocks.flatMap(slotsOf) }),
  blockHours: ({ blocks }) => counted(blocks.flatMap(slotsOf)),
  repeats(day) {
    const repeated = day.courses().filter((blocks) => blocks.length > 1);
    return {
      value: sum(repeated.map((blocks) => blocks.length - 1)),
      slots: repeated.flat().flatMap(slotsOf),
      count: repeated.length,
    };
  },
};
