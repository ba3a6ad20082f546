import type { CodePage } from '../../../formats/sheet/code-page';
import type { Loss, NameKind, Place, Remark, SheetProblem } from '../../../formats/sheet/doubt';
import type { Field } from '../../../formats/sheet/vocabulary';
import { clip } from '../../clip';
import { count, list, number } from '../wording';

export const fields: Record<Field, string> = {
  class: 'Τμήμα',
  group: 'Ομάδα',
  subject: 'Μάθημα',
  teacher: 'Εκπαιδευτικός',
  hours: 'Ώρες',
  blocks: 'Κατανομή',
  room: 'Αίθουσα',
  together: 'Συνδιδασκαλία',
  division: 'Χωρισμός',
};

export const codePages: Record<CodePage, string> = {
  'windows-1253': 'Ελληνικά',
  'windows-1252': 'Δυτικής Ευρώπης',
  'windows-1251': 'Κυριλλικά',
  'windows-1250': 'Κεντρικής Ευρώπης',
  'windows-1254': 'Τουρκικά',
  'windows-1257': 'Βαλτικής',
  'windows-1256': 'Αραβικά',
  'windows-1255': 'Εβραϊκά',
};

const KINDS: Record<NameKind, string> = {
  class: 'Τα τμήματα',
  group: 'Οι ομάδες',
  subject: 'Τα μαθήματα',
  teacher: 'Οι εκπαιδευτικοί',
  room: 'Οι αίθουσες',
  together: 'Οι συνδιδασκαλίες',
};

const quote = (text: string): string => `«${clip(text)}»`;
const where = ({ sheet, row }: Place): string =>
  sheet ? `γραμμή ${row} του φύλλου ${quote(sheet)}` : `γραμμή ${row}`;
const at = (place: Place, text: string): string => `Γ${where(place).slice(1)}: ${text}`;
const forClass = (heading?: string): string => (heading ? ` για το ${clip(heading)}` : '');

export function loss(loss: Loss): string {
  switch (loss.code) {
    case 'blank':
      return at(loss.place, `παραλείφθηκε, γιατί το κελί «${fields[loss.field]}» είναι κενό`);
    case 'errorCell':
      return at(
        loss.place,
        `παραλείφθηκε, γιατί το κελί «${fields[loss.field]}» έχει το σφάλμα ${loss.value}`,
      );
    case 'badHours':
      return at(
        loss.place,
        `παραλείφθηκε, γιατί το ${quote(loss.value)}${forClass(loss.heading)} δεν είναι αριθμός ωρών`,
      );
    case 'partHours':
      return at(
        loss.place,
        `παραλείφθηκε, γιατί το ${quote(loss.value)}${forClass(loss.heading)} δεν είναι ακέραιος αριθμός ωρών`,
      );
    case 'badBlocks':
      return at(
        loss.place,
        `μπήκε σε μονόωρα, γιατί η κατανομή ${quote(loss.value)} δεν δίνει ${count(loss.hours, 'ώρα', 'ώρες')}`,
      );
  }
}

export function remark(remark: Remark): string {
  switch (remark.code) {
    case 'repeated':
      return at(
        remark.place,
        `το κελί «${fields[remark.field]}» είναι κενό, οπότε επαναλαμβάνει το ${quote(remark.value)} από πάνω.`,
      );
    case 'noHours':
      return at(remark.place, 'δεν έχει ώρες, οπότε δεν δίνει μάθημα.');
    case 'wrongTotal':
      return at(
        remark.place,
        `το σύνολό της γράφει ${remark.stated}, αλλά οι ώρες που διαβάστηκαν είναι ${remark.found}.`,
      );
    case 'textRow':
      return at(remark.place, `το ${quote(remark.value)} θεωρήθηκε τίτλος ή σημείωση, όχι μάθημα.`);
    case 'date':
      return at(
        remark.place,
        `το τμήμα ${quote(remark.value)} μοιάζει με όνομα που έγινε ημερομηνία. Διαβάστηκε ως ${quote(remark.name)}.`,
      );
    case 'duplicate':
      return at(remark.place, `είναι ίδια με τη ${where(remark.first)}. Κρατήθηκαν και τα δύο μαθήματα.`);
    case 'aloneTogether':
      return at(
        remark.place,
        `καμία άλλη γραμμή δεν έχει την ετικέτα ${quote(remark.value)}, οπότε δεν σχηματίζεται συνδιδασκαλία.`,
      );
    case 'maybeSeveral':
      return at(
        remark.place,
        `το ${quote(remark.value)} διαβάστηκε ως ένα όνομα. Αν είναι περισσότερα, βάλτε + ανάμεσά τους.`,
      );
    case 'guessedDivision':
      return at(
        remark.place,
        remark.groups.length > 1
          ? `θεωρήθηκε ότι οι ομάδες ${list(remark.groups.map(quote))} του ${remark.className} δεν έχουν κοινούς μαθητές, άρα μπορούν να έχουν μάθημα την ίδια ώρα.`
          : `η ομάδα ${quote(remark.groups[0])} του ${remark.className} δεν συνδιδάσκεται με άλλη, οπότε το υπόλοιπο τμήμα δεν έχει τότε μάθημα.`,
      );
    case 'lookAlikes': {
      const spellings = list(remark.spellings.map(({ name, place }) => `${quote(name)} (${where(place)})`));
      return `${KINDS[remark.kind]} ${spellings} μοιάζουν, αλλά διαφέρουν σε κεφαλαία, τόνους, κενά ή γράμματα άλλου αλφαβήτου. Κρατήθηκαν χωριστά.`;
    }
    case 'unreadColumns':
      return `Στήλες${remark.sheet ? ` του φύλλου ${quote(remark.sheet)}` : ''} που δεν διαβάστηκαν: ${list(remark.headings.map(quote))}.`;
    case 'unreadSheets':
      return `Φύλλα που δεν διαβάστηκαν: ${list(remark.sheets.map(quote))}.`;
    case 'unsureCodePage':
      return `Το αρχείο δεν δηλώνει την κωδικοποίησή του. Διαβάστηκε κατ’ εκτίμηση ως «${codePages[remark.codePage]}» (${remark.codePage}). Αν τα ονόματα φαίνονται λάθος, αποθηκεύστε το ως «CSV UTF-8».`;
    case 'strayBytes':
      return `Η γραμμή ${remark.line} έχει γράμμα σε άλλη κωδικοποίηση από το UTF-8 του αρχείου. Ελέγξτε τα ονόματα εκεί.`;
  }
}

const COLUMNS =
  'Μια λίστα χρειάζεται τις στήλες Τμήμα, Μάθημα, Εκπαιδευτικός και Ώρες. Ένας πίνακας αναθέσεων χρειάζεται τις στήλες Εκπαιδευτικός και Μάθημα, και μία για κάθε τμήμα.';

export function problem(problem: SheetProblem): string {
  switch (problem.code) {
    case 'otherWorkbook':
      return 'Το έγγραφο είναι παλαιότερου ή άλλου τύπου (όπως .xls ή .ods) ή έχει κωδικό. Αποθηκεύστε το ως .xlsx ή CSV, χωρίς κωδικό.';
    case 'unclosedQuote':
      return at(
        { row: problem.row },
        'ένα κελί ανοίγει με εισαγωγικά που δεν κλείνουν. Ίσως το αρχείο είναι κομμένο.',
      );
    case 'longRow':
      return at({ row: problem.row }, `ξεπερνά το όριο των ${number(problem.most)} χαρακτήρων ανά γραμμή.`);
    case 'manyRows':
      return `Το αρχείο ξεπερνά το όριο των ${number(problem.most)} γραμμών.`;
    case 'noHeadings':
      return `Δεν βρέθηκε γραμμή με επικεφαλίδες στηλών. ${COLUMNS}`;
    case 'missingColumns':
      return at(
        problem.place,
        `από τις επικεφαλίδες λείπει: ${list(problem.fields.map((field) => fields[field]))}. ${COLUMNS}`,
      );
    case 'noLessons':
      return problem.loss
        ? `Δεν διαβάστηκε κανένα μάθημα. ${loss(problem.loss)}.`
        : 'Το φύλλο έχει επικεφαλίδες, αλλά όχι μαθήματα από κάτω.';
  }
}
