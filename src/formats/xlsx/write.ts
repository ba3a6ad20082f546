import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import { placementList } from '../csv/placement-list';
import type { ExportWords } from '../export-words';
import { lessonList } from '../sheet/lesson-list';
import { overviewSheet, weeksSheet } from './grids';
import { listSheet } from './list-sheet';
import { packWorkbook } from './workbook';

/** A timetable's grids and placements, if there is one, and the lesson list, from which the workbook imports again. */
export function writeXlsx(
  { school }: Project,
  timetable: Timetable | undefined,
  words: ExportWords,
): Uint8Array {
  const lessons = listSheet(words.sheetNames.lessons, lessonList(school, words));
  if (!timetable) return packWorkbook([lessons]);
  const gridded = { school, placements: timetable.placements, words };
  const sheets = [
    overviewSheet(gridded),
    weeksSheet(gridded, 'class'),
    weeksSheet(gridded, 'teacher'),
    listSheet(words.sheetNames.placements, placementList(school, timetable.placements, words)),
    lessons,
  ];
  return packWorkbook(sheets.filter((sheet) => sheet.rows.length > 0));
}
