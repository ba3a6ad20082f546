import { expect, test } from 'vitest';
import { exampleSchool } from '../../school/examples';
import { changedParts, joinParts, splitRecord } from './parts';

const record = { version: 1, school: exampleSchool('small'), timetables: [], published: 'one' };

test('a record comes back whole from its parts', () => {
  expect(joinParts(splitRecord(record))).toEqual(record);
});

test('only what an edit changed, added or removed is written', () => {
  const school = { ...record.school, teachers: record.school.teachers.slice(1) };
  const after = splitRecord({ ...record, school, published: undefined, term: {} });
  expect(changedParts(splitRecord(record), after).sort()).toEqual(['published', 'school.teachers', 'term']);
});
