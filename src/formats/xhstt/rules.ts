import { groupBy, sameMembers } from '../../school/collections';
import { lookup } from '../../school/lookup';
import type { Rule } from '../../school/rule';
import type { Id, School } from '../../school/school';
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

function teacherOfExactly(school: School, set: readonly Id[]): Id | undefined {
  const { lessons, lessonsOf } = lookup(school);
  return lessons.get(set[0])?.teachers.find((teacher) => {
    const own = (lessonsOf.get(teacher) ?? []).map(({ id }) => id);
    return sameMembers(own, set);
  });
}

/** XHSTT spreads only groups of events. "Each of these lessons" or "these teachers" says the same more plainly. */
export function simplified(school: School, rule: Rule): Rule {
  if (rule.form !== 'limit' || rule.who.kind !== 'lessonSets') return rule;
  const { sets } = rule.who;
  const areOneEach = (ids: readonly Id[]): boolean =>
    ids.length === sets.length && new Set(ids).size === ids.length;
  const lessons = sets.flat();
  if (areOneEach(lessons)) return { ...rule, who: { kind: 'lessons', ids: lessons } };
  const teachers = sets.flatMap((set) => teacherOfExactly(school, set) ?? []);
  return areOneEach(teachers) ? { ...rule, who: { kind: 'teachers', ids: teachers } } : rule;
}
