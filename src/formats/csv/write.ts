import Papa from 'papaparse';
import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import type { ExportWords } from '../export-words';
import { lessonList } from '../sheet/lesson-list';
import { placementList } from './placement-list';

/** Without it, Excel reads the file in the computer's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Papa Parse's own pattern misses a formula that has a line break in it. */
const FORMULA = /^[=+\-@\t\r]/;

/** A timetable's placements or, without one, the lesson list. */
export function writeCsv(
  { school }: Project,
  timetable: Timetable | undefined,
  words: ExportWords,
): Uint8Array {
  const rows = timetable ? placementList(school, timetable.placements, words) : lessonList(school, words);
  const text = Papa.unparse([...rows], {
    delimiter: words.separator,
    escapeFormulae: FORMULA,
    // A computer with the other separator must not find the start of a cell inside a name.
    quotes: (value: unknown) => /[,;\t]/.test(String(value)),
  });
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${text}\r\n`);
}
