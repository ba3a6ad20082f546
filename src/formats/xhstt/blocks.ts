import { range, unique } from '../../school/collections';
import { isRange, type Blocks, type Lesson } from '../../school/school';
import { integer } from '../xml/elements';
import { boundsOf, isWithin, type Bounds, type Constraints } from './constraints';
import type { Event } from './instance';

/** Past this many hours there are too many ways to cut an event to try each. */
const MOST_HOURS_TRIED = 16;

/** These see where a block starts or how long it is, so a double and two singles differ to them. */
const SEEING_BLOCKS = ['SplitEvents', 'DistributeSplitEvents', 'PreferTimes', 'SpreadEvents'];

function cutsOf(hours: number, { min, max }: Bounds): number[][] {
  if (hours === 0) return [[]];
  return range(Math.min(hours, max) + 1)
    .slice(min)
    .flatMap((first) => cutsOf(hours - first, { min, max: first }).map((rest) => [first, ...rest]));
}

/** No constraint can tell how such an event is cut, so it is taught in single periods. */
export const isIndifferent = (event: Event, constraints: Constraints): boolean =>
  !event.time && constraints.on(event, ...SEEING_BLOCKS).length === 0;

/** The narrowest `blocks` that allow every cut which the required constraints allow. Rules say the rest. */
export function blocksOfEvent(event: Event, constraints: Constraints, periods: number): Blocks | undefined {
  const { duration } = event;
  if (duration === 1 || isIndifferent(event, constraints)) return undefined;
  const splits = constraints.mustsOn(event, 'SplitEvents').map(({ element }) => element);
  const lengths = splits
    .map((element) => boundsOf(element, 'Duration'))
    .reduce((a, b) => ({ min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) }), {
      min: 1,
      max: duration,
    });
  const amounts = splits.map((element) => boundsOf(element, 'Amount'));
  const counts = constraints
    .mustsOn(event, 'DistributeSplitEvents')
    .map(({ element }) => ({ ...boundsOf(element), length: integer(element, 'Duration') }));
  const allows = (cut: number[]): boolean =>
    amounts.every((amount) => isWithin(amount, cut.length)) &&
    counts.every((count) => isWithin(count, cut.filter((length) => length === count.length).length));

  const fitting = { min: lengths.min, max: Math.min(lengths.max, periods) };
  if (event.time && isWithin(fitting, duration) && allows([duration])) return [duration];
  const cuts = duration <= MOST_HOURS_TRIED ? cutsOf(duration, fitting).filter(allows) : [];
  const used = cuts.flat();
  const { min, max } = cuts.length > 0 ? { min: Math.min(...used), max: Math.max(...used) } : fitting;
  if (max === 1 && min === 1) return undefined;
  if (cuts.length === 1) return cuts[0];
  // Where no cut is allowed, the rules that remain show why.
  return min <= max ? { min, max } : { min: 1, max: Math.min(duration, periods) };
}

export function possibleLengths({ blocks }: Lesson): number[] {
  if (!blocks) return [1];
  return isRange(blocks) ? range(blocks.max + 1).slice(blocks.min) : unique(blocks);
}

/** How many blocks a lesson can have, or how many of one length. */
export function possibleCounts(lesson: Lesson, length?: number): Bounds {
  const { blocks, hours } = lesson;
  if (length !== undefined && !possibleLengths(lesson).includes(length)) return { min: 0, max: 0 };
  if (!blocks) return { min: hours, max: hours };
  if (!isRange(blocks)) {
    const count = blocks.filter((each) => each === (length ?? each)).length;
    return { min: count, max: count };
  }
  if (length !== undefined) return { min: 0, max: Math.floor(hours / length) };
  return { min: Math.ceil(hours / blocks.max), max: Math.floor(hours / blocks.min) };
}
