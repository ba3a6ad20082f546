import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { exports } from '../../messages/en/exports';
import {
  AWKWARD_PROJECT,
  AWKWARD_TIMETABLE,
  FORMULA,
  GREEK_TEACHER,
  MARKUP,
} from '../../testing/awkward-school';
import { openSheet } from '../../testing/sheets';
import { writeXlsx } from './write';

const bytes = writeXlsx(AWKWARD_PROJECT, AWKWARD_TIMETABLE, exports.words);
const read = (workbook: Uint8Array) => readExcelFile(Buffer.from(workbook));
const xmlOf = (sheet: number) => strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${sheet}.xml`]);

it('has an overview, the weeks, the placements and the lessons', async () => {
  const sheets = await read(bytes);
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    'Overview',
    'Classes',
    'Teachers',
    'Timetable list',
    'Lessons',
  ]);
  expect(sheets[0].data[3]).toEqual(['Monday', '1', FORMULA]);
  expect(sheets[1].data[3]).toEqual([
    '1\n08:15–09:00',
    `${FORMULA}\n${GREEK_TEACHER}\nLab`,
    `${MARKUP}\n@Other`,
    null,
  ]);
  expect(sheets[3].data[1]).toEqual([
    'Monday',
    '1',
    '08:15',
    '09:50',
    2,
    '7A',
    null,
    FORMULA,
    GREEK_TEACHER,
    'Lab',
  ]);
});

it('merges a double, and gives each teacher a page', () => {
  expect(xmlOf(2).match(/<mergeCell .*>/g)).toEqual(['<mergeCell ref="B4:B5"/>']);
  expect(xmlOf(3).match(/<brk id="\d+"/g)).toEqual(['<brk id="7"']);
});

it('marks an invalid timetable as a draft', async () => {
  const broken = { ...AWKWARD_TIMETABLE, placements: AWKWARD_TIMETABLE.placements.slice(1) };
  const titles = async (workbook: Uint8Array) =>
    (await read(workbook)).slice(0, 3).map(({ data }) => /DRAFT/.test(`${data[0][0]}`));
  expect(await titles(writeXlsx(AWKWARD_PROJECT, broken, exports.words))).toEqual([true, true, true]);
  expect(await titles(bytes)).toEqual([false, false, false]);
});

it('imports again from its sheet of lessons', async () => {
  const { school } = await openSheet(bytes);
  expect(school.subjects.map(({ name }) => name)).toEqual([FORMULA, MARKUP]);
  expect(school.lessons.map(({ hours }) => hours)).toEqual([3, 1]);
});
