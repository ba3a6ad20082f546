import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { exports as greek } from '../../messages/el/exports';
import { exports as english } from '../../messages/en/exports';
import { AWKWARD_PROJECT, AWKWARD_TIMETABLE, GREEK_TEACHER, MARKUP } from '../../testing/awkward-school';
import { writeCsv } from './write';

it('writes a row for each block, with formulas as text', () => {
  expect(
    parse(Buffer.from(writeCsv(AWKWARD_PROJECT, AWKWARD_TIMETABLE, english.words)), { bom: true }),
  ).toEqual([
    ['Day', 'Period', 'Start', 'End', 'Length', 'Class', 'Group', 'Subject', 'Teacher', 'Room'],
    ['Monday', '1', '08:15', '09:50', '2', '7A', '', "'=SUM(A1)", GREEK_TEACHER, 'Lab'],
    ['Tuesday', '1', '08:15', '09:00', '1', '7A', '', MARKUP, "'@Other", ''],
    ['Wednesday', '3', '10:00', '10:45', '1', '7A', '', "'=SUM(A1)", GREEK_TEACHER, 'Lab'],
  ]);
});

it('gives Greek Excel its byte-order mark and semicolons, and the lesson list when nothing is solved', () => {
  const bytes = Buffer.from(writeCsv(AWKWARD_PROJECT, undefined, greek.words));
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(parse(bytes, { bom: true, delimiter: ';' }).slice(0, 2)).toEqual([
    ['Τμήμα', 'Ομάδα', 'Μάθημα', 'Εκπαιδευτικός', 'Ώρες', 'Κατανομή', 'Αίθουσα', 'Συνδιδασκαλία'],
    ['7A', '', "'=SUM(A1)", GREEK_TEACHER, '3', '2+1', 'Lab', ''],
  ]);
});
