import { describe, expect, it } from 'vitest';
import { MESSAGES } from '../../messages/messages';
import { exampleSchool } from '../../school/examples';
import { newSchool } from '../../school/paper';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';
import { lesson, schoolOf, weekOf } from '../../testing/schools';
import { lessonsTable } from './columns/lessons';
import { classesTable, teachersTable } from './columns/named-lists';
import { readClock } from './columns/numbers-in-cells';
import { laidOver, readCells, writeCells } from './table/clipboard';
import { suggest } from './table/suggest';
import { writeRows } from './table/write-rows';

const words = MESSAGES.en.school;
const empty = newSchool('School', weekOf(5, 7));

function pasted(school: School, tableOf: typeof lessonsTable, text: string) {
  const model = tableOf(school, words);
  const rows = laidOver(readCells(text), { top: 0, bottom: 0, left: 0, right: 0 }, model.ids, model.columns);
  const { project, refused } = writeRows({ school, timetables: [] }, model, rows);
  const { ids, columns } = tableOf(project.school, words);
  const shown = ids.map((id) => columns.flatMap((column) => (column.write ? column.text(id) : [])).join('|'));
  return { school: project.school, shown, refused };
}

describe('pasting', () => {
  it('makes lessons and everyone they name, a comma giving each class its own', () => {
    const { shown, school } = pasted(
      empty,
      lessonsTable,
      '7A, 7B\tMaths\tAnn\t2+1\r\n7a + 7B\tArt\tann + Bob\t4\t2\tLab / Hall\r\n',
    );
    expect(shown).toEqual([
      '7A|Maths|Ann|3|2+1|',
      '7B|Maths|Ann|3|2+1|',
      '7A + 7B|Art|Ann + Bob|4|2+2|Lab / Hall',
    ]);
    expect([school.teachers.length, school.classes.length, school.rooms.length]).toEqual([2, 2, 2]);
  });

  it('keeps the good cells and names the others', () => {
    const { shown, refused } = pasted(empty, lessonsTable, '7A\tMaths\tAnn\tmany\n\n7A\t\tBob\t2');
    expect(shown).toEqual(['7A|Maths|Ann|1||']);
    expect(refused).toMatchObject([
      { row: 0, column: 3, reason: { code: 'notWholeNumber' } },
      { row: 2, column: 1, reason: { code: 'noSubject' } },
    ]);
  });

  it('follows a row of headers in any order', () => {
    expect(pasted(empty, teachersTable, 'home room\tTEACHER\nLab\tAnn').shown).toEqual(['Ann|Lab']);
  });

  it('keeps whole a known name that holds a separator', () => {
    const school = schoolOf([lesson('a', 'Smith, J.', '7A', 1), lesson('b', 'Bob', '7A', 1)]);
    const after = pasted(school, lessonsTable, '7A\tArt\tBob + Smith, J.').school;
    expect(after.lessons[0].teachers).toEqual(['Bob', 'Smith, J.']);
  });

  it('gives back what was copied, awkward names too', () => {
    const cells = [
      ['=SUM(A1)', 'say "hi"'],
      ['"open', ''],
    ];
    const { columns } = classesTable(empty, words);
    const rows = laidOver(
      readCells(writeCells(cells)),
      { top: 0, bottom: 0, left: 0, right: 0 },
      [],
      columns,
    );
    expect(rows.map((row) => [...row.cells.values()])).toEqual(cells);
  });
});

it('retyping any cell of a real school as it stands changes nothing that shows', () => {
  const school = exampleSchool('small');
  for (const tableOf of [lessonsTable, classesTable, teachersTable]) {
    const { ids, columns } = tableOf(school, words);
    let project: Project = { school, timetables: [] };
    for (const id of ids)
      for (const { write, text } of columns) project = write?.(project, id, text(id)) ?? project;
    const after = tableOf(project.school, words);
    const texts = (of: typeof columns) => ids.map((id) => of.map((column) => column.text(id)));
    expect(after.ids).toEqual(ids);
    expect(texts(after.columns)).toEqual(texts(columns));
  }
});

it.each([
  ['phy', 'Physics'],
  ['Art', 'Art'],
  ['A1', 'A1'],
  ['φυσικη αγ', 'Φυσική Αγωγή'],
  ['Φυσική', 'Φυσική'],
  ['A10+phy', 'A10+ Physics'],
])('Tab after “%s” enters “%s”', (typed, entered) => {
  const names = () => ['Physics', 'Art History', 'A10', 'Φυσική Αγωγή'];
  expect(suggest(typed, { names, separators: '+', describeNew: String })[0].text).toBe(entered);
});

it('reads clock times as people write them', () => {
  expect(['8:15', '8.15', '815', '1305', '12', '08:15:00', '1:15 pm', '1:15 μ.μ.'].map(readClock)).toEqual([
    ...['08:15', '08:15', '08:15', '13:05', '12:00', '08:15', '13:15', '13:15'],
  ]);
  for (const text of ['25:00', '8:75', 'noon']) expect(() => readClock(text)).toThrow('notClockTime');
});
