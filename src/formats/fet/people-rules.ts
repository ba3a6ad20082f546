import { range } from '../../school/collections';
import type { EachOf } from '../../school/rule';
import { flag, integer } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import type { Classes } from './classes';
import { optionalInteger, required, resolve, STUDENTS, TAG, TEACHER } from './fields';
import type { Constraint, FetFile } from './file';
import type { Demand, RuleBook } from './rule-book';
import { intervalSlots, listedSlots, slotsAt, type Times } from './times';

/** Nothing is returned for a variant that no limit can express. */
type Translation = (element: XmlElement, times: Times, who: EachOf) => Demand | Demand[] | undefined;

const maxGaps =
  (per: Demand['per']): Translation =>
  (element) => ({ measure: 'gaps', per, max: integer(element, 'Max_Gaps'), excuseUnavailable: true });

/** A night is too short if, for some cut of the rest in two, both sides of the cut have a lesson. */
const minRest: Translation = (element, { days, hours }) => {
  const rest = Math.min(integer(element, 'Minimum_Resting_Hours'), 2 * hours.size);
  const evenings = range(flag(element, 'Circular', false) ? days.size : days.size - 1);
  return evenings.flatMap((day) =>
    range(rest).map((cut) => ({
      measure: 'days',
      per: 'week',
      max: 1,
      within: [
        ...slotsAt([day], range(hours.size).slice(-cut - 1)),
        ...slotsAt([(day + 1) % days.size], range(hours.size).slice(0, rest - cut)),
      ],
    })),
  );
};

/** By what follows Teacher, Teachers, Students or StudentsSet (and ActivityTag) in a constraint's name. */
const TRANSLATIONS = new Map<string, Translation>(
  Object.entries<Translation>({
    MaxGapsPerDay: maxGaps('day'),
    MaxGapsPerWeek: maxGaps('week'),
    MaxHoursDaily: (element) => ({
      measure: 'hours',
      per: 'day',
      max: integer(element, 'Maximum_Hours_Daily'),
    }),
    MaxHoursDailyInInterval: (element, times) => ({
      measure: 'hours',
      per: 'day',
      max: integer(element, 'Maximum_Hours_Daily'),
      within: intervalSlots(times, element),
    }),
    MinHoursDaily(element, _, who) {
      const demand = { measure: 'hours', per: 'day', min: integer(element, 'Minimum_Hours_Daily') } as const;
      const days = optionalInteger(element, 'Minimum_Days_With_Tag');
      if (days === undefined) {
        return { ...demand, allowZero: flag(element, 'Allow_Empty_Days', who.kind === 'teachers') };
      }
      return [
        { ...demand, allowZero: true },
        { measure: 'days', per: 'week', min: days },
      ];
    },
    MaxHoursContinuously: (element) => ({
      measure: 'longestRun',
      per: 'day',
      max: integer(element, 'Maximum_Hours_Continuously'),
    }),
    MaxSpanPerDay: (element) =>
      flag(element, 'Allow_One_Day_Exception_of_Plus_One', false)
        ? undefined
        : { measure: 'span', per: 'day', max: integer(element, 'Max_Span') },
    MaxDaysPerWeek: (element) => ({
      measure: 'days',
      per: 'week',
      max: integer(element, 'Max_Days_Per_Week'),
    }),
    MinDaysPerWeek: (element) => ({
      measure: 'days',
      per: 'week',
      min: integer(element, 'Minimum_Days_Per_Week'),
    }),
    IntervalMaxDaysPerWeek: (element, times) => ({
      measure: 'days',
      per: 'week',
      max: integer(element, 'Max_Days_Per_Week'),
      within: intervalSlots(times, element),
    }),
    EarlyMaxBeginningsAtSecondHour(element) {
      const max = integer(element, 'Max_Beginnings_At_Second_Hour');
      const late = { measure: 'lateStart', excuseUnavailable: true } as const;
      if (max === 0) return { ...late, per: 'day', max };
      return [
        { ...late, per: 'day', max: 1 },
        { ...late, per: 'week', max },
      ];
    },
    MinRestingHours: minRest,
  }),
);

const PEOPLE_RULE = /^(Teachers|Teacher|StudentsSet|Students)(ActivityTag)?(.+)$/;

function scopeOf(file: FetFile, classes: Classes, people: string, element: XmlElement): EachOf {
  switch (people) {
    case 'Teacher':
      return { kind: 'teachers', ids: [resolve(file.teachers, required(element, TEACHER), element).id] };
    case 'StudentsSet':
      return {
        kind: 'classes',
        ids: classes.attendees([resolve(file.sets, required(element, STUDENTS), element)]),
      };
    default:
      return { kind: people === 'Teachers' ? 'teachers' : 'classes' };
  }
}

/** Carries over a time constraint on teachers or students. False when it is not one that Shoal has. */
export function addPeopleRule(file: FetFile, classes: Classes, book: RuleBook, rule: Constraint): boolean {
  const { element } = rule;
  const [, people, tagged, asked] = PEOPLE_RULE.exec(rule.kind) ?? [];
  if (asked === 'NotAvailableTimes') {
    const slots = listedSlots(file, element, 'Not_Available_Time');
    book.keepFree(rule, scopeOf(file, classes, people, element), slots);
    return true;
  }
  const translate = TRANSLATIONS.get(asked);
  if (!translate) return false;
  const who = { ...scopeOf(file, classes, people, element), ...(tagged && { tag: required(element, TAG) }) };
  const demands = translate(element, file, who);
  for (const demand of [demands ?? []].flat()) book.limitEach(rule, who, demand);
  return demands !== undefined;
}
