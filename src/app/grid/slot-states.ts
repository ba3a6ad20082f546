import { weekCells, type Owner } from '../../formats/paper/week-cells';
import { memoize, range } from '../../school/collections';
import { lookup } from '../../school/lookup';
import type { Limit } from '../../school/rule';
import type { Availability, School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { slotAt, slotsOfDay, type Slot } from '../../school/week';

/** What a period is to the owner of a week, apart from any lesson in it. */
export type SlotState = 'closed' | 'unavailable' | 'unwanted';

export interface WeekOutline {
  readonly busy: ReadonlySet<Slot>;
  readonly gaps: ReadonlySet<Slot>;
  readonly states: ReadonlyMap<Slot, SlotState>;
}

function availabilityOf(school: School, { kind, id }: Owner): Availability {
  const { teachers, classes, rooms } = lookup(school);
  return { teacher: teachers, class: classes, room: rooms }[kind].get(id) ?? {};
}

/** Schools differ on whether an unavailable period between lessons is a gap. The grid follows their rules. */
const countsUnavailableAsGap = memoize((school: School): Record<Owner['kind'], boolean> => {
  const strict = school.rules.filter(
    (rule): rule is Limit =>
      rule.form === 'limit' && ['gaps', 'idle'].includes(rule.measure) && !rule.excuseUnavailable,
  );
  const binds = (kind: Limit['who']['kind']): boolean => strict.some(({ who }) => who.kind === kind);
  return { teacher: binds('teachers'), class: binds('classes'), room: false };
});

export function weekOutline(school: School, placements: readonly Placement[], owner: Owner): WeekOutline {
  const { week } = school;
  const { unavailable = [], unwanted = [] } = availabilityOf(school, owner);
  const states = new Map<Slot, SlotState>([
    ...unwanted.map((slot) => [slot, 'unwanted'] as const),
    ...unavailable.map((slot) => [slot, 'unavailable'] as const),
    ...week.closed.map((slot) => [slot, 'closed'] as const),
  ]);
  const busy = new Set(
    weekCells(school, placements, owner).flatMap(({ day, period, length }) =>
      range(length).map((hour) => slotAt(day, period + hour)),
    ),
  );
  const excused = (slot: Slot): boolean =>
    states.get(slot) === 'closed' ||
    (states.get(slot) === 'unavailable' && !countsUnavailableAsGap(school)[owner.kind]);
  function gapsOn(day: number): Slot[] {
    const slots = slotsOfDay(week, day);
    const taught = slots.filter((slot) => busy.has(slot));
    const between = (slot: Slot): boolean => slot > taught[0] && slot < taught[taught.length - 1];
    return slots.filter((slot) => between(slot) && !busy.has(slot) && !excused(slot));
  }
  const gaps = owner.kind === 'room' ? [] : range(week.days.length).flatMap(gapsOn);
  return { busy, gaps: new Set(gaps), states };
}
