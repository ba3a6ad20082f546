import type { PaperWords } from '../../formats/paper/job';
import type { Messages } from '../messages';
import { count, number, wording } from './wording';

const paper: PaperWords = {
  language: 'el',
  collate: wording.collate,
  timetable: 'Ωρολόγιο πρόγραμμα',
  changes: 'Αλλαγές προγράμματος',
  one: { class: 'Τμήμα', teacher: 'Εκπαιδευτικός', room: 'Αίθουσα' },
  many: { class: 'Τμήματα', teacher: 'Εκπαιδευτικοί', room: 'Αίθουσες' },
  hours: (hours) => count(hours, 'ώρα', 'ώρες'),
  validFrom: (date) => `Ισχύει από ${date.toLocaleDateString('el', { dateStyle: 'long' })}`,
  part: (part, parts) => `Σελίδα ${number(part)} από ${number(parts)}`,
  draft: 'ΠΡΟΧΕΙΡΟ',
  notValid: 'Το πρόγραμμα παραβιάζει ακόμη υποχρεωτικό κανόνα και δεν είναι οριστικό.',
  unchecked: 'ΜΕΡΙΚΟΣ ΕΛΕΓΧΟΣ',
  uncheckedRules: (items) =>
    `Το πρόγραμμα δεν ελέγχθηκε ως προς ${count(items, 'στοιχείο', 'στοιχεία')} του αρχείου εισαγωγής.`,
  was: 'Πριν',
  now: 'Τώρα',
  added: 'Νέο',
  removed: 'Αφαιρέθηκε',
  noChanges: 'Δεν έχει αλλάξει τίποτα για αυτά τα τμήματα και τους εκπαιδευτικούς.',
  continued: (name) => `${name} (συνέχεια)`,
  lettersMissing:
    'Το PDF δεν μπορεί να δείξει ορισμένα γράμματα. Για πλήρες αντίγραφο, ανοίξτε το σχολείο στο Shoal και εκτυπώστε από το πρόγραμμα περιήγησης.',
};

export const print: Messages['print'] = {
  paper,
  what: 'Τι θα εκτυπωθεί',
  tabs: {
    weeks: 'Προγράμματα',
    wall: 'Συγκεντρωτικό',
    changes: 'Αλλαγές',
    export: 'Excel, ημερολόγιο, ιστοσελίδα',
  },
  options: 'Επιλογές εκτύπωσης',
  which: { class: 'Ποια τμήματα', teacher: 'Ποιοι εκπαιδευτικοί', room: 'Ποιες αίθουσες' },
  all: { class: 'Όλα', teacher: 'Όλοι', room: 'Όλες' },
  none: { class: 'Κανένα', teacher: 'Κανένας', room: 'Καμία' },
  since: 'Αλλαγές σε σχέση με',
  published: (name) => `${name} (δημοσιευμένο)`,
  paperSize: 'Χαρτί',
  perPage: 'Ανά σελίδα',
  ink: 'Χρώμα',
  colour: 'Έγχρωμο',
  blackAndWhite: 'Ασπρόμαυρο',
  titleField: 'Τίτλος',
  validFromField: 'Ισχύει από',
  schoolName: 'Όνομα σχολείου',
  clockTimes: 'Ώρες έναρξης και λήξης',
  addClockTimes: 'Ορίστε το ωράριο',
  preview: 'Προεπισκόπηση',
  pages: (pages) => count(pages, 'σελίδα', 'σελίδες'),
  print: 'Εκτύπωση',
  downloadPdf: 'Λήψη PDF',
  makingPdf: 'Δημιουργία του PDF',
  pdfFailed: 'Το PDF δεν δημιουργήθηκε. Δοκιμάστε ξανά ή πατήστε Εκτύπωση και επιλέξτε «Αποθήκευση ως PDF».',
  marked: (badge) => `Κάθε σελίδα φέρει την ένδειξη «${badge}».`,
  toTimetable: 'Μετάβαση στο πρόγραμμα',
  noTimetable: {
    title: 'Δεν υπάρχει ακόμη πρόγραμμα για εκτύπωση',
    body: 'Καταρτίστε ένα και επιστρέψτε εδώ για μία σελίδα ανά τμήμα και εκπαιδευτικό.',
    action: 'Μετάβαση στην Κατάρτιση',
  },
  noEarlier: {
    title: 'Δεν υπάρχει προηγούμενο πρόγραμμα για σύγκριση',
    body: 'Δημοσιεύστε το πρόγραμμα όταν το μοιράσετε. Ό,τι αλλάξετε από εκεί και πέρα εμφανίζεται εδώ, ανά τμήμα και ανά εκπαιδευτικό.',
  },
  nobody: {
    title: 'Δεν έχει επιλεγεί τίποτα',
    body: 'Επιλέξτε Τμήματα ή Εκπαιδευτικούς για να δείτε τις σελίδες τους.',
  },
  script: {
    title: 'Το PDF δεν μπορεί να δείξει ορισμένα ονόματα',
    body: (example) =>
      `Η γραμματοσειρά του PDF δεν έχει γράμματα για ονόματα όπως «\u2068${example}\u2069». Το πρόγραμμα περιήγησης τα εκτυπώνει σωστά και φτιάχνει πλήρες PDF αν επιλέξετε ως εκτυπωτή «Αποθήκευση ως PDF».`,
    print: 'Εκτύπωση από το πρόγραμμα περιήγησης',
    anyway: 'Λήψη χωρίς αυτά',
  },
  unsupportedScript: (texts) =>
    `Η γραμματοσειρά του PDF δεν έχει γράμματα για τη γραφή του «${texts[0]}», γι’ αυτό τέτοια ονόματα φαίνονται ως κουτάκια. ` +
    'Εκτελέστε το shoal, ανοίξτε το σχολείο και εκτυπώστε από το πρόγραμμα περιήγησης, που αποδίδει κάθε γραφή και αποθηκεύει και σε PDF.',
};
