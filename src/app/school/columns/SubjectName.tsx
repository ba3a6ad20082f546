import type { ReactNode } from 'react';
import { namesOf } from '../../../school/names';
import type { Id, School } from '../../../school/school';
import { subjectStyle } from '../../ui/subject-style';

export function SubjectName({ school, id }: { school: School; id: Id }): ReactNode {
  return (
    <>
      <span
        style={subjectStyle(school, id)}
        className="subject mr-2 size-2.5 shrink-0 rounded-full border-5"
      />
      <span dir="auto" className="truncate">
        {namesOf(school).of(id)}
      </span>
    </>
  );
}
