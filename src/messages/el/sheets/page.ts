import { clip } from '../../clip';
import { count, list, number } from '../wording';

export const dialog = {
  open: 'Εισαγωγή από Excel…',
  title: 'Εισαγωγή από υπολογιστικό φύλλο',
  intro:
    'Φέρτε τα μαθήματα από αρχείο Excel ή CSV: μια λίστα σαν αυτή, ή έναν πίνακα αναθέσεων με μία γραμμή για κάθε εκπαιδευτικό και μάθημα και μία στήλη ωρών για κάθε τμήμα.',
  example: 'Παράδειγμα λίστας',
  hints:
    'Χρειάζονται μόνο οι στήλες Τμήμα, Μάθημα, Εκπαιδευτικός και Ώρες, με οποιαδήποτε σειρά. Το + ενώνει τμήματα ή εκπαιδευτικούς. Οι γραμμές με την ίδια ετικέτα στη Συνδιδασκαλία γίνονται την ίδια ώρα.',
  chooseFile: 'Επιλογή αρχείου…',
  downloadTemplate: 'Λήψη προτύπου',
  paste: 'Ή αντιγράψτε τα κελιά από το φύλλο σας, μαζί με τις επικεφαλίδες, και επικολλήστε τα εδώ',
  pastedName: 'Επικολλημένα κελιά',
  readTyped: 'Συνέχεια',
  reading: (name: string): string => `Ανάγνωση: ${name}…`,
  unreadable: 'Το αρχείο δεν διαβάστηκε. Κλείστε το στα άλλα προγράμματα και επιλέξτε το ξανά.',
};

export const template = {
  name: 'Μαθήματα',
  rows: [
    ['Α1', '', 'Μαθηματικά', 'Μαθηματικός 1', 4, '', '', ''],
    ['Α1', '', 'Φυσική', 'Φυσικός + Χημικός', 3, '2+1', 'Εργ. 1 | Εργ. 2', ''],
    ['Α1 + Α2', '', 'Μουσική', 'Μουσικός', 1, '', 'Θέατρο', ''],
    ['Α2', 'γαλλικά', 'Γαλλικά', 'Καθ. Γαλλικών', 2, '', '', 'Γλώσσες Α2'],
    ['Α2', 'γερμανικά', 'Γερμανικά', 'Καθ. Γερμανικών', 2, '', '', 'Γλώσσες Α2'],
  ],
};

export const preview = {
  title: (name: string): string => `Εισαγωγή: ${name}`,
  sheet: 'Φύλλο',
  include: 'Εισαγωγή αυτού του φύλλου',
  included: 'Θα εισαχθεί',
  notIncluded: 'Δεν θα εισαχθεί',
  firstRow: 'Πρώτη γραμμή μαθημάτων',
  codePage: 'Αλφάβητο του αρχείου',
  onlyDoubtful: 'Μόνο οι γραμμές προς έλεγχο',
  cells: 'Τα κελιά του φύλλου',
  row: 'Γραμμή',
  column: (heading: string): string => `Στήλη ${heading}`,
  classHours: 'Ώρες τμήματος',
  ignored: 'Αγνοείται',
  meanings: {
    class: 'Α1, ή Α1 + Α2 όταν ενώνονται',
    group: 'Το μέρος του τμήματος που παρακολουθεί',
    subject: 'Τι διδάσκεται',
    teacher: 'Ένας, ή περισσότεροι με + ανάμεσα',
    hours: 'Ώρες την εβδομάδα',
    blocks: '2+1 για ένα δίωρο και ένα μονόωρο',
    room: 'Μία, ή εναλλακτικές με | ανάμεσα',
    together: 'Οι γραμμές με ίδια ετικέτα γίνονται την ίδια ώρα',
    division: 'Οι ομάδες με ίδια ετικέτα δεν έχουν κοινούς μαθητές',
    classHours: 'Οι ώρες του τμήματος που γράφει η επικεφαλίδα',
  },
  partShown: 'Εδώ φαίνεται μόνο η αρχή του φύλλου. Διαβάζεται ολόκληρο.',
  missing: (fields: readonly string[], sheet?: string): string =>
    `Επιλέξτε από τις λίστες πάνω από τις στήλες${sheet ? ` του φύλλου «${sheet}»` : ''} πού βρίσκεται: ${list(fields)}.`,
  toCheck: 'Προς έλεγχο',
  lost: 'Δεν μεταφέρθηκε',
  guessed: 'Θέλει μια ματιά',
  noDoubts: 'Όλες οι γραμμές διαβάστηκαν κανονικά.',
  noLessons: 'Δεν έχουν διαβαστεί ακόμη μαθήματα. Ελέγξτε τις στήλες και την πρώτη γραμμή μαθημάτων.',
  showMore: 'Περισσότερα',
  mergeAs: (name: string, uses: number): string =>
    `Ένωση ως «${clip(name)}» (${count(uses, 'φορά', 'φορές')})`,
  readAs: (name: string): string => `Ανάγνωση ως «${name}»`,
  renamed: (from: string, to: string): string => `Το «${clip(from)}» θα εισαχθεί ως «${clip(to)}».`,
  destination: 'Προορισμός',
  targets: { update: 'Το ανοιχτό σχολείο', new: 'Νέο σχολείο' },
  name: 'Όνομα σχολείου',
  days: 'Ημέρες την εβδομάδα',
  periods: 'Ώρες την ημέρα',
  keeps:
    'Οι διδασκαλίες του ακολουθούν το φύλλο. Η διαθεσιμότητα, οι κανόνες και τα προγράμματα διατηρούνται.',
  keepUnlisted: 'Να μείνουν οι διδασκαλίες που δεν υπάρχουν στο φύλλο',
  summary: (classes: number, teachers: number, taught: number, hours: number): string =>
    [
      count(classes, 'τμήμα', 'τμήματα'),
      count(teachers, 'εκπαιδευτικός', 'εκπαιδευτικοί'),
      count(taught, 'διδασκαλία', 'διδασκαλίες'),
      count(hours, 'ώρα', 'ώρες'),
    ].join(' · '),
  another: 'Άλλο αρχείο',
  accept: { update: 'Ενημέρωση σχολείου', new: 'Δημιουργία σχολείου' },
  updated: 'Οι διδασκαλίες ενημερώθηκαν από το φύλλο.',
};

export const changes = {
  added: (amount: number): string => count(amount, 'διδασκαλία προστίθεται', 'διδασκαλίες προστίθενται'),
  changed: (amount: number): string => count(amount, 'διδασκαλία αλλάζει', 'διδασκαλίες αλλάζουν'),
  removed: (amount: number): string => count(amount, 'διδασκαλία αφαιρείται', 'διδασκαλίες αφαιρούνται'),
  unchanged: (amount: number): string => count(amount, 'διδασκαλία μένει ίδια', 'διδασκαλίες μένουν ίδιες'),
  newTeachers: (amount: number): string => count(amount, 'νέος εκπαιδευτικός', 'νέοι εκπαιδευτικοί'),
  newClasses: (amount: number): string => count(amount, 'νέο τμήμα', 'νέα τμήματα'),
  leftIdle: (amount: number): string =>
    `${count(amount, 'εκπαιδευτικός ή τμήμα', 'εκπαιδευτικοί ή τμήματα')} χωρίς μαθήματα πια`,
  respelt: (amount: number): string =>
    `${count(amount, 'όνομα ταυτίστηκε', 'ονόματα ταυτίστηκαν')} με τη γραφή του σχολείου`,
  rulesRemoved: (amount: number): string =>
    `Μαζί με τις διδασκαλίες ${amount === 1 ? 'αφαιρείται' : 'αφαιρούνται'} και ${count(amount, 'κανόνας', 'κανόνες')}.`,
  became: (before: string, after: string): string => `${before || 'κανείς'} → ${after || 'κανείς'}`,
  hours: (before: number, after: number): string => `${number(before)} → ${count(after, 'ώρα', 'ώρες')}`,
  more: (amount: number): string => `και ${number(amount)} ακόμη`,
};
