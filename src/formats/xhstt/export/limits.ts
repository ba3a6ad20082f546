import { sum } from '../../../school/collections';
import { weeklyHours } from '../../../school/meetings';
import { coursesOf, partiesOf, slotsSeen, type Party } from '../../../school/parties';
import { isBlockMeasure, type BusyMeasure, type Limit } from '../../../school/rule';
import { openSlots } from '../../../school/week';
import { tag } from '../../xml/write';
import {
  allSaid,
  bounds,
  inSingles,
  onEvent,
  onResource,
  said,
  spread,
  startsOnlyAt,
  staysIn,
  timeGroups,
  UNSAID,
  type Between,
  type Clause,
  type Said,
  type Windows,
} from './clauses';
import { cohortId, type Plan } from './plan';

/** One limit on one party, with the slots that it sees each day. */
interface Case {
  readonly plan: Plan;
  readonly limit: Limit;
  readonly party: Party;
  readonly days: Windows;
}

/** Whether a limit's cost is the sum of its parts' costs. For a must, only being broken matters. */
const addsUp = ({ must, growth = 'linear' }: Limit): boolean => must || growth === 'linear';
const forbidsAll = ({ min, max }: Between): boolean => max === 0 && !min;
const windowsOf = ({ limit, days }: Case): Windows => (limit.per === 'day' ? days : [days.flat()]);

const over = ({ plan }: Case, kind: string, id: string, windows: Windows, between: Between): Clause =>
  onResource(kind, id, timeGroups(plan, windows), ...bounds(between));

/** XHSTT's limit on busy times overlooks an empty window, so those are charged by a second constraint. */
function busyHours(each: Case, id: string, windows: Windows, { min = 0, max }: Between): Said {
  if (forbidsAll({ min, max }))
    return said([onResource('AvoidUnavailableTimes', id, timeGroups(each.plan, windows))]);
  const busy = over(each, 'LimitBusyTimes', id, windows, { min, max });
  if (min === 0 || each.limit.allowZero) return said([busy]);
  const empty = { ...over(each, 'ClusterBusyTimes', id, windows, { min: windows.length }), factor: min };
  return said([busy, empty], addsUp(each.limit));
}

/** For the constraints that bound a sum over their windows. */
function summed(each: Case, kind: string, id: string): Said {
  const { limit, days } = each;
  const between = { min: limit.allowZero ? 0 : limit.min, max: limit.max };
  const parts = limit.per === 'week' || forbidsAll(between) ? [days] : days.map((day) => [day]);
  const exact = (parts.length === 1 || addsUp(limit)) && !(limit.allowZero && (limit.min ?? 0) > 1);
  return said(
    parts.map((windows) => over(each, kind, id, windows, between)),
    exact,
  );
}

/** A daily most, said by clauses that each forbid one way of passing it. They count differently. */
function dailyMost({ limit }: Case, forbid: (most: number) => Clause[]): Said {
  return limit.per === 'day' && limit.max !== undefined
    ? said(forbid(limit.max), limit.must && !limit.min)
    : UNSAID;
}

const BUSY: Partial<Record<BusyMeasure, (each: Case, id: string) => Said>> = {
  hours: (each, id) => busyHours(each, id, windowsOf(each), each.limit),
  gaps: (each, id) => summed(each, 'LimitIdleTimes', id),
  days: (each, id) => summed(each, 'ClusterBusyTimes', id),
  longestRun: (each, id) =>
    dailyMost(each, (max) => {
      const runs = each.days.flatMap((day) =>
        day.flatMap((slot, at) => (day[at + max] === slot + max ? [day.slice(at, at + max + 1)] : [])),
      );
      return runs.length > 0 ? [over(each, 'LimitBusyTimes', id, runs, { max })] : [];
    }),
  span: (each, id) =>
    dailyMost(each, (max) =>
      each.days.flatMap((day) =>
        day.flatMap((first) => {
          const late = day.filter((slot) => slot >= first + max);
          return late.length > 0 ? [over(each, 'ClusterBusyTimes', id, [[first], late], { max: 1 })] : [];
        }),
      ),
    ),
  unevenHours(each, id) {
    if (!forbidsAll(each.limit) || each.limit.allowZero) return UNSAID;
    const even = weeklyHours(each.plan.school, each.party.lessons) / each.days.length;
    return busyHours(each, id, each.days, { min: Math.floor(even), max: Math.ceil(even) });
  },
  idle(each, id) {
    const { plan, limit, party, days } = each;
    if (!forbidsAll(limit)) return UNSAID;
    const spare = days.flat().length - weeklyHours(plan.school, party.lessons);
    const allBusy = (slots: number[]): Clause[] =>
      slots.length > 0
        ? [
            over(
              each,
              'ClusterBusyTimes',
              id,
              slots.map((slot) => [slot]),
              { min: slots.length },
            ),
          ]
        : [];
    if (spare <= days.length) return said(allBusy(days.flatMap((day) => day.slice(0, -1))));
    // "Start first or not at all" has no form in XHSTT, so it is said only where no day can be free.
    const noDayFree =
      !limit.within && !limit.outside && limit.must && days.every((day) => day.length > spare);
    const starts = noDayFree ? allBusy(days.map((day) => day[0])) : [];
    return said([over(each, 'LimitIdleTimes', id, days, { max: 0 }), ...starts], noDayFree);
  },
};

function sayBlocks(each: Case): Said {
  const { plan, limit, party, days } = each;
  const { measure, length, must } = limit;
  const { lessons } = party;
  const seen = new Set(days.flat());
  if (measure === 'repeats') {
    if (!forbidsAll(limit) || length !== undefined) return UNSAID;
    const courses = coursesOf(plan.school, lessons).filter(
      (course) => sum(course.map(({ hours }) => hours)) > 1,
    );
    return said(
      courses.map((course) => spread(plan, course, days, { max: 1 })),
      addsUp(limit),
    );
  }
  const between = { min: limit.allowZero ? 0 : limit.min, max: limit.max };
  const whole = !(limit.allowZero && (limit.min ?? 0) > 1);
  const countsBlocks = measure === 'blocks' || lessons.every((lesson) => inSingles(plan, lesson));
  if (countsBlocks && length === undefined)
    return said([spread(plan, lessons, windowsOf(each), between)], whole);
  const isWeekly = limit.per === 'week' && seen.size === openSlots(plan.school.week).length;
  if (countsBlocks && length && isWeekly && lessons.length === 1) {
    return said(
      [onEvent('DistributeSplitEvents', lessons[0], tag('Duration', length), ...bounds(between))],
      whole,
    );
  }
  if (!forbidsAll(limit) || length === 0) return UNSAID;
  const clauses = lessons.map((lesson) => startsOnlyAt(plan, lesson, (slot) => !seen.has(slot), length));
  return said(clauses, must || (measure === 'blockHours' && (lessons.length === 1 || addsUp(limit))));
}

/** XHSTT measures the busy times of resources only. Of lessons it sees where blocks start. */
function sayLessonHours(each: Case): Said {
  const { plan, limit, party, days } = each;
  if (limit.measure !== 'hours') return UNSAID;
  if (party.lessons.length === 1 && inSingles(plan, party.lessons[0])) {
    return sayBlocks({ ...each, limit: { ...limit, measure: 'blocks', length: undefined } });
  }
  if (!forbidsAll(limit)) return UNSAID;
  const seen = new Set(days.flat());
  return said(
    party.lessons.flatMap((lesson) => staysIn(plan, lesson, (slot) => !seen.has(slot))),
    limit.must,
  );
}

export function limitSayer(plan: Plan): (limit: Limit) => Said {
  // A cohort's party carries the cohort's own list of lessons, unless a tag has narrowed it.
  const cohortWith = new Map(plan.cohorts.map((cohort) => [cohort.lessons, cohortId(cohort)]));
  function resourceOf({ who }: Limit, { ref, lessons }: Party): string | undefined {
    if (who.kind === 'rooms' || (who.kind === 'teachers' && who.tag === undefined)) return ref.id;
    return who.kind === 'classes' ? cohortWith.get(lessons) : undefined;
  }

  function say(limit: Limit, party: Party): Said {
    const days = slotsSeen(plan.school, limit, party).filter((day) => day.length > 0);
    if (days.length === 0) return said([], limit.per === 'day' || !limit.min || !!limit.allowZero);
    const each = { plan, limit, party, days };
    if (isBlockMeasure(limit.measure)) return limit.who.kind === 'rooms' ? UNSAID : sayBlocks(each);
    const resource = resourceOf(limit, party);
    return resource === undefined ? sayLessonHours(each) : (BUSY[limit.measure]?.(each, resource) ?? UNSAID);
  }
  return (limit) => allSaid(partiesOf(plan.school, limit.who).map((party) => say(limit, party)));
}
