import { groupBy, range } from '../../school/collections';
import { LIMITS } from '../../school/limits';
import { slotAt, type Slot, type Week } from '../../school/week';
import { checkLimit } from '../limits';
import { child, children, missing } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import { groupsIn, tableOf, type Group, type Table } from './table';

export interface Time {
  readonly id: string;
  /** Its place in the file's one sequence of times, along which a block runs. */
  readonly index: number;
  slot: Slot;
}

export interface Times {
  readonly week: Week;
  readonly times: Table<Time>;
  readonly timeGroups: Table<Group<Time>>;
}

/** Days are optional in XHSTT. Without them, the times are cut into as few days as will hold them. */
function daysOf(times: readonly Time[], dayOf: ReadonlyMap<Time, Group<Time>>): [string, Time[]][] {
  const periods = Math.ceil(times.length / Math.ceil(times.length / LIMITS.periods));
  const days = groupBy(times, (time) => dayOf.get(time) ?? Math.floor(time.index / periods));
  return [...days].map(([day, own], index) => [typeof day === 'number' ? String(index + 1) : day.name, own]);
}

export function readTimes(list: XmlElement): Times {
  const timeGroups = groupsIn<Time>(child(list, 'TimeGroups'));
  const dayOf = new Map<Time, Group<Time>>();
  let count = 0;
  const times = tableOf(children(list, 'Time'), ({ id }, element) => {
    const time = { id, index: count++, slot: 0 };
    for (const group of [
      ...timeGroups.at(element, 'TimeGroups', 'TimeGroup'),
      ...timeGroups.at(element, 'Week'),
      ...timeGroups.at(element, 'Day'),
    ]) {
      group.members.add(time);
      if (group.kind === 'Day') dayOf.set(time, group);
    }
    return time;
  });
  if (count === 0) throw missing(list, 'Time');

  const days = daysOf(times.all, dayOf);
  checkLimit('days', days.length);
  const periods = range(Math.max(...days.map(([, own]) => own.length)));
  checkLimit('periods', periods.length);
  days.forEach(([, own], day) => own.forEach((time, period) => (time.slot = slotAt(day, period))));
  const week = {
    days: days.map(([name]) => name),
    periods: periods.map((period) => ({ name: String(period + 1) })),
    closed: days.flatMap(([, own], day) => periods.slice(own.length).map((period) => slotAt(day, period))),
  };
  return { week, times, timeGroups };
}

export const slotsAt = (times: Iterable<Time>): Slot[] =>
  Array.from(new Set(times), ({ slot }) => slot).sort((a, b) => a - b);
