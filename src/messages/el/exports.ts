import type { ExportWords } from '../../formats/export-words';
import type { CalendarAssumptions } from '../../formats/ics/assumptions';
import { print } from './print';
import { fields } from './sheets/doubts';

const words: ExportWords = {
  paper: print.paper,
  separator: ';',
  fields,
  when: { day: 'Ημέρα', period: 'Ώρα', start: 'Έναρξη', end: 'Λήξη', length: 'Διάρκεια' },
  sheetNames: { overview: 'Συνοπτικό', placements: 'Λίστα προγράμματος', lessons: 'Διδασκαλίες' },
  everyone: 'Όλα τα προγράμματα',
  freeDay: 'Χωρίς μαθήματα',
};

const assumedClock =
  'Όπου η εβδομάδα δεν ορίζει ωράριο, οι ώρες διαρκούν 45 λεπτά, με δεκάλεπτα διαλείμματα, από τις 08:00.';
const assumedDays = 'Οι ημέρες δεν έχουν ονόματα ημερών της εβδομάδας, οπότε η πρώτη θεωρείται Δευτέρα.';

const panel = {
  excel: 'Excel',
  csv: 'CSV',
  html: 'Ιστοσελίδα',
  timetable: {
    title: 'Το πρόγραμμα σε υπολογιστικό φύλλο',
    description:
      'Το αρχείο Excel έχει το συνοπτικό, μία σελίδα για κάθε τμήμα και εκπαιδευτικό, και μια λίστα. Το CSV έχει τη λίστα.',
  },
  calendar: {
    title: 'Ημερολόγια',
    description:
      'Για Google, Outlook ή κινητό. Τα μαθήματα επαναλαμβάνονται κάθε εβδομάδα, και ένα νεότερο αρχείο ενημερώνει το παλιό.',
    download: 'Ημερολόγιο',
    whose: 'Ημερολόγιο για',
    everyone: 'Όλους, σε ένα αρχείο zip',
    start: 'Έναρξη μαθημάτων',
    end: 'Λήξη μαθημάτων',
    backwards: 'Είναι πριν από την έναρξη.',
  },
  webPage: {
    title: 'Για τον ιστότοπο του σχολείου',
    description:
      'Ένα αρχείο με την εβδομάδα κάθε τμήματος και εκπαιδευτικού, που διαβάζεται άνετα και σε κινητό.',
  },
  lessons: {
    title: 'Οι αναθέσεις μαθημάτων',
    description:
      'Ποιος διδάσκει τι και σε ποιο τμήμα. Αλλάξτε τη λίστα για την επόμενη περίοδο και εισαγάγετέ την ξανά.',
  },
  otherPrograms: {
    title: 'Για άλλες εφαρμογές ωρολογίου προγράμματος',
    description:
      'Το σχολείο με τους κανόνες και το πρόγραμμά του. Ένα σχολείο που ανοίχτηκε από το FET μπορεί να επιστρέψει στο FET.',
  },
  separator: 'Διαχωριστικό στα αρχεία CSV',
  separatorHint: 'Αλλάξτε το αν το Excel τα δείχνει όλα σε μία στήλη.',
  comma: 'Κόμμα (,)',
  semicolon: 'Ερωτηματικό (;)',
  failed: (cause: string): string => `Το αρχείο δεν δημιουργήθηκε και τίποτα δεν άλλαξε. (${cause})`,
};

export const exports = {
  words,
  panel,
  assumed: ({ term, clock, days }: CalendarAssumptions): string[] => [
    ...(term.assumed
      ? [`Δεν έχουν οριστεί ημερομηνίες, οπότε το ημερολόγιο καλύπτει από ${term.start} έως ${term.end}.`]
      : []),
    ...(clock.assumed ? [assumedClock] : []),
    ...(days.assumed ? [assumedDays] : []),
  ],
};
