import { foldLooks } from './fold';

/** What a column of a list can hold. */
export const FIELDS = [
  'class',
  'group',
  'subject',
  'teacher',
  'hours',
  'blocks',
  'room',
  'together',
  'division',
] as const;

export type Field = (typeof FIELDS)[number];

/** `aside` is a column that is known to say nothing of lessons, though it may hold numbers. */
type Meaning = Field | 'total' | 'aside';

/** Separated by commas. Where two columns mean the same, the one whose heading comes first here is taken. */
const HEADINGS: Record<Meaning, string> = {
  class: 'class, classes, class name, τμήμα, τμήματα, form, section, students, τάξη, τάξεις',
  group: 'group, groups, subgroup, set, ομάδα, ομάδες, υποομάδα',
  subject:
    'subject, subjects, subject name, course, lesson, μάθημα, μαθήματα, αντικείμενο, διδακτικό αντικείμενο, γνωστικό αντικείμενο',
  teacher: `teacher, teachers, teacher name, instructor, staff, εκπαιδευτικός, εκπαιδευτικοί, καθηγητής, καθηγητές, καθηγήτρια,
    διδάσκων, διδάσκοντες, διδάσκουσα, δάσκαλος, όνομα εκπαιδευτικού, ονοματεπώνυμο εκπαιδευτικού, ονοματεπώνυμο, επώνυμο`,
  hours: `hours, hrs, hours per week, hours a week, weekly hours, periods, periods per week, lessons per week, ώρες, ώρες ανά εβδομάδα,
    ώρες την εβδομάδα, εβδομαδιαίες ώρες, ώρες διδασκαλίας, διδακτικές ώρες, αριθμός ωρών, hour`,
  blocks:
    'blocks, block, doubles, split, δίωρα, δίωρο, μπλοκ, κατανομή, κατανομή ωρών, συνεχόμενες ώρες, συνεχόμενα, διάσπαση',
  room: 'room, rooms, classroom, αίθουσα, αίθουσες, χώρος',
  together:
    'together, co-teaching, co-taught, simultaneous, μαζί, συνδιδασκαλία, συνδιδασκαλίες, ταυτόχρονα, παράλληλα, από κοινού',
  division: 'division, divisions, χωρισμός, διαχωρισμός',
  total: `total, totals, sum, subtotal, grand total, total hours, σύνολο, σύνολα, άθροισμα, γενικό σύνολο, μερικό σύνολο, υποσύνολο,
    σύνολο ωρών, γενικό άθροισμα`,
  aside: `#, no, nr, id, code, row, number, notes, note, remarks, comment, comments, email, phone, max, max hours, load, year, α/α, αα, αμ, αφμ,
    κωδικός, κλάδος, ειδικότητα, ωράριο, υποχρεωτικό ωράριο, υπόλοιπο, υπερωρίες, τηλέφωνο, παρατηρήσεις, σχόλια, σημειώσεις`,
};

const keyOf = (heading: string): string => foldLooks(heading).replace(/[-_:*]/g, '');

const MEANINGS = new Map(
  Object.entries(HEADINGS).flatMap(([meaning, headings]) =>
    headings
      .split(',')
      .map((heading, rank) => [keyOf(heading), { meaning: meaning as Meaning, rank }] as const),
  ),
);

const LONGEST_HEADING = 60;

/** A heading may go on in brackets or after a slash: "Hours/week", "Teacher(s)", "Καθηγητής/τρια". */
export function meaningOf(heading: string): { meaning: Meaning; rank: number } | undefined {
  if (heading === '' || heading.length > LONGEST_HEADING) return undefined;
  return MEANINGS.get(keyOf(heading)) ?? MEANINGS.get(keyOf(heading.split(/[(/\\[]/)[0]));
}

export function roleOf(heading: string): Field | undefined {
  const meaning = meaningOf(heading)?.meaning;
  return meaning === 'total' || meaning === 'aside' ? undefined : meaning;
}

export const isTotal = (text: string): boolean => meaningOf(text)?.meaning === 'total';

/** "Total 7A", "7A Total", "Σύνολο Α΄ τάξης". */
export const mentionsTotal = (text: string): boolean => text.split(' ').some(isTotal);
