import type { CSSProperties } from 'react';
import { memoize } from '../../school/collections';
import type { Id, School } from '../../school/school';
import { subjectColour, type SubjectColour } from '../../school/subject-colour';

const styleOf = memoize(({ light, dark }: SubjectColour) => ({
  '--light-fill': light.fill,
  '--light-edge': light.edge,
  '--light-text': light.text,
  '--dark-fill': dark.fill,
  '--dark-edge': dark.edge,
  '--dark-text': dark.text,
}));

/** The `style` of an element with the class `subject`. */
export const subjectStyle = (school: School, subject: Id): CSSProperties =>
  styleOf(subjectColour(school, subject)) as CSSProperties;
