import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MESSAGES } from '../messages/messages';
import { review } from '../review/review';
import { range } from '../school/collections';
import { LIMITS } from '../school/limits';
import { currentTimetable } from '../school/project';
import { fetFile, listing } from '../testing/fet-files';
import { problemOf } from '../testing/file-problem';
import { inCodePage } from '../testing/sheets';
import { openFile } from './open';
import { parseProject, readProject } from './project/read';
import { projectRecord } from './project/write';
import { writeXlsx } from './xlsx/write';

const fixture = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const open = (content: string | Uint8Array) =>
  openFile(Buffer.from(content), { name: 'school.txt', words: MESSAGES.en.sheets.words });

const DOCUMENTS = {
  project: fixture('project/fixtures/version-1.json'),
  xhstt: fixture('xhstt/fixtures/small.xml'),
  fet: fetFile({
    activities: [{}, {}],
    constraints: [['MinDaysBetweenActivities', { ...listing(1, 2), MinDays: 1 }]],
  }),
};
const FILES = Object.entries({
  ...DOCUMENTS,
  list: fixture('sheet/fixtures/lessons.csv'),
  matrix: fixture('sheet/fixtures/matrix.csv'),
  workbook: writeXlsx(readProject(DOCUMENTS.project), undefined, MESSAGES.en.exports.words),
}).map(([name, content]) => [name, Buffer.from(content)] as const);

describe('openFile', () => {
  it.each(Object.entries(DOCUMENTS))(
    'knows a %s file by its content, in any Unicode form',
    async (format, text) => {
      const { school } = (await open(text)).project;
      const utf16 = (marked: string) => Buffer.from(marked, 'utf16le');
      const forms = [
        `\uFEFF${text}`,
        `\r\n${text.replaceAll('\n', '\r\n')}`,
        utf16(text),
        utf16(`\uFEFF${text}`).swap16(),
      ];
      for (const form of forms) expect(await open(form)).toMatchObject({ format, project: { school } });
    },
  );

  it('follows a declared code page, and does not guess an undeclared one', async () => {
    const declared = await open(inCodePage(DOCUMENTS.xhstt.replace('UTF-8', 'windows-1253'), 'windows-1253'));
    expect(declared.project.school.teachers[0].name).toBe('Μαθηματικός 1');
    const undeclared = inCodePage(DOCUMENTS.xhstt, 'windows-1253');
    expect(await problemOf(() => open(undeclared))).toEqual({ code: 'notUnicode', line: 5 });
  });

  it.each([
    ['', 'empty'],
    ['\uFEFF \r\n', 'empty'],
    ['<!DOCTYPE html><html><!-- <fet> --></html>', 'unknownKind'],
    ['{"name": "a package"}', 'unknownKind'],
    ['[1, 2]', 'unknownKind'],
    ['Dear colleagues,\nthe meeting is at noon.\n', 'unknownKind'],
  ])('refuses %j as %s', async (text, code) => {
    expect(await problemOf(() => open(text))).toEqual({ code });
  });

  it('refuses a file past the limit', async () => {
    const huge = Buffer.alloc(LIMITS.fileBytes + 1, '<');
    expect(await problemOf(() => open(huge))).toMatchObject({ code: 'overLimit', limit: 'fileBytes' });
  });

  describe.each(['teachers', 'classes', 'rooms', 'hours'] as const)('with too many %s', (limit) => {
    const many = <T>(make: (name: string) => T, times = 1) =>
      range(times * LIMITS[limit] + 1).map((index) => make(`N${index}`));
    const fet = (times: number) =>
      ({
        teachers: () =>
          DOCUMENTS.fet.replace(
            '</Teachers_List>',
            `${many((name) => `<Teacher><Name>${name}</Name></Teacher>`, times).join('')}$&`,
          ),
        classes: () => fetFile({ activities: [], years: many((Name) => ({ Name }), times) }),
        rooms: () => fetFile({ activities: [], rooms: many((Name) => ({ Name }), times) }),
        hours: () => fetFile({ activities: range((times * LIMITS.hours) / 4).map(() => ({ Duration: 5 })) }),
      })[limit]();

    it.each([1, 3])('refuses a FET file that has %i times as many', async (times) => {
      expect(await problemOf(() => open(fet(times)))).toMatchObject({ code: 'overLimit', limit });
    });
  });

  it('gives up a vast list before the rest of the file is read', async () => {
    const cutShort = `<fet><Teachers_List>${'<Teacher/>'.repeat(3 * LIMITS.teachers)}`;
    expect(await problemOf(() => open(cutShort))).toMatchObject({ code: 'overLimit', limit: 'teachers' });
  });

  it.each(Object.entries(DOCUMENTS))('calls a %s file cut short wherever it is cut', async (_, text) => {
    const bytes = Buffer.from(text.trimEnd());
    const isCutShort = fc.asyncProperty(fc.integer({ min: 1, max: bytes.length - 1 }), async (length) => {
      expect(await problemOf(() => open(bytes.subarray(0, length)))).toEqual({ code: 'cutShort' });
    });
    await fc.assert(isCutShort, { seed: 1, numRuns: 200 });
  });
});

describe('a damaged file is a sound school or a clear error', () => {
  const VALUES = [
    '',
    '0',
    '-1',
    '1.5',
    '31',
    '99999999999',
    'x',
    'true',
    'null',
    '__proto__',
    '<',
    '"',
    '\u0000',
  ];
  const position = fc.noBias(fc.nat());
  /** Changes to whole lines, words and numbers reach further into a reader than changed bytes do. */
  const edit = (parts: RegExp, replace: (all: string[], pick: number) => string) =>
    fc.tuple(position, position).map(([at, pick]) => (text: string) => {
      const all = text.match(parts) ?? [];
      let index = 0;
      return text.replace(parts, (part) => (index++ === at % all.length ? replace(all, pick) : part));
    });
  const another = (all: string[], pick: number) => all[pick % all.length];
  const damage = fc.oneof(
    position.map((at) => (text: string) => text.slice(0, at % (text.length + 1))),
    edit(/[^]/g, (_, pick) => String.fromCharCode(pick % 256)),
    edit(/.*\n/g, () => ''),
    edit(/.*\n/g, another),
    edit(/\d+/g, (_, pick) => another(VALUES, pick)),
    edit(/(?<=[">,])\w+(?=["<,])/g, another),
  );

  it.each(FILES)('%s', async (_, bytes) => {
    expect(await problemOf(() => open(bytes))).toBeUndefined();
    const survives = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 2 }), async (damages) => {
      const damaged = damages.reduce((text, apply) => apply(text), bytes.toString('latin1'));
      const opening = open(Buffer.from(damaged, 'latin1'));
      const problem = await problemOf(() => opening);
      if (problem) {
        expect(MESSAGES.en.files.problem(problem)).not.toMatch(/undefined|\[object/);
        return;
      }
      // Whatever opens must also be fit to review, and to save and load again.
      const project = parseProject(projectRecord((await opening).project));
      expect(review(project.school, currentTimetable(project)?.placements ?? []).fitness).not.toBeNaN();
    });
    await fc.assert(survives, { seed: 1, numRuns: 120, endOnFailure: true });
  });
});
