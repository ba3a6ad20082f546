import type { Slot, Week } from '../school/week';

export interface TimePhrases {
  readonly noTimes: string;
  readonly anyTime: string;
  onDays(days: string): string;
  inPeriods(periods: string, several: boolean): string;
  /** For periods with names such as "Period 1", which need no noun before them. */
  inNamedPeriods(periods: string): string;
  atTimes(times: string): string;
}

/** The model's numbering of slots. `messages` may import only its types. */
const slotAt = (day: number, period: number): Slot => day * 100 + period;

const indexesOf = (items: readonly unknown[]): number[] => [...items.keys()];

/** 1, 2, 3 and 5 as "1–3" and "5". */
function stretches(indexes: readonly number[], nameOf: (index: number) => string): string[] {
  return indexes
    .filter((index) => !indexes.includes(index - 1))
    .flatMap((first) => {
      let last = first;
      while (indexes.includes(last + 1)) last++;
      if (last - first < 2) return [...new Set([first, last])].map(nameOf);
      // Periods are often named "8:00-8:45", and a bare dash would be lost among their own.
      const dash = /[-–\s]/.test(nameOf(first)) ? ' … ' : '–';
      return `${nameOf(first)}${dash}${nameOf(last)}`;
    });
}

/** The shortest true wording of some slots: "on Friday", "in periods 5–7", or day by day. */
export function wordTimes(
  slots: readonly Slot[],
  week: Week,
  phrases: TimePhrases,
  some: (items: readonly string[]) => string,
): string {
  const [given, closed] = [new Set(slots), new Set(week.closed)];
  const [allDays, allPeriods] = [indexesOf(week.days), indexesOf(week.periods)];
  const has = (day: number, period: number): boolean =>
    given.has(slotAt(day, period)) && !closed.has(slotAt(day, period));
  const covers = (days: number[], periods: number[]): boolean =>
    days.every((day) => periods.every((period) => has(day, period) || closed.has(slotAt(day, period))));
  const days = allDays.filter((day) => allPeriods.some((period) => has(day, period)));
  const periods = allPeriods.filter((period) => days.some((day) => has(day, period)));
  const namePeriods = (indexes: number[]): string[] => stretches(indexes, (each) => week.periods[each].name);

  if (days.length === 0) return phrases.noTimes;
  if (covers(allDays, allPeriods)) return phrases.anyTime;
  const onDays = phrases.onDays(some(stretches(days, (day) => week.days[day])));
  if (covers(days, allPeriods)) return onDays;
  const hasOwnNoun = /\p{L}{3}/u.test(week.periods[periods[0]].name);
  const inPeriods = (hasOwnNoun ? phrases.inNamedPeriods : phrases.inPeriods)(
    some(namePeriods(periods)),
    periods.length > 1,
  );
  if (covers(allDays, periods)) return inPeriods;
  if (covers(days, periods)) return `${onDays} ${inPeriods}`;
  const eachDay = days.map((day) => {
    const own = namePeriods(allPeriods.filter((period) => has(day, period)));
    return covers([day], allPeriods) ? week.days[day] : `${week.days[day]} (${own.join(', ')})`;
  });
  return phrases.atTimes(some(eachDay));
}
