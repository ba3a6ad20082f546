import { groupBy, sameMembers } from '../collections';
import { lookup } from '../lookup';
import { namesOf } from '../names';
import type { Lesson, School } from '../school';
import type { Cast, FormerLesson, Timetable } from '../timetable';

type People = Pick<Cast, 'teachers' | 'attendees'>;

export const samePeople = (a: People, b: People): boolean =>
  sameMembers(a.teachers, b.teachers) && sameMembers(a.attendees, b.attendees);

export function castOf(school: School, { id, teachers, attendees }: Lesson): Cast {
  const { of } = namesOf(school);
  // A lesson without pupils is named after its teachers already.
  const name = [of(id), ...(attendees.length > 0 ? teachers.map(of) : [])].join(', ');
  return { name, teachers, attendees };
}

/** The published timetable's former lessons, once an edit has turned `before` into `after`. */
export function formerLessons(before: School, after: School, published: Timetable): FormerLesson[] {
  const now = lookup(after);
  const blocksOf = groupBy(published.placements, (block) => block.lesson);
  const noted = new Set(published.former?.map((each) => each.lesson));
  const newlyFormer = before.lessons.flatMap((was): FormerLesson[] => {
    const is = now.lessons.get(was.id);
    const isNews = blocksOf.has(was.id) && !noted.has(was.id) && !(is && samePeople(was, is));
    return isNews ? [{ ...castOf(before, was), lesson: was.id }] : [];
  });

  // The id of what was deleted may be given out again, so none is kept.
  return [...(published.former ?? []), ...newlyFormer].flatMap(({ lesson, ...former }): FormerLesson[] => {
    const kept = {
      ...former,
      teachers: former.teachers.filter((id) => now.teachers.has(id)),
      attendees: former.attendees.filter((id) => now.classOf.has(id)),
    };
    if (lesson === undefined) return [kept];
    const is = now.lessons.get(lesson);
    if (!is) return [{ ...kept, blocks: blocksOf.get(lesson) ?? [] }];
    // The names must agree too: with its deleted teacher left out, it would pass for an untaught lesson.
    return castOf(after, is).name === former.name && samePeople(kept, is) ? [] : [{ ...kept, lesson }];
  });
}
