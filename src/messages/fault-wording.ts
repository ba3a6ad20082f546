import type { FaultGroup, FaultKind, Finding } from '../review/findings';
import type { Names } from '../school/names';
import type { Limit } from '../school/rule';
import type { School } from '../school/school';
import { isolated } from './bidi';
import type { Wording } from './wording';

/** A finding's parts, already named and listed, for a language to put into its sentence. */
export interface FaultParts {
  readonly who: string;
  readonly lessons: string;
  readonly times: string;
  readonly days: string;
  readonly amount: number;
  readonly finding: Finding;
  /** The limit that is missed, if it is one. */
  readonly limit?: Limit;
}

export interface FaultPhrases {
  /** Each kind counted: its singular and plural. */
  readonly units: Record<FaultKind, readonly [one: string, many: string]>;
  readonly sentences: Record<FaultKind, (parts: FaultParts) => string>;
  readonly noClashes: string;
  readonly everyWishMet: string;
  /** Marks a kind that can also be a wish. */
  must(text: string): string;
  more(amount: number): string;
  withOthers(lesson: string, others: number): string;
  notChecked(amount: number): string;
}

type Counted = Pick<FaultGroup, 'kind' | 'count'>;

/** One piece of the result in plain words. A piece that counts faults carries them, to link to. */
export interface SummaryPart {
  readonly text: string;
  readonly tone: 'good' | 'must' | 'wish' | 'unchecked';
  readonly group?: FaultGroup;
}

export interface FaultWording {
  /** "Maths 1 has 2 gaps: Tue 3 and Thu 5" */
  describe(finding: Finding, names: Names): string;
  /** "2 teacher gaps" */
  group(group: Counted): string;
  /** "teacher gaps" */
  kind(kind: FaultKind): string;
  who(party: Finding['party'], names: Names): string;
  /** A list that gives way to "and 3 more" when it grows long. */
  some(items: readonly string[]): string;
  summaryParts(groups: readonly FaultGroup[], school: School): SummaryPart[];
  /** "No clashes · 2 teacher gaps · 1 repeated lesson" */
  summary(groups: readonly FaultGroup[], school: School): string;
}

const MOST_LISTED = 4;

export function faultWording({ count, list }: Wording, phrases: FaultPhrases): FaultWording {
  function some(items: readonly string[]): string {
    const isLong = items.length > MOST_LISTED + 1;
    const listed = (isLong ? items.slice(0, MOST_LISTED) : items).map(isolated);
    return list(isLong ? [...listed, phrases.more(items.length - MOST_LISTED)] : listed);
  }
  const group: FaultWording['group'] = (counted) => count(counted.count, ...phrases.units[counted.kind]);
  const who: FaultWording['who'] = ({ id, groups }, names) =>
    (groups?.length ? groups : [id]).map(names.of).join(' / ');

  function subjectOf({ party, together }: Finding, names: Names): string {
    const others = new Set(together.map(names.of)).size - 1;
    const name = isolated(who(party, names));
    return others > 0 ? phrases.withOthers(name, others) : name;
  }

  function summaryParts(groups: readonly FaultGroup[], school: School): SummaryPart[] {
    const parts = groups.map((each): SummaryPart => {
      const isRule = each.faults[0].code === 'rule';
      const text = each.must && isRule ? phrases.must(group(each)) : group(each);
      return { text, tone: each.must ? 'must' : 'wish', group: each };
    });
    const skipped = school.skipped.reduce((total, each) => total + each.count, 0);
    // "No clashes" reads as "fine", so a timetable that breaks any other must does not open with it.
    if (!groups.some((each) => each.must)) parts.unshift({ text: phrases.noClashes, tone: 'good' });
    if (skipped > 0) parts.push({ text: phrases.notChecked(skipped), tone: 'unchecked' });
    else if (groups.length === 0) parts.push({ text: phrases.everyWishMet, tone: 'good' });
    return parts;
  }

  return {
    group,
    kind: (kind) => phrases.units[kind][1],
    who,
    some,
    summaryParts,
    summary: (groups, school) =>
      summaryParts(groups, school)
        .map(({ text }) => text)
        .join(' · '),
    describe: (finding, names) =>
      phrases.sentences[finding.kind]({
        finding,
        who: subjectOf(finding, names),
        lessons: some(finding.lessons.map(names.of)),
        times: some([...new Set(finding.slots)].map(names.slot)),
        days: some(finding.days.map(names.day)),
        amount: finding.amount,
        limit: finding.source?.form === 'limit' ? finding.source : undefined,
      }),
  };
}

/** Which way a limit is missed. A move's effect does not say, so there only the bounds can tell. */
export function missOf({ limit, finding: { lacking, amount } }: FaultParts): 'over' | 'under' | 'outside' {
  if (!limit?.min || lacking === 0) return 'over';
  return limit.max === undefined || lacking === amount ? 'under' : 'outside';
}
