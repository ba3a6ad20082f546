import type { PaperWords } from '../../formats/paper/job';
import type { Messages } from '../messages';
import { count, number, wording } from './wording';

const paper: PaperWords = {
  language: 'el',
  compare: wording.compare,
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
  noChanges: 'Δεν έχει αλλάξει τίποτα από το δημοσιευμένο πρόγραμμα.',
  continued: (name) => `${name} (συνέχεια)`,
  lettersMissing:
    'Το PDF δεν μπορεί να δείξει ορισμένα γράμματα. Για πλήρες αντίγραφο, ανοίξτε το σχολείο στο Shoal και εκτυπώστε από το πρόγραμμα περιήγησης.',
};

export const print: Messages['print'] = {
  paper,
  unsupportedScript: (texts) =>
    `Η γραμματοσειρά του PDF δεν έχει γράμματα για τη γραφή του «${texts[0]}», γι’ αυτό τέτοια ονόματα φαίνονται ως άδεια κουτάκια. ` +
    'Εκτελέστε το shoal, ανοίξτε το σχολείο και εκτυπώστε από το πρόγραμμα περιήγησης, που αποδίδει κάθε γραφή και αποθηκεύει και σε PDF.',
};
