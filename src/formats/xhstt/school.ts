import { groupBy, memoize, unique } from '../../school/collections';
import { newSchool } from '../../school/paper';
import type { Availability, Id, Lesson, Named, School, SchoolClass, Skipped } from '../../school/school';
import { checkLimit } from '../limits';
import { blocksOfEvent } from './blocks';
import { gatherClasses, type Gathered } from './classes';
import { readConstraints, type Constraints } from './constraints';
import type { Event, Instance, Resource } from './instance';
import { kindsOf, type Kind } from './kinds';
import { coTeachingsOf } from './links';
import { candidatesFor, needsOf } from './needs';
import { rulesOf } from './rules';
import { subjectsOf } from './subjects';
import { slotsAt } from './times';
import type { Context } from './translation';

function person(resource: Resource, constraints: Constraints): Named & Availability {
  const slots = constraints.mustsOn(resource, 'AvoidUnavailableTimes').flatMap((each) => each.slots);
  const unavailable = unique(slots).sort((a, b) => a - b);
  return { id: resource.key, name: resource.name, ...(slots.length > 0 && { unavailable }) };
}

function classOf({ id, name, atoms }: Gathered, constraints: Constraints): SchoolClass {
  const groups = atoms.map((atom) => person(atom, constraints));
  if (groups.length === 1) return { ...groups[0], divisions: [] };
  const { unavailable } = groups[0];
  if (!unavailable || groups.some((group) => group.unavailable?.join() !== unavailable.join())) {
    return { id, name, divisions: [{ groups }] };
  }
  return {
    id,
    name,
    unavailable,
    divisions: [{ groups: groups.map((group) => ({ id: group.id, name: group.name })) }],
  };
}

/** A preassigned event is unavailable everywhere else. */
function pinned({ time, duration }: Event, { times }: Instance): Availability {
  if (!time) return {};
  return { unavailable: slotsAt(times.all.toSpliced(time.index, duration)) };
}

/** What Shoal always demands and this file does not. Its timetables then score worse than they should. */
function stricter({ instance, constraints, choosable, school }: Context): Skipped[] {
  const { events, resources, times } = instance;
  const mayClash = (resource: Resource): boolean =>
    (resource.events.length > 1 || choosable.has(resource)) &&
    constraints.mustsOn(resource, 'AvoidClashes').length === 0;
  const mayStayOut = (event: Event): boolean =>
    !event.time && constraints.mustsOn(event, 'AssignTime').length === 0;
  const daysInterleave = times.all.some((time, index) => index > 0 && time.slot < times.all[index - 1].slot);
  return [
    {
      name: 'Resource without a required AvoidClashesConstraint',
      count: resources.all.filter(mayClash).length,
    },
    { name: 'Event without a required AssignTimeConstraint', count: events.all.filter(mayStayOut).length },
    {
      name: 'Times not listed day by day',
      count: Number(daysInterleave && school.lessons.some(({ blocks }) => blocks)),
    },
  ];
}

/** The instance as a school with one lesson for each event. */
export function translate(instance: Instance): Context {
  const constraints = readConstraints(instance);
  const kindOf = kindsOf(instance);
  const only = (kind: Kind, resources: readonly Resource[]): Resource[] =>
    resources.filter(({ type }) => kindOf(type) === kind);
  const [teachers, rooms] = (['teachers', 'rooms'] as const).map((kind) => {
    const resources = only(kind, instance.resources.all);
    checkLimit(kind, resources.length);
    return resources.map((resource) => person(resource, constraints));
  });
  const gathered = gatherClasses(instance, only('classes', instance.resources.all));
  checkLimit('classes', gathered.length);
  const gatheredOf = new Map(gathered.flatMap((each) => each.atoms.map((atom) => [atom, each] as const)));
  const subjectOf = subjectsOf(instance.events.all, {
    teachers: (event) => only('teachers', event.resources),
    atoms: (event) => only('classes', event.resources),
    classNames: new Set(gathered.map(({ name }) => name)),
    className: (atom) => gatheredOf.get(atom)?.name ?? atom.name,
  });

  const attendees = (event: Event): Id[] =>
    [...groupBy(only('classes', event.resources), (atom) => gatheredOf.get(atom))].flatMap(
      ([whole, atoms]) => (whole?.atoms.length === atoms.length ? [whole.id] : atoms.map(({ key }) => key)),
    );
  const roomNeeds = memoize((event: Event) =>
    needsOf(
      event,
      event.roles.filter(({ type }) => kindOf(type) === 'rooms'),
      constraints,
    ),
  );
  const lessonOf = memoize((event: Event): Lesson => {
    const blocks = blocksOfEvent(event, constraints, instance.week.periods.length);
    const needs = roomNeeds(event).map(({ choices, optional }) => ({
      choices,
      ...(optional && { optional }),
    }));
    return {
      id: event.key,
      subject: subjectOf.get(event)?.id ?? '',
      teachers: only('teachers', event.resources).map(({ key }) => key),
      attendees: attendees(event),
      hours: event.duration,
      ...(blocks && { blocks }),
      ...(needs.length > 0 && { rooms: needs }),
      ...pinned(event, instance),
      sourceIds: [event.id],
    };
  });

  const choosable = new Set(
    instance.events.all.flatMap((event) =>
      event.roles.flatMap((role) => (role.resource ? [] : candidatesFor(event, role, constraints))),
    ),
  );
  const school: School = {
    ...newSchool(instance.name, instance.week),
    teachers,
    classes: gathered.map((each) => classOf(each, constraints)),
    subjects: unique(subjectOf.values()),
    rooms,
    lessons: instance.events.all.map(lessonOf),
    coTeachings: coTeachingsOf(constraints, lessonOf),
  };
  const context: Context = { instance, constraints, school, choosable, kindOf, lessonOf, needsOf: roomNeeds };
  const { rules, skipped } = rulesOf(context);
  const unmatched = stricter(context).filter(({ count }) => count > 0);
  return { ...context, school: { ...school, rules, skipped: [...skipped, ...unmatched] } };
}
