import { beforeEach, expect, test } from 'vitest';
import { newSchool } from '../../school/paper';
import {
  editProject,
  editSchool,
  endGesture,
  getProject,
  getSchoolId,
  redo,
  showSchool,
  undo,
} from './project';

const named = (name) => ({ school: newSchool(name, { days: [], periods: [], closed: [] }), timetables: [] });
const rename = (name, options?) => editSchool((school) => ({ ...school, name }), options);
const name = () => getProject().school.name;

beforeEach(() => showSchool('one', named('start')));

test('a gesture is one step, however many edits it makes', () => {
  for (const typed of ['a', 'ab', 'abc']) rename(typed, { gesture: 'typing' });
  endGesture();
  rename('abcd', { gesture: 'typing' });
  undo();
  expect(name()).toBe('abc');
  undo();
  expect(name()).toBe('start');
  redo();
  expect(name()).toBe('abc');
});

test('an edit that changes nothing is no step', () => {
  rename('changed');
  editSchool((school) => school);
  undo();
  expect(name()).toBe('start');
});

test('a change that is no step survives undo and redo', () => {
  rename('first');
  rename('second');
  undo();
  editProject((project) => ({ ...project, term: { start: '2026-09-11' } }), { undoable: false });
  redo();
  expect([name(), getProject().term]).toEqual(['second', { start: '2026-09-11' }]);
  undo();
  undo();
  expect([name(), getProject().term]).toEqual(['start', { start: '2026-09-11' }]);
});

test('undo never brings back another school', () => {
  rename('changed');
  showSchool('two', named('other'));
  undo();
  expect([getSchoolId(), name()]).toEqual(['two', 'other']);
});
