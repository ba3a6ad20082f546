import type { LimitParts, RulePhrases } from '../rule-wording';
import { say, type Sentence } from '../sentence';

const has = ({ verb }: LimitParts): string => verb('έχει', 'έχουν');

/** The plain shape: «έχει το πολύ 2 κενά την ημέρα», or «δεν έχει κενά». */
function counting(one: string, many: string, after = '') {
  return (parts: LimitParts): Sentence =>
    parts.none
      ? say`δεν ${has(parts)} ${many}${after}${parts.times}`
      : say`${has(parts)} ${parts.amount(one, many)}${parts.per}${after}${parts.times}`;
}

function orFree(otherwise: (parts: LimitParts) => Sentence) {
  return (parts: LimitParts): Sentence => {
    if (!parts.none) return otherwise(parts);
    const isTaught = ['teachers', 'classes', 'rooms'].includes(parts.limit.who.kind);
    const does = isTaught ? `${has(parts)} μάθημα` : parts.verb('γίνεται', 'γίνονται');
    return parts.only ? say`${does} μόνο${parts.only}` : say`δεν ${does}${parts.times}`;
  };
}

function blockUnit(length: number): [string, string] {
  const stem = ['μονόωρ', 'δίωρ', 'τρίωρ', 'τετράωρ'][length - 1] ?? `${length}ωρ`;
  return [`${stem}ο`, `${stem}α`];
}

function blocks(parts: LimitParts): Sentence {
  const { limit, verb, only, none, times } = parts;
  const starts = verb('αρχίζει', 'αρχίζουν');
  if (limit.length !== undefined) {
    const [one, many] = blockUnit(limit.length);
    if (only) return say`${starts} ${many} μόνο${only}`;
    if (none && times.length > 0) return say`δεν ${starts} ${many}${times}`;
    return counting(one, many)(parts);
  }
  if (only) return say`${starts} μόνο${only}`;
  if (none) return say`δεν ${starts} ποτέ${times}`;
  const isLesson = limit.who.kind !== 'teachers' && limit.who.kind !== 'classes';
  const meets = isLesson ? verb('διδάσκεται', 'διδάσκονται') : `${has(parts)} μάθημα`;
  return say`${times.length > 0 ? starts : meets} ${parts.isOnce ? 'το πολύ μία φορά' : parts.amount('φορά', 'φορές')}${parts.per}${times}`;
}

const hours = counting('ώρα', 'ώρες');

export const RULE_PHRASES: RulePhrases = {
  every: {
    teachers: 'Κάθε εκπαιδευτικός',
    classes: 'Κάθε τμήμα',
    rooms: 'Κάθε αίθουσα',
    lessons: 'Κάθε διδασκαλία',
    subjects: 'Κάθε μάθημα',
  },
  choose: {
    teachers: 'Αυτοί οι εκπαιδευτικοί',
    classes: 'Αυτά τα τμήματα',
    rooms: 'Αυτές οι αίθουσες',
    lessons: 'Αυτές οι διδασκαλίες',
    subjects: 'Αυτά τα μαθήματα',
    times: 'αυτές τις ώρες',
    inRooms: 'αυτές τις αίθουσες',
  },
  per: { day: 'την ημέρα', week: 'την εβδομάδα' },
  bounds: { atMost: 'το πολύ', atLeast: 'τουλάχιστον', exactly: 'ακριβώς' },
  dayUnit: ['ημέρας', 'ημερών'],
  each: ', χωριστά,',
  together: ' μαζί',
  inEachClass: ', σε κάθε τμήμα,',
  except: 'με εξαίρεση',
  exceptNone: 'καμία',
  butNot: ', χωρίς να μετρούν όσα πέφτουν',
  then: ', μετά ',
  or: ' ή ',
  unavailableAside: ', χωρίς να μετρούν οι μη διαθέσιμες ώρες',
  between: (min, max) => say`από ${min} έως ${max}`,
  sets: (amount, areSingle, example) =>
    `${areSingle ? `Καθεμία από ${amount} διδασκαλίες` : `Καθένα από ${amount} σύνολα διδασκαλιών`}, όπως ${example},`,
  orNone: (per) => (per === 'day' ? ', ή καθόλου εκείνη την ημέρα' : ', ή καθόλου'),
  tagged: (tag) => `, μετρώντας μόνο διδασκαλίες με ετικέτα «${tag}»`,
  more: (amount) => `${amount} ακόμη`,

  noTimes: 'σε κλειστές ώρες',
  anyTime: 'οποιαδήποτε ώρα',
  onDays: (days) => `κάθε ${days}`,
  inPeriods: (periods, several) => `${several ? 'τις ώρες' : 'την ώρα'} ${periods}`,
  inNamedPeriods: (periods) => `σε ${periods}`,
  atTimes: (times) => `κάθε ${times}`,

  measures: {
    hours: orFree(hours),
    gaps: counting('κενό', 'κενά'),
    days: orFree((parts) =>
      parts.limit.per === 'day' && parts.limit.min === 1
        ? say`${has(parts)} μάθημα καθημερινά${parts.times}`
        : say`${has(parts)} μάθημα${parts.times} ${parts.amount('ημέρα', 'ημέρες')}${parts.per}`,
    ),
    longestRun: (parts) =>
      parts.limit.per === 'day'
        ? say`${has(parts)} ${parts.amount('συνεχόμενη ώρα', 'συνεχόμενες ώρες')}${parts.times}`
        : counting('ώρα', 'ώρες', ' στα μεγαλύτερα συνεχόμενα διαστήματα των ημερών')(parts),
    runs: counting('συνεχόμενο διάστημα μαθημάτων', 'συνεχόμενα διαστήματα μαθημάτων'),
    span: counting('ώρα', 'ώρες', ' από το πρώτο ως το τελευταίο μάθημα'),
    lateStart: (parts) =>
      parts.none
        ? say`${parts.verb('αρχίζει', 'αρχίζουν')} την ημέρα από την πρώτη ώρα${parts.times}`
        : counting('ελεύθερη ώρα', 'ελεύθερες ώρες', ' πριν από το πρώτο μάθημα')(parts),
    idle: counting('κενή ώρα', 'κενές ώρες', ' πριν από το τέλος της ημέρας'),
    unevenHours: (parts) =>
      parts.none
        ? say`${has(parts)} περίπου τις ίδιες ώρες κάθε ημέρα${parts.times}`
        : counting('ώρα', 'ώρες', ' πάνω ή κάτω από την ισοκατανομή')(parts),
    blocks,
    blockHours: (parts) => {
      const { length } = parts.limit;
      if (parts.none) return blocks(parts);
      if (length !== undefined) return counting('ώρα', 'ώρες', ` σε ${blockUnit(length)[1]}`)(parts);
      if (parts.times.length === 0) return hours(parts);
      return say`${has(parts)} ${parts.amount('ώρα', 'ώρες')}${parts.per} σε μαθήματα που αρχίζουν${parts.times}`;
    },
    repeats: (parts) =>
      parts.none
        ? say`δεν ${has(parts)} το ίδιο μάθημα δύο φορές σε μία ημέρα${parts.times}`
        : counting('αυθημερόν επανάληψη μαθήματος', 'αυθημερόν επαναλήψεις μαθήματος')(parts),
  },
  relations: {
    sameStart: ({ lessons }) => say`${lessons} αρχίζουν ταυτόχρονα`,
    sameDay: ({ lessons }) => say`${lessons} γίνονται τις ίδιες ημέρες`,
    samePeriod: ({ lessons }) => say`${lessons} αρχίζουν την ίδια ώρα, σε οποιαδήποτε ημέρα`,
    sameHours: ({ lessons }) => say`${lessons} πιάνουν ακριβώς τις ίδιες ώρες`,
    apart: ({ lessons }) => say`${lessons} δεν συμπίπτουν ποτέ`,
    minDaysApart: ({ lessons, days, verb }) =>
      say`${lessons} ${verb('γίνεται', 'γίνονται')} με απόσταση τουλάχιστον ${days}`,
    maxDaysApart: ({ lessons, days, verb }) =>
      say`${lessons} ${verb('γίνεται', 'γίνονται')} με απόσταση το πολύ ${days}`,
    consecutive: ({ lessons }) => say`${lessons} γίνονται διαδοχικά, χωρίς κενό ανάμεσα`,
    ordered: ({ lessons }) => say`${lessons} γίνονται με αυτή τη σειρά μέσα στην εβδομάδα`,
    orderedIfSameDay: ({ lessons }) => say`${lessons} γίνονται με αυτή τη σειρά όταν πέφτουν την ίδια ημέρα`,
    endsDay: ({ lessons, verb }) => say`${lessons} ${verb('κλείνει', 'κλείνουν')} την ημέρα των μαθητών`,
  },
  inRooms: ({ lessons, verb }, rooms) => say`${lessons} ${verb('γίνεται', 'γίνονται')} σε ${rooms}`,
};
