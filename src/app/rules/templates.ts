import type { EachOf, Limit, Measure, Relation, RelationKind, Rule } from '../../school/rule';

export const TOPICS = ['teachers', 'classes', 'subjects', 'between', 'rooms'] as const;

export type Topic = (typeof TOPICS)[number];

const UNSAVED = { id: '', must: false, weight: 1 } as const;

function limit(who: Limit['who'], measure: Measure, per: Limit['per'], more: Partial<Limit>): Limit {
  return { ...UNSAVED, form: 'limit', who, measure, per, ...more };
}

function relation(kind: RelationKind, days?: number): Relation {
  return { ...UNSAVED, form: 'relation', relation: kind, lessons: [], days };
}

const every = (kind: EachOf['kind']): EachOf => ({ kind });
const some = (kind: EachOf['kind']): EachOf => ({ kind, ids: [] });
const never = (kind: EachOf['kind']): Limit => limit(some(kind), 'hours', 'week', { max: 0, within: [] });
const only = (kind: EachOf['kind']): Limit => limit(some(kind), 'hours', 'week', { max: 0, outside: [] });

/** What can be asked of anyone's week. The numbers are only first offers. */
function ofWeeks(kind: 'teachers' | 'classes', gaps: number, least: number, most: number): Limit[] {
  const excused = { excuseUnavailable: true };
  return [
    limit(every(kind), 'gaps', 'day', { max: gaps, ...excused }),
    limit(every(kind), 'gaps', 'week', { max: gaps + 2, ...excused }),
    limit(every(kind), 'hours', 'day', { max: most }),
    limit(every(kind), 'hours', 'day', { min: least, allowZero: kind === 'teachers', ...excused }),
    limit(some(kind), 'days', 'week', { max: 4 }),
    limit(every(kind), 'longestRun', 'day', { max: 4 }),
    limit(every(kind), 'span', 'day', { max: most + 1 }),
    limit(every(kind), 'lateStart', 'day', { max: gaps * 2, ...excused }),
    limit(every(kind), 'hours', 'week', { max: 2, within: [] }),
    never(kind),
  ];
}

/** The ready-made sentences. Each is a rule whose empty lists are the blanks to fill. */
export const TEMPLATES: Record<Topic, readonly Rule[]> = {
  teachers: [
    ...ofWeeks('teachers', 1, 2, 5),
    limit(some('teachers'), 'days', 'week', { min: 4 }),
    limit(every('teachers'), 'days', 'week', { max: 2, within: [] }),
  ],
  classes: ofWeeks('classes', 0, 5, 6),
  subjects: [
    limit(every('subjects'), 'blocks', 'day', { max: 1 }),
    limit(every('subjects'), 'hours', 'day', { max: 2 }),
    relation('minDaysApart', 2),
    relation('maxDaysApart', 2),
    never('subjects'),
    only('subjects'),
    only('lessons'),
    relation('endsDay'),
    limit(some('lessons'), 'blocks', 'week', { min: 1, length: 2 }),
  ],
  between: [
    limit({ kind: 'lessonSets', sets: [[]] }, 'hours', 'day', { max: 2 }),
    relation('minDaysApart', 1),
    ...(['sameStart', 'sameDay', 'samePeriod', 'apart'] as const).map((kind) => relation(kind)),
    ...(['consecutive', 'ordered', 'orderedIfSameDay'] as const).map((kind) => relation(kind)),
  ],
  rooms: [
    { ...UNSAVED, form: 'room', lessons: [], rooms: [] },
    limit(some('rooms'), 'hours', 'day', { max: 5 }),
    never('rooms'),
  ],
};

export function topicOf(rule: Rule): Topic {
  if (rule.form === 'room') return 'rooms';
  if (rule.form === 'relation') {
    return rule.lessons.length === 1 || rule.relation === 'endsDay' ? 'subjects' : 'between';
  }
  const { kind } = rule.who;
  return kind === 'lessons' || kind === 'lessonSets' ? 'subjects' : kind;
}
