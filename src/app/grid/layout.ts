import type { CSSProperties } from 'react';
import type { Cell } from '../../formats/paper/week-cells';
import { dayOf, periodOf, type Slot } from '../../school/week';

export type Area = Pick<Cell, 'day' | 'period' | 'length' | 'lane' | 'laneSpan' | 'lanes'>;

/** How a week is drawn: as a grid of days and periods, or as one row of the whole school's sheet. */
export interface Layout {
  readonly kind: 'week' | 'compact' | 'row';
  place(area: Area): CSSProperties;
}

export function areaAt(slot: Slot, length = 1): Area {
  return { day: dayOf(slot), period: periodOf(slot), length, lane: 0, laneSpan: 1, lanes: 1 };
}

const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;

/** The grid's first row and column are its headings. */
const inGrid: Layout['place'] = ({ day, period, length, lane, laneSpan, lanes }) => ({
  gridArea: `${period + 2} / ${day + 2} / span ${length}`,
  marginLeft: share(lane, lanes),
  width: share(laneSpan, lanes),
});

export const WEEK_LAYOUT: Layout = { kind: 'week', place: inGrid };
export const COMPACT_LAYOUT: Layout = { kind: 'compact', place: inGrid };

export const rowLayout = (days: number, periods: number): Layout => ({
  kind: 'row',
  place: ({ day, period, length, lane, laneSpan, lanes }) => ({
    position: 'absolute',
    left: share(day * periods + period, days * periods),
    width: share(length, days * periods),
    top: share(lane, lanes),
    height: share(laneSpan, lanes),
  }),
});
