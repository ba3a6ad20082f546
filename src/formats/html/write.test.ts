import { expect, it } from 'vitest';
import { exports } from '../../messages/en/exports';
import { AWKWARD_PROJECT, AWKWARD_TIMETABLE } from '../../testing/awkward-school';
import { writeHtml } from './write';

const write = (project = AWKWARD_PROJECT) =>
  new TextDecoder().decode(writeHtml(project, AWKWARD_TIMETABLE, exports.words));

it('escapes names, and has no script and no link beyond itself', () => {
  const page = write();
  expect(page).toContain('<b>&lt;b&gt;R&amp;D&lt;/b&gt;</b>');
  expect(page).not.toMatch(/<script|src=|href="[^#]|url\(/);
});

it('says when part of an imported file was not checked', () => {
  const school = { ...AWKWARD_PROJECT.school, skipped: [{ name: 'Row 4', count: 1 }] };
  expect(write({ ...AWKWARD_PROJECT, school })).toContain(exports.words.paper.unchecked);
  expect(write()).not.toContain(exports.words.paper.unchecked);
});
