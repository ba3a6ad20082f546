import type { Phase } from '../../runs/methods';
import type { Ending } from '../../runs/request';
import type { Messages } from '../messages';
import { count, list, number } from './wording';

const PHASES: Record<Phase, string> = {
  swarm: 'σμήνος',
  refinement: 'εκλέπτυνση',
  searching: 'αναζήτηση',
  improving: 'βελτίωση',
};

const ENDINGS: Record<Ending, string> = {
  finished: '',
  stopped: ' Διακόπηκε νωρίτερα.',
  target: '',
  optimal: ' Δεν μπορεί να βελτιωθεί άλλο.',
  crashed: '',
};

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'Δεν υπάρχει τέτοιο αρχείο.'],
  ['ENOTDIR', 'Δεν υπάρχει τέτοιος φάκελος.'],
  ['EISDIR', 'Είναι φάκελος, όχι αρχείο.'],
  ['EACCES', 'Δεν επιτρέπεται η πρόσβαση.'],
  ['EPERM', 'Δεν επιτρέπεται η πρόσβαση.'],
  ['EROFS', 'Ο δίσκος είναι μόνο για ανάγνωση.'],
  ['ENOSPC', 'Ο δίσκος είναι γεμάτος.'],
]);

export const cli: Messages['cli'] = {
  help: {
    shoal:
      'Κατάρτιση ωρολογίου προγράμματος. Χωρίς εντολή, ξεκινά την εφαρμογή σε αυτόν τον υπολογιστή και δείχνει τη διεύθυνσή της.',
    solve: 'καταρτίζει το πρόγραμμα ενός σχολείου',
    check: 'βαθμολογεί τα προγράμματα ενός αρχείου και ελέγχει αν το σχολείο είναι αδύνατο να έχει πρόγραμμα',
    convert: 'γράφει ένα σχολείο στη μορφή που δηλώνει η επέκταση',
    bench: 'συγκρίνει μεθόδους σε πολλές εκτελέσεις',
    help: 'δείχνει τη βοήθεια',
    seeHelp: '(προσθέστε --help για τις επιλογές)',
    version: 'δείχνει την έκδοση',
    lang: 'η γλώσσα των μηνυμάτων και των αρχείων που γράφονται',
    port: 'η θύρα της εφαρμογής· το 0 διαλέγει μια ελεύθερη',
    json: 'τυπώνει ένα αντικείμενο JSON',
    days: 'οι ημέρες της εβδομάδας για υπολογιστικό φύλλο (προεπιλογή: 5)',
    periods: 'οι ώρες της ημέρας για υπολογιστικό φύλλο (προεπιλογή: 7)',
    termStart: 'η πρώτη ημέρα των μαθημάτων, ως ΕΕΕΕ-ΜΜ-ΗΗ',
    termEnd: 'η τελευταία ημέρα των μαθημάτων',
    for: 'ο εκπαιδευτικός ή το τμήμα που αφορά ένα ημερολόγιο .ics',
    seed: 'ο σπόρος των τυχαίων αριθμών (προεπιλογή: 1)',
    seconds: 'το χρονικό όριο (προεπιλογή: 10 για auto και anneal)',
    generations: 'όριο σε βήματα, ώστε η εκτέλεση να επαναλαμβάνεται ακριβώς',
    threads: 'πόσες αναζητήσεις τρέχουν ταυτόχρονα',
    refine: 'τι ακολουθεί το σμήνος',
    fitness: 'βαθμολόγηση με τους επιθυμητούς κανόνες του αρχείου ή με τους τρεις του άρθρου',
    until: 'σταματά στο πρώτο έγκυρο πρόγραμμα, ή στο πρώτο με κόστος έως τόσο',
    param: 'ορίζει μια παράμετρο του pso ή του afs· μπορεί να επαναληφθεί',
    paperValues: 'οι τιμές του άρθρου',
    method: 'η μέθοδος αναζήτησης',
    methods: 'οι μέθοδοι που συγκρίνονται',
    runs: 'πόσες εκτελέσεις για κάθε μέθοδο',
    repair: 'κάνει ξανά έγκυρο το πρόγραμμα του αρχείου, με τις λιγότερες μετακινήσεις',
    out: 'γράφει το πρόγραμμα: .json .xml .fet .csv .xlsx .pdf .ics .html',
    noTimetable: 'παραλείπει τα προγράμματα· ένα .csv είναι τότε η λίστα μαθημάτων',
  },
  expects: {
    whole: (min, max) => `Δώστε ακέραιο από ${min} έως ${max}.`,
    seconds: 'Δώστε δευτερόλεπτα, περισσότερα από 0.',
    until: 'Δώστε «valid» ή ένα κόστος.',
    date: 'Δώστε ημερομηνία ως ΕΕΕΕ-ΜΜ-ΗΗ.',
    parameter: 'Δώστε όνομα και αριθμό, όπως particles=30.',
    methods: (methods) => `Δώστε μεθόδους χωρισμένες με κόμμα, από τις: ${methods.join(', ')}.`,
  },

  unknownCommand: (name, known) => `Δεν υπάρχει εντολή «${name}». Οι εντολές είναι ${list(known)}.`,
  unknownParameter: (name, methods, known) =>
    `Το «${name}» δεν είναι παράμετρος του ${methods.join(' ή του ')}. ${known.length > 0 ? `Υπάρχουν οι: ${known.join(', ')}.` : 'Παραμέτρους έχουν μόνο τα pso και afs.'}`,
  badParameter: (name, { min, max, whole }) =>
    `Το ${name} πρέπει να είναι ${whole ? 'ακέραιος' : 'αριθμός'} από ${min} έως ${max}.`,
  unknownExtension: (path, known) => `${path}: Η επέκταση πρέπει να δηλώνει μια μορφή: ${known.join(' ')}`,
  noFolder: (folder) => `Ο φάκελος ${folder} δεν υπάρχει.`,
  systemError: (code) => SYSTEM_ERRORS.get(code) ?? `Το σύστημα απορρίπτει αυτό το αρχείο (${code}).`,
  forCalendarsOnly: 'Το --for ισχύει μόνο για ημερολόγιο .ics.',
  notOneOwner: (name, found) =>
    found === 0
      ? `Δεν υπάρχει εκπαιδευτικός ή τμήμα με το όνομα «${name}».`
      : `Το όνομα «${name}» το έχουν πολλοί εκπαιδευτικοί ή τμήματα.`,
  termBackwards: (start, end) => `Τα μαθήματα λήγουν (${end}) πριν αρχίσουν (${start}).`,
  nothingToRepair: 'Το αρχείο δεν έχει πρόγραμμα για επιδιόρθωση. Καταρτίστε πρώτα ένα, χωρίς --repair.',
  crashed: (cause) => `Η αναζήτηση απέτυχε: ${cause}`,
  unexpected: (cause) => `Κάτι πήγε στραβά στο ίδιο το Shoal: ${cause}`,

  serving: (address) =>
    `Το Shoal βρίσκεται στο ${address}\nΑνοίξτε το σε έναν φυλλομετρητή. Σταματά με Ctrl-C.`,
  portTaken: (port) =>
    `Η θύρα ${port} χρησιμοποιείται ήδη, ίσως από άλλο Shoal. Κλείστε εκείνο το πρόγραμμα ή διαλέξτε άλλη θύρα με --port.`,
  portForbidden: (port) => `Δεν επιτρέπεται η χρήση της θύρας ${port}. Διαλέξτε μία πάνω από 1023 με --port.`,
  notBuilt: 'Η εφαρμογή δεν έχει χτιστεί. Εκτελέστε «npm run build».',

  hasOwnWeek: 'Το αρχείο έχει δική του εβδομάδα, οπότε τα --days και --periods αγνοούνται.',
  skipped: ({ name, count }) => (name.endsWith('.') && count === 1 ? name : `${name} (${count})`),
  notCarried: (what) => `Δεν μεταφέρθηκε: ${what}`,
  school: (name, { teachers, classes, rooms, hours, days, periods }) =>
    `${name}: ${[
      count(teachers, 'εκπαιδευτικός', 'εκπαιδευτικοί'),
      count(classes, 'τμήμα', 'τμήματα'),
      ...(rooms > 0 ? [count(rooms, 'αίθουσα', 'αίθουσες')] : []),
      count(hours, 'διδακτική ώρα', 'διδακτικές ώρες'),
      `${count(days, 'ημέρα', 'ημέρες')} με ${count(periods, 'ώρα', 'ώρες')}`,
    ].join(', ')}`,
  impossible: (problems) => ['Δεν μπορεί να υπάρξει πρόγραμμα:', ...problems].join('\n  - '),
  noProof: 'Δεν βρέθηκε κάτι που να αποκλείει ένα πρόγραμμα.',
  warning: (text) => `Προσοχή: ${text}`,
  verdict({ hard, soft, unchecked }) {
    if (hard > 0)
      return `Μη έγκυρο: οι υποχρεωτικοί κανόνες παραβιάζονται κατά ${number(hard)}. Κόστος ${number(soft)}.`;
    return `${unchecked ? 'Τηρεί τους υποχρεωτικούς κανόνες που μεταφέρθηκαν· οι υπόλοιποι δεν ελέγχθηκαν' : 'Έγκυρο'}. Κόστος ${number(soft)}.`;
  },
  andMore: (amount) => `και ${number(amount)} ακόμη`,
  progress: ({ seconds, phase, hard, soft }) =>
    `${seconds.toFixed(1)} s  ${PHASES[phase]}  ${hard > 0 ? `παραβιάσεις: ${hard}` : `κόστος ${number(soft)}`}`,
  run: ({ method, seed, seconds, secondsToValid, ending, moved }) =>
    `${moved === undefined ? `Μέθοδος ${method}` : `Μετακινήσεις μαθημάτων: ${number(moved)}`}, σπόρος ${seed}, ${number(seconds)} s${
      secondsToValid === null ? '' : `· χωρίς παραβιάσεις μετά από ${number(secondsToValid)} s`
    }.${ENDINGS[ending]}`,
  timetableName: (method, seed) => `${method}, σπόρος ${seed}`,
  wrote: (path) => `Γράφτηκε το ${path}`,
  notSaved: 'Προσθέστε --out ΑΡΧΕΙΟ για να αποθηκευτεί το πρόγραμμα.',
};
