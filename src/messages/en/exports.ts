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

export const exports = {
  words,
  assumed: ({ term, clock, days }: CalendarAssumptions): string[] => [
    ...(term.assumed
      ? [`The term’s dates are not set, so the calendar runs from ${term.start} to ${term.end}.`]
      : []),
    ...(clock.assumed ? [assumedClock] : []),
    ...(days.assumed ? [assumedDays] : []),
  ],
};
