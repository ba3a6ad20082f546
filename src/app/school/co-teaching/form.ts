import {
  addCoTeaching,
  listedLesson,
  type CoTeachingKind,
  type CoTeachingPlan,
} from '../../../school/edits/co-teachings';
import { nameKey, tidyName } from '../../../school/edits/records';
import { namesOf } from '../../../school/names';
import type { Id, Lesson, School } from '../../../school/school';
import { TEACHERS } from '../columns/lessons';
import { findOrAdd, readIds } from '../columns/names-in-cells';

/** Names as typed. Those that the school lacks are added with the co-teaching. */
export interface PartForm {
  readonly subject: string;
  readonly teacher: string;
  readonly group: string;
}

export interface Form {
  readonly kind: CoTeachingKind;
  readonly classes: readonly Id[];
  readonly hours: number;
  readonly parts: readonly PartForm[];
}

export const BLANK_PART: PartForm = { subject: '', teacher: '', group: '' };

/** Two teachers in one room share a subject; regrouped classes do unless a part names its own. */
export function subjectOf({ kind, parts }: Form, index: number): string {
  const own = kind === 'team' ? '' : parts[index].subject.trim();
  return own || (kind === 'split' ? '' : parts[0].subject.trim());
}

/** A group left unnamed is called after its subject, and numbered if another has that subject too. */
export function groupOf(form: Form, index: number): string {
  const subject = subjectOf(form, index);
  const isShared = form.parts.some(
    (_, other) => other !== index && nameKey(subjectOf(form, other)) === nameKey(subject),
  );
  return tidyName(form.parts[index].group) || (subject && isShared ? `${subject} ${index + 1}` : subject);
}

export type Lack = 'class' | 'twoClasses' | 'subject' | 'teacher' | 'hours';

export function lackOf(form: Form): Lack | undefined {
  if (form.classes.length < (form.kind === 'joined' ? 2 : 1))
    return form.kind === 'joined' ? 'twoClasses' : 'class';
  if (form.parts.some((_, index) => subjectOf(form, index) === '')) return 'subject';
  if (form.parts.some(({ teacher }) => teacher.trim() === '')) return 'teacher';
  return form.hours >= 1 ? undefined : 'hours';
}

function planned(start: School, form: Form): [School, CoTeachingPlan] {
  let school = start;
  const parts = form.parts.map((part, index) => {
    const [withSubject, subject] = findOrAdd(school, 'subjects', subjectOf(form, index));
    const [withTeachers, teachers] = readIds(withSubject, 'teachers', part.teacher, TEACHERS);
    school = withTeachers;
    const group = groupOf(form, index);
    // "french" typed for the known subject French names the group as the school writes it.
    const spelt =
      nameKey(group) === nameKey(namesOf(school).of(subject)) ? namesOf(school).of(subject) : group;
    return { subject, teachers: teachers.flat(), group: form.kind === 'team' ? undefined : spelt };
  });
  return [school, { classes: form.classes, hours: form.hours, parts }];
}

export const withCoTeaching = (school: School, form: Form): School => addCoTeaching(...planned(school, form));

/** The lessons already in the list that a complete form would take over. */
export function takenOver(start: School, form: Form): Lesson[] {
  const [school, { classes, parts }] = planned(start, form);
  return parts.flatMap((part) => listedLesson(school, classes, part) ?? []);
}
