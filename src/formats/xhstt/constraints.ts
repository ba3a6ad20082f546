import { append, unique } from '../../school/collections';
import type { Growth } from '../../school/rule';
import type { Slot } from '../../school/week';
import { checkLimit } from '../limits';
import { child, children, flag, integer, oneOf, textOf } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import type { Event, Instance, Resource } from './instance';
import { membersOf } from './table';
import { slotsAt } from './times';

export const COST_FUNCTIONS = { Linear: 'linear', Quadratic: 'square', Step: 'step' } as const;

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** One of a constraint's time groups. */
export interface Window {
  readonly slots: readonly Slot[];
  readonly element: XmlElement;
}

export interface Constraint {
  /** The element's name without `Constraint`. */
  readonly kind: string;
  readonly element: XmlElement;
  readonly label?: string;
  readonly must: boolean;
  readonly weight: number;
  readonly growth: Growth;
  /** What it applies to. */
  readonly events: readonly Event[];
  readonly eventGroups: readonly (readonly Event[])[];
  readonly resources: readonly Resource[];
  readonly windows: readonly Window[];
  /** Every time that it names, singly or in a group. */
  readonly slots: readonly Slot[];
  readonly role?: string;
  readonly preferred: ReadonlySet<Resource>;
}

export interface Constraints {
  readonly all: readonly Constraint[];
  on(point: Event | Resource, ...kinds: string[]): Constraint[];
  mustsOn(point: Event | Resource, kind: string): Constraint[];
}

export const boundsOf = (element: XmlElement, suffix = ''): Bounds => ({
  min: integer(element, `Minimum${suffix}`),
  max: integer(element, `Maximum${suffix}`),
});

export const isWithin = ({ min, max }: Bounds, value: number): boolean => value >= min && value <= max;

/** Whether the constraint may be cut into several rules whose costs add up to its own. */
export const addsUp = ({ must, growth }: Constraint): boolean => must || growth === 'linear';

function readConstraint(element: XmlElement, instance: Instance): Constraint {
  const resourcesIn = (list: XmlElement | undefined): Resource[] => [
    ...instance.resources.at(list, 'Resources', 'Resource'),
    ...membersOf(instance.resourceGroups.at(list, 'ResourceGroups', 'ResourceGroup')),
  ];
  const appliesTo = child(element, 'AppliesTo');
  const eventGroups = instance.eventGroups.at(appliesTo, 'EventGroups', 'EventGroup');
  const windows = children(element, 'TimeGroups', 'TimeGroup');
  const timeGroups = windows.map(instance.timeGroups.get);
  return {
    kind: element.name.replace(/Constraint$/, ''),
    element,
    label: textOf(element, 'Name') ?? element.attributes.Id,
    must: flag(element, 'Required'),
    weight: integer(element, 'Weight'),
    growth: COST_FUNCTIONS[oneOf(element, 'CostFunction', ['Linear', 'Quadratic', 'Step'])],
    events: unique([...instance.events.at(appliesTo, 'Events', 'Event'), ...membersOf(eventGroups)]),
    eventGroups: eventGroups.map((group) => [...group.members]),
    resources: unique(resourcesIn(appliesTo)),
    windows: windows.map((each, index) => ({ slots: slotsAt(timeGroups[index].members), element: each })),
    slots: slotsAt([...instance.times.at(element, 'Times', 'Time'), ...membersOf(timeGroups)]),
    role: textOf(element, 'Role'),
    preferred: new Set(resourcesIn(element)),
  };
}

export function readConstraints(instance: Instance): Constraints {
  const elements = child(instance.element, 'Constraints')?.children ?? [];
  checkLimit('rules', elements.length);
  // Without weight a constraint costs nothing, even a required one.
  const all = elements.map((each) => readConstraint(each, instance)).filter(({ weight }) => weight > 0);
  const byPoint = new Map<Event | Resource, Constraint[]>();
  for (const constraint of all) {
    for (const point of [...constraint.events, ...constraint.resources]) append(byPoint, point, constraint);
  }
  const on: Constraints['on'] = (point, ...kinds) =>
    (byPoint.get(point) ?? []).filter(({ kind }) => kinds.includes(kind));
  return { all, on, mustsOn: (point, kind) => on(point, kind).filter(({ must }) => must) };
}
