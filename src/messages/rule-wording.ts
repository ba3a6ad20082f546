import type { Names } from '../school/names';
import type { EachOf, Limit, Measure, Relation, RelationKind, Rule } from '../school/rule';
import type { Id } from '../school/school';
import type { Week } from '../school/week';
import { say, textOf, type Blank, type BlankName, type Sentence } from './sentence';
import { wordTimes, type TimePhrases } from './times-wording';
import type { Wording } from './wording';

/** A limit's parts, already worded, for a language to put after the subject of its sentence. */
export interface LimitParts {
  readonly limit: Limit;
  /** The form of a verb that agrees with the subject. */
  verb(one: string, many: string): string;
  /** "at most 2 gaps" */
  amount(one: string, many: string): Sentence;
  /** " a day", or nothing where a day and a week come to the same. */
  readonly per: Sentence;
  /** " on Friday", or nothing for the whole week. */
  readonly times: Sentence;
  /** The limit allows none at all, and its number is no blank to fill. */
  readonly none: boolean;
  /** Likewise for a limit of one. */
  readonly isOnce: boolean;
  /** " on Friday", when the limit's one effect is to forbid every other time. */
  readonly only?: Sentence;
}

export interface RelationParts {
  readonly lessons: Blank;
  readonly days: Sentence;
  verb(one: string, many: string): string;
}

export interface RulePhrases extends TimePhrases {
  readonly every: Record<EachOf['kind'], string>;
  readonly choose: Record<EachOf['kind'] | 'times' | 'inRooms', string>;
  readonly per: Record<Limit['per'], string>;
  readonly measures: Record<Measure, (parts: LimitParts) => Sentence>;
  readonly relations: Record<RelationKind, (parts: RelationParts) => Sentence>;
  readonly bounds: Record<'atMost' | 'atLeast' | 'exactly', string>;
  readonly dayUnit: readonly [one: string, many: string];
  /** Follows a subject that names several. */
  readonly each: string;
  readonly together: string;
  readonly inEachClass: string;
  readonly except: string;
  readonly exceptNone: string;
  readonly butNot: string;
  readonly then: string;
  readonly or: string;
  readonly unavailableAside: string;
  between(min: Blank, max: Blank): Sentence;
  sets(amount: number, areSingle: boolean, example: string): string;
  orNone(per: Limit['per']): string;
  tagged(tag: string): string;
  more(amount: number): string;
  inRooms(parts: RelationParts, rooms: Blank): Sentence;
}

export interface RuleWording {
  /** "Every teacher except Maths 1 has at most 1 gap a day". It leaves out whether that is a must. */
  sentence(rule: Rule, names: Names, week: Week): string;
  /** The same in parts. While `filling`, the blanks that a finished sentence leaves unsaid are there too. */
  parts(rule: Rule, names: Names, week: Week, filling?: boolean): Sentence;
}

const MOST_LISTED = 4;

/** Measures whose sentence says "none" in words of its own. */
const WORDED_NONE: readonly Measure[] = ['idle', 'unevenHours', 'repeats'];
const COUNTS_LESSONS: readonly Measure[] = ['hours', 'days', 'blocks', 'blockHours'];
const SEES_FREE_PERIODS: readonly Measure[] = ['gaps', 'lateStart'];

const blank = (name: BlankName, text: string): Blank => ({ blank: name, text });

export function ruleWording({ list, number }: Wording, phrases: RulePhrases): RuleWording {
  const shortened = (items: readonly string[]): readonly string[] =>
    items.length > MOST_LISTED + 1
      ? [...items.slice(0, MOST_LISTED), phrases.more(items.length - MOST_LISTED)]
      : items;
  const some = (items: readonly string[]): string => list(shortened(items));

  /** Imported lessons often share a name: "3 × Maths (7A)". */
  function named(ids: readonly Id[], names: Names): string[] {
    const times = new Map<string, number>();
    for (const name of ids.map(names.of)) times.set(name, (times.get(name) ?? 0) + 1);
    return [...times].map(([name, amount]) => (amount > 1 ? `${amount} × ${name}` : name));
  }

  function subjectOf(
    { who, max }: Limit,
    names: Names,
    filling: boolean,
  ): { words: Sentence; several: boolean } {
    const counts = max !== 0;
    if (who.kind === 'lessonSets') {
      const [first = [], second] = who.sets;
      if (second) {
        const areSingle = who.sets.every((set) => set.length === 1);
        const example = shortened(named(first, names)).join(' + ');
        return { words: [blank('who', phrases.sets(who.sets.length, areSingle, example))], several: false };
      }
      const chosen = blank('who', some(named(first, names)) || phrases.choose.lessons);
      return {
        words: say`${chosen}${first.length !== 1 ? phrases.together : ''}`,
        several: first.length !== 1,
      };
    }
    const ids = who.ids?.filter((id) => !who.except?.includes(id));
    const several = ids !== undefined && ids.length !== 1;
    const chosen = ids ? some(named(ids, names)) || phrases.choose[who.kind] : phrases.every[who.kind];
    const excepted = (who.except ?? []).filter((id) => !who.ids?.includes(id));
    const except =
      excepted.length > 0 || (filling && !ids)
        ? say` ${phrases.except} ${blank('except', some(named(excepted, names)) || phrases.exceptNone)}`
        : '';
    const apiece =
      who.kind === 'subjects' ? phrases.inEachClass : (ids?.length ?? 0) > 1 && counts ? phrases.each : '';
    return { words: say`${blank('who', chosen)}${except}${apiece}`, several };
  }

  function amountOf({ min, max }: Limit, filling: boolean, one: string, many: string): Sentence {
    const [least, most] = [blank('min', number(min ?? 0)), blank('max', number(max ?? 0))];
    const { atLeast, atMost, exactly } = phrases.bounds;
    const unit = (max ?? min) === 1 ? one : many;
    if (max === undefined) return say`${atLeast} ${least} ${unit}`;
    if (min === undefined || (min === 0 && !filling)) return say`${atMost} ${most} ${unit}`;
    return say`${min === max && !filling ? say`${exactly} ${most}` : phrases.between(least, most)} ${unit}`;
  }

  function limitSentence(limit: Limit, names: Names, week: Week, filling: boolean): Sentence {
    const { who, measure, within, outside } = limit;
    const subject = subjectOf(limit, names, filling);
    const timesBlank = (name: 'within' | 'outside'): Blank =>
      blank(name, limit[name]?.length ? wordTimes(limit[name], week, phrases, some) : phrases.choose.times);
    const isBan = COUNTS_LESSONS.includes(measure) && limit.per === 'week' && Boolean(within ?? outside);
    const none = limit.max === 0 && !limit.min && (!filling || isBan || WORDED_NONE.includes(measure));
    const only = none && outside && !within ? say` ${timesBlank('outside')}` : undefined;
    const predicate = phrases.measures[measure]({
      limit,
      none,
      only,
      isOnce: limit.max === 1 && !limit.min && !filling,
      verb: (one, many) => (subject.several ? many : one),
      amount: (one, many) => amountOf(limit, filling, one, many),
      per: none ? [] : [` ${phrases.per[limit.per]}`],
      times: [
        ...(within ? say` ${timesBlank('within')}` : []),
        ...(outside ? say`${phrases.butNot} ${timesBlank('outside')}` : []),
      ],
    });
    const asides = [
      limit.min && limit.allowZero ? phrases.orNone(limit.per) : '',
      who.kind !== 'lessonSets' && who.tag !== undefined ? phrases.tagged(who.tag) : '',
      limit.excuseUnavailable && SEES_FREE_PERIODS.includes(measure) ? phrases.unavailableAside : '',
    ];
    return say`${subject.words} ${predicate}${asides.join('')}`;
  }

  function relationParts(rule: Pick<Relation, 'lessons' | 'days'>, listed: string): RelationParts {
    const days = rule.days ?? 1;
    return {
      lessons: blank('lessons', listed || phrases.choose.lessons),
      days: say`${blank('days', number(days))} ${phrases.dayUnit[days === 1 ? 0 : 1]}`,
      verb: (one, many) => (rule.lessons.length === 1 ? one : many),
    };
  }

  function parts(rule: Rule, names: Names, week: Week, filling = false): Sentence {
    if (rule.form === 'limit') return limitSentence(rule, names, week, filling);
    const listed =
      rule.form === 'relation' && isOrdered(rule.relation)
        ? shortened(rule.lessons.map(names.of)).join(phrases.then)
        : some(named(rule.lessons, names));
    if (rule.form === 'relation') return phrases.relations[rule.relation](relationParts(rule, listed));
    const rooms = shortened(rule.rooms.map(names.of)).join(phrases.or) || phrases.choose.inRooms;
    return phrases.inRooms(relationParts(rule, listed), blank('rooms', rooms));
  }

  return { parts, sentence: (rule, names, week) => textOf(parts(rule, names, week)) };
}

/** Whether the order in which a relation lists its lessons is part of its meaning. */
export const isOrdered = (relation: RelationKind): boolean =>
  relation === 'consecutive' || relation === 'ordered' || relation === 'orderedIfSameDay';
