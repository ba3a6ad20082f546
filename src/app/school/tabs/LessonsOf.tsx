import type { ReactNode } from 'react';
import { lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import type { Id } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { href } from '../../store/route';
import { listed } from '../columns/common';

const MOST_LISTED = 40;

/** A teacher's or a class's lessons, each a link to its row. */
export function LessonsOf({ id }: { id: Id }): ReactNode {
  const words = useMessages().school;
  const school = useSchool();
  const names = namesOf(school);
  const lessons = lookup(school).lessonsOf.get(id) ?? [];
  const isTeacher = lookup(school).teachers.has(id);
  return (
    <section className="border-t pt-2 text-xs">
      <h3 className="mb-1 font-medium">
        <a
          className="link"
          href={href('school/lessons', { search: lessons.length > 0 ? names.of(id) : undefined })}
        >
          {lessons.length > 0 ? words.lessons.count(lessons.length) : words.lessons.giveSome}
        </a>
      </h3>
      <ul>
        {lessons.slice(0, MOST_LISTED).map((lesson) => (
          <li key={lesson.id}>
            <a
              href={href('school/lessons', { focus: lesson.id })}
              className="-mx-1 flex h-6 items-center gap-2 rounded-sm px-1 hover:bg-sunken"
            >
              <span className="truncate">{names.of(lesson.subject)}</span>
              <span className="min-w-8 flex-1 truncate text-muted">
                {isTeacher ? names.attendees(lesson).join(' + ') : listed(school, lesson.teachers, ' + ')}
              </span>
              <span className="tabular-nums">{lesson.hours}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
