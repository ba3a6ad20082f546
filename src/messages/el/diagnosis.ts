import { findingWording } from '../diagnosis-wording';
import type { Messages } from '../messages';
import { FINDING_PHRASES } from './diagnosis-phrases';
import { faults } from './faults';
import { rules } from './rules';
import { count, wording } from './wording';

export const diagnosis: Messages['diagnosis'] = {
  ...findingWording(wording, faults, rules, FINDING_PHRASES),
  title: 'Βγαίνει πρόγραμμα;',
  checking: 'Έλεγχος των στοιχείων…',
  notChecked: 'Ο έλεγχος των στοιχείων δεν μπόρεσε να γίνει αυτή τη στιγμή.',
  noObstacle: 'Ο γρήγορος έλεγχος δεν βρήκε εμπόδιο για το πρόγραμμα.',
  impossible: (reasons) => `Δεν βγαίνει ακόμη πρόγραμμα: ${count(reasons, 'σημείο', 'σημεία')} για διόρθωση`,
  warnings: (amount) => `${count(amount, 'σημείο', 'σημεία')} για έλεγχο`,
  showMore: (amount) => `Εμφάνιση ${amount} ακόμη`,
  showRule: (nth) => (nth ? `Κανόνας ${nth}` : 'Ο κανόνας'),
  showLocks: 'Τα κλειδωμένα μαθήματα',
  stuck: 'Πού κόλλησε η αναζήτηση',
  stuckMeaning:
    'Αυτοί οι υποχρεωτικοί κανόνες παραβιάζονταν συχνότερα. Με περισσότερο χρόνο ίσως βρεθεί πρόγραμμα.',
  share: (share) => `${Math.max(1, Math.round(100 * share))}%`,
  cause: {
    find: 'Εύρεση της αιτίας',
    offer: 'Δοκιμάζει όλο και μικρότερα μέρη του σχολείου, για να βρει τα λίγα που δεν συμβιβάζονται.',
    narrowing: (lessons) => `Η αναζήτηση στενεύει: ${count(lessons, 'μάθημα', 'μαθήματα')} ακόμη`,
    found: 'Η πιθανή αιτία',
    unproved: 'Πιθανή, όχι αποδεδειγμένη',
    meaning:
      'Δεν βρέθηκε πρόγραμμα ούτε για αυτό το μέρος μόνο του, βρέθηκε όμως όποτε έλειπε κάτι ακόμη. Αλλάξτε κάτι από αυτά και δοκιμάστε ξανά.',
    lessons: 'Αυτά τα μαθήματα',
    rules: 'Με αυτούς τους υποχρεωτικούς κανόνες',
    unavailable: 'Με τις μη διαθέσιμες ώρες των εξής',
    locks: 'Με αυτά τα κλειδώματα',
    hours: (amount) => count(amount, 'ώρα', 'ώρες'),
    solved:
      'Τελικά βγαίνει πρόγραμμα: βρέθηκε ένα χωρίς τους επιθυμητούς κανόνες. Μπορείτε μετά να το βελτιώσετε.',
    use: 'Χρήση αυτού του προγράμματος',
    timetableName: 'Μόνο υποχρεωτικοί κανόνες',
    unclear:
      'Κανένα μικρό μέρος του σχολείου δεν αποτυγχάνει μόνο του. Ίσως τα περιθώρια είναι απλώς στενά: δώστε περισσότερο χρόνο στην κατάρτιση.',
    crashed: (error) => `Η αναζήτηση της αιτίας σταμάτησε απρόσμενα. Δεν χάθηκε τίποτα. ${error}`,
  },
};
