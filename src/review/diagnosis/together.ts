import { append, ensure, unique } from '../../school/collections';
import { lessonsById } from '../../school/lookup';
import { meetingOf, onePerMeeting } from '../../school/meetings';
import type { Relation } from '../../school/rule';
import type { Lesson } from '../../school/school';
import { isRule, type Tie } from './entangled';
import type { Proof } from './proof';
import type { Survey } from './survey';

/** Lessons that a rule or a co-teaching puts at one time, or on one day, and something else keeps apart. */
export function togetherAndApart(surveyed: Survey): Proof[] {
  const { school } = surveyed;
  const relations = school.rules.filter((rule): rule is Relation => rule.must && rule.form === 'relation');
  const partsDays = ({ relation, days = 1 }: Relation): boolean => relation === 'minDaysApart' && days > 0;
  const parting = new Map<Lesson, Relation[]>();
  for (const rule of relations.filter((each) => each.relation === 'apart' || partsDays(each))) {
    for (const lesson of lessonsById(school, unique(rule.lessons))) append(parting, lesson, rule);
  }

  function proofFor(lessons: readonly Lesson[], joining?: Relation): Proof[] {
    const isByDay = joining?.relation === 'sameDay';
    const firstWith = new Map<Tie, Lesson>();
    for (const lesson of lessons) {
      const rules = (parting.get(lesson) ?? []).filter((rule) => !isByDay || partsDays(rule));
      for (const tie of [...rules, ...(isByDay ? [] : surveyed.occupantsOf(lesson))]) {
        const other = ensure(firstWith, tie, () => lesson);
        const mayShare = !isRule(tie) && meetingOf(school, other.id) === meetingOf(school, lesson.id);
        if (other === lesson || mayShare) continue;
        const about = { party: { kind: 'lessons', id: other.id }, lessons: [other.id, lesson.id] } as const;
        const blame = [joining ?? [], isRule(tie) ? tie : []].flat();
        return [{ code: 'togetherAndApart', ...about, rules: blame, tie: isRule(tie) ? undefined : tie.ref }];
      }
    }
    return [];
  }
  return [
    ...onePerMeeting(school, school.lessons).flatMap((lead) => proofFor(surveyed.companionsOf(lead))),
    ...relations
      .filter(({ relation }) => ['sameStart', 'sameHours', 'sameDay'].includes(relation))
      .flatMap((rule) => proofFor(lessonsById(school, unique(rule.lessons)), rule)),
  ];
}
