import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import type { ExportWords } from '../export-words';
import { lessonList } from '../sheet/lesson-list';
import { csvBytes } from './bytes';
import { placementList } from './placement-list';

/** A timetable's placements or, without one, the lesson list. */
export function writeCsv(
  { school }: Project,
  timetable: Timetable | undefined,
  words: ExportWords,
): Uint8Array {
  const rows = timetable ? placementList(school, timetable.placements, words) : lessonList(school, words);
  return csvBytes(rows, words.separator);
}
