import { groupBy } from '../../school/collections';
import type { Rule } from '../../school/rule';
import type { School } from '../../school/school';
import { EVENT_TRANSLATORS } from './event-rules';
import { RESOURCE_TRANSLATORS } from './resource-rules';
import { ROOM_TRANSLATORS } from './room-rules';
import type { Context } from './translation';

const TRANSLATORS = new Map(
  Object.entries({ ...EVENT_TRANSLATORS, ...RESOURCE_TRANSLATORS, ...ROOM_TRANSLATORS }),
);

export function rulesOf(context: Context): Pick<School, 'rules' | 'skipped'> {
  const rules: Rule[] = [];
  const inexact: string[] = [];
  for (const constraint of context.constraints.all) {
    const { kind, must, weight, label, element } = constraint;
    const translation = TRANSLATORS.get(kind)?.(constraint, context);
    if (!translation?.exact) inexact.push(element.name);
    for (const draft of translation?.rules ?? []) {
      const growth = draft.growth ?? constraint.growth;
      const price = must ? { must, weight: 1 } : { must, weight, ...(growth !== 'linear' && { growth }) };
      rules.push({ id: `rule-${rules.length + 1}`, ...draft, ...price, ...(label && { label }) });
    }
  }
  const skipped = [...groupBy(inexact, (name) => name)].map(([name, same]) => ({ name, count: same.length }));
  return { rules, skipped };
}

/** "Each of these lessons" reads better than sets of one lesson each. */
export function simplified(rule: Rule): Rule {
  if (rule.form !== 'limit' || rule.who.kind !== 'lessonSets') return rule;
  const ids = rule.who.sets.flat();
  const areSingles = ids.length === rule.who.sets.length && new Set(ids).size === ids.length;
  return areSingles ? { ...rule, who: { kind: 'lessons', ids } } : rule;
}
