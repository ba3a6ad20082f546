import { groupBy } from '../../school/collections';
import { lessonsById } from '../../school/lookup';
import { blocksOf, leadOf } from '../../school/meetings';
import { isRange, type Lesson, type School } from '../../school/school';
import type { Warning } from './proof';

/** Whether a lesson that names its blocks is taught in others, because its co-teaching's lead says so. */
function isOverruled(school: School, lesson: Lesson): boolean {
  const [asked, given] = [lesson.blocks, blocksOf(school, lesson)];
  if (!asked) return false;
  if (isRange(asked)) {
    const lengths = isRange(given) ? [given.min, given.max] : given;
    return lengths.some((length) => length < asked.min || length > asked.max);
  }
  return isRange(given) || asked.toSorted((a, b) => b - a).join() !== given.join();
}

export function warningsOf(school: School): Warning[] {
  const untaught = school.lessons.filter(({ teachers }) => teachers.length === 0);
  return [
    // A lunch or a study period may be hundreds of lessons, which would bury every other warning.
    ...[...groupBy(untaught, ({ subject }) => subject).values()].map((lessons): Warning => ({
      code: 'noTeacher',
      party: { kind: 'lessons', id: lessons[0].id },
      lessons: lessons.map(({ id }) => id),
    })),
    ...school.coTeachings.flatMap((coTeaching) => {
      const lessons = lessonsById(school, coTeaching.lessons);
      return lessons.flatMap((lesson): Warning[] => {
        const lead = leadOf(lessons);
        const about = { party: { kind: 'lessons', id: lesson.id }, lessons: [lead.id, lesson.id] } as const;
        if (lesson.hours < lead.hours)
          return [{ ...about, code: 'hoursDiffer', hours: [lead.hours, lesson.hours] }];
        return isOverruled(school, lesson) ? [{ ...about, code: 'blocksDiffer' }] : [];
      });
    }),
  ];
}
