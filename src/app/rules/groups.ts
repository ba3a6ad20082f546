import { groupBy } from '../../school/collections';
import type { Measure, RelationKind, Rule } from '../../school/rule';
import { topicOf, TOPICS, type Topic } from './templates';

/** What a rule is about, whoever it binds. */
export type Matter = Measure | RelationKind | 'times' | 'room';

export interface RuleGroup {
  readonly key: string;
  readonly topic: Topic;
  readonly matter: Matter;
  readonly rules: readonly Rule[];
}

function matterOf(rule: Rule): Matter {
  if (rule.form !== 'limit') return rule.form === 'room' ? 'room' : rule.relation;
  const isTimed = Boolean(rule.within ?? rule.outside);
  return isTimed && ['hours', 'days', 'blocks', 'blockHours'].includes(rule.measure) ? 'times' : rule.measure;
}

/** Rules of a kind together, in the order of the ready-made sentences' topics. */
export function groupRules(rules: readonly Rule[]): RuleGroup[] {
  return [...groupBy(rules, (rule) => `${topicOf(rule)}-${matterOf(rule)}`)]
    .map(([key, same]) => ({ key, topic: topicOf(same[0]), matter: matterOf(same[0]), rules: same }))
    .sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic));
}
