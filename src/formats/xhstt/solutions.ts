import { append, groupBy, sum } from '../../school/collections';
import type { Id } from '../../school/school';
import type { Placement, Timetable } from '../../school/timetable';
import { dayOf, periodOf } from '../../school/week';
import { badValue, child, children, integer, textOf } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import { isIndifferent } from './blocks';
import type { Event } from './instance';
import type { Time } from './times';
import type { Context } from './translation';

/** What XHSTT calls a solution event: some of an event's hours, in a row. */
interface Piece {
  readonly duration: number;
  readonly time?: Time;
  readonly assigned: ReadonlyMap<string | undefined, Id>;
}

function placementsOf(event: Event, { duration, time, assigned }: Piece, context: Context): Placement[] {
  if (!time) return [];
  const rooms = context
    .needsOf(event)
    .map(({ role }) => role.resource?.key ?? assigned.get(role.name) ?? null);
  const times = context.instance.times.all.slice(time.index, time.index + duration);
  // A block here ends with its day, where a piece may run on into the next.
  const blocks = isIndifferent(event, context.constraints)
    ? times.map((each) => [each])
    : [...groupBy(times, ({ slot }) => dayOf(slot)).values()];
  return blocks.map(([{ slot }, ...rest]) => ({
    lesson: event.key,
    day: dayOf(slot),
    period: periodOf(slot),
    length: 1 + rest.length,
    ...(rooms.length > 0 && { rooms }),
  }));
}

function readSolution(solution: XmlElement, context: Context): Placement[] {
  const { events, times, resources } = context.instance;
  const pieces = new Map<Event, Piece[]>();
  const hoursLeft = new Map<Event, number>();
  for (const element of children(solution, 'Events', 'Event')) {
    const event = events.get(element);
    const left = hoursLeft.get(event) ?? event.duration;
    const duration = integer(element, 'Duration', { min: 1, fallback: event.duration });
    const time = times.at(element, 'Time').at(0) ?? event.time;
    if (duration > left || (time?.index ?? -Infinity) + duration > times.all.length) {
      throw badValue(element, 'Duration', String(duration));
    }
    hoursLeft.set(event, left - duration);
    const roles = children(element, 'Resources', 'Resource');
    const assigned = new Map(roles.map((role) => [textOf(role, 'Role'), resources.get(role).key]));
    append(pieces, event, { duration, time, assigned });
  }
  return events.all.flatMap((event) => {
    const own = pieces.get(event) ?? [];
    const rest = event.duration - sum(own.map(({ duration }) => duration));
    const all =
      rest > 0 && event.time ? [...own, { duration: rest, time: event.time, assigned: new Map() }] : own;
    return all.flatMap((piece) => placementsOf(event, piece, context));
  });
}

/** In an archive of several instances, only the solutions that name this one. */
export function readSolutions(archive: XmlElement, context: Context): Timetable[] {
  const isOnlyInstance = child(archive, 'Instances')?.children.length === 1;
  return children(archive, 'SolutionGroups', 'SolutionGroup')
    .flatMap((group) => {
      const solutions = children(group, 'Solution').filter(
        ({ attributes }) => isOnlyInstance || attributes.Reference === context.instance.id,
      );
      const name = group.attributes.Id ?? context.instance.name;
      return solutions.map((solution, index) => ({
        name: solutions.length > 1 ? `${name} (${index + 1})` : name,
        placements: readSolution(solution, context),
      }));
    })
    .map((timetable, index) => ({ id: `solution-${index + 1}`, ...timetable }));
}
