import type { ReactNode } from 'react';
import { namesOf } from '../../school/names';
import type { Rule } from '../../school/rule';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';

/** A rule's sentence to read, with the words that fill its blanks set off. */
export function SentenceText({ rule, blankClassName }: { rule: Rule; blankClassName: string }): ReactNode {
  const school = useSchool();
  return useMessages()
    .rules.parts(rule, namesOf(school), school.week)
    .map((part, index) =>
      typeof part === 'string' ? (
        part
      ) : (
        <bdi key={index} dir="ltr" className={blankClassName}>
          {part.text}
        </bdi>
      ),
    );
}
