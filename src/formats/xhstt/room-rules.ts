import { groupBy, unique } from '../../school/collections';
import type { Id } from '../../school/school';
import { possibleCounts } from './blocks';
import type { Constraint } from './constraints';
import type { Event } from './instance';
import { candidatesFor, roleOf, type Need } from './needs';
import type { Context, Draft, Translation, Translator } from './translation';

/** An event's role should be filled from `rooms`. Nothing is asked where that is certain. */
type Ask =
  { readonly event: Event; readonly rooms: readonly Id[]; readonly exact: boolean } | 'unsayable' | undefined;

function needOf(event: Event, constraint: Constraint, context: Context): Need | undefined {
  const role = roleOf(event, constraint);
  return context.needsOf(event).find((need) => need.role === role);
}

/** A room rule is kept by any of a block's rooms, so it is exact only if the event's other rooms are not listed. */
function ask(event: Event, need: Need, rooms: readonly Id[], context: Context): Ask & object {
  const others = context.needsOf(event).flatMap((other) => (other === need ? [] : other.choices));
  const listed = new Set(rooms);
  return { event, rooms, exact: !others.some((room) => listed.has(room)) };
}

function roomRules(asks: readonly Ask[]): Translation {
  const said = asks.filter((each) => typeof each === 'object');
  const rules = [...groupBy(said, ({ rooms }) => JSON.stringify(rooms)).values()].map((same): Draft => ({
    form: 'room',
    lessons: same.map(({ event }) => event.key),
    rooms: same[0].rooms,
  }));
  return { rules, exact: !asks.includes('unsayable') && said.every(({ exact }) => exact) };
}

const assignResource: Translator = (constraint, context) =>
  roomRules(
    constraint.events.map((event): Ask => {
      const role = roleOf(event, constraint);
      if (!role || role.resource) return undefined;
      const need = needOf(event, constraint, context);
      if (!need) return 'unsayable';
      return need.optional ? ask(event, need, need.choices, context) : undefined;
    }),
  );

const preferResources: Translator = (constraint, context) => {
  const preferred = new Set(Array.from(constraint.preferred, ({ key }) => key));
  return roomRules(
    constraint.events.map((event): Ask => {
      const role = roleOf(event, constraint);
      if (!role || (role.resource && preferred.has(role.resource.key))) return undefined;
      const need = needOf(event, constraint, context);
      if (!need) return 'unsayable';
      const rooms = need.choices.filter((room) => preferred.has(room));
      if (rooms.length === need.choices.length) return undefined;
      // A room rule charges for having no room as well, which this constraint does not.
      return { ...ask(event, need, rooms, context), ...(need.optional && { exact: false }) };
    }),
  );
};

/** Shoal has no rule for keeping one room or teacher, so this is carried only where nothing could vary. */
const avoidSplitAssignments: Translator = (constraint, { constraints, lessonOf }) => {
  const cannotVary = (events: readonly Event[]): boolean => {
    const candidates = events.flatMap((event) => {
      const role = roleOf(event, constraint);
      return role ? candidatesFor(event, role, constraints) : [];
    });
    return (
      unique(candidates).length <= 1 || (events.length === 1 && possibleCounts(lessonOf(events[0])).max === 1)
    );
  };
  return { rules: [], exact: constraint.eventGroups.every(cannotVary) };
};

export const ROOM_TRANSLATORS: Record<string, Translator> = {
  AssignResource: assignResource,
  PreferResources: preferResources,
  AvoidSplitAssignments: avoidSplitAssignments,
};
