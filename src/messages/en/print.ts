import type { PaperWords } from '../../formats/paper/job';
import { count, number, wording } from './wording';

const paper: PaperWords = {
  language: 'en',
  compare: wording.compare,
  timetable: 'Weekly timetable',
  changes: 'Timetable changes',
  one: { class: 'Class', teacher: 'Teacher', room: 'Room' },
  many: { class: 'Classes', teacher: 'Teachers', room: 'Rooms' },
  hours: (hours) => count(hours, 'period', 'periods'),
  validFrom: (date) => `Valid from ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}`,
  part: (part, parts) => `Page ${number(part)} of ${number(parts)}`,
  draft: 'DRAFT',
  notValid: 'This timetable still breaks a must, so it is not final.',
  unchecked: 'NOT FULLY CHECKED',
  uncheckedRules: (items) =>
    `The timetable was not checked against ${count(items, 'item', 'items')} of the imported file.`,
  was: 'Was',
  now: 'Now',
  added: 'New',
  removed: 'Taken out',
  noChanges: 'Nothing has changed since the published timetable.',
  continued: (name) => `${name} (continued)`,
  lettersMissing:
    'This PDF cannot show some letters. For a complete copy, open the school in Shoal and print from the browser.',
};

export const print = {
  paper,
  unsupportedScript: (texts: readonly string[]): string =>
    `The PDF's font has no letters for the script of “${texts[0]}”, so such names appear as empty boxes. ` +
    'Run shoal, open the school and print from the browser, which sets every script and can save as PDF.',
};
