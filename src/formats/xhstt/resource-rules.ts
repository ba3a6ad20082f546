import { groupBy, sum, unique } from '../../school/collections';
import type { EachOf, Limit } from '../../school/rule';
import { addsUp, boundsOf, isWithin, type Constraint } from './constraints';
import type { Resource } from './instance';
import { exactly, type Context, type Draft, type Translation, type Translator } from './translation';
import { binding, framesOf, isInOneDay, layersOf, seeing } from './windows';

type Body = Omit<Limit, 'id' | 'must' | 'weight' | 'form' | 'who'>;

/** Atoms are listed one by one, because XHSTT charges for each even where their weeks are the same. */
function scopesOf({ resources }: Constraint, { school, kindOf }: Context): EachOf[] {
  return [...groupBy(resources, ({ type }) => kindOf(type))].map(([kind, own]) => {
    const divided = kind === 'classes' && school.classes.some(({ divisions }) => divisions.length > 0);
    return !divided && own.length === school[kind].length
      ? { kind }
      : { kind, ids: own.map(({ key }) => key) };
  });
}

function forEachResource(
  constraint: Constraint,
  context: Context,
  bodies: Body[],
  exact: boolean,
): Translation {
  const rules = scopesOf(constraint, context).flatMap((who) =>
    bodies.map((body): Draft => ({ form: 'limit', who, ...body })),
  );
  return { rules, exact: exact || constraint.resources.length === 0 };
}

const windowsOf = (constraint: Constraint): (readonly number[])[] =>
  constraint.windows.map(({ slots }) => slots);

const avoidUnavailableTimes: Translator = (constraint, context) => {
  // The required ones are painted on the resources.
  if (constraint.must || constraint.slots.length === 0) return exactly([]);
  const body: Body = { measure: 'hours', per: 'week', max: 0, within: constraint.slots };
  return forEachResource(constraint, context, [body], true);
};

const limitBusyTimes: Translator = (constraint, context) => {
  const bounds = boundsOf(constraint.element);
  const bodies = framesOf(context.school.week, windowsOf(constraint)).flatMap(
    ({ largest, ...frame }): Body[] => {
      // A window without any lesson is never judged.
      const bound = largest > 0 && binding(bounds, { min: 1, max: largest });
      return bound ? [{ measure: 'hours', ...frame, ...bound, ...(bound.min && { allowZero: true }) }] : [];
    },
  );
  return forEachResource(constraint, context, bodies, bodies.length <= 1 || addsUp(constraint));
};

const limitIdleTimes: Translator = (constraint, context) => {
  const windows = windowsOf(constraint).filter((slots) => slots.length > 2);
  const most = sum(windows.map((slots) => slots.length - 2));
  const bound = binding(boundsOf(constraint.element), { min: 0, max: most });
  if (!bound) return exactly([]);
  const layers = layersOf(windows.filter(isInOneDay));
  const whole = layers.length === 1 && windows.every(isInOneDay);
  const forbidsAll = bound.max === 0 && !bound.min;
  // A part of the sum can be held to the most, but not to the least.
  const bounds = whole ? bound : { max: bound.max };
  const bodies = (whole || bound.max !== undefined ? layers : []).map((slots): Body => ({
    measure: 'gaps',
    per: 'week',
    ...seeing(context.school.week, slots),
    ...bounds,
  }));
  const exact = whole || (windows.every(isInOneDay) && forbidsAll && addsUp(constraint));
  return forEachResource(constraint, context, bodies, exact);
};

function clusterBodies(constraint: Constraint, { school: { week } }: Context): Body[] | undefined {
  const windows = windowsOf(constraint).filter((slots) => slots.length > 0);
  const bound = binding(boundsOf(constraint.element), { min: 0, max: windows.length });
  if (!bound) return [];
  const slots = unique(windows.flat()).sort((a, b) => a - b);
  const overall = { per: 'week', ...seeing(week, slots), ...bound } as const;
  if (windows.every(isInOneDay) && layersOf(windows).length <= 1) return [{ measure: 'days', ...overall }];
  if (windows.every((own) => own.length === 1) && slots.length === windows.length) {
    return [{ measure: 'hours', ...overall }];
  }
  // What is left can be said only where each window is judged alone: all must be free, or all busy.
  if (windows.length > 1 && !addsUp(constraint)) return undefined;
  const each = (body: Partial<Body>): Body[] =>
    windows.map((own) => ({ measure: 'hours', per: 'week', ...seeing(week, own), ...body }));
  if (bound.max === 0 && !bound.min) return each({ max: 0, growth: 'step' });
  return bound.min === windows.length && bound.max === undefined ? each({ min: 1 }) : undefined;
}

const clusterBusyTimes: Translator = (constraint, context) => {
  const bodies = clusterBodies(constraint, context);
  return forEachResource(constraint, context, bodies ?? [], bodies !== undefined);
};

const workloadOf = (resource: Resource): number =>
  sum(
    resource.events.flatMap(({ roles }) =>
      roles.map((role) => (role.resource === resource ? role.workload : 0)),
    ),
  );

/** No timetable changes the workload of a resource that the solver cannot choose. */
const limitWorkload: Translator = ({ resources, element }, { choosable }) => {
  const bounds = boundsOf(element);
  const isKept = (resource: Resource): boolean =>
    !choosable.has(resource) && isWithin(bounds, Number(workloadOf(resource).toFixed(3)));
  return { rules: [], exact: resources.every(isKept) };
};

export const RESOURCE_TRANSLATORS: Record<string, Translator> = {
  // Shoal never allows a clash; `school.ts` lists the resources for which the file does.
  AvoidClashes: () => exactly([]),
  AvoidUnavailableTimes: avoidUnavailableTimes,
  LimitBusyTimes: limitBusyTimes,
  LimitIdleTimes: limitIdleTimes,
  ClusterBusyTimes: clusterBusyTimes,
  LimitWorkload: limitWorkload,
};
