import type { PaperWords } from '../../formats/paper/job';
import { count, number, wording } from './wording';

const paper: PaperWords = {
  language: 'en',
  collate: wording.collate,
  timetable: 'Weekly timetable',
  changes: 'Timetable changes',
  one: { class: 'Class', teacher: 'Teacher', room: 'Room' },
  many: { class: 'Classes', teacher: 'Teachers', room: 'Rooms' },
  hours: (hours) => count(hours, 'period', 'periods'),
  validFrom: (date) => `Valid from ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}`,
  part: (part, parts) => `Page ${number(part)} of ${number(parts)}`,
  draft: 'DRAFT',
  notValid: 'This timetable is not final: it still breaks a rule that must be kept.',
  unchecked: 'NOT FULLY CHECKED',
  uncheckedRules: (items) =>
    `The timetable was not checked against ${count(items, 'item', 'items')} of the imported file.`,
  was: 'Was',
  now: 'Now',
  added: 'New',
  removed: 'Taken out',
  noChanges: 'Nothing has changed for these classes and teachers.',
  continued: (name) => `${name} (continued)`,
  lettersMissing:
    'This PDF cannot show some letters. For a complete copy, open the school in Shoal and print from the browser.',
};

export const print = {
  paper,
  what: 'What to print',
  tabs: { weeks: 'Timetables', wall: 'Wall sheet', changes: 'Changes', export: 'Excel, calendar, web' },
  options: 'Print options',
  which: { class: 'Which classes', teacher: 'Which teachers', room: 'Which rooms' },
  all: { class: 'All', teacher: 'All', room: 'All' },
  none: { class: 'None', teacher: 'None', room: 'None' },
  since: 'Changes since',
  published: (name: string): string => `${name} (published)`,
  paperSize: 'Paper',
  perPage: 'To a page',
  ink: 'Ink',
  colour: 'Colour',
  blackAndWhite: 'Black and white',
  titleField: 'Title',
  validFromField: 'Valid from',
  schoolName: 'School name',
  clockTimes: 'Clock times',
  addClockTimes: 'Give the periods their times',
  preview: 'Preview',
  pages: (pages: number): string => count(pages, 'page', 'pages'),
  print: 'Print',
  downloadPdf: 'Download PDF',
  makingPdf: 'Making the PDF',
  pdfFailed: 'The PDF could not be made. Try again, or press Print and choose “Save as PDF”.',
  marked: (badge: string): string => `Every page is marked “${badge}”.`,
  toTimetable: 'Go to the timetable',
  noTimetable: {
    title: 'No timetable to print yet',
    body: 'Build one, and come back for a page for each class and teacher.',
    action: 'Go to Build',
  },
  noEarlier: {
    title: 'No earlier timetable to compare with',
    body: 'Publish the timetable when you hand it out. Whatever you change after that is listed here, by class and by teacher.',
  },
  nobody: { title: 'Nothing is chosen', body: 'Tick Classes or Teachers to see their pages.' },
  script: {
    title: 'The PDF cannot show some names',
    body: (example: string): string =>
      `The PDF's font has no letters for names such as “\u2068${example}\u2069”. Your browser prints them correctly, and makes a complete PDF if you choose “Save as PDF” as the printer.`,
    print: 'Print from the browser',
    anyway: 'Download without them',
  },
  unsupportedScript: (texts: readonly string[]): string =>
    `The PDF's font has no letters for the script of “${texts[0]}”, so such names appear as boxes. ` +
    'Run shoal, open the school and print from the browser, which sets every script and can save as PDF.',
};
