import { groupBy, range, sum, unique } from '../../school/collections';
import { lessonsById, lookup } from '../../school/lookup';
import { meetingOf, onePerMeeting, weeklyHours } from '../../school/meetings';
import type { Party } from '../../school/parties';
import { isBlockMeasure } from '../../school/rule';
import { totalHours, type Lesson, type School } from '../../school/school';
import { dayOf, openSlots, type Slot } from '../../school/week';
import { dayBounds, type Day, type DayBounds } from './day-bounds';
import { cannotPack } from './packing';
import type { Proof, Reason } from './proof';
import { idsOf, inOrder, isBan, leastBlocks, slotsForAny, type Binding, type Survey } from './survey';

interface Workload {
  readonly days: readonly Day[];
  /** The busy periods of the week lie between these. They differ only for uneven co-teachings. */
  readonly hours: number;
  readonly mostHours: number;
  /** Longest first. */
  readonly longBlocks: readonly number[];
}

function mostHoursOf(school: School, lessons: readonly Lesson[]): number {
  const meetings = [...groupBy(lessons, ({ id }) => meetingOf(school, id)).values()];
  const lengthOf = ([{ id }]: Lesson[]): number =>
    weeklyHours(school, lessonsById(school, lookup(school).coTeachingOf.get(id)?.lessons ?? [id]));
  return sum(meetings.map((own) => Math.min(totalHours(own), lengthOf(own))));
}

function workloadOf(surveyed: Survey, lessons: readonly Lesson[]): Workload {
  const { school } = surveyed;
  const certainOf = (lesson: Lesson): readonly Slot[] =>
    surveyed.slotsFor(lesson).length === lesson.hours
      ? surveyed.slotsFor(lesson)
      : surveyed.lockedSlots(lesson);
  const [open, usable, certain] = [
    openSlots(school.week),
    slotsForAny(surveyed, lessons),
    inOrder(lessons.flatMap(certainOf)),
  ].map((slots) => groupBy(slots, dayOf));
  return {
    days: school.week.days.map((_, day) => ({
      open: open.get(day) ?? [],
      usable: usable.get(day) ?? [],
      certain: certain.get(day) ?? [],
    })),
    hours: weeklyHours(school, lessons),
    mostHours: mostHoursOf(school, lessons),
    longBlocks: onePerMeeting(school, lessons)
      .flatMap((lesson) => leastBlocks(school, lesson))
      .filter((length) => length > 1)
      .sort((a, b) => b - a),
  };
}

const descending = (values: readonly number[]): number[] => values.toSorted((a, b) => b - a);

/** The most hours that the week can hold under each of its limits on days and hours. */
function weekCapacity(days: readonly Day[], most: readonly number[], weekly: readonly Binding[]): number {
  const capacities = weekly.map(({ limit: { measure, max = Infinity }, seen }) => {
    const unseen = days.map(({ usable }, day) =>
      Math.min(most[day], usable.filter((slot) => !seen.has(slot)).length),
    );
    const gains = descending(most.map((hours, day) => hours - unseen[day]));
    return sum(unseen) + (measure === 'days' ? sum(gains.slice(0, max)) : max);
  });
  return Math.min(sum(most), ...capacities);
}

function contradiction(load: Workload, bindings: readonly Binding[]): Reason | undefined {
  const { days, hours, mostHours } = load;
  const bounds = days.map((day) => dayBounds(day, bindings));
  const day = bounds.findIndex(({ least, most }) => least > most);
  if (day >= 0) return { code: 'impossibleDay', day, least: bounds[day].least, most: bounds[day].most };

  const mostOf = ({ most, leastIfAny }: DayBounds): number => (most >= leastIfAny ? most : 0);
  const weekly = bindings.filter(
    ({ limit }) => limit.per === 'week' && ['hours', 'days'].includes(limit.measure),
  );
  const capacity = weekCapacity(days, bounds.map(mostOf), weekly);
  if (hours > capacity) return { code: 'tooManyHours', hours, periods: capacity, daily: bounds.map(mostOf) };

  const demanded = (measure: string): number =>
    Math.max(
      0,
      ...weekly.map(({ limit }) => (limit.measure === measure && !limit.allowZero ? (limit.min ?? 0) : 0)),
    );
  const seesAll = ({ seen }: Binding): boolean =>
    days.every(({ usable }) => usable.every((slot) => seen.has(slot)));
  const mostDays = Math.min(
    ...weekly
      .filter((each) => each.limit.measure === 'days' && seesAll(each))
      .map(({ limit }) => limit.max ?? Infinity),
  );
  const fixed = bounds.filter(({ least }) => least > 0);
  const free = bounds.filter((each) => each.least === 0 && mostOf(each) > 0);
  const cheapest = free.map(({ leastIfAny }) => leastIfAny).sort((a, b) => a - b);
  const roomiest = descending(free.map(mostOf));
  /** The hours that each allowed number of working days can have. */
  const options = range(free.length + 1)
    .filter((more) => fixed.length + more >= demanded('days') && fixed.length + more <= mostDays)
    .map((more) => ({
      least: Math.max(demanded('hours'), sum(fixed.map(({ least }) => least)) + sum(cheapest.slice(0, more))),
      most: sum(fixed.map(mostOf)) + sum(roomiest.slice(0, more)),
    }));
  if (options.length > 0 && options[0].least > mostHours) {
    return { code: 'tooFewHours', hours: mostHours, periods: options[0].least };
  }
  if (!options.some(({ least, most }) => least <= mostHours && most >= hours))
    return { code: 'noSplit', hours };

  const stretches = descending(bounds.map(mostOf)).slice(0, mostDays);
  const longestRun = bindings.find((each) => each.limit.measure === 'longestRun' && seesAll(each))?.limit.max;
  const blocks = load.longBlocks;
  if (blocks[0] > (longestRun ?? Infinity)) return { code: 'blockTooLong', length: blocks[0] };
  return cannotPack(blocks, stretches) ? { code: 'unpackable', blocks, stretches } : undefined;
}

/** One limit's least is above another's most, for the same measure in the same slots. */
function opposed(bindings: readonly Binding[]): Binding[] | undefined {
  for (const low of bindings.filter(({ limit, seen }) => limit.min && !limit.allowZero && seen.size > 0)) {
    const high = bindings.find(
      ({ limit, seen }) =>
        limit.measure === low.limit.measure &&
        limit.per === low.limit.per &&
        limit.length === low.limit.length &&
        (limit.max ?? Infinity) < (low.limit.min ?? 0) &&
        seen.size === low.seen.size &&
        [...seen].every((slot) => low.seen.has(slot)),
    );
    if (high) return unique([low, high]);
  }
  return undefined;
}

/** Hours add up only for lessons that one teacher, class or room has, since those never overlap. */
const neverOverlap = (surveyed: Survey, lessons: readonly Lesson[]): boolean =>
  lessons.length === 0 ||
  surveyed
    .occupantsOf(lessons[0])
    .some((party) => lessons.every((each) => surveyed.occupantsOf(each).includes(party)));

function partyProof(
  surveyed: Survey,
  { ref, lessons }: Party,
  bindings: readonly Binding[],
): Proof | undefined {
  const about = (needed: readonly Binding[]): Pick<Proof, 'party' | 'lessons' | 'rules'> => ({
    party: ref,
    lessons: idsOf(lessons),
    rules: unique(needed.map(({ limit }) => limit)),
  });
  const pair = opposed(bindings);
  if (pair) return { code: 'opposedRules', ...about(pair) };

  let needed = bindings.filter(({ limit }) => !isBlockMeasure(limit.measure) && !isBan(limit));
  if (needed.length === 0 || !neverOverlap(surveyed, lessons)) return undefined;
  const load = workloadOf(surveyed, lessons);
  let reason = contradiction(load, needed);
  if (!reason) return undefined;
  for (const binding of needed) {
    const others = needed.filter((each) => each !== binding);
    const without = others.length > 0 ? contradiction(load, others) : undefined;
    if (without) [needed, reason] = [others, without];
  }
  return { ...reason, ...about(needed) };
}

/** Musts that one teacher, class or set of lessons cannot all keep. Only those to blame are named. */
export function impossibleWorkloads(surveyed: Survey, isSuspect: (party: Party) => boolean): Proof[] {
  const keyOf = ({ party }: Binding): string => JSON.stringify([party.ref.id, idsOf(party.lessons)]);
  return [...groupBy(surveyed.bindings, keyOf).values()]
    .filter(([{ party }]) => isSuspect(party))
    .flatMap((bindings) => partyProof(surveyed, bindings[0].party, bindings) ?? []);
}
