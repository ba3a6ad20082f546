import { unique } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { namesOf } from '../../school/names';
import type { Id, School } from '../../school/school';
import { roomsOf, startOf, type Placement } from '../../school/timetable';
import type { ExportWords, Rows } from '../export-words';

/** A row for each block, in the order of the week. */
export function placementList(
  school: School,
  placements: readonly Placement[],
  { when, fields }: ExportWords,
): Rows {
  const { lessons, classOf, groups } = lookup(school);
  const names = namesOf(school);
  const { periods } = school.week;
  const join = (all: readonly string[]): string => unique(all).join(' + ');
  const named = (ids: readonly Id[]): string => join(ids.map(names.of));
  const rows = placements
    .toSorted((a, b) => startOf(a) - startOf(b))
    .flatMap((placement) => {
      const { day, period, length } = placement;
      const lesson = lessons.get(placement.lesson);
      if (!lesson) return [];
      return [
        [
          names.day(day),
          names.period(period),
          periods[period]?.start ?? '',
          periods[period + length - 1]?.end ?? '',
          length,
          join(lesson.attendees.flatMap((id) => classOf.get(id)?.name ?? [])),
          join(lesson.attendees.flatMap((id) => groups.get(id)?.name ?? [])),
          names.of(lesson.subject),
          named(lesson.teachers),
          named(roomsOf(placement)),
        ],
      ];
    });
  const times = [when.day, when.period, when.start, when.end, when.length];
  return [[...times, fields.class, fields.group, fields.subject, fields.teacher, fields.room], ...rows];
}
