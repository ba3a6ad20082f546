import type { Limit } from './rule';
import type { School, Weights } from './school';
import type { Week } from './week';

export const PAPER_WEIGHTS: Weights = { hard: 10, base: 1.3, unwanted: 0.5 };

/** The ids of the paper's rules in any school that has them. */
export const PAPER_RULE = {
  classIdle: 'paper-class-idle',
  lessonSpread: 'paper-lesson-spread',
  teacherGaps: 'paper-teacher-gaps',
  teacherSpread: 'paper-teacher-spread',
} as const;

const ICDW = 0.95;
const TEPW = 0.06;
const ITDW = 0.6;

const NONE_EACH_DAY = { form: 'limit', per: 'day', max: 0 } as const;
const WISH = { ...NONE_EACH_DAY, must: false, growth: 'paper' } as const;

export const CLASS_IDLE: Limit = {
  ...NONE_EACH_DAY,
  id: PAPER_RULE.classIdle,
  must: true,
  weight: 1,
  who: { kind: 'classes' },
  measure: 'idle',
  excuseUnavailable: true,
};

export const PAPER_WISHES: readonly Limit[] = [
  { ...WISH, id: PAPER_RULE.lessonSpread, weight: ICDW, who: { kind: 'classes' }, measure: 'repeats' },
  { ...WISH, id: PAPER_RULE.teacherGaps, weight: TEPW, who: { kind: 'teachers' }, measure: 'gaps' },
  {
    ...WISH,
    id: PAPER_RULE.teacherSpread,
    weight: ITDW,
    who: { kind: 'teachers' },
    measure: 'unevenHours',
    excuseUnavailable: true,
  },
];

/** A school with nobody in it yet, under the paper's rules and weights. */
export function newSchool(name: string, week: Week): School {
  return {
    name,
    week,
    teachers: [],
    classes: [],
    subjects: [],
    rooms: [],
    lessons: [],
    coTeachings: [],
    rules: [CLASS_IDLE, ...PAPER_WISHES],
    weights: PAPER_WEIGHTS,
    skipped: [],
  };
}

/** Keeps a school's musts and replaces its wishes, painted ones too, with the paper's three. */
export function withPaperWishes(school: School): School {
  const unwished = <T extends object>(owners: readonly T[]): T[] =>
    owners.map((owner) => ({ ...owner, unwanted: undefined }));
  const musts = school.rules.filter((rule) => rule.must && !PAPER_WISHES.some(({ id }) => id === rule.id));
  return {
    ...school,
    teachers: unwished(school.teachers),
    classes: unwished(school.classes).map((schoolClass) => ({
      ...schoolClass,
      divisions: schoolClass.divisions.map((division) => ({ groups: unwished(division.groups) })),
    })),
    rooms: unwished(school.rooms),
    lessons: unwished(school.lessons),
    rules: [...musts, ...PAPER_WISHES],
    weights: PAPER_WEIGHTS,
  };
}
