import type { BusyMeasure } from '../school/rule';
import { countBits, firstBits, highestBit, lowestBit, type Mask } from './bits';

/** What a measure knows of a party's week beyond the day in hand. */
export interface Workload {
  readonly weeklyHours: number;
  readonly daysSeen: number;
  readonly slotsSeen: number;
}

/** `busy` lies within `seen`. */
type DayMeasure = (busy: Mask, seen: Mask, load: Workload) => number;

const beforeFirst = (busy: Mask): Mask => (busy === 0 ? 0 : firstBits(lowestBit(busy)));
const beforeLast = (busy: Mask): Mask => (busy === 0 ? 0 : firstBits(highestBit(busy)));

export const DAY_MEASURES: Record<BusyMeasure, DayMeasure> = {
  hours: (busy) => countBits(busy),
  gaps: (busy, seen) => countBits(seen & ~busy & beforeLast(busy) & ~beforeFirst(busy)),
  days: (busy) => (busy === 0 ? 0 : 1),
  longestRun(busy) {
    let length = 0;
    for (let rest = busy; rest !== 0; rest &= rest >> 1) length++;
    return length;
  },
  runs: (busy) => countBits(busy & ~(busy << 1)),
  span: (busy) => (busy === 0 ? 0 : highestBit(busy) - lowestBit(busy) + 1),
  lateStart: (busy, seen) => countBits(seen & beforeFirst(busy)),
  idle(busy, seen, { weeklyHours, slotsSeen, daysSeen }) {
    const fillsAllButLast = weeklyHours >= slotsSeen - daysSeen;
    return countBits(seen & ~busy & beforeLast(fillsAllButLast ? seen : busy));
  },
  unevenHours(busy, _seen, { weeklyHours, daysSeen }) {
    const even = weeklyHours / daysSeen;
    return Math.max(0, Math.floor(even) - countBits(busy), countBits(busy) - Math.ceil(even));
  },
};

/** Measures that read the workload; the others can share a table between parties. */
export const NEEDS_WORKLOAD: ReadonlySet<BusyMeasure> = new Set(['idle', 'unevenHours']);
