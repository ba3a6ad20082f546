import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { review } from '../../review/review';
import { range } from '../../school/collections';
import { exampleSchool } from '../../school/examples';
import { arbitrarySchool } from '../../testing/arbitrary-school';
import { problemOf } from '../../testing/file-problem';
import { at, lesson, schoolOf } from '../../testing/schools';
import { parseProject, readProject } from './read';
import { migrate, VERSION } from './version';
import { projectRecord, writeProject } from './write';

const fixture = (version: number) =>
  readFileSync(new URL(`fixtures/version-${version}.json`, import.meta.url), 'utf8');

describe('the project file', () => {
  it.each(range(VERSION).map((index) => index + 1))(
    'of version %i still opens and scores the same',
    (version) => {
      const { school, timetables, published } = readProject(fixture(version));
      expect(timetables[0]).toMatchObject({ id: published, made: { seed: 7 } });
      expect(review(school, timetables[0].placements)).toMatchObject({ hard: 0, soft: 2.5 });
    },
  );

  it('gives back any school that is written to it', () => {
    const survives = fc.property(arbitrarySchool, (school) => {
      expect(readProject(writeProject({ school, timetables: [] }))).toEqual({ school, timetables: [] });
    });
    fc.assert(survives, { seed: 1, numRuns: 50, examples: [[exampleSchool()]] });
  });

  it('takes work in progress: blank names, nobody in a lesson, stale placements', () => {
    const unstaffed = { ...lesson('a', 'T', 'A', 2), teachers: [], attendees: [], blocks: undefined };
    const school = schoolOf([unstaffed], {
      name: '',
      teachers: [{ id: 'T', name: '', unavailable: [2929] }],
    });
    const placements = [at('gone', 20, 20, { rooms: ['gone', null] })];
    const project = { school, timetables: [{ id: 't', name: '', placements }], current: 'gone' };
    expect(parseProject(projectRecord(project))).toEqual(project);
  });

  it('runs only the migrations after the file’s version, in order', () => {
    const steps = ['a', 'b', 'c'].map((mark) => (older: { marks?: unknown }) => ({
      marks: `${older.marks}${mark}`,
    }));
    expect(migrate({ marks: '' }, 2, steps)).toEqual({ marks: 'bc' });
  });

  it.each([
    ['"version": 1', '"version": 99', { code: 'newerVersion', version: 99 }],
    ['"version": 1', '"version": "1"', { code: 'badValue', field: 'version' }],
    ['shoal-project', 'other', { code: 'unknownKind' }],
    [
      '"hours":3',
      '"hours":"three"',
      { code: 'badValue', place: 'school.lessons[0]', field: 'hours', value: 'three' },
    ],
    ['"hours":3,', '', { code: 'missing', place: 'school.lessons[0]', field: 'hours' }],
    ['[2,1]', '[2,2]', { code: 'badValue', place: 'school.lessons[0]', field: 'blocks' }],
    [
      '"length":2',
      '"length":1e9',
      { code: 'badValue', place: 'timetables[0].placements[0]', field: 'length' },
    ],
    ['["t2"]', '["r1"]', { code: 'unknownReference', place: 'school.lessons[1]', name: 'r1' }],
    [
      '"lessons":["l1"]',
      '"lessons":["x"]',
      { code: 'unknownReference', place: 'school.rules[4]', name: 'x' },
    ],
    ['"id":"g2"', '"id":"t1"', { code: 'duplicate', place: 'school.classes[0]', name: 't1' }],
    ['["l2","l3"]', '["l2","l2"]', { code: 'duplicate', place: 'school.coTeachings[0]', name: 'l2' }],
    ['"closed": [103]', '"closed": [103 4]', { code: 'malformed', line: 14 }],
    ['"hours":2', '"hours":50000', { code: 'overLimit', limit: 'hours' }],
    ['"teachers": [', `"teachers": [${'0,'.repeat(3000)}`, { code: 'overLimit', limit: 'teachers' }],
    ['[103]', '['.repeat(100), { code: 'overLimit', limit: 'nesting' }],
  ])('names the fault when %s is changed', async (right, wrong, problem) => {
    expect(await problemOf(() => readProject(fixture(1).replace(right, wrong)))).toMatchObject(problem);
  });
});
