import { lookup } from '../../school/lookup';
import { blocksOf } from '../../school/meetings';
import type { Id, Lesson, Named, School } from '../../school/school';

const ASPECTS = {
  teacher: (_: School, lesson: Lesson) => lesson.teachers.toSorted(),
  hours: (_: School, lesson: Lesson) => lesson.hours,
  blocks: (school: School, lesson: Lesson) => {
    const blocks = blocksOf(school, lesson);
    return 'min' in blocks ? [blocks.min, 'to', blocks.max] : blocks.filter((length) => length > 1);
  },
  room: (_: School, lesson: Lesson) => (lesson.rooms ?? []).map((need) => [need.choices, !!need.optional]),
  together: (school: School, lesson: Lesson) =>
    lookup(school).coTeachingOf.get(lesson.id)?.lessons.toSorted(),
};

export type Aspect = keyof typeof ASPECTS;

export interface ChangedLesson {
  readonly before: Lesson;
  readonly after: Lesson;
  readonly aspects: readonly Aspect[];
}

/** What an update from a sheet does to a school. */
export interface Changes {
  readonly added: readonly Lesson[];
  readonly changed: readonly ChangedLesson[];
  readonly removed: readonly Lesson[];
  readonly unchanged: number;
  readonly newTeachers: readonly Named[];
  readonly newClasses: readonly Named[];
  /** Teachers and classes that stay in the school, but lose their last lesson. */
  readonly leftIdle: readonly Named[];
  /** Rules that were about removed lessons alone. */
  readonly rulesRemoved: number;
}

function onlyIn<T extends { id: Id }>(some: readonly T[], others: readonly T[]): T[] {
  const ids = new Set(others.map(({ id }) => id));
  return some.filter(({ id }) => !ids.has(id));
}

export function changesOf(was: School, now: School): Changes {
  const kept = now.lessons.flatMap((after) => {
    const before = lookup(was).lessons.get(after.id);
    if (!before) return [];
    const differs = (aspect: Aspect): boolean =>
      JSON.stringify(ASPECTS[aspect](was, before)) !== JSON.stringify(ASPECTS[aspect](now, after));
    return { before, after, aspects: (Object.keys(ASPECTS) as Aspect[]).filter(differs) };
  });
  const changed = kept.filter(({ aspects }) => aspects.length > 0);
  const isBusy = (school: School, id: Id): boolean => lookup(school).lessonsOf.has(id);
  return {
    added: onlyIn(now.lessons, was.lessons),
    changed,
    removed: onlyIn(was.lessons, now.lessons),
    unchanged: kept.length - changed.length,
    newTeachers: onlyIn(now.teachers, was.teachers),
    newClasses: onlyIn(now.classes, was.classes),
    leftIdle: [...was.teachers, ...was.classes].filter(({ id }) => isBusy(was, id) && !isBusy(now, id)),
    rulesRemoved: onlyIn(was.rules, now.rules).length,
  };
}
