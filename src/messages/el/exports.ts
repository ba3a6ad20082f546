import type { ExportWords } from '../../formats/export-words';
import type { CalendarAssumptions } from '../../formats/ics/assumptions';
import { print } from './print';
import { fields } from './sheets/doubts';

const words: ExportWords = {
  paper: print.paper,
  separator: ';',
  fields,
  when: { day: 'Ημέρα', period: 'Ώρα', start: 'Έναρξη', end: 'Λήξη', length: 'Διάρκεια' },
  sheetNames: { overview: 'Συνοπτικό', placements: 'Λίστα προγράμματος', lessons: 'Μαθήματα' },
  everyone: 'Όλα τα προγράμματα',
  freeDay: 'Χωρίς μαθήματα',
};

const assumedClock =
  'Όπου η εβδομάδα δεν ορίζει ωράριο, οι ώρες διαρκούν 45 λεπτά, με δεκάλεπτα διαλείμματα, από τις 08:00.';
const assumedDays = 'Οι ημέρες δεν έχουν ονόματα ημερών της εβδομάδας, οπότε η πρώτη θεωρείται Δευτέρα.';

export const exports = {
  words,
  assumed: ({ term, clock, days }: CalendarAssumptions): string[] => [
    ...(term.assumed
      ? [`Δεν έχουν οριστεί ημερομηνίες, οπότε το ημερολόγιο καλύπτει από ${term.start} έως ${term.end}.`]
      : []),
    ...(clock.assumed ? [assumedClock] : []),
    ...(days.assumed ? [assumedDays] : []),
  ],
};
