import { breaksMust, type Drop, type Outcome } from '../../../engine/adviser';
import type { Finding } from '../../../engine/findings';
import type { Messages } from '../../../messages/messages';
import { kindOf } from '../../../review/findings';
import { groupBy, sum, unique } from '../../../school/collections';
import { compareCosts } from '../../../school/cost';
import { namesOf } from '../../../school/names';
import type { School } from '../../../school/school';

export const VERDICTS = ['better', 'same', 'worse', 'must'] as const;

export type Verdict = (typeof VERDICTS)[number];

export function verdictOf(outcome: Outcome): Verdict {
  if (breaksMust(outcome)) return 'must';
  const order = compareCosts(outcome, { hard: 0, soft: 0 });
  return order < 0 ? 'better' : order > 0 ? 'worse' : 'same';
}

export const plainMove = (drop: Drop): Outcome => drop.swap ?? drop.alone;

/** What a slot offers: the plain move or, where that breaks a must, the chain that does not. */
export const offerOf = (drop: Drop): Outcome => drop.chain ?? plainMove(drop);

export interface Reason {
  readonly verdict: Exclude<Verdict, 'same'>;
  readonly text: string;
  /** The must that would be broken, as a sentence. */
  readonly rule?: string;
}

function directionOf({ must, amount, cost }: Finding): Reason['verdict'] {
  if (must) return amount > 0 ? 'must' : 'better';
  return (cost || amount) > 0 ? 'worse' : 'better';
}

function reasonOf(school: School, findings: readonly Finding[], messages: Messages): Reason {
  const { faults } = messages;
  const words = messages.timetable.reasons;
  const names = namesOf(school);
  const [first] = findings;
  const verdict = directionOf(first);
  const kind = kindOf(school, first);
  const who = faults.some(unique(findings.map(({ party }) => faults.who(party, names))));
  const isGain = verdict === 'better';
  const count = sum(findings.map(({ amount }) => amount)) * (isGain ? -1 : 1);

  function sentence(): string {
    if (!isGain && (kind === 'clash' || kind === 'unavailable')) return words[kind](who);
    if (isGain && kind === 'unplaced') return words.places(who);
    // The same gaps cost more when they spread over more days.
    if (count <= 0) return (isGain ? words.eases : words.worsens)(faults.kind(kind), who);
    return (isGain ? words.removes : words.adds)(faults.group({ kind, count }), who);
  }
  const broken = verdict === 'must' ? school.rules.find(({ id }) => id === first.rule) : undefined;
  return { verdict, text: sentence(), rule: broken && messages.rules.sentence(broken, names, school.week) };
}

/** Why an outcome has its verdict: first what speaks for the verdict, the weightiest first. */
export function reasonsFor(school: School, outcome: Outcome, messages: Messages): Reason[] {
  const verdict = verdictOf(outcome);
  const findings = outcome.findings
    .filter((finding) => verdict !== 'must' || directionOf(finding) === 'must')
    .toSorted((a, b) => Number(b.must) - Number(a.must) || Math.abs(b.cost) - Math.abs(a.cost));
  return [...groupBy(findings, (finding) => `${directionOf(finding)} ${kindOf(school, finding)}`).values()]
    .map((same) => reasonOf(school, same, messages))
    .sort((a, b) => Number(b.verdict === verdict) - Number(a.verdict === verdict));
}
