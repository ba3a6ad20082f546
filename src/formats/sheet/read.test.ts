import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sheets } from '../../messages/en/sheets';
import { LIMITS } from '../../school/limits';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import { openSheet, sheetFixture, workbookOf } from '../../testing/sheets';
import { readSheet } from './read';

const HEAD = 'Class,Subject,Teacher,Hours';
const FULL_HEAD = 'Class,Group,Subject,Teacher,Hours,Blocks,Room,Together';
const list = (...rows: string[]) => openSheet([HEAD, ...rows].join('\n'));
const fullList = (...rows: string[]) => openSheet([FULL_HEAD, ...rows].join('\n'));
const names = (named: readonly { name: string }[]) => named.map(({ name }) => name);
const lessonNames = (school: School) => school.lessons.map(({ id }) => namesOf(school).of(id));
const divisions = (school: School) => school.classes[0].divisions.map(({ groups }) => names(groups));
const problemOf = (opening: Promise<unknown>) =>
  opening.then(
    () => 'opened',
    (error) => error.problem ?? error,
  );

async function editedWorkbook(
  part: string,
  edit: (xml: string) => string,
  ...tables: Parameters<typeof workbookOf>
) {
  const files = unzipSync(await workbookOf(...tables));
  return zipSync({ ...files, [part]: strToU8(edit(new TextDecoder().decode(files[part]))) });
}

describe('a list', () => {
  it('gets five days of seven periods, or the week asked for', async () => {
    const size = ({ week }: School) => [week.days.length, week.periods.length];
    expect(size((await list('7A,Art,Art 1,2')).school)).toEqual([5, 7]);
    const options = { name: 'data/Autumn.csv', days: 6, periods: 9, words: sheets.words };
    const { project } = await readSheet(strToU8(`${HEAD}\n7A,Art,Art 1,2`), options);
    expect([project.school.name, ...size(project.school)]).toEqual(['Autumn', 6, 9]);
  });

  it('joins classes and teachers at +, but not a subject', async () => {
    const { school } = await list('7A+7B,C++,IT 1 + IT 2,2');
    expect([names(school.classes), names(school.subjects), names(school.teachers)]).toEqual([
      ['7A', '7B'],
      ['C++'],
      ['IT 1', 'IT 2'],
    ]);
  });

  it.each([
    ['2+1+1', [2, 1, 1]],
    ['2', [2, 2]],
    ['3', [3, 1]],
    ['2 1', [2, 1, 1]],
    ['1-2', { min: 1, max: 2 }],
    ['2-1-1', [2, 1, 1]],
    ['02-Jan', { min: 1, max: 2 }],
  ])('reads the blocks %s of four hours', async (cell, blocks) => {
    expect((await fullList(`7A,,Art,Art 1,4,${cell},,`)).school.lessons[0].blocks).toEqual(blocks);
  });

  it('takes both rooms at + and either at |', async () => {
    const { school } = await fullList('7A,,IT,IT 1,2,,Εργαστήριο Η/Υ | Lab + Hall,');
    expect(school.lessons[0].rooms!.map(({ choices }) => choices.map(namesOf(school).of))).toEqual([
      ['Εργαστήριο Η/Υ', 'Lab'],
      ['Hall'],
    ]);
  });

  it('repeats a blank class and teacher, but no group, blocks, room or label', async () => {
    const { school, notes } = await fullList(
      '7A,x,Art,Art 1,2,2,Studio,T',
      '7A,y,Music,Music 1,2,2,Hall,T',
      ',,Choir,,2,,,',
    );
    expect(school.lessons[2]).toEqual({
      id: 'lesson-3',
      subject: 'subject-3',
      teachers: ['teacher-2'],
      attendees: ['class-1'],
      hours: 2,
    });
    expect(school.coTeachings).toMatchObject([{ name: 'T', lessons: ['lesson-1', 'lesson-2'] }]);
    expect(notes).toContain('Row 4: Teacher is empty, so it repeats “Music 1” from above.');
  });

  it('takes a class alone in its row as the class of the rows under it', async () => {
    const { school } = await list('7A,,,', ',Art,Art 1,2', '7B,,,', ',Art,Art 1,2');
    expect(lessonNames(school)).toEqual(['Art (7A)', 'Art (7B)']);
  });

  it('keeps a subject that has the word total in it', async () => {
    const { school } = await list('7A,Total,Coach,1', ',Total Fitness,Coach,2');
    expect(names(school.subjects)).toEqual(['Total', 'Total Fitness']);
  });

  it('keeps names that objects have as properties', async () => {
    const { school } = await list('__proto__,constructor,toString,2');
    expect(lessonNames(school)).toEqual(['constructor (__proto__)']);
  });
});

describe('doubtful rows', () => {
  it.each([
    ['7B,Art,Art 1,two', 'Row 4: left out, as “two” is not a number of hours'],
    ['7B,Art,Art 1,-2', 'Row 4: left out, as “-2” is not a number of hours'],
    ['7B,Art,Art 1,"2,5"', 'Row 4: left out, as “2,5” is not a whole number of hours'],
    ['7B,Art,Art 1,', 'Row 4: left out, as Hours is empty'],
    ['7B,Ar', 'Row 4: left out, as Hours is empty'],
    ['7B,Art,#REF!,2', 'Row 4: left out, as Teacher holds the error #REF!'],
    [',,,3', 'Row 4: left out, as Subject is empty'],
  ])('lists %s as skipped', async (row, name) => {
    const { school } = await list('7A,Art,Art 1,2', '', row);
    expect([school.lessons.length, school.skipped]).toEqual([1, [{ name, count: 1 }]]);
  });

  it('names the class of a bad cell in a table of teachers against classes', async () => {
    const { school } = await openSheet('Teacher,Subject,7A,7B\nArt 1,Art,2,x\nIT 1,IT,1,1');
    expect(names(school.skipped)).toEqual(['Row 2: left out, as “x” for 7B is not a number of hours']);
  });

  it('notices a lost cell from the total of its row', async () => {
    const { notes } = await openSheet(sheetFixture('matrix.csv').replace('Βιολογία,1,', 'Βιολογία,,'));
    expect(notes).toEqual(['Row 4: its total says 6, but the hours read add up to 5.']);
  });

  it('keeps a lesson whose blocks exceed its hours, and says so', async () => {
    const { school } = await fullList('7A,,Art,Art 1,3,2+2,,');
    expect([school.lessons[0].blocks, names(school.skipped)]).toEqual([
      undefined,
      [expect.stringMatching(/^Row 2: .*“2\+2”/)],
    ]);
  });

  it.each([
    ['a repeated row', ['7A,,Art,Art 1,2', '7A,,Art,Art 1,2'], /^Row 3: is the same as row 2/],
    ['a label on one row', ['7A,,Art,Art 1,2,,,Arts'], /^Row 2: no other row has the Together label “Arts”/],
    [
      'classes joined by a comma',
      ['7A,,Art,Art 1,2', '7B,,Art,Art 1,2', '"7A, 7B",,PE,Coach,2'],
      /^Row 4: “7A, 7B” was read as one name/,
    ],
    [
      'Latin and Greek A1',
      ['Α1,,Art,Art 1,2', 'A1,,PE,Coach,2'],
      /^The classes “Α1” \(row 2\) and “A1” \(row 3\) look alike/,
    ],
    [
      'case and accents',
      ['7A,,Art,Φυσικός,2', '7A,,PE,ΦΥΣΙΚΟΣ,2'],
      /^The teachers “Φυσικός” \(row 2\) and “ΦΥΣΙΚΟΣ”/,
    ],
  ])('points out %s', async (_, rows, note) => {
    expect((await fullList(...rows)).notes).toEqual([expect.stringMatching(note)]);
  });

  it('does not take 1.11 and 11.1 for look-alikes', async () => {
    expect((await list('1.11,Art,Art 1,2', '11.1,Art,Art 1,2')).notes).toEqual([]);
  });
});

describe('divisions', () => {
  const rows = (...groups: string[]) =>
    groups.map((each, at) => `7A,${each.split('@')[0]},S${at},T${at},2,,,${each.split('@')[1] ?? ''}`);

  it('are the groups that meet at once', async () => {
    const { school, notes } = await fullList(...rows('red@1', 'up@2', 'blue@1', 'down@2'));
    expect([divisions(school), notes]).toEqual([
      [
        ['red', 'blue'],
        ['up', 'down'],
      ],
      [],
    ]);
  });

  it('are otherwise guessed from names, with a note each', async () => {
    const { school, notes } = await fullList(...rows('boys', 'ομάδα 1', 'girls', 'ομάδα 2', 'choir'));
    expect(divisions(school)).toEqual([['boys', 'girls'], ['ομάδα 1', 'ομάδα 2'], ['choir']]);
    expect(notes).toHaveLength(3);
  });
});

describe('classes that became dates', () => {
  it.each([
    [
      ['01-Jul', '02-Jul', '01-Aug'],
      ['7-1', '7-2', '8-1'],
    ],
    [
      ['7-Ιαν', '7-Φεβ', '8-Ιαν'],
      ['7-1', '7-2', '8-1'],
    ],
    [
      ['7/1/2026', '7/2/2026', '13/1'],
      ['7/1', '7/2', '13/1'],
    ],
    [
      ['2026-01-07', '2026-02-07 00:00:00'],
      ['7-1', '7-2'],
    ],
    [
      ['1.1.1', 'Mars 1'],
      ['1.1.1', 'Mars 1'],
    ],
  ])('reads %j as %j', async (cells, expected) => {
    const { school, notes } = await list(...cells.map((cell) => `${cell},Art,Art 1,2`));
    expect(names(school.classes)).toEqual(expected);
    expect(notes).toHaveLength(cells.filter((cell) => !expected.includes(cell)).length);
  });

  it('finds them in the headings of a workbook', async () => {
    const date = (day: number) => ({ value: new Date(Date.UTC(2026, 6, day)), format: 'd-mmm' });
    const { school } = await openSheet(
      await workbookOf([
        ['Teacher', 'Subject', date(1), date(2)],
        ['Art 1', 'Art', 2, 1],
      ]),
    );
    expect(names(school.classes)).toEqual(['7-1', '7-2']);
  });
});

describe('a workbook', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const table = (name: string) => [HEAD.split(','), [name, 'Art', 'Art 1', 2], [name, 'PE', 'Coach', 1]];

  it('repeats any cell that is really merged', async () => {
    const down = (value: string | number) => ({ value, rowSpan: 2 });
    const { school, notes } = await openSheet(
      await workbookOf([
        FULL_HEAD.split(','),
        [down('7A'), null, 'Art', 'Art 1', down(2), null, down('Hall'), null],
        [null, null, 'PE', 'Coach', null, null, null, null],
      ]),
    );
    expect([school.lessons[1], notes]).toMatchObject([{ hours: 2, rooms: [{ choices: ['room-1'] }] }, []]);
  });

  it('does not take an error for a blank', async () => {
    const spoil = (xml: string) => xml.replace(/<c r="C3".*?<\/c>/, '<c r="C3" t="e"><v>#N/A</v></c>');
    const { school } = await openSheet(await editedWorkbook(SHEET, spoil, table('7A')));
    expect(names(school.skipped)).toEqual(['Row 3: left out, as Teacher holds the error #N/A']);
  });

  it('leaves out a hidden sheet, and says so', async () => {
    const hide = (xml: string) => xml.replace('name="Sheet1"', '$& state="hidden"');
    const { school, notes } = await openSheet(
      await editedWorkbook('xl/workbook.xml', hide, table('6A'), table('7A')),
    );
    expect([names(school.classes), notes]).toEqual([['7A'], ['Sheets that were not read: “Sheet1”.']]);
  });

  it('is refused from its table of contents when it would unpack too large', async () => {
    const zip = Buffer.from(zipSync({ [SHEET]: [new Uint8Array(300_000), { level: 0 }] }));
    zip.writeUInt32LE(LIMITS.unpackedBytes + 1, zip.lastIndexOf('PK\x01\x02') + 24);
    expect(await problemOf(openSheet(zip))).toMatchObject({ code: 'overLimit', limit: 'unpackedBytes' });
  });
});

describe('refusals', () => {
  const sheet = (problem: object) => ({ code: 'sheet', problem });

  it.each<[string, string | Uint8Array, object]>([
    ['separators alone', ',,,\n,,,\n', { code: 'empty' }],
    ['prose', 'Dear colleagues,\nthe class teacher will set the hours.\nRegards', { code: 'unknownKind' }],
    [
      'a picture',
      Uint8Array.from({ length: 500 }, (_, at) => (at * 37 + 0x89) % 256),
      { code: 'unknownKind' },
    ],
    ['a zip of something else', zipSync({ 'word/document.xml': strToU8('<a/>') }), { code: 'unknownKind' }],
    ['an xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), sheet({ code: 'otherWorkbook' })],
    ['another table', 'Item,Price,Stock\nPen,2,10', sheet({ code: 'noHeadings' })],
    [
      'a list without hours',
      'Title\nClass,Subject,Teacher\n7A,Art,Art 1',
      sheet({ fields: ['hours'], place: { row: 2 } }),
    ],
    ['a list without classes', 'Subject,Teacher,Hours\nArt,Art 1,2', sheet({ fields: ['class'] })],
    ['headings alone', HEAD, sheet({ code: 'noLessons' })],
    [
      'an open quotation',
      `${HEAD}\n7A,Art,Art 1,2\n7B,"Art,Art 1,2\n7C,Art,Art 1,2`,
      sheet({ code: 'unclosedQuote', row: 3 }),
    ],
    ['an endless row', `${HEAD}\n${','.repeat(2e6)}`, sheet({ code: 'longRow', row: 2 })],
    ['endless empty rows', `${HEAD}${'\n'.repeat(2e6)}`, sheet({ code: 'manyRows' })],
    ['too many hours', `${HEAD}\n7A,Art,Art 1,1e9`, { code: 'overLimit', limit: 'hours' }],
    ['too many columns', `Teacher,Subject${',7A'.repeat(3_000)}`, { code: 'overLimit', limit: 'classes' }],
  ])('refuses %s', async (_, content, problem) => {
    expect(await problemOf(openSheet(content))).toMatchObject(problem);
  });

  it('says that half a workbook is cut short', async () => {
    const whole = await workbookOf([HEAD.split(',')]);
    expect(await problemOf(openSheet(whole.subarray(0, whole.length / 2)))).toEqual({ code: 'cutShort' });
  });
});
