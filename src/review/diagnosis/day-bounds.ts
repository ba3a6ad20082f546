import type { BusyMeasure } from '../../school/rule';
import { sum } from '../../school/collections';
import type { Slot } from '../../school/week';
import { BUSY_READINGS } from '../measures';
import { stretchesOf } from './packing';
import type { Binding } from './survey';

/** One party's day. Slots are in order. */
export interface Day {
  readonly open: readonly Slot[];
  readonly usable: readonly Slot[];
  /** Busy in every valid timetable. */
  readonly certain: readonly Slot[];
}

export interface DayBounds {
  readonly most: number;
  readonly least: number;
  /** The least, unless the day is free. */
  readonly leastIfAny: number;
}

/** Between a given first and last lesson, these are smallest when every usable period is taught. */
const SMALLEST_WHEN_FILLED: readonly BusyMeasure[] = ['gaps', 'span', 'lateStart', 'idle'];

/** Told of no weekly hours, `idle` gives the milder of its two readings. */
const reading = (measure: BusyMeasure, seen: readonly Slot[], busy: readonly Slot[]): number =>
  BUSY_READINGS[measure]({ seen, busy, weeklyHours: 0, daysSeen: 1, slotsSeen: Infinity }).value;

/** The most of `usable` that can be busy while the measure stays within `max`. */
function mostBusy(measure: BusyMeasure, max: number, seen: readonly Slot[], usable: readonly Slot[]): number {
  if (measure === 'hours') return Math.min(max, usable.length);
  if (measure === 'longestRun') {
    return sum(stretchesOf(usable).map((length) => length - Math.floor(length / (max + 1))));
  }
  if (measure === 'runs')
    return sum(
      stretchesOf(usable)
        .sort((a, b) => b - a)
        .slice(0, max),
    );
  if (!SMALLEST_WHEN_FILLED.includes(measure)) return usable.length;
  for (let count = usable.length; count > 0; count--) {
    for (let from = 0; from + count <= usable.length; from++) {
      if (reading(measure, seen, usable.slice(from, from + count)) <= max) return count;
    }
  }
  return 0;
}

/** How many hours a day can have under limits on busy periods. A week's maximum binds each day too. */
export function dayBounds({ open, usable, certain }: Day, bindings: readonly Binding[]): DayBounds {
  let most = usable.length;
  let least = certain.length;
  let leastIfAny = 1;
  for (const { limit, seen: seenInWeek } of bindings) {
    const isSeen = (slot: Slot): boolean => seenInWeek.has(slot);
    const seen = open.filter(isSeen);
    if (seen.length === 0) continue;
    const { min = 0, max } = limit;
    const measure = limit.measure as BusyMeasure;
    const inSight = usable.filter(isSeen);
    const unseen = usable.length - inSight.length;
    if (max !== undefined) most = Math.min(most, unseen + mostBusy(measure, max, seen, inSight));
    if (max !== undefined && certain.length > 0 && (measure === 'gaps' || measure === 'idle')) {
      least = Math.max(least, certain.length + reading(measure, seen, certain.filter(isSeen)) - max);
    }
    if (min > 0 && limit.per === 'day' && (measure === 'hours' || measure === 'days')) {
      if (!limit.allowZero) least = Math.max(least, min);
      if (!limit.allowZero && inSight.length < min) most = Math.min(most, inSight.length);
      if (unseen === 0) leastIfAny = Math.max(leastIfAny, min);
    }
  }
  return { most, least: least > 0 ? Math.max(least, leastIfAny) : 0, leastIfAny };
}
