import type { ExportWords } from '../../formats/export-words';
import type { CalendarAssumptions } from '../../formats/ics/assumptions';
import { print } from './print';
import { fields } from './sheets/doubts';

const words: ExportWords = {
  paper: print.paper,
  separator: ',',
  fields,
  when: { day: 'Day', period: 'Period', start: 'Start', end: 'End', length: 'Length' },
  sheetNames: { overview: 'Overview', placements: 'Timetable list', lessons: 'Lessons' },
  everyone: 'All timetables',
  freeDay: 'No lessons',
};

const assumedClock =
  'Where the week gives no clock times, periods last 45 minutes, 10 minutes apart, from 08:00.';
const assumedDays = 'The days are not named as weekdays, so the first is taken to be Monday.';

const panel = {
  excel: 'Excel',
  csv: 'CSV',
  html: 'Web page',
  timetable: {
    title: 'The timetable as a spreadsheet',
    description:
      'The Excel workbook has the whole school, a page for each class and teacher, and a list. The CSV file has the list.',
  },
  calendar: {
    title: 'Calendars',
    description:
      'For Google Calendar, Outlook or a phone. Lessons repeat weekly, and a newer file updates the events of an older one.',
    download: 'Calendar',
    whose: 'Whose calendar',
    everyone: 'Everyone’s, in one zip file',
    start: 'First day of term',
    end: 'Last day of term',
    backwards: 'This is before the first day.',
  },
  webPage: {
    title: 'For the school’s website',
    description: 'One file with every class’s and teacher’s week, which reads well on a phone.',
  },
  lessons: {
    title: 'The list of lessons',
    description: 'Who teaches what to whom. Edit it for next term and import it again.',
  },
  otherPrograms: {
    title: 'For other timetabling programs',
    description:
      'The school with its rules and timetable. A school that was opened from FET can go back to FET.',
  },
  separator: 'CSV files separate cells with',
  separatorHint: 'Try the other if Excel shows everything in one column.',
  comma: 'Commas',
  semicolon: 'Semicolons',
  failed: (cause: string): string => `The file could not be made, and nothing has changed. (${cause})`,
};

export const exports = {
  words,
  panel,
  assumed: ({ term, clock, days }: CalendarAssumptions): string[] => [
    ...(term.assumed
      ? [`The term’s dates are not set, so the calendar runs from ${term.start} to ${term.end}.`]
      : []),
    ...(clock.assumed ? [assumedClock] : []),
    ...(days.assumed ? [assumedDays] : []),
  ],
};
