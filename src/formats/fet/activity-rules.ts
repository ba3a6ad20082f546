import { groupBy, range } from '../../school/collections';
import type { RelationKind } from '../../school/rule';
import { periodOf, type Slot } from '../../school/week';
import { flag, integer } from '../xml/elements';
import { all } from './fields';
import { listedActivities, matchingActivities, type Activity, type Constraint, type FetFile } from './file';
import { asMust, type Demand, type RuleBook } from './rule-book';
import { atomsOf } from './students';
import { listedSlots, namedSlots, slotsAt } from './times';

interface Given {
  readonly file: FetFile;
  readonly book: RuleBook;
  readonly rule: Constraint;
  readonly activities: readonly Activity[];
}

/** Returns false for a variant that no rule can express. */
type Translation = (given: Given) => false | undefined;

const people = ({ teachers, students }: Activity): readonly unknown[] => [...teachers, ...atomsOf(students)];

const pairsOf = (activities: readonly Activity[]): Activity[][] =>
  activities.flatMap((one, index) => activities.slice(index + 1).map((other) => [one, other]));

/** Limits on busy periods cannot see two lessons at once, which only a shared person would rule out. */
function keepApart({ book, rule, activities }: Given): void {
  const [one, ...others] = activities.map(people);
  if (!one?.some((person) => others.every((theirs) => theirs.includes(person)))) {
    book.relate(rule, 'apart', activities);
  }
}

const related =
  (relation: RelationKind): Translation =>
  ({ book, rule, activities }) =>
    void book.relate(rule, relation, activities);

function onlyIn(measure: 'blocks' | 'hours', entry?: string): Translation {
  return ({ file, book, rule, activities }) => {
    const outside = entry ? listedSlots(file, rule.element, entry) : namedSlots(file, rule.element);
    const who = { kind: 'lessons', ids: activities.map(({ id }) => id) } as const;
    book.limitEach(rule, who, { measure, per: 'week', max: 0, outside });
  };
}
const preferredStarts = onlyIn('blocks', 'Preferred_Starting_Time');
const preferredSlots = onlyIn('hours', 'Preferred_Time_Slot');

const minDays: Translation = (given) => {
  const { book, rule, activities } = given;
  const days = integer(rule.element, 'MinDays');
  if (days === 0 || activities.length < 2) return;
  if (days === 1) book.limitSet(rule, activities, { measure: 'blocks', per: 'day', max: 1 });
  else book.relate(rule, 'minDaysApart', activities, days);
  if (rule.must) return;

  // Even at 0%, FET puts at most two on a day, and keeps those together if asked.
  const must = asMust(rule);
  if (activities.length > 2) book.limitSet(must, activities, { measure: 'blocks', per: 'day', max: 2 });
  if (flag(rule.element, 'Consecutive_If_Same_Day', false)) {
    book.limitSet(must, activities, { measure: 'runs', per: 'day', max: 1 });
    keepApart({ ...given, rule: must });
  }
};

const grouped =
  (count: number): Translation =>
  (given) => {
    const { book, rule, activities } = given;
    if (activities.length < count) return;
    book.limitSet(rule, activities, { measure: 'days', per: 'week', max: 1 });
    book.limitSet(rule, activities, { measure: 'gaps', per: 'day', max: 0 });
    keepApart(given);
  };

/** The length that all the activities have, if they have one. */
const commonLength = ([one, ...others]: readonly Activity[]): number | undefined =>
  others.every(({ duration }) => duration === one.duration) ? (one?.duration ?? 1) : undefined;

/** The starts from which a block of this length covers one of these slots. */
const startsCovering = (slots: readonly Slot[], length: number): Slot[] => [
  ...new Set(slots.flatMap((slot) => range(Math.min(length, periodOf(slot) + 1)).map((back) => slot - back))),
];

/** FET counts a break among these gaps and Shoal's `gaps` does not, so with breaks only one gap can be asked. */
function minGapsOfPairs(given: Given, gaps: number): false | undefined {
  const { book, rule, activities } = given;
  if (gaps > 1 && book.closed.size > 0) return false;
  keepApart(given);
  for (const pair of pairsOf(activities)) {
    const max = Math.max(...pair.map(({ duration }) => duration));
    if (gaps > 0) book.limitSet(rule, pair, { measure: 'longestRun', per: 'day', max });
    if (gaps > 1) book.limitSet(rule, pair, { measure: 'gaps', per: 'day', min: gaps, allowZero: true });
  }
}

/** Equally long activities are far enough apart when no two start within one length and the gaps. */
const minGaps: Translation = (given) => {
  const { file, book, rule, activities } = given;
  const gaps = integer(rule.element, 'MinGaps');
  const length = commonLength(activities);
  if (length === undefined) return minGapsOfPairs(given, gaps);
  const width = length + gaps;
  const periods = range(file.hours.size);
  for (const from of range(Math.max(1, periods.length - width + 1))) {
    const within = slotsAt(range(file.days.size), periods.slice(from, from + width));
    book.limitSet(rule, activities, { measure: 'blocks', per: 'day', max: 1, within });
  }
};

const maxGaps: Translation = ({ book, rule, activities }) => {
  for (const pair of pairsOf(activities)) {
    const max = pair[0].duration + integer(rule.element, 'MaxGaps') + pair[1].duration;
    book.limitSet(rule, pair, { measure: 'span', per: 'day', max });
  }
};

const selected = ({ file, rule }: Given): Slot[] => listedSlots(file, rule.element, 'Selected_Time_Slot');

const occupy =
  (bound: 'min' | 'max', field: string): Translation =>
  (given) => {
    const demand = { measure: 'hours', per: 'week', within: selected(given) } as const;
    given.book.limitSet(given.rule, given.activities, {
      ...demand,
      [bound]: integer(given.rule.element, field),
    });
  };

function simultaneous(bound: 'min' | 'max', field: string): Translation {
  return (given) => {
    const { book, rule, activities } = given;
    const length = commonLength(activities);
    if (length === undefined) return false;
    const bounds: Partial<Demand> = {
      [bound]: integer(rule.element, field),
      ...(flag(rule.element, 'Allow_Empty_Slots', false) && { allowZero: true }),
    };
    for (const slots of groupBy(selected(given), periodOf).values()) {
      const open = slots.filter((slot) => !book.closed.has(slot));
      const within = startsCovering(open, length);
      book.limitSet(rule, activities, { measure: 'blocks', per: 'day', within, ...bounds });
    }
  };
}

const setsOrdered: Translation = ({ file, book, rule }) => {
  const listed = (field: string): Activity[] =>
    all(rule.element, field).flatMap((set) => listedActivities(file, set));
  const later = listed('Second_Activities_Ids_Set');
  for (const one of listed('First_Activities_Ids_Set')) {
    for (const other of later) book.relate(rule, 'ordered', [one, other]);
  }
};

/** An activity begins or ends someone's day when it comes before, or after, each of their others. */
function atEdge(edge: 'begins' | 'ends', whose: (activity: Activity) => readonly unknown[]): Translation {
  return ({ file, book, rule, activities }) => {
    for (const activity of activities) {
      const theirs = new Set(whose(activity));
      for (const other of file.activities.values()) {
        if (other === activity || !whose(other).some((person) => theirs.has(person))) continue;
        book.relate(rule, 'orderedIfSameDay', edge === 'begins' ? [activity, other] : [other, activity]);
      }
    }
  };
}
const beginsStudentsDay = atEdge('begins', ({ students }) => atomsOf(students));
const beginsTeachersDay = atEdge('begins', ({ teachers }) => teachers);
const endsTeachersDay = atEdge('ends', ({ teachers }) => teachers);

/** Constraints that list their activities. */
const ON_LISTED: Record<string, Translation> = {
  ActivityPreferredStartingTime: onlyIn('blocks'),
  ActivityPreferredDay: onlyIn('blocks'),
  ActivityPreferredStartingTimes: preferredStarts,
  ActivityPreferredTimeSlots: preferredSlots,
  ActivityEndsStudentsDay: related('endsDay'),
  ActivityBeginsStudentsDay: beginsStudentsDay,
  ActivityBeginsTeachersDay: beginsTeachersDay,
  ActivityEndsTeachersDay: endsTeachersDay,
  ActivitiesSameStartingTime({ book, rule, activities }) {
    if (rule.must) book.simultaneous.push({ constraint: rule, activities });
    else book.relate(rule, 'sameStart', activities);
  },
  ActivitiesSameStartingDay: related('sameDay'),
  ActivitiesSameStartingHour: related('samePeriod'),
  ActivitiesNotOverlapping: related('apart'),
  MinDaysBetweenActivities: minDays,
  MinNDaysBetweenActivities: minDays,
  MaxDaysBetweenActivities: ({ book, rule, activities }) =>
    void book.relate(rule, 'maxDaysApart', activities, integer(rule.element, 'MaxDays')),
  MinGapsBetweenActivities: minGaps,
  MaxGapsBetweenActivities: maxGaps,
  TwoActivitiesConsecutive: related('consecutive'),
  TwoActivitiesOrdered: related('ordered'),
  TwoActivitiesOrderedIfSameDay: related('orderedIfSameDay'),
  TwoSetsOfActivitiesOrdered: setsOrdered,
  TwoActivitiesGrouped: grouped(2),
  ThreeActivitiesGrouped: grouped(3),
  ActivitiesOccupyMaxTimeSlotsFromSelection: occupy('max', 'Max_Number_of_Occupied_Time_Slots'),
  ActivitiesOccupyMinTimeSlotsFromSelection: occupy('min', 'Min_Number_of_Occupied_Time_Slots'),
  ActivitiesMaxSimultaneousInSelectedTimeSlots: simultaneous('max', 'Max_Number_of_Simultaneous_Activities'),
  ActivitiesMinSimultaneousInSelectedTimeSlots: simultaneous('min', 'Min_Number_of_Simultaneous_Activities'),
};

/** Constraints that describe their activities. */
const ON_MATCHING: Record<string, Translation> = {
  ActivitiesPreferredStartingTimes: preferredStarts,
  SubactivitiesPreferredStartingTimes: preferredStarts,
  ActivitiesPreferredTimeSlots: preferredSlots,
  SubactivitiesPreferredTimeSlots: preferredSlots,
  ActivitiesEndStudentsDay: related('endsDay'),
  ActivitiesBeginStudentsDay: beginsStudentsDay,
  ActivitiesBeginTeachersDay: beginsTeachersDay,
  ActivitiesEndTeachersDay: endsTeachersDay,
};

/** Carries over a time constraint on activities. False when it is not one that Shoal has. */
export function addActivityRule(file: FetFile, book: RuleBook, rule: Constraint): boolean {
  const { kind, element } = rule;
  const run = (translate: Translation, activities: Activity[]): boolean =>
    translate({ file, book, rule, activities }) !== false;
  if (Object.hasOwn(ON_LISTED, kind)) return run(ON_LISTED[kind], listedActivities(file, element));
  return Object.hasOwn(ON_MATCHING, kind) && run(ON_MATCHING[kind], matchingActivities(file, element));
}
