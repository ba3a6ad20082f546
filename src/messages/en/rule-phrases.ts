import type { LimitParts, RulePhrases } from '../rule-wording';
import { say, type Sentence } from '../sentence';

const has = ({ verb }: LimitParts): string => verb('has', 'have');

/** The plain shape: "has at most 2 gaps a day", or "has no gaps". */
function counting(one: string, many: string, after = '') {
  return (parts: LimitParts): Sentence =>
    say`${has(parts)} ${parts.none ? `no ${many}` : parts.amount(one, many)}${parts.per}${after}${parts.times}`;
}

function orFree(otherwise: (parts: LimitParts) => Sentence) {
  return (parts: LimitParts): Sentence => {
    if (!parts.none) return otherwise(parts);
    const isTaught = ['teachers', 'classes', 'rooms'].includes(parts.limit.who.kind);
    const [does, doesNot] = isTaught
      ? [`${has(parts)} lessons`, `${has(parts)} no lessons`]
      : [parts.verb('is taught', 'are taught'), parts.verb('is not taught', 'are not taught')];
    return parts.only ? say`${does} only${parts.only}` : say`${doesNot}${parts.times}`;
  };
}

function blockUnit(length: number): [string, string] {
  const name = ['single period', 'double', 'triple'][length - 1] ?? `${length}-period block`;
  return [name, `${name}s`];
}

function blocks(parts: LimitParts): Sentence {
  const { limit, verb, only, none, times } = parts;
  if (limit.length !== undefined) {
    const [one, many] = blockUnit(limit.length);
    if (only) return say`${verb('starts its', 'start their')} ${many} only${only}`;
    if (none && times.length > 0) return say`${verb('starts', 'start')} no ${many}${times}`;
    return counting(one, many)(parts);
  }
  if (only) return say`${verb('starts', 'start')} only${only}`;
  if (none) return say`never ${verb('starts', 'start')}${times}`;
  const meets = times.length > 0 ? verb('starts', 'start') : verb('meets', 'meet');
  return say`${meets} ${parts.isOnce ? 'at most once' : parts.amount('time', 'times')}${parts.per}${times}`;
}

const hours = counting('hour', 'hours');

/** Summed over a week, a measure of one day's shape needs saying differently. */
function daily(eachDay: (parts: LimitParts) => Sentence, summed: string) {
  return (parts: LimitParts): Sentence =>
    parts.limit.per === 'day' ? eachDay(parts) : counting('period', 'periods', ` ${summed}`)(parts);
}

export const RULE_PHRASES: RulePhrases = {
  every: {
    teachers: 'Every teacher',
    classes: 'Every class',
    rooms: 'Every room',
    lessons: 'Every lesson',
    subjects: 'Every subject',
  },
  choose: {
    teachers: 'These teachers',
    classes: 'These classes',
    rooms: 'These rooms',
    lessons: 'These lessons',
    subjects: 'These subjects',
    times: 'at these times',
    inRooms: 'these rooms',
  },
  per: { day: 'a day', week: 'a week' },
  bounds: { atMost: 'at most', atLeast: 'at least', exactly: 'exactly' },
  dayUnit: ['day', 'days'],
  each: ' each',
  together: ' together',
  inEachClass: ', in each class,',
  except: 'except',
  exceptNone: 'none',
  butNot: ', not counting those',
  then: ', then ',
  or: ' or ',
  unavailableAside: ', unavailable times aside',
  between: (min, max) => say`between ${min} and ${max}`,
  sets: (amount, areSingle, example) =>
    `Each of ${amount} ${areSingle ? 'lessons' : 'sets of lessons'}, such as ${example},`,
  orNone: (per) => (per === 'day' ? ', or none that day' : ', or none at all'),
  tagged: (tag) => `, counting only lessons tagged “${tag}”`,
  more: (amount) => `${amount} more`,

  noTimes: 'at closed times',
  anyTime: 'at any time',
  onDays: (days) => `on ${days}`,
  inPeriods: (periods, several) => `in ${several ? 'periods' : 'period'} ${periods}`,
  inNamedPeriods: (periods) => `in ${periods}`,
  atTimes: (times) => `on ${times}`,

  measures: {
    hours: orFree(hours),
    gaps: counting('gap', 'gaps'),
    days: orFree((parts) =>
      parts.limit.per === 'day' && parts.limit.min === 1
        ? say`${has(parts)} lessons every day${parts.times}`
        : say`${has(parts)} lessons${parts.times} on ${parts.amount('day', 'days')}${parts.per}`,
    ),
    longestRun: daily(
      (parts) => say`${has(parts)} ${parts.amount('hour', 'hours')} in a row${parts.times}`,
      'in the days’ longest stretches',
    ),
    runs: counting('unbroken stretch of lessons', 'unbroken stretches of lessons'),
    span: daily(counting('period', 'periods', ' from first lesson to last'), 'from first lesson to last'),
    lateStart: (parts) =>
      parts.none
        ? say`${parts.verb('starts', 'start')} the day in the first period${parts.times}`
        : counting('free period', 'free periods', ' before the first lesson')(parts),
    idle: counting('empty period', 'empty periods', ' before the end of the day'),
    unevenHours: (parts) =>
      parts.none
        ? say`${has(parts)} about the same number of hours each day${parts.times}`
        : counting('hour', 'hours', ' above or below an even load')(parts),
    blocks,
    blockHours: (parts) => {
      const { length } = parts.limit;
      if (parts.none) return blocks(parts);
      if (length !== undefined) return counting('hour', 'hours', ` in ${blockUnit(length)[1]}`)(parts);
      if (parts.times.length === 0) return hours(parts);
      return say`${has(parts)} ${parts.amount('hour', 'hours')}${parts.per} in blocks that start${parts.times}`;
    },
    repeats: (parts) =>
      parts.none
        ? say`${has(parts)} no subject twice in a day${parts.times}`
        : counting('same-day repeat of a subject', 'same-day repeats of a subject')(parts),
  },
  relations: {
    sameStart: ({ lessons }) => say`${lessons} start at the same time`,
    sameDay: ({ lessons }) => say`${lessons} are on the same days`,
    samePeriod: ({ lessons }) => say`${lessons} start in the same period, on any day`,
    sameHours: ({ lessons }) => say`${lessons} take exactly the same periods`,
    apart: ({ lessons }) => say`${lessons} are never at the same time`,
    minDaysApart: ({ lessons, days, verb }) =>
      say`${lessons} ${verb('meets', 'meet')} at least ${days} apart`,
    maxDaysApart: ({ lessons, days, verb }) => say`${lessons} ${verb('meets', 'meet')} at most ${days} apart`,
    consecutive: ({ lessons }) => say`${lessons} follow straight after one another`,
    ordered: ({ lessons }) => say`${lessons} come in this order in the week`,
    orderedIfSameDay: ({ lessons }) => say`${lessons} come in this order when on the same day`,
    endsDay: ({ lessons, verb }) =>
      say`${lessons} ${verb('is', 'are each')} the pupils’ last lesson of the day`,
  },
  inRooms: ({ lessons, verb }, rooms) => say`${lessons} ${verb('is', 'are')} taught in ${rooms}`,
};
