import type { Proof, Warning } from '../review/diagnosis/proof';
import type { Conflict } from '../runs/request';
import type { Names } from '../school/names';
import type { PartyRef } from '../school/parties';
import type { Rule } from '../school/rule';
import type { Id, School } from '../school/school';
import { isolated } from './bidi';
import type { FaultWording } from './fault-wording';
import type { RuleWording } from './rule-wording';
import type { Wording } from './wording';

type Finding = Proof | Warning;
type WithCode<Code> = Finding & { readonly code: Code };

/** A finding's parts, already named and listed, for a language to put into its sentences. */
export interface FindingParts {
  readonly who: string;
  readonly lessons: string;
  /** The rules that it rests on, each in quotes; empty when there are none. */
  readonly rules: string;
  readonly ruleCount: number;
  readonly names: Names;
  listed(ids: readonly Id[]): string;
  parties(parties: readonly PartyRef[]): string;
  /** "Mon 4, Tue 0, Wed 6" */
  byDay(amounts: readonly number[]): string;
  /** How many there are of each length, longest first: "1 triple and 3 doubles". */
  tally(lengths: readonly number[], word: (amount: number, length: number) => string): string;
}

export interface Explanation {
  /** Who and what, with the arithmetic. */
  readonly problem: string;
  readonly remedy: string;
}

export interface FindingPhrases {
  readonly findings: {
    readonly [Code in Finding['code']]: (finding: WithCode<Code>, parts: FindingParts) => Explanation;
  };
  readonly conflicts: Record<Exclude<Conflict['code'], 'rule'>, (who: string) => string>;
  quoted(text: string): string;
  more(amount: number): string;
  withLocks(explanation: Explanation): Explanation;
}

export interface FindingWording {
  describe(finding: Finding, school: School, names: Names): Explanation;
  /** A must that a search kept breaking. */
  conflict(conflict: Conflict, school: School, names: Names): string;
}

const MOST_LISTED = 6;

/** How many of the blocks the stretches hold, when the blocks are all alike. */
export function roomFor({ blocks, stretches }: WithCode<'unpackable'>): number | undefined {
  if (blocks.some((length) => length !== blocks[0])) return undefined;
  return stretches.reduce((total, length) => total + Math.floor(length / blocks[0]), 0);
}

/** A rule that binds many, said of the one concerned. */
function narrowed(rule: Rule, party: PartyRef, lessons: readonly Id[]): Rule {
  if (rule.form !== 'limit') return rule;
  const { who } = rule;
  const concerned = (id: Id): boolean => id === party.id || lessons.includes(id);
  if (who.kind === 'lessonSets') {
    const sets = who.sets.filter((set) => set.some(concerned));
    return sets.length > 0 ? { ...rule, who: { ...who, sets } } : rule;
  }
  const ids = who.ids?.filter(concerned);
  return ids?.length ? { ...rule, who: { ...who, ids } } : rule;
}

export function findingWording(
  { list }: Wording,
  { who }: Pick<FaultWording, 'who'>,
  { sentence }: Pick<RuleWording, 'sentence'>,
  phrases: FindingPhrases,
): FindingWording {
  function some(items: readonly string[]): string {
    const distinct = [...new Set(items)].map(isolated);
    return distinct.length > MOST_LISTED + 1
      ? list([...distinct.slice(0, MOST_LISTED), phrases.more(distinct.length - MOST_LISTED)])
      : list(distinct);
  }

  function describe(finding: Finding, school: School, names: Names): Explanation {
    const { party, lessons } = finding;
    const rules = 'rules' in finding ? finding.rules : [];
    const quote = (rule: Rule): string =>
      phrases.quoted(sentence(narrowed(rule, party, lessons), names, school.week));
    const listed: FindingParts['listed'] = (ids) => some(ids.map(names.of));
    const word = phrases.findings[finding.code] as (finding: Finding, parts: FindingParts) => Explanation;
    const explanation = word(finding, {
      who: isolated(who(party, names)),
      lessons: listed(lessons),
      rules: some(rules.map(quote)),
      ruleCount: rules.length,
      names,
      listed,
      parties: (parties) => some(parties.map((each) => who(each, names))),
      byDay: (amounts) => amounts.map((amount, day) => `${names.day(day)} ${amount}`).join(', '),
      tally: (lengths, unit) =>
        list(
          [...new Set(lengths)]
            .sort((a, b) => b - a)
            .map((length) => unit(lengths.filter((each) => each === length).length, length)),
        ),
    });
    return 'withLocks' in finding && finding.withLocks ? phrases.withLocks(explanation) : explanation;
  }

  function conflict({ code, rule: id, party }: Conflict, school: School, names: Names): string {
    if (code !== 'rule') return phrases.conflicts[code](who(party, names));
    const rule = school.rules.find((each) => each.id === id);
    if (!rule) return who(party, names);
    const said = sentence(narrowed(rule, party, []), names, school.week);
    const name = who(party, names);
    return said.includes(name) ? said : `${name}: ${phrases.quoted(said)}`;
  }
  return { describe, conflict };
}
