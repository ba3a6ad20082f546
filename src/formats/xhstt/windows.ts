import { ensure, groupBy } from '../../school/collections';
import type { Limit } from '../../school/rule';
import { dayOf, openSlots, type Slot, type Week } from '../../school/week';
import type { Bounds } from './constraints';

type Slots = readonly Slot[];

export const isInOneDay = (window: Slots): boolean =>
  window.length > 0 && window.every((slot) => dayOf(slot) === dayOf(window[0]));

/** A limit sees one window a day, so a second window on a day goes into a second layer. */
export function layersOf(windows: readonly Slots[]): Slot[][] {
  const layers = new Map<number, Slot[]>();
  for (const sameDay of groupBy(windows, (window) => dayOf(window[0])).values()) {
    sameDay.forEach((window, layer) => ensure(layers, layer, () => []).push(...window));
  }
  return [...layers.values()].map((slots) => slots.sort((a, b) => a - b));
}

/** The shorter way to say these slots, which is also the one that reads best. */
export function seeing(week: Week, slots: Slots): Pick<Limit, 'within' | 'outside'> {
  const seen = new Set(slots);
  const outside = openSlots(week).filter((slot) => !seen.has(slot));
  if (outside.length === 0) return {};
  return outside.length < seen.size ? { outside } : { within: slots };
}

export type Frame = Pick<Limit, 'per' | 'within' | 'outside'> & { readonly largest: number };

/** The limits that bound each of these windows separately. `largest` is the most slots that one judges at once. */
export function framesOf(week: Week, windows: readonly Slots[]): Frame[] {
  const longestDay = (slots: Slots): number =>
    Math.max(...[...groupBy(slots, dayOf).values()].map((day) => day.length));
  return [
    ...layersOf(windows.filter(isInOneDay)).map((slots): Frame => ({
      per: 'day',
      ...seeing(week, slots),
      largest: longestDay(slots),
    })),
    ...windows
      .filter((window) => !isInOneDay(window))
      .map((slots): Frame => ({ per: 'week', ...seeing(week, slots), largest: slots.length })),
  ];
}

/** Only the bounds that can be missed, given what is possible; undefined when neither can. */
export function binding(bounds: Bounds, possible: Bounds): Pick<Limit, 'min' | 'max'> | undefined {
  const [low, high] = [bounds.min > possible.min, bounds.max < possible.max];
  return low || high ? { ...(low && { min: bounds.min }), ...(high && { max: bounds.max }) } : undefined;
}
