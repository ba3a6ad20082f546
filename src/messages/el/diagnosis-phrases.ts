import { roomFor, type FindingParts, type FindingPhrases } from '../diagnosis-wording';
import { faults } from './faults';
import { count } from './wording';

const hours = (amount: number): string => count(amount, 'ώρα', 'ώρες');
const free = (amount: number): string =>
  amount === 0 ? 'καμία διαθέσιμη ώρα' : `μόνο ${count(amount, 'διαθέσιμη ώρα', 'διαθέσιμες ώρες')}`;

function blocks(amount: number, length: number): string {
  const stem = ['δίωρ', 'τρίωρ', 'τετράωρ'][length - 2] ?? `${length}ωρ`;
  return count(amount, `${stem}ο`, `${stem}α`);
}

const theRules = ({ rules, ruleCount }: FindingParts): string =>
  `${ruleCount > 1 ? 'τους κανόνες' : 'τον κανόνα'} ${rules}`;
const under = (parts: FindingParts): string => parts.rules && `, σύμφωνα με ${theRules(parts)}`;
const relax = ({ ruleCount }: FindingParts): string =>
  `χαλαρώστε ${ruleCount > 1 ? 'έναν από τους κανόνες' : 'τον κανόνα'} ή κάντε τον επιθυμητό`;
const orRelax = (parts: FindingParts): string => parts.rules && ` Αλλιώς, ${relax(parts)}.`;
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function because(limitedBy: string, parts: FindingParts): string {
  const causes = [limitedBy && `τη διαθεσιμότητα (${limitedBy})`, parts.rules && theRules(parts)];
  return causes.some(Boolean) ? `, με βάση ${causes.filter(Boolean).join(' και ')}` : '';
}

export const FINDING_PHRASES: FindingPhrases = {
  quoted: (text) => `«${text}»`,
  more: (amount) => `${amount} ακόμη`,
  withLocks: ({ problem, remedy }) => ({
    problem: `Με τα κλειδωμένα μαθήματα στη θέση τους — ${problem}`,
    remedy: `${remedy} Ίσως αρκεί να ξεκλειδώσετε μερικά μαθήματα.`,
  }),
  conflicts: {
    clash: (who) => `${who}: επανειλημμένα δύο μαθήματα την ίδια ώρα`,
    unavailable: (who) => `${who}: επανειλημμένα μάθημα σε μη διαθέσιμη ώρα`,
    unplaced: (who) => `${who}: δεν βρέθηκε θέση`,
    blocks: (who) => `${who}: δεν τηρήθηκαν οι συνεχόμενες ώρες`,
    room: (who) => `${who}: δεν βρέθηκε αίθουσα`,
  },
  findings: {
    overloaded(proof, { who }) {
      const over = proof.hours - proof.periods;
      const shed = {
        teacher: `Αναθέστε ${hours(over)} σε άλλον εκπαιδευτικό`,
        class: `Αφαιρέστε ${hours(over)}, δηλώστε ως συνδιδασκαλία όσα μαθήματα γίνονται ταυτόχρονα`,
        room: `Μεταφέρετε ${hours(over)} σε άλλη αίθουσα`,
        lessons: `Αφαιρέστε ${hours(over)}`,
      }[proof.party.kind];
      return {
        problem: `${who}: ${hours(proof.hours)} μαθημάτων, αλλά ${free(proof.periods)}. ${over === 1 ? 'Περισσεύει' : 'Περισσεύουν'} ${over}.`,
        remedy: `${shed} ή αυξήστε τη διαθεσιμότητα κατά ${hours(over)}.`,
      };
    },
    roomsOverloaded: (proof, { listed }) => ({
      problem: `Τα μαθήματα που χρειάζονται μία από τις αίθουσες ${listed(proof.rooms)} έχουν ${hours(proof.hours)}, αλλά οι αίθουσες αυτές έχουν συνολικά ${free(proof.periods)}.`,
      remedy: `Μεταφέρετε ${hours(proof.hours - proof.periods)} σε άλλη αίθουσα ή αυξήστε τη διαθεσιμότητα των αιθουσών.`,
    }),
    noCommonTime: (proof, parts) => ({
      problem: `${parts.lessons}: ${hours(proof.hours)} την εβδομάδα, αλλά ${free(proof.periods)} για όλους μαζί${because(parts.parties(proof.limitedBy), parts)}.`,
      remedy: `Ελευθερώστε ακόμη ${count(proof.hours - proof.periods, 'κοινή ώρα', 'κοινές ώρες')} ή αλλάξτε την ανάθεση.${orRelax(parts)}`,
    }),
    crowded: (proof, parts) => ({
      problem: `${parts.who}: ${hours(proof.hours)} σε ${parts.lessons}, αλλά ${free(proof.periods)} για αυτά${because(parts.parties(proof.limitedBy), parts)}.`,
      remedy: `Επιτρέψτε ακόμη ${hours(proof.hours - proof.periods)} σε κάποιο από αυτά τα μαθήματα.${orRelax(parts)}`,
    }),
    entangled(proof, parts) {
      const causes = [
        proof.ties.length > 0 && `ανά δύο μοιράζονται κάτι από τα εξής: ${parts.parties(proof.ties)}`,
        parts.rules && `υπάγονται σ${theRules(parts)}`,
      ];
      return {
        problem: `Τα μαθήματα ${parts.lessons} δεν γίνονται ποτέ ταυτόχρονα, επειδή ${causes.filter(Boolean).join(', ή επειδή ')}. Μαζί έχουν ${hours(proof.hours)}, αλλά ${free(proof.periods)}.`,
        remedy: `Αναθέστε ένα από αυτά σε άλλον ή αφαιρέστε ${hours(proof.hours - proof.periods)}.${orRelax(parts)}`,
      };
    },
    tooFewTeachers: ({ slot, classes, teachers }, { names, listed }) => ({
      problem: `Τα τμήματα ${listed(classes)} δεν έχουν καμία ελεύθερη ώρα, άρα χρειάζονται ${classes.length} εκπαιδευτικούς την ώρα ${names.slot(slot)}. Τότε όμως ${teachers.length === 1 ? 'μπορεί' : 'μπορούν'} μόνο ${teachers.length}: ${listed(teachers)}.`,
      remedy: `Κάντε διαθέσιμο έναν ακόμη εκπαιδευτικό τους την ώρα ${names.slot(slot)}.`,
    }),
    noRoom: ({ pupils, seats }, { who }) =>
      seats === undefined
        ? {
            problem: `${who}: χρειάζεται αίθουσα, αλλά δεν έχει καμία επιλογή.`,
            remedy: 'Επιλέξτε αίθουσα για το μάθημα.',
          }
        : {
            problem: `${who}: ${count(pupils, 'μαθητής', 'μαθητές')}, αλλά η μεγαλύτερη αίθουσά του χωρά ${seats}.`,
            remedy: 'Επιλέξτε μεγαλύτερη αίθουσα ή διορθώστε τη χωρητικότητά της.',
          },
    uncuttable: (proof, { who }) => ({
      problem: `${who}: ${hours(proof.hours)}, χωρίς τρόπο να χωριστούν σε ενότητες των ${proof.min === proof.max ? proof.min : `${proof.min} έως ${proof.max}`} ωρών.`,
      remedy: 'Αλλάξτε τις ώρες του μαθήματος ή την κατανομή τους.',
    }),
    unpackable(proof, parts) {
      const fit = roomFor(proof);
      const usable = proof.stretches.filter((length) => length > 1);
      const room = parts.tally(
        usable,
        (amount, length) => `${count(amount, 'διάστημα', 'διαστήματα')} των ${length}`,
      );
      return {
        problem: `${parts.who}: δεν υπάρχει χώρος για ${parts.tally(proof.blocks, blocks)}, γιατί ${room ? `οι συνεχόμενες διαθέσιμες ώρες είναι ${room}${fit === undefined ? '' : ` και φτάνουν για ${fit}`}` : 'δεν υπάρχουν δύο συνεχόμενες διαθέσιμες ώρες'}${under(parts)}.`,
        remedy: `Σπάστε ένα πολύωρο μάθημα σε μικρότερα ή ελευθερώστε περισσότερες συνεχόμενες ώρες.${orRelax(parts)}`,
      };
    },
    blockTooLong: ({ length }, parts) => ({
      problem: `${parts.who}: ένα μάθημα ${length} συνεχόμενων ωρών παραβιάζει ${theRules(parts)}.`,
      remedy: `Σπάστε το σε μικρότερα.${orRelax(parts)}`,
    }),
    tooManyHours: (proof, parts) => ({
      problem: `${parts.who}: ${hours(proof.hours)} μαθημάτων, αλλά στις διαθέσιμες ώρες χωρούν το πολύ ${proof.periods}${under(parts)}. Το μέγιστο κάθε ημέρας: ${parts.byDay(proof.daily)}.`,
      remedy: `Αφαιρέστε ${hours(proof.hours - proof.periods)} ή αυξήστε τη διαθεσιμότητα.${orRelax(parts)}`,
    }),
    tooFewHours: (proof, parts) => ({
      problem: `${parts.who}: ${hours(proof.hours)} μαθημάτων, αλλά χρειάζονται τουλάχιστον ${proof.periods}${under(parts)}.`,
      remedy: `Προσθέστε ${hours(proof.periods - proof.hours)}.${orRelax(parts)}`,
    }),
    noSplit: (proof, parts) => ({
      problem: `${parts.who}: ${hours(proof.hours)} μαθημάτων, και καμία κατανομή στις διαθέσιμες ημέρες δεν τηρεί ${theRules(parts)}.`,
      remedy: `Αλλάξτε τις ώρες ή τις διαθέσιμες ημέρες.${orRelax(parts)}`,
    }),
    impossibleDay: ({ day, least, most }, parts) => ({
      problem: `${parts.who}, ${parts.names.day(day)}: χρειάζεται τουλάχιστον ${hours(least)}, αλλά ${most === 0 ? 'δεν μπορεί να έχει καμία' : `μπορεί να έχει το πολύ ${most}`}${under(parts)}.`,
      remedy: `Αυξήστε τη διαθεσιμότητα εκείνης της ημέρας.${orRelax(parts)}`,
    }),
    tooFewDays: (proof, parts) => ({
      problem: `${parts.lessons}: ${count(proof.blocks, 'φορά', 'φορές')} την εβδομάδα${proof.teachers.length > 0 ? ` με ${parts.listed(proof.teachers)}` : ''}, αλλά σε ${count(proof.days, 'διαθέσιμη ημέρα', 'διαθέσιμες ημέρες')} το όριο είναι ${proof.most}${under(parts)}.`,
      remedy: `Ενώστε ώρες σε δίωρα ή ελευθερώστε μία ακόμη ημέρα.${orRelax(parts)}`,
    }),
    opposedRules: (_, parts) => ({
      problem: `${parts.who}: δεν μπορεί να τηρήσει ${theRules(parts)}, γιατί το ελάχιστο που ζητείται ξεπερνά το μέγιστο που επιτρέπεται.`,
      remedy: `${capital(relax(parts))}.`,
    }),
    togetherAndApart: ({ tie }, parts) => ({
      problem: tie
        ? `Τα μαθήματα ${parts.lessons} μοιράζονται το εξής: ${parts.parties([tie])}. Άρα δεν μπορούν να τηρήσουν ${theRules(parts)}.`
        : `Τα μαθήματα ${parts.lessons} πρέπει να γίνονται και μαζί${parts.ruleCount === 1 ? ', ως συνδιδασκαλία,' : ''} και χωριστά${under(parts)}.`,
      remedy: tie ? `Δηλώστε τα ως συνδιδασκαλία.${orRelax(parts)}` : `${capital(relax(parts))}.`,
    }),
    locked: ({ fault }, { names }) => ({
      problem: `Κλειδωμένα μαθήματα παραβιάζουν υποχρεωτικό κανόνα. ${faults.describe(fault, names)}.`,
      remedy: 'Ξεκλειδώστε ή μετακινήστε τα στο πρόγραμμα.',
    }),
    noTeacher: ({ lessons: [, ...others] }, { who }) => ({
      problem:
        others.length === 0
          ? `${who}: δεν έχει εκπαιδευτικό.`
          : `${who} και ${count(others.length, 'ακόμη διδασκαλία', 'ακόμη διδασκαλίες')} του ίδιου μαθήματος: δεν έχουν εκπαιδευτικό.`,
      remedy: 'Επιλέξτε έναν, εκτός αν το μάθημα δεν χρειάζεται.',
    }),
    blocksDiffer: ({ lessons: [lead] }, { who, names }) => ({
      problem: `${who}: ζητά άλλη κατανομή ωρών από το μάθημα ${names.of(lead)} της ίδιας συνδιδασκαλίας, και θα ακολουθήσει εκείνη.`,
      remedy: 'Δώστε και στα δύο την ίδια κατανομή.',
    }),
    hoursDiffer: ({ lessons: [lead], hours: [most, own] }, { who, names }) => ({
      problem: `${who}: ${hours(own)}, ενώ το μάθημα ${names.of(lead)} της ίδιας συνδιδασκαλίας έχει ${most}.`,
      remedy: 'Ελέγξτε τις ώρες. Όπως είναι, το συντομότερο μάθημα γίνεται σε μέρος των ωρών του άλλου.',
    }),
  },
};
