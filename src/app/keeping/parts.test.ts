import { expect, test } from 'vitest';
import { exampleSchool } from '../../school/examples';
import { changedParts, completeSnapshot, joinParts, snapshotOf, splitRecord } from './parts';

const record = { version: 1, school: exampleSchool('small'), timetables: [], published: 'one' };

test('a record comes back whole from its parts', () => {
  expect(joinParts(splitRecord(record))).toEqual(record);
});

test('only what an edit changed, added or removed is written', () => {
  const school = { ...record.school, teachers: record.school.teachers.slice(1) };
  const after = splitRecord({ ...record, school, published: undefined, term: {} });
  expect(changedParts(splitRecord(record), after).sort()).toEqual(['published', 'school.teachers', 'term']);
});

test("a snapshot leaves the imported file's text to its school", () => {
  const parts = splitRecord({ ...record, origin: { format: 'fet', text: '<fet/>' } });
  const snapshot = snapshotOf(parts);
  expect(JSON.stringify([...snapshot])).not.toContain('<fet/>');
  expect(completeSnapshot(snapshot, parts)).toEqual(parts);
  expect(joinParts(completeSnapshot(snapshot, undefined))).toEqual(record);
});
