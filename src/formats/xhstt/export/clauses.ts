import { range, unique } from '../../../school/collections';
import { blocksOf } from '../../../school/meetings';
import { isRange, type Lesson } from '../../../school/school';
import type { Slot } from '../../../school/week';
import { tag, type Tag } from '../../xml/write';
import type { Plan } from './plan';
import { reference, references } from './tags';

/** What one constraint asks at one point. Clauses that ask the same are written as one constraint. */
export interface Clause {
  readonly kind: string;
  readonly point: Tag;
  readonly fields: readonly (Tag | false)[];
  /** Multiplies the rule's weight. */
  readonly factor?: number;
}

/**
 * A rule in XHSTT's terms. When not exact, its clauses ask less than the rule or price it differently,
 * but never forbid what the rule allows.
 */
export interface Said {
  readonly clauses: readonly Clause[];
  readonly exact: boolean;
}

export const UNSAID: Said = { clauses: [], exact: false };

export const said = (clauses: readonly Clause[], exact = true): Said => ({ clauses, exact });

export const allSaid = (parts: readonly Said[], exact = true): Said =>
  said(
    parts.flatMap((part) => part.clauses),
    exact && parts.every((part) => part.exact),
  );

export interface Between {
  readonly min?: number;
  readonly max?: number;
}

export type Windows = readonly (readonly Slot[])[];

/** XHSTT wants a number even where there is no most. */
const NO_MOST = 99_999;

export const bounds = ({ min = 0, max = NO_MOST }: Between, suffix = ''): Tag[] => [
  tag(`Minimum${suffix}`, min),
  tag(`Maximum${suffix}`, max),
];

export const timeGroups = (plan: Plan, windows: Windows): Tag | false =>
  references(
    'TimeGroup',
    windows.map((slots) => plan.timeGroups.idOf(slots)),
  );

export const onEvent = (kind: string, { id }: Lesson, ...fields: (Tag | false)[]): Clause => ({
  kind,
  point: reference('Event', id),
  fields,
});

export const onResource = (kind: string, id: string, ...fields: (Tag | false)[]): Clause => ({
  kind,
  point: reference('Resource', id),
  fields,
});

export const onEvents = (plan: Plan, kind: string, lessons: readonly Lesson[], ...fields: Tag[]): Clause => ({
  kind,
  point: reference('EventGroup', plan.eventGroups.idOf(lessons.map(({ id }) => id))),
  fields,
});

export function spread(plan: Plan, lessons: readonly Lesson[], windows: Windows, between: Between): Clause {
  const groups = windows.map((slots) => reference('TimeGroup', plan.timeGroups.idOf(slots), bounds(between)));
  return onEvents(plan, 'SpreadEvents', lessons, tag('TimeGroups', groups));
}

export function startsOnlyAt(
  plan: Plan,
  lesson: Lesson,
  allowed: (slot: Slot) => boolean,
  length?: number,
): Clause {
  const starts = timeGroups(plan, [plan.times.filter(allowed)]);
  return onEvent('PreferTimes', lesson, starts, length !== undefined && tag('Duration', length));
}

function lengthsOf({ school }: Plan, lesson: Lesson): number[] {
  const blocks = blocksOf(school, lesson);
  return isRange(blocks) ? range(Math.min(blocks.max, lesson.hours) + 1).slice(blocks.min) : unique(blocks);
}

export const inSingles = (plan: Plan, lesson: Lesson): boolean =>
  lengthsOf(plan, lesson).every((length) => length === 1);

/** No hour of the lesson falls where it is not allowed. A block that does is charged whole. */
export const staysIn = (plan: Plan, lesson: Lesson, allowed: (slot: Slot) => boolean): Clause[] =>
  lengthsOf(plan, lesson).map((length) =>
    startsOnlyAt(plan, lesson, (start) => range(length).every((hour) => allowed(start + hour)), length),
  );
