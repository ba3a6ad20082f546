import { groupBy, range, sum, unique } from '../../school/collections';
import { meetingOf } from '../../school/meetings';
import type { Id, Lesson } from '../../school/school';
import { openSlots } from '../../school/week';
import { children, integer, requiredChild } from '../xml/elements';
import { possibleCounts, possibleLengths } from './blocks';
import { addsUp, boundsOf, isWithin, type Bounds } from './constraints';
import type { Event } from './instance';
import { exactly, together, type Draft, type Translation, type Translator } from './translation';
import { binding, framesOf, seeing } from './windows';

const idsOf = (lessons: readonly Lesson[]): Id[] => lessons.map(({ id }) => id);
const keysOf = (events: readonly Event[]): Id[] => events.map(({ key }) => key);

/** Bounds on how many blocks, or blocks of one length, each lesson has; for the lessons that could miss them. */
function countBlocks(lessons: readonly Lesson[], bounds: Bounds, length?: number): Draft[] {
  const bound = lessons.filter((lesson) => binding(bounds, possibleCounts(lesson, length)));
  if (bound.length === 0) return [];
  const most = bound.reduce((largest, lesson) => Math.max(largest, possibleCounts(lesson, length).max), 0);
  const who = { kind: 'lessons', ids: idsOf(bound) } as const;
  const limits = binding(bounds, { min: 0, max: most });
  return [
    {
      form: 'limit',
      who,
      measure: 'blocks',
      per: 'week',
      ...limits,
      ...(length !== undefined && { length }),
    },
  ];
}

const splitEvents: Translator = (constraint, { lessonOf }) => {
  const lessons = constraint.events.map(lessonOf);
  const lengths = boundsOf(constraint.element, 'Duration');
  const rules = [
    ...countBlocks(lessons, boundsOf(constraint.element, 'Amount')),
    ...unique(lessons.flatMap(possibleLengths))
      .filter((length) => !isWithin(lengths, length))
      .flatMap((length) => countBlocks(lessons, { min: 0, max: 0 }, length)),
  ];
  return { rules, exact: rules.length <= 1 || addsUp(constraint) };
};

const distributeSplitEvents: Translator = ({ events, element }, { lessonOf }) =>
  exactly(countBlocks(events.map(lessonOf), boundsOf(element), integer(element, 'Duration', { min: 1 })));

const preferTimes: Translator = ({ events, element, slots }, { lessonOf, school: { week } }) => {
  const only = integer(element, 'Duration', { fallback: 0 });
  const [open, preferred] = [new Set(openSlots(week)), new Set(slots)];
  const unwanted = [...open].filter((slot) => !preferred.has(slot));
  // Many files only say that a block must not run over the end of a day, which none here can.
  const atRisk = new Set(
    range(week.periods.length + 1).filter(
      (length) => (only === 0 || length === only) && unwanted.some((slot) => open.has(slot + length - 1)),
    ),
  );
  const ids = idsOf(
    events.map(lessonOf).filter((lesson) => possibleLengths(lesson).some((each) => atRisk.has(each))),
  );
  if (ids.length === 0) return exactly([]);
  const where = { ...seeing(week, unwanted), ...(only > 0 && { length: only }) };
  return exactly([
    { form: 'limit', who: { kind: 'lessons', ids }, measure: 'blockHours', per: 'week', max: 0, ...where },
  ]);
};

const spreadEvents: Translator = (constraint, { lessonOf, school }) => {
  const groups = constraint.eventGroups.filter((events) => events.length > 0);
  const mostBlocks = groups.map((events) => sum(events.map((event) => possibleCounts(lessonOf(event)).max)));
  const most = mostBlocks.reduce((a, b) => Math.max(a, b), 0);
  const alike = groupBy(constraint.windows, ({ element }) => JSON.stringify(boundsOf(element)));
  const rules = [...alike.values()].flatMap((windows): Draft[] => {
    const bounds = boundsOf(windows[0].element);
    const sets = groups.filter((_, index) => binding(bounds, { min: 0, max: mostBlocks[index] })).map(keysOf);
    if (sets.length === 0) return [];
    const limit = { form: 'limit', who: { kind: 'lessonSets', sets }, measure: 'blocks' } as const;
    return framesOf(
      school.week,
      windows.map(({ slots }) => slots),
    ).map(({ per, within, outside }) => ({
      ...limit,
      per,
      ...(within && { within }),
      ...(outside && { outside }),
      ...binding(bounds, { min: 0, max: most }),
    }));
  });
  const chargesEmptyGroups =
    groups.length < constraint.eventGroups.length &&
    constraint.windows.some(({ element }) => boundsOf(element).min > 0);
  return { rules, exact: !chargesEmptyGroups && (rules.length <= 1 || addsUp(constraint)) };
};

const linkEvents: Translator = ({ eventGroups }, { school }) =>
  exactly(
    eventGroups
      .map(keysOf)
      .filter((lessons) => unique(lessons.map((id) => meetingOf(school, id))).length > 1)
      .map((lessons) => ({ form: 'relation', relation: 'sameHours', lessons })),
  );

const orderEvents: Translator = ({ element, must, growth }, { instance, lessonOf }) =>
  together(
    children(element, 'AppliesTo', 'EventPairs', 'EventPair').map((pair): Translation => {
      const events = ['FirstEvent', 'SecondEvent'].map((name) =>
        instance.events.get(requiredChild(pair, name)),
      );
      const min = integer(pair, 'MinSeparation', { fallback: 0 });
      const max = integer(pair, 'MaxSeparation', { fallback: Infinity });
      const adjacent = max === 0 && events.every((event) => possibleCounts(lessonOf(event)).max === 1);
      const sameCondition = min === 0 && (adjacent || max >= instance.times.all.length);
      return {
        rules: [
          { form: 'relation', relation: adjacent ? 'consecutive' : 'ordered', lessons: keysOf(events) },
        ],
        // XHSTT charges by distance and Shoal by blocks, so they agree only on whether it is broken.
        exact: sameCondition && events[0] !== events[1] && (must || growth === 'step'),
      };
    }),
  );

export const EVENT_TRANSLATORS: Record<string, Translator> = {
  // Shoal places every lesson; `school.ts` lists the events for which the file does not ask it.
  AssignTime: () => exactly([]),
  SplitEvents: splitEvents,
  DistributeSplitEvents: distributeSplitEvents,
  PreferTimes: preferTimes,
  SpreadEvents: spreadEvents,
  LinkEvents: linkEvents,
  OrderEvents: orderEvents,
};
