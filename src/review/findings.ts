import { groupBy, memoize, sum, unique } from '../school/collections';
import type { PartyRef } from '../school/parties';
import type { Limit, Rule } from '../school/rule';
import type { Id, School } from '../school/school';
import { dayOf } from '../school/week';
import type { Fault, FaultCode } from './fault';

/** Faults as a secretary sorts them. A rule's kind comes from what it measures, whoever wrote it. */
export type FaultKind =
  | Exclude<FaultCode, 'rule'>
  | 'teacherGaps'
  | 'classGaps'
  /** Gaps beyond a limit that allows some. */
  | 'extraGaps'
  | 'repeats'
  | 'unevenDays'
  | 'badTime'
  | 'hours'
  | 'days'
  | 'longRun'
  | 'runs'
  | 'span'
  | 'lateStart'
  | 'spread'
  | 'split'
  | 'tooClose'
  | 'related'
  | 'otherRoom';

/** A fault with all that is needed to word it and to link to it. */
export interface Finding extends Fault {
  readonly kind: FaultKind;
  /** Stays the same while the same party misses the same rule. */
  readonly key: string;
  readonly source?: Rule;
  /** The lessons that its rule measures together, of which the party names only the first. */
  readonly together: readonly Id[];
  /** The days of its slots. */
  readonly days: readonly number[];
}

export interface FaultGroup {
  readonly kind: FaultKind;
  readonly must: boolean;
  /** Its kind, told apart from a group of wishes of the same kind. */
  readonly key: string;
  readonly count: number;
  readonly cost: number;
  /** The costliest first. */
  readonly faults: readonly Finding[];
}

const rulesById = memoize((school: School) => new Map(school.rules.map((rule) => [rule.id, rule])));

function limitKind(limit: Limit, party: PartyRef): FaultKind {
  const forbidsAll = limit.max === 0;
  const atSomeTimes = Boolean(limit.within ?? limit.outside);
  switch (limit.measure) {
    case 'gaps':
    case 'idle':
      if (forbidsAll && party.kind === 'teacher') return 'teacherGaps';
      return forbidsAll && party.kind === 'class' ? 'classGaps' : 'extraGaps';
    case 'hours':
      return forbidsAll && atSomeTimes ? 'badTime' : 'hours';
    case 'blocks':
    case 'blockHours':
      if (forbidsAll && atSomeTimes) return 'badTime';
      if ((limit.per === 'week' && !atSomeTimes) || limit.length !== undefined) return 'split';
      if (limit.per === 'week') return 'spread';
      return limit.measure === 'blocks' && party.kind === 'lessons' && limit.max === 1 && !limit.min
        ? 'repeats'
        : 'spread';
    case 'unevenHours':
      return 'unevenDays';
    case 'longestRun':
      return 'longRun';
    default:
      return limit.measure;
  }
}

export function kindOf(school: School, fault: Pick<Fault, 'code' | 'rule' | 'party'>): FaultKind {
  if (fault.code !== 'rule') return fault.code;
  const rule = rulesById(school).get(fault.rule ?? '');
  if (rule?.form === 'limit') return limitKind(rule, fault.party);
  if (rule?.form === 'room') return 'otherRoom';
  return rule?.relation === 'minDaysApart' ? 'tooClose' : 'related';
}

function measuredTogether(source: Rule | undefined, party: PartyRef): readonly Id[] {
  if (source?.form !== 'limit' || source.who.kind !== 'lessonSets') return [];
  return source.who.sets.find(([first]) => first === party.id) ?? [];
}

export function explain(school: School, fault: Fault): Finding {
  const { code, rule, party } = fault;
  const slots = fault.slots.toSorted((a, b) => a - b);
  const key = [rule ?? code, party.id, ...(party.groups ?? []), ...(code === 'clash' ? slots : [])].join('~');
  const source = rule === undefined ? undefined : rulesById(school).get(rule);
  const together = measuredTogether(source, party);
  return {
    ...fault,
    slots,
    key,
    source,
    together,
    kind: kindOf(school, fault),
    days: unique(slots.map(dayOf)),
  };
}

/** Clashes, then the other musts, then the wishes; the most numerous first. */
export function summarise(school: School, faults: readonly Fault[]): FaultGroup[] {
  const findings = faults.map((fault) => explain(school, fault));
  const urgency = ({ kind, must }: FaultGroup): number => Number(must) + Number(kind === 'clash');
  return [...groupBy(findings, ({ kind, must }) => (must ? `must-${kind}` : kind))]
    .map(([key, same]): FaultGroup => ({
      key,
      kind: same[0].kind,
      must: same[0].must,
      count: sum(same.map((fault) => fault.count)),
      cost: sum(same.map((fault) => fault.cost)),
      faults: same.toSorted((a, b) => b.cost - a.cost),
    }))
    .sort((a, b) => urgency(b) - urgency(a) || b.count - a.count);
}
