import type { Project } from '../../school/project';
import type { Week } from '../../school/week';
import { foldCase } from '../sheet/fold';

/** What a calendar needs to know, with a default for whatever the project does not say. */
export interface CalendarAssumptions {
  /** `YYYY-MM-DD` */
  readonly term: { readonly start: string; readonly end: string; readonly assumed: boolean };
  /** Each period's start and end, in minutes after midnight. */
  readonly clock: { readonly periods: readonly (readonly [number, number])[]; readonly assumed: boolean };
  /** Each day's distance from the Monday of the term's first week, and the weeks after which the days repeat. */
  readonly days: { readonly offsets: readonly number[]; readonly weeks: number; readonly assumed: boolean };
}

const FIRST_BELL = 8 * 60;
const LESSON_MINUTES = 45;
const PAUSE_MINUTES = 10;
const LAST_MINUTE = 24 * 60 - 1;

const LANGUAGES = 'en el es ca pt it fr de ro bg ru cs pl fi sq tr nl vi ar he'.split(' ');

function termOf({ term }: Project, now: Date): CalendarAssumptions['term'] {
  const known = term?.start || term?.end || now.toISOString();
  // From July on, a date belongs to the school year that begins that September.
  const opensYear = Number(known.slice(5, 7)) >= (term?.end && !term.start ? 9 : 7);
  const year = Number(known.slice(0, 4)) - (opensYear ? 0 : 1);
  return {
    start: term?.start || `${year}-09-01`,
    end: term?.end || `${year + 1}-06-30`,
    assumed: !term?.start || !term.end,
  };
}

function minutesOf(time = ''): number | undefined {
  const match = /^(\d\d?):(\d\d)$/.exec(time);
  return match ? Number(match[1]) * 60 + Number(match[2]) : undefined;
}

function clockOf({ periods }: Week): CalendarAssumptions['clock'] {
  const step = Math.min(
    LESSON_MINUTES + PAUSE_MINUTES,
    Math.floor((LAST_MINUTE - FIRST_BELL) / periods.length),
  );
  const pause = Math.max(0, step - LESSON_MINUTES);
  let next = FIRST_BELL;
  let assumed = false;
  const times = periods.map((period): [number, number] => {
    const start = minutesOf(period.start) ?? next;
    const stated = minutesOf(period.end) ?? 0;
    const end = stated > start ? stated : start + step - pause;
    assumed ||= minutesOf(period.start) === undefined || end !== stated;
    next = end + pause;
    return [start, end];
  });
  return { periods: times, assumed };
}

/** The weekday of each name, from Monday as 0, if all are different weekdays of one language. */
function weekdaysNamed(days: readonly string[]): number[] | undefined {
  const names = days.map((day) => foldCase(day).replace(/\.$/, ''));
  for (const language of LANGUAGES) {
    const { format } = new Intl.DateTimeFormat(language, { weekday: 'long', timeZone: 'UTC' });
    // 2024 began on a Monday.
    const weekdays = [1, 2, 3, 4, 5, 6, 7].map((date) => foldCase(format(Date.UTC(2024, 0, date))));
    const found = names.map((name) =>
      name.length > 1 ? weekdays.findIndex((each) => each.startsWith(name)) : -1,
    );
    if (!found.includes(-1) && new Set(found).size === found.length) return found;
  }
  return undefined;
}

function daysOf({ days }: Week): CalendarAssumptions['days'] {
  const named = weekdaysNamed(days);
  if (named) return { offsets: named, weeks: 1, assumed: false };
  const perWeek = days.length <= 7 ? 7 : ([5, 6, 7].find((each) => days.length % each === 0) ?? 5);
  const offsets = days.map((_, day) => Math.floor(day / perWeek) * 7 + (day % perWeek));
  return { offsets, weeks: Math.ceil(days.length / perWeek), assumed: true };
}

export const calendarAssumptions = (project: Project, now: Date): CalendarAssumptions => ({
  term: termOf(project, now),
  clock: clockOf(project.school.week),
  days: daysOf(project.school.week),
});
