import type { ReactNode } from 'react';
import { newSchool } from '../../school/paper';
import { subjectStyle } from '../ui/subject-style';

/** A day a string and a period a letter. A repeated letter is a double, a slash a co-teaching. */
const DAYS = ['aa b c d', 'c e/f a b g', 'd b gg e', 'b a d c/g f', 'ff c a'];
const SUBJECTS = [...'abcdefg'].map((id) => ({ id, name: id }));
const SCHOOL = { ...newSchool('', { days: [], periods: [], closed: [] }), subjects: SUBJECTS };

/** A sketch of a finished week, to show at a glance what Shoal makes. */
export function WeekPicture(): ReactNode {
  return (
    <div aria-hidden className="card flex w-80 shrink-0 gap-1 rounded-xl p-3 max-md:hidden">
      {DAYS.map((day) => (
        <div key={day} className="grid flex-1 grid-rows-[0.75rem_repeat(5,1.5rem)] gap-1">
          <span className="mx-auto h-1 w-6 rounded-full bg-edge" />
          {day.split(' ').map((block) => (
            <div
              key={block}
              className="flex gap-0.5"
              style={{ gridRow: `span ${block.split('/')[0].length}` }}
            >
              {block.split('/').map(([subject]) => (
                <span
                  key={subject}
                  className="subject flex-1 rounded-sm border-l-3 p-1.5"
                  style={subjectStyle(SCHOOL, subject)}
                >
                  <span className="block h-1 w-3/4 rounded-full bg-current opacity-25" />
                </span>
              ))}
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
