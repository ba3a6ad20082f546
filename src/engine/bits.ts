import { dayOf, periodOf, type Slot } from '../school/week';

/** A day's periods, one bit each. */
export type Mask = number;

/** A day and a period in one number, so that the difference of two starts is a shift through the week. */
export type Start = number;

export const UNPLACED: Start = -1;
/** No piece, room or tally. */
export const NONE = -1;

const PERIOD_BITS = 5;
const PERIOD_MASK = (1 << PERIOD_BITS) - 1;

export const startAt = (day: number, period: number): Start => (day << PERIOD_BITS) | period;
export const startDay = (start: Start): number => start >> PERIOD_BITS;
export const startPeriod = (start: Start): number => start & PERIOD_MASK;

/** The first `length` periods. */
export const firstBits = (length: number): Mask => (1 << length) - 1;
export const highestBit = (mask: Mask): number => 31 - Math.clz32(mask);
export const lowestBit = (mask: Mask): number => highestBit(mask & -mask);
export const hasBit = (mask: Mask, period: number): boolean => ((mask >> period) & 1) === 1;

export function countBits(mask: Mask): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The periods at which a block of `length` lies wholly within `free`. */
export function startsWithin(free: Mask, length: number): Mask {
  let starts = free;
  for (let hour = 1; hour < length && starts !== 0; hour++) starts &= free >> hour;
  return starts;
}

export function masksOf(slots: Iterable<Slot>, days: number, periods: number): Mask[] {
  const masks = Array<Mask>(days).fill(0);
  for (const slot of slots) {
    if (dayOf(slot) < days && periodOf(slot) < periods) masks[dayOf(slot)] |= 1 << periodOf(slot);
  }
  return masks;
}

/** The length of the block that opens `mask`, when each run is cut evenly into blocks of at most `longest`. */
export function firstBlockLength(mask: Mask, longest: number): number {
  const run = lowestBit(~(mask >> lowestBit(mask)));
  return Math.ceil(run / Math.ceil(run / longest));
}

/** Sums `worth` over the blocks that a day of a freely cut lesson falls into. */
export function sumOverBlocks(
  mask: Mask,
  longest: number,
  worth: (period: number, length: number) => number,
): number {
  let total = 0;
  for (let rest = mask; rest !== 0;) {
    const period = lowestBit(rest);
    const length = firstBlockLength(rest, longest);
    total += worth(period, length);
    rest &= ~(firstBits(length) << period);
  }
  return total;
}

export function covers(start: Start, length: number, day: number, period: number): boolean {
  return startDay(start) === day && hasBit(firstBits(length) << startPeriod(start), period);
}
