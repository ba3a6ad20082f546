import { lessonsAttended } from './cohorts';
import { lookup } from './lookup';
import type { Party } from './parties';
import { groupsOf, type Availability, type Id, type School } from './school';
import type { Slot } from './week';

/** Times that one teacher, class, group, room or lesson has painted. Its amount is their busy hours there. */
export interface PaintedTimes {
  readonly code: 'unavailable' | 'unwanted';
  readonly party: Party;
  readonly slots: readonly Slot[];
}

export function paintedTimes(school: School): PaintedTimes[] {
  const { lessonsOf } = lookup(school);
  const painted: PaintedTimes[] = [];
  function add(owner: Availability, describe: () => Omit<Party, 'unavailable'>): void {
    for (const code of ['unavailable', 'unwanted'] as const) {
      const slots = owner[code];
      if (slots?.length) painted.push({ code, slots, party: { ...describe(), unavailable: [] } });
    }
  }
  const of = (kind: Party['ref']['kind'], id: Id): Omit<Party, 'unavailable'> => ({
    ref: { kind, id },
    lessons: lessonsOf.get(id) ?? [],
  });

  for (const teacher of school.teachers) add(teacher, () => of('teacher', teacher.id));
  for (const schoolClass of school.classes) {
    add(schoolClass, () => of('class', schoolClass.id));
    for (const group of groupsOf(schoolClass)) {
      add(group, () => ({
        ref: { kind: 'class', id: schoolClass.id, groups: [group.id] },
        lessons: lessonsAttended(school, group.id),
      }));
    }
  }
  for (const room of school.rooms) add(room, () => of('room', room.id));
  for (const lesson of school.lessons)
    add(lesson, () => ({ ...of('lessons', lesson.id), lessons: [lesson] }));
  return painted;
}
