import { totalHours, type School } from './school';

/** The largest school that Shoal takes. A day must fit a 31-bit mask, and so must the week's days. */
export const LIMITS = {
  days: 31,
  periods: 30,
  teachers: 2_000,
  classes: 2_000,
  rooms: 2_000,
  hours: 40_000,
  rules: 100_000,
  /** Combinations of one group from each of a class's divisions. */
  cohortsPerClass: 1_024,
  fileBytes: 64 * 2 ** 20,
  unpackedBytes: 256 * 2 ** 20,
  nesting: 64,
  /** XML elements, or JSON objects and lists: a file of nothing but empty ones would fill the memory. */
  elements: 4_000_000,
} as const;

export type LimitName = keyof typeof LIMITS;

/** How much a school has of each thing that is limited. */
export function sizesOf(school: School): [LimitName, number][] {
  const cohorts = school.classes.map(({ divisions }) =>
    divisions.reduce((product, { groups }) => product * Math.max(1, groups.length), 1),
  );
  return [
    ['days', school.week.days.length],
    ['periods', school.week.periods.length],
    ['teachers', school.teachers.length],
    ['classes', school.classes.length],
    ['rooms', school.rooms.length],
    ['rules', school.rules.length],
    ['hours', totalHours(school.lessons)],
    ['cohortsPerClass', cohorts.reduce((most, count) => Math.max(most, count), 0)],
  ];
}
