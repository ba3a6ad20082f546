import { range, unique } from '../../school/collections';

/** Maps values to places from 0 to 1. */
export interface Scale {
  place(value: number): number;
  readonly ticks: readonly number[];
}

/** The least of 1, 2, 5, 10, 20… that is at least `value`. A live chart then changes its scale only seldom. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return ([1, 2, 5].find((digit) => digit * power >= value) ?? 10) * power;
}

function roundestBetween(low: number, high: number): number {
  for (let step = roundUp(high * 10); ; step = roundUp(step / 3)) {
    const multiple = Math.ceil(low / step) * step;
    if (multiple <= high) return Number(multiple.toPrecision(12));
  }
}

const TICKS = 6;

/** Even for the first `unit` above `floor`, and logarithmic beyond. Unlike a logarithm it has a place for zero. */
export function stretchedScale(floor: number, most: number, unit: number): Scale {
  const top = roundUp(Math.max(most, floor + 2 * unit));
  const length = Math.log1p((top - floor) / unit);
  const valueAt = (place: number): number => floor + unit * Math.expm1(place * length);
  const between = range(TICKS - 1).map((index) =>
    roundestBetween(valueAt((index + 0.7) / TICKS), valueAt((index + 1.3) / TICKS)),
  );
  return {
    place: (value) => Math.log1p((value - floor) / unit) / length,
    ticks: unique([floor, ...between, top]),
  };
}

/** Starts just under the best, so that its last units can be read even where it is in the hundreds. */
export function fitnessScale(least: number, most: number): Scale {
  const power = 10 ** Math.floor(Math.log10(least));
  const floor = least < 10 ? 0 : Math.floor(least / power) * power;
  return stretchedScale(floor, most, Math.max(1, floor / 20));
}

/** From zero, in equal steps of at least 1. */
export function evenScale(most: number): Scale {
  const step = roundUp(Math.max(1, most / TICKS));
  const steps = Math.max(1, Math.ceil(most / step));
  return { place: (value) => value / (steps * step), ticks: range(steps + 1).map((index) => index * step) };
}
