import { sum, unique } from '../../school/collections';
import type { Id } from '../../school/school';
import { checkLimit } from '../limits';
import { attribute, child, children, decimal, integer, requiredChild, textOf } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import { groupsIn, membersOf, tableOf, type Group, type Identity, type Table } from './table';
import { readTimes, type Time, type Times } from './times';

export interface ResourceType extends Identity {
  readonly members: Resource[];
}

export interface Resource extends Identity {
  /** Its id in the school. XHSTT lets a resource and an event have the same one. */
  readonly key: Id;
  readonly type: ResourceType;
  /** The events that it is preassigned to. */
  readonly events: Event[];
}

/** A resource that an event has, or that the solver is to choose for it. */
export interface Role {
  readonly name?: string;
  readonly type: ResourceType;
  readonly resource?: Resource;
  readonly workload: number;
}

export interface Event extends Identity {
  readonly key: Id;
  readonly duration: number;
  readonly course?: Group<Event>;
  readonly time?: Time;
  readonly roles: readonly Role[];
  /** Those preassigned, each once. */
  readonly resources: readonly Resource[];
}

/** An instance in XHSTT's own terms, with every reference checked. Its constraints are read apart. */
export interface Instance extends Identity, Times {
  readonly element: XmlElement;
  readonly types: Table<ResourceType>;
  readonly resources: Table<Resource>;
  readonly resourceGroups: Table<Group<Resource>>;
  readonly events: Table<Event>;
  readonly eventGroups: Table<Group<Event>>;
}

type Resources = Pick<Instance, 'types' | 'resources' | 'resourceGroups'>;

function readResources(list: XmlElement | undefined): Resources {
  const types = tableOf(children(list, 'ResourceTypes', 'ResourceType'), (identity): ResourceType => ({
    ...identity,
    members: [],
  }));
  const resourceGroups = groupsIn<Resource>(child(list, 'ResourceGroups'));
  const resources = tableOf(children(list, 'Resource'), (identity, element) => {
    const type = types.get(requiredChild(element, 'ResourceType'));
    const resource: Resource = { ...identity, key: `r-${identity.id}`, type, events: [] };
    type.members.push(resource);
    for (const group of resourceGroups.at(element, 'ResourceGroups', 'ResourceGroup')) {
      group.members.add(resource);
    }
    return resource;
  });
  return { types, resources, resourceGroups };
}

function readRoles(event: XmlElement, duration: number, known: Resources): Role[] {
  const workload = decimal(event, 'Workload', { fallback: duration });
  const listed = children(event, 'Resources', 'Resource').map((element): Role => {
    const resource = element.attributes.Reference ? known.resources.get(element) : undefined;
    return {
      name: textOf(element, 'Role'),
      type: resource?.type ?? known.types.get(requiredChild(element, 'ResourceType')),
      resource,
      workload: decimal(element, 'Workload', { fallback: workload }),
    };
  });
  const named = new Set(listed.map((role) => role.resource));
  const grouped = unique(membersOf(known.resourceGroups.at(event, 'ResourceGroups', 'ResourceGroup')))
    .filter((resource) => !named.has(resource))
    .map((resource) => ({ type: resource.type, resource, workload }));
  return [...listed, ...grouped];
}

export function readInstance(element: XmlElement): Instance {
  const id = attribute(element, 'Id');
  const times = readTimes(requiredChild(element, 'Times'));
  const known = readResources(child(element, 'Resources'));
  const list = child(element, 'Events');
  const elements = children(list, 'Event');
  const durationOf = (event: XmlElement): number => integer(event, 'Duration', { min: 1 });
  checkLimit('hours', sum(elements.map(durationOf)));

  const eventGroups = groupsIn<Event>(child(list, 'EventGroups'));
  const events = tableOf(elements, (identity, each) => {
    const duration = durationOf(each);
    const roles = readRoles(each, duration, known);
    const courses = eventGroups.at(each, 'Course');
    const event: Event = {
      ...identity,
      key: `e-${identity.id}`,
      duration,
      course: courses.at(0),
      time: times.times.at(each, 'Time').at(0),
      roles,
      resources: unique(roles.flatMap((role) => role.resource ?? [])),
    };
    for (const group of [...courses, ...eventGroups.at(each, 'EventGroups', 'EventGroup')]) {
      group.members.add(event);
    }
    for (const resource of event.resources) resource.events.push(event);
    return event;
  });
  const name = textOf(child(element, 'MetaData'), 'Name') ?? id;
  return { id, name, element, ...times, ...known, events, eventGroups };
}

export const hoursOf = (events: readonly Event[]): number => sum(events.map((event) => event.duration));
