import { clip } from '../../clip';
import { count, list, number } from '../wording';

const lessons = (amount: number): string => count(amount, 'lesson', 'lessons');

export const dialog = {
  open: 'Import a spreadsheet…',
  title: 'Import a spreadsheet',
  intro:
    'Bring your lessons from Excel or a CSV file: a list like this one, or a table with a row for each teacher and subject and a column of hours for each class.',
  example: 'An example of a list',
  hints:
    'Only Class, Subject, Teacher and Hours are needed, in any order. A + joins classes or teachers. Rows with the same Together label run at the same time.',
  chooseFile: 'Choose a file…',
  downloadTemplate: 'Download the template',
  paste: 'Or copy the cells in your spreadsheet, with their headings, and paste them here',
  pastedName: 'Pasted cells',
  readTyped: 'Continue',
  reading: (name: string): string => `Reading ${name}…`,
  unreadable: 'The file could not be read. Close it in other programs and choose it again.',
};

export const template = {
  name: 'Lessons',
  rows: [
    ['7A', '', 'Maths', 'Maths 1', 4, '', '', ''],
    ['7A', '', 'Science', 'Science 1 + Assistant', 3, '2+1', 'Lab 1 | Lab 2', ''],
    ['7A + 7B', '', 'Music', 'Music 1', 1, '', 'Hall', ''],
    ['7B', 'French', 'French', 'French 1', 2, '', '', 'Languages 7B'],
    ['7B', 'German', 'German', 'German 1', 2, '', '', 'Languages 7B'],
  ],
};

export const preview = {
  title: (name: string): string => `Import ${name}`,
  sheet: 'Sheet',
  include: 'Import this sheet',
  included: 'Will be imported',
  notIncluded: 'Will not be imported',
  firstRow: 'Lessons start at row',
  codePage: 'Alphabet of the file',
  onlyDoubtful: 'Show only the rows to check',
  cells: 'The cells of the sheet',
  row: 'Row',
  column: (heading: string): string => `Column ${heading}`,
  classHours: 'Class hours',
  ignored: 'Not used',
  meanings: {
    class: '7A, or 7A + 7B when they are joined',
    group: 'The part of the class that attends',
    subject: 'What is taught',
    teacher: 'One, or several joined by +',
    hours: 'Periods a week',
    blocks: '2+1 for a double and a single',
    room: 'Lab, or Lab 1 | Lab 2 for either',
    together: 'Rows with one label run at the same time',
    division: 'Groups with one label share no pupils',
    classHours: 'The hours of the class named in the heading',
  },
  partShown: 'Only the start of the sheet is shown here. All of it is read.',
  missing: (fields: readonly string[], sheet?: string): string =>
    `Choose which ${fields.length > 1 ? 'columns hold' : 'column holds'} ${list(fields)}${sheet ? ` in “${sheet}”` : ''}, from the lists above the columns.`,
  toCheck: 'To check',
  lost: 'Not carried over',
  guessed: 'Worth a look',
  noDoubts: 'Every row was understood.',
  noLessons: 'No lessons have been read yet. Check the columns, and the row where the lessons start.',
  showMore: 'Show more',
  mergeAs: (name: string, uses: number): string => `Merge as “${clip(name)}” (${count(uses, 'use', 'uses')})`,
  readAs: (name: string): string => `Read as “${name}”`,
  renamed: (from: string, to: string): string => `“${clip(from)}” will be imported as “${clip(to)}”.`,
  destination: 'Import into',
  targets: { update: 'The open school', new: 'A new school' },
  name: 'School’s name',
  days: 'Days a week',
  periods: 'Periods a day',
  keeps: 'Its lessons follow the sheet. Availability, rules and timetables are kept.',
  keepUnlisted: 'Keep the lessons that are not in the sheet',
  summary: (classes: number, teachers: number, taught: number, hours: number): string =>
    [
      count(classes, 'class', 'classes'),
      count(teachers, 'teacher', 'teachers'),
      lessons(taught),
      count(hours, 'hour', 'hours'),
    ].join(' · '),
  another: 'Choose another',
  accept: { update: 'Update the school', new: 'Create the school' },
  updated: 'The lessons were updated from the sheet.',
};

export const changes = {
  added: (amount: number): string => `${lessons(amount)} added`,
  changed: (amount: number): string => `${lessons(amount)} changed`,
  removed: (amount: number): string => `${lessons(amount)} removed`,
  unchanged: (amount: number): string => `${lessons(amount)} unchanged`,
  newTeachers: (amount: number): string => count(amount, 'new teacher', 'new teachers'),
  newClasses: (amount: number): string => count(amount, 'new class', 'new classes'),
  leftIdle: (amount: number): string =>
    `${count(amount, 'teacher or class', 'teachers or classes')} left with no lessons`,
  respelt: (amount: number): string => `${count(amount, 'name', 'names')} matched to the school’s spelling`,
  rulesRemoved: (amount: number): string =>
    `${count(amount, 'rule', 'rules')} about removed lessons will go too.`,
  became: (before: string, after: string): string => `${before || 'nobody'} → ${after || 'nobody'}`,
  hours: (before: number, after: number): string => `${number(before)} → ${count(after, 'hour', 'hours')}`,
  more: (amount: number): string => `and ${number(amount)} more`,
};
