import { unique } from '../../school/collections';
import { onlyRoom } from '../../school/rooms';
import type { CoTeaching, Id, Lesson } from '../../school/school';
import type { Constraints } from './constraints';
import type { Event } from './instance';

/** Groups that share an event all run at once, so they are one set. */
function linkedSets(constraints: Constraints): Event[][] {
  const setOf = new Map<Event, Event[]>();
  const links = constraints.all.filter(({ kind, must }) => must && kind === 'LinkEvents');
  for (const group of links.flatMap((link) => link.eventGroups).filter((events) => events.length > 1)) {
    const sets = unique(group.map((event) => setOf.get(event) ?? [event]));
    const [largest, ...others] = sets.sort((a, b) => b.length - a.length);
    setOf.set(largest[0], largest);
    for (const event of others.flat()) {
      largest.push(event);
      setOf.set(event, largest);
    }
  }
  return unique(setOf.values());
}

/** A co-teaching has one set of blocks, and lets its lessons share people and rooms; a link does neither. */
function canCoTeach(events: readonly Event[], lessonOf: (event: Event) => Lesson): boolean {
  const shapes = events.map(lessonOf).map(({ hours, blocks }) => JSON.stringify([hours, blocks]));
  const held = events.flatMap((event): Id[] =>
    unique([
      ...event.resources.map(({ key }) => key),
      ...(lessonOf(event).rooms ?? []).flatMap((need) => onlyRoom(need) ?? []),
    ]),
  );
  return unique(shapes).length === 1 && unique(held).length === held.length;
}

export function coTeachingsOf(constraints: Constraints, lessonOf: (event: Event) => Lesson): CoTeaching[] {
  return linkedSets(constraints)
    .filter((events) => canCoTeach(events, lessonOf))
    .map((events, index) => ({ id: `link-${index + 1}`, lessons: events.map(({ key }) => key) }));
}
