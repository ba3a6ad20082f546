import type { FileProblem } from '../../formats/file-error';
import type { LimitName } from '../../school/limits';
import { excerpt } from '../excerpt';
import type { Messages } from '../messages';
import { sheets } from './sheets';
import { count, number } from './wording';

const LIMIT_UNITS: Record<LimitName, string> = {
  days: 'ημέρες',
  periods: 'ώρες την ημέρα',
  teachers: 'εκπαιδευτικοί',
  classes: 'τμήματα',
  rooms: 'αίθουσες',
  hours: 'διδακτικές ώρες την εβδομάδα',
  rules: 'κανόνες',
  cohortsPerClass: 'συνδυασμοί ομάδων σε ένα τμήμα',
  fileBytes: 'MB ανά αρχείο',
  unpackedBytes: 'MB σε αποσυμπιεσμένο βιβλίο εργασίας',
  elements: 'στοιχεία ανά αρχείο',
  nesting: 'επίπεδα ένθεσης',
};

function overLimit(limit: LimitName, most: number, found?: number): string {
  const shown = (amount: number): string => number(limit.endsWith('Bytes') ? amount / 2 ** 20 : amount);
  const has = found === undefined ? 'ξεπερνιέται' : `υπάρχουν ${shown(found)}`;
  return `Το όριο του Shoal είναι ${shown(most)} ${LIMIT_UNITS[limit]}, και εδώ ${has}.`;
}

function problem(cause: FileProblem): string {
  switch (cause.code) {
    case 'empty':
      return 'Το αρχείο είναι κενό.';
    case 'unknownKind':
      return 'Το Shoal δεν γνωρίζει αυτό το είδος αρχείου. Ανοίγει τα δικά του αρχεία, υπολογιστικά φύλλα με μαθήματα (xlsx, CSV) και αρχεία FET και XHSTT.';
    case 'cutShort':
      return 'Το αρχείο είναι κομμένο: τελειώνει στη μέση. Αντιγράψτε το ή κατεβάστε το ξανά.';
    case 'notUnicode':
      return `Η γραμμή ${cause.line} έχει γράμματα εκτός της κωδικοποίησης UTF-8, και το αρχείο δεν δηλώνει άλλη. Αποθηκεύστε το ως UTF-8.`;
    case 'overLimit':
      return overLimit(cause.limit, cause.most, cause.found);
    case 'malformed':
      return `Το αρχείο είναι κατεστραμμένο${cause.line ? ` στη γραμμή ${cause.line}` : ''} (${excerpt(cause.detail)}).`;
    case 'missing':
      return `${excerpt(cause.place)}: λείπει το ${cause.field}.`;
    case 'badValue':
      return `${excerpt(cause.place)}: το ${cause.field} δεν μπορεί να είναι «${excerpt(cause.value)}».`;
    case 'unknownReference':
      return `${excerpt(cause.place)}: αναφέρεται το «${excerpt(cause.name)}», που δεν ορίζεται στο αρχείο.`;
    case 'duplicate':
      return `${excerpt(cause.place)}: το «${excerpt(cause.name)}» υπάρχει δύο φορές.`;
    case 'newerVersion':
      return `Αποθηκεύτηκε από νεότερη έκδοση του Shoal (μορφή ${cause.version}). Ενημερώστε το Shoal για να το ανοίξετε.`;
    case 'sheet':
      return sheets.problem(cause.problem);
    case 'noTimetable':
      return 'Αυτό το είδος αρχείου δείχνει ένα πρόγραμμα, και το σχολείο δεν έχει ακόμη. Καταρτίστε πρώτα ένα.';
    case 'notFromFet':
      return 'Ως αρχείο FET αποθηκεύεται μόνο ένα σχολείο που ανοίχτηκε από αρχείο FET.';
    case 'changedSinceFet':
      return `${cause.name ? `Το «${excerpt(cause.name)}»` : 'Η εβδομάδα'} άλλαξε από τότε που ανοίχτηκε το αρχείο FET, οπότε το πρόγραμμα δεν ταιριάζει πια σε εκείνο. Αποθηκεύστε το σε άλλη μορφή.`;
  }
}

export const files: Messages['files'] = {
  problem,
  xhsttNotes: ({ leftOut, scale, edited }) =>
    [
      edited &&
        'Το σχολείο άλλαξε από τότε που ανοίχτηκε το αρχείο XHSTT, οπότε γράφεται ως νέο στιγμιότυπο.',
      leftOut.length > 0 &&
        `Το XHSTT δεν μπορεί να εκφράσει ακριβώς ${count(leftOut.length, 'κανόνα', 'κανόνες')} του σχολείου, οπότε το αρχείο μπορεί να βαθμολογηθεί διαφορετικά.`,
      scale > 1 &&
        `Το XHSTT έχει μόνο ακέραια βάρη, οπότε τα βάρη των επιθυμητών κανόνων πολλαπλασιάζονται επί ${number(scale)}.`,
    ].filter((note) => note !== false),
};
