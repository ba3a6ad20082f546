import type { Limit, RelationKind } from '../../school/rule';
import { faultWording, missOf, type FaultParts } from '../fault-wording';
import { count, wording } from './wording';

function bounds({ min, max, per, within, outside }: Limit): string {
  const between = min === max ? `ακριβώς ${min}` : `από ${min} έως ${max}`;
  const range = !min ? `το πολύ ${max}` : max === undefined ? `τουλάχιστον ${min}` : between;
  const each = per === 'day' ? 'την ημέρα' : 'την εβδομάδα';
  return `${range} ${each}${(within ?? outside) ? ' σε ορισμένες ώρες' : ''}`;
}

// Names cannot be declined, so each sentence opens with the name and a colon.
const beyond =
  (one: string, many: string) =>
  (parts: FaultParts): string => {
    const { who, amount, days, limit } = parts;
    const miss = { over: 'πάνω από το όριο', under: 'κάτω από το όριο', outside: 'εκτός ορίων' }[
      missOf(parts)
    ];
    const when = limit?.per === 'day' ? `, ${days}` : '';
    return `${who}: ${count(amount, one, many)} ${miss}${when}${limit ? ` (${bounds(limit)})` : ''}`;
  };

const RELATIONS: Record<RelationKind, (days: string) => string> = {
  sameStart: () => 'ζητείται κοινή ώρα έναρξης',
  sameDay: () => 'ζητείται ίδια ημέρα',
  samePeriod: () => 'ζητείται ίδια ώρα της ημέρας',
  sameHours: () => 'ζητείται ταυτόχρονη διδασκαλία',
  apart: () => 'ζητείται να μη συμπίπτουν',
  minDaysApart: (days) => `ζητείται απόσταση τουλάχιστον ${days}`,
  maxDaysApart: (days) => `ζητείται απόσταση το πολύ ${days}`,
  consecutive: () => 'ζητείται να ακολουθεί αμέσως το επόμενο μάθημα',
  ordered: () => 'ζητείται η αντίστροφη σειρά',
  orderedIfSameDay: () => 'ζητείται η αντίστροφη σειρά',
  endsDay: () => 'ζητείται η τελευταία ώρα της ημέρας',
};

function related({ finding: { source }, who, lessons, times }: FaultParts): string {
  if (source?.form !== 'relation') return `${who}: δεν τηρείται ένας κανόνας`;
  const wanted = RELATIONS[source.relation](count(source.days ?? 1, 'ημέρας', 'ημερών'));
  return `${lessons || who}: ${wanted} (${times})`;
}

const hours = (amount: number): string => count(amount, 'ώρα', 'ώρες');

export const faults = faultWording(wording, {
  noClashes: 'Καμία σύγκρουση',
  everyWishMet: 'τηρούνται όλοι οι επιθυμητοί κανόνες',
  must: (text) => `${text} (υποχρεωτικός κανόνας)`,
  more: (amount) => `${amount} ακόμη`,
  withOthers: (lesson, others) => `${lesson} μαζί με ${count(others, 'άλλο μάθημα', 'άλλα μαθήματα')}`,
  notChecked: (amount) =>
    count(amount, 'κανόνας του αρχείου δεν ελέγχθηκε', 'κανόνες του αρχείου δεν ελέγχθηκαν'),
  units: {
    clash: ['σύγκρουση', 'συγκρούσεις'],
    unplaced: ['ώρα χωρίς θέση', 'ώρες χωρίς θέση'],
    surplus: ['ώρα που περισσεύει', 'ώρες που περισσεύουν'],
    blocks: ['μάθημα με λάθος διάρκεια', 'μαθήματα με λάθος διάρκεια'],
    closed: ['ώρα εκτός ωραρίου', 'ώρες εκτός ωραρίου'],
    room: ['μάθημα χωρίς κατάλληλη αίθουσα', 'μαθήματα χωρίς κατάλληλη αίθουσα'],
    coTeaching: ['ώρα εκτός συνδιδασκαλίας', 'ώρες εκτός συνδιδασκαλίας'],
    unavailable: ['μάθημα σε μη διαθέσιμη ώρα', 'μαθήματα σε μη διαθέσιμες ώρες'],
    unwanted: ['μάθημα σε ανεπιθύμητη ώρα', 'μαθήματα σε ανεπιθύμητες ώρες'],
    teacherGaps: ['κενό εκπαιδευτικού', 'κενά εκπαιδευτικών'],
    classGaps: ['κενό τμήματος', 'κενά τμημάτων'],
    extraGaps: ['κενό πάνω από το όριο', 'κενά πάνω από το όριο'],
    repeats: ['επανάληψη μαθήματος', 'επαναλήψεις μαθημάτων'],
    unevenDays: ['άνιση ημέρα', 'άνισες ημέρες'],
    badTime: ['μάθημα σε ώρα προς αποφυγή', 'μαθήματα σε ώρες προς αποφυγή'],
    hours: ['ώρα εκτός ορίων', 'ώρες εκτός ορίων'],
    days: ['ημέρα εργασίας εκτός ορίων', 'ημέρες εργασίας εκτός ορίων'],
    longRun: ['επιπλέον συνεχόμενη ώρα', 'επιπλέον συνεχόμενες ώρες'],
    runs: ['σπαστή ημέρα', 'σπαστές ημέρες'],
    span: ['επιπλέον ώρα παραμονής', 'επιπλέον ώρες παραμονής'],
    lateStart: ['αργή έναρξη', 'αργές ενάρξεις'],
    spread: ['άνισα μοιρασμένο μάθημα', 'άνισα μοιρασμένα μαθήματα'],
    split: ['λάθος χωρισμένο μάθημα', 'λάθος χωρισμένα μαθήματα'],
    tooClose: ['ζεύγος πολύ κοντινών μαθημάτων', 'ζεύγη πολύ κοντινών μαθημάτων'],
    related: ['συνδεδεμένο μάθημα εκτός θέσης', 'συνδεδεμένα μαθήματα εκτός θέσης'],
    otherRoom: ['ώρα εκτός επιθυμητής αίθουσας', 'ώρες εκτός επιθυμητής αίθουσας'],
  },
  sentences: {
    clash: ({ who, amount, times, lessons }) =>
      `${who}: ${amount + 1} μαθήματα ταυτόχρονα, ${times}: ${lessons}`,
    unplaced: ({ who, amount }) => `${who}: ${hours(amount)} χωρίς θέση`,
    surplus: ({ who, amount }) => `${who}: ${hours(amount)} στο πρόγραμμα πέρα από την ανάθεση`,
    blocks: ({ who, times }) => `${who}: λάθος διάρκεια (${times})`,
    closed: ({ who, times }) => `${who}: σε ώρα που το σχολείο δεν λειτουργεί (${times})`,
    room: ({ who, times }) => `${who}: χωρίς κατάλληλη αίθουσα (${times})`,
    coTeaching: ({ who, times }) => `${who}: χωριστά από τη συνδιδασκαλία του (${times})`,
    unavailable: ({ who, times, lessons, finding }) =>
      finding.party.kind === 'lessons'
        ? `${who}: σε μη επιτρεπτή ώρα (${times})`
        : `${who}: έχει ${lessons} σε μη διαθέσιμη ώρα (${times})`,
    unwanted: ({ who, times }) => `${who}: μάθημα σε ανεπιθύμητη ώρα (${times})`,
    teacherGaps: ({ who, amount, times }) => `${who}: ${count(amount, 'κενό', 'κενά')} (${times})`,
    classGaps: ({ who, amount, times }) => `${who}: ${count(amount, 'κενή ώρα', 'κενές ώρες')} (${times})`,
    extraGaps: beyond('κενό', 'κενά'),
    repeats: ({ who, lessons, days, finding }) =>
      finding.party.kind === 'lessons'
        ? `${who}: πάνω από μία φορά την ίδια ημέρα (${days})`
        : `${who}: το ίδιο μάθημα πάνω από μία φορά την ίδια ημέρα (${days}): ${lessons}`,
    unevenDays: ({ who, days }) => `${who}: άνιση κατανομή ωρών (${days})`,
    badTime: ({ who, times }) => `${who}: μάθημα σε ώρα προς αποφυγή (${times})`,
    hours: beyond('ώρα', 'ώρες'),
    days: beyond('ημέρα εργασίας', 'ημέρες εργασίας'),
    longRun: beyond('συνεχόμενη ώρα', 'συνεχόμενες ώρες'),
    runs: beyond('σειρά μαθημάτων', 'σειρές μαθημάτων'),
    span: beyond('ώρα παραμονής', 'ώρες παραμονής'),
    lateStart: beyond('κενή ώρα πριν από το πρώτο μάθημα', 'κενές ώρες πριν από το πρώτο μάθημα'),
    spread: (parts) =>
      (parts.limit?.measure === 'blockHours' ? beyond('ώρα', 'ώρες') : beyond('φορά', 'φορές'))(parts),
    split(parts) {
      const length = parts.limit?.length;
      if (parts.limit?.measure === 'blockHours') return beyond('ώρα', 'ώρες')(parts);
      if (!length) return beyond('φορά', 'φορές')(parts);
      const stem = length === 1 ? 'μονόωρ' : length === 2 ? 'δίωρ' : `${length}ωρ`;
      return beyond(`${stem}ο`, `${stem}α`)(parts);
    },
    tooClose: related,
    related,
    otherRoom: ({ who, times }) => `${who}: εκτός της επιθυμητής αίθουσας (${times})`,
  },
});
