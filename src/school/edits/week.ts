import { range } from '../collections';
import type { Project } from '../project';
import type { Rule } from '../rule';
import type { Placement } from '../timetable';
import { allSlots, dayOf, periodOf, slotAt, type Period, type Slot, type Week } from '../week';
import { patched, revised } from './lists';
import { freeName, reviseTimes } from './records';
import { Refusal } from './refusal';
import { checkLimit } from './settle';

/** For each day or period of the new week, where it was in the old one; undefined for a new one. */
type Origins = readonly (number | undefined)[];

interface Reshaping {
  readonly days: Origins;
  readonly periods: Origins;
}

/**
 * Carries slots over to the new week. What covered a whole day covers its new period too, and what
 * covered a period on every day covers it on the new day.
 */
function carrier(old: Week, week: Week, { days, periods }: Reshaping): (slots: readonly Slot[]) => Slot[] {
  const [oldDays, oldPeriods] = [range(old.days.length), range(old.periods.length)];
  return (slots) => {
    const had = new Set(slots);
    const closed = new Set(slots === old.closed ? [] : old.closed);
    const fills = (line: Slot[]): boolean =>
      line.length > 1 &&
      line.some((slot) => !closed.has(slot)) &&
      line.every((slot) => had.has(slot) || closed.has(slot));
    return allSlots(week).filter((slot) => {
      const [day, period] = [days[dayOf(slot)], periods[periodOf(slot)]];
      if (day === undefined)
        return period !== undefined && fills(oldDays.map((each) => slotAt(each, period)));
      if (period === undefined) return fills(oldPeriods.map((each) => slotAt(day, each)));
      return had.has(slotAt(day, period));
    });
  };
}

function ruleInWeek(rule: Rule, carry: (slots: readonly Slot[]) => Slot[]): Rule | undefined {
  if (rule.form !== 'limit' || !(rule.within ?? rule.outside)) return rule;
  const [within, outside] = [rule.within && carry(rule.within), rule.outside && carry(rule.outside)];
  // A rule about times that are all gone has nothing left to say; kept, "only on Friday" would become "never".
  const lost = (before?: readonly Slot[], after?: Slot[]): boolean =>
    Boolean(before?.length) && !after?.length;
  if (lost(rule.within, within) || (rule.max === 0 && lost(rule.outside, outside))) return undefined;
  const next = patched(rule, { within, outside: outside?.length ? outside : undefined });
  return JSON.stringify(next) === JSON.stringify(rule) ? rule : next;
}

/** A block that loses any of its periods, or is cut in two by a new one, goes to the tray. */
function blockInWeek(block: Placement, { days, periods }: Reshaping): Placement | undefined {
  const [day, period] = [days.indexOf(block.day), periods.indexOf(block.period)];
  const isWhole = range(block.length).every((hour) => periods[period + hour] === block.period + hour);
  return day >= 0 && period >= 0 && isWhole ? patched(block, { day, period }) : undefined;
}

function reshape(project: Project, changes: Partial<Week>, moved: Partial<Reshaping>): Project {
  const old = project.school.week;
  const week = { ...old, ...changes };
  if (week.days.length === 0 || week.periods.length === 0) throw new Refusal({ code: 'emptyWeek' });
  checkLimit('days', week.days.length);
  checkLimit('periods', week.periods.length);
  const reshaping = { days: range(old.days.length), periods: range(old.periods.length), ...moved };
  const carry = carrier(old, week, reshaping);
  const repainted = reviseTimes(
    project.school,
    ({ unavailable, unwanted }) =>
      (unavailable ?? unwanted) && { unavailable: carry(unavailable ?? []), unwanted: carry(unwanted ?? []) },
  );
  const inWeek = (blocks: readonly Placement[]): readonly Placement[] =>
    revised(blocks, (block) => blockInWeek(block, reshaping));
  return {
    ...project,
    school: {
      ...repainted,
      week: { ...week, closed: carry(old.closed) },
      rules: revised(repainted.rules, (rule) => ruleInWeek(rule, carry)),
    },
    timetables: project.timetables.map((timetable) =>
      patched(timetable, {
        placements: inWeek(timetable.placements),
        former: timetable.former?.map((each) =>
          patched(each, { blocks: each.blocks && inWeek(each.blocks) }),
        ),
      }),
    ),
  };
}

const withNew = (length: number, at: number): Origins =>
  (range(length) as Origins).toSpliced(at, 0, undefined);

export function insertDay(project: Project, at: number, name: string): Project {
  const { days } = project.school.week;
  return reshape(
    project,
    { days: days.toSpliced(at, 0, freeName(name, days)) },
    { days: withNew(days.length, at) },
  );
}

export function insertPeriod(project: Project, at: number, name: string): Project {
  const { periods } = project.school.week;
  const period = { name: freeName(name, namesOfPeriods(periods)) };
  return reshape(
    project,
    { periods: periods.toSpliced(at, 0, period) },
    { periods: withNew(periods.length, at) },
  );
}

export function removeFromWeek(
  project: Project,
  list: 'days' | 'periods',
  indexes: readonly number[],
): Project {
  const items: readonly (string | Period)[] = project.school.week[list];
  const kept = range(items.length).filter((index) => !indexes.includes(index));
  return reshape(project, { [list]: kept.map((index) => items[index]) }, { [list]: kept });
}

const namesOfPeriods = (periods: readonly Period[]): string[] => periods.map(({ name }) => name);

export function renameDay(week: Week, day: number, name: string): Week {
  return { ...week, days: week.days.with(day, freeName(name, week.days.toSpliced(day, 1))) };
}

export function updatePeriod(week: Week, index: number, changes: Partial<Period>): Week {
  const others = namesOfPeriods(week.periods.toSpliced(index, 1));
  const named = changes.name === undefined ? changes : { ...changes, name: freeName(changes.name, others) };
  return { ...week, periods: week.periods.with(index, patched(week.periods[index], named)) };
}

const MINUTES_A_DAY = 24 * 60;

export function clockTime(minutes: number): string {
  const ofDay = minutes % MINUTES_A_DAY;
  return [Math.floor(ofDay / 60), ofDay % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** Times every period from the first bell, given in minutes after midnight. */
export function ringBells(week: Week, firstBell: number, lessonMinutes: number, breakMinutes: number): Week {
  const periods = week.periods.map((period, index) => {
    const start = firstBell + index * (lessonMinutes + breakMinutes);
    return { ...period, start: clockTime(start), end: clockTime(start + lessonMinutes) };
  });
  return { ...week, periods };
}
