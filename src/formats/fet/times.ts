import { range, unique } from '../../school/collections';
import { slotAt, type Period, type Slot } from '../../school/week';
import { checkLimit } from '../limits';
import { child, missing } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import { all, byName, optional, required, resolve, type Field } from './fields';

/** The number of each day and hour, by name. */
export interface Times {
  readonly days: ReadonlyMap<string, number>;
  readonly hours: ReadonlyMap<string, number>;
}

const DAY = ['Day', 'Preferred_Day', 'Preferred_Starting_Day', 'Selected_Day'];
const HOUR = ['Hour', 'Preferred_Hour', 'Preferred_Starting_Hour', 'Selected_Hour'];

export function readTimes(root: XmlElement): Times {
  function numbered(entry: string, limit: 'days' | 'periods'): Map<string, number> {
    const entries = all(child(root, `${entry}s_List`), [entry, 'Name']);
    if (entries.length === 0) throw missing(root, `${entry}s_List`);
    checkLimit(limit, entries.length);
    return byName(entries, (_, index) => index);
  }
  return { days: numbered('Day', 'days'), hours: numbered('Hour', 'periods') };
}

const CLOCK = String.raw`([01]?\d|2[0-3])[:.]([0-5]\d)`;
const TIMED_NAME = new RegExp(String.raw`^(?:(.*\S)\s+)??${CLOCK}(?:\s*[-–]\s*${CLOCK})?$`);

/** FET has no clock times, so schools put them in an hour's name: `08:00`, `1st 8.00-8.45`. */
export function periodNamed(name: string, index: number): Period {
  const [timed, label, startHour, startMinute, endHour, endMinute] = TIMED_NAME.exec(name.trim()) ?? [];
  if (!timed) return { name };
  const start = `${startHour.padStart(2, '0')}:${startMinute}`;
  const end = endHour && `${endHour.padStart(2, '0')}:${endMinute}`;
  if (end && end <= start) return { name };
  return { name: label ?? String(index + 1), start, ...(end && { end }) };
}

/** The slots that a constraint lists, in order. */
export function listedSlots({ days, hours }: Times, constraint: XmlElement, entry: Field): Slot[] {
  const slots = all(constraint, entry).map((time) =>
    slotAt(resolve(days, required(time, DAY), constraint), resolve(hours, required(time, HOUR), constraint)),
  );
  return unique(slots).sort((a, b) => a - b);
}

export const slotsAt = (days: readonly number[], periods: readonly number[]): Slot[] =>
  days.flatMap((day) => periods.map((period) => slotAt(day, period)));

/** The slots of a constraint's own day and hour. One that is left out means any. */
export function namedSlots(times: Times, constraint: XmlElement): Slot[] {
  function chosen(known: Times['days'], field: Field): number[] {
    const name = optional(constraint, field);
    return name === undefined ? range(known.size) : [resolve(known, name, constraint)];
  }
  return slotsAt(chosen(times.days, DAY), chosen(times.hours, HOUR));
}

/** The same hours of every day, up to but without the end hour. No end hour means the end of the day. */
export function intervalSlots({ days, hours }: Times, constraint: XmlElement): Slot[] {
  const start = resolve(hours, required(constraint, 'Interval_Start_Hour'), constraint);
  const endName = optional(constraint, 'Interval_End_Hour');
  const end = endName === undefined ? hours.size : resolve(hours, endName, constraint);
  return slotsAt(range(days.size), range(end).slice(start));
}
