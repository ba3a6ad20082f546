import type { Week } from '../week';

/** What each kind of teacher is called. A school with several of a kind numbers them. */
export const POSTS = {
  philologist: 'Φιλόλογος',
  mathematician: 'Μαθηματικός',
  physicist: 'Φυσικός',
  biologist: 'Βιολόγος',
  theologian: 'Θεολόγος',
  sociologist: 'Κοινωνιολόγος',
  english: 'Καθ. Αγγλικών',
  french: 'Καθ. Γαλλικών',
  german: 'Καθ. Γερμανικών',
  coach: 'Γυμναστής',
  musician: 'Μουσικός',
  artist: 'Εικαστικός',
  computing: 'Πληροφορικός',
  technologist: 'Τεχνολόγος',
  support: 'Καθ. Ειδικής Αγωγής',
} as const;

export type Post = keyof typeof POSTS;

export const YEARS = ['Α', 'Β', 'Γ'];

type Course = readonly [name: string, short: string, post: Post, hoursByYear: readonly number[]];

/** A gymnasium's week of 35 hours. French and German share theirs, since each pupil takes one of the two. */
export const CURRICULUM = {
  language: ['Νεοελληνική Γλώσσα', 'Γλώσσα', 'philologist', [3, 3, 3]],
  literature: ['Λογοτεχνία', 'Λογοτ.', 'philologist', [2, 2, 2]],
  ancient: ['Αρχαία Ελληνικά', 'Αρχαία', 'philologist', [4, 4, 4]],
  history: ['Ιστορία', 'Ιστορία', 'philologist', [2, 2, 3]],
  maths: ['Μαθηματικά', 'Μαθημ.', 'mathematician', [4, 4, 4]],
  physics: ['Φυσική', 'Φυσική', 'physicist', [2, 2, 2]],
  chemistry: ['Χημεία', 'Χημεία', 'physicist', [0, 1, 1]],
  biology: ['Βιολογία', 'Βιολ.', 'biologist', [1, 1, 1]],
  geography: ['Γεωγραφία', 'Γεωγρ.', 'biologist', [2, 1, 0]],
  religion: ['Θρησκευτικά', 'Θρησκ.', 'theologian', [2, 2, 2]],
  economics: ['Οικιακή Οικονομία', 'Οικιακή', 'sociologist', [2, 0, 0]],
  civics: ['Κοινωνική και Πολιτική Αγωγή', 'ΚΠΑ', 'sociologist', [0, 2, 2]],
  skills: ['Εργαστήρια Δεξιοτήτων', 'Δεξιότ.', 'sociologist', [1, 1, 1]],
  english: ['Αγγλικά', 'Αγγλικά', 'english', [2, 2, 2]],
  french: ['Γαλλικά', 'Γαλλικά', 'french', [2, 2, 2]],
  german: ['Γερμανικά', 'Γερμ.', 'german', [2, 2, 2]],
  sport: ['Φυσική Αγωγή', 'Φ. Αγωγή', 'coach', [2, 2, 2]],
  music: ['Μουσική', 'Μουσική', 'musician', [1, 1, 1]],
  art: ['Καλλιτεχνικά', 'Καλλιτ.', 'artist', [1, 1, 1]],
  computing: ['Πληροφορική', 'Πληροφ.', 'computing', [1, 1, 1]],
  technology: ['Τεχνολογία', 'Τεχνολ.', 'technologist', [1, 1, 1]],
} as const satisfies Record<string, Course>;

export type CourseName = keyof typeof CURRICULUM;

export const COURSES = Object.keys(CURRICULUM) as CourseName[];

const BELLS = [
  ['08:15', '09:00'],
  ['09:05', '09:50'],
  ['10:00', '10:45'],
  ['10:55', '11:40'],
  ['11:50', '12:35'],
  ['12:40', '13:25'],
  ['13:30', '14:10'],
];

export const GREEK_WEEK: Week = {
  days: ['Δευτέρα', 'Τρίτη', 'Τετάρτη', 'Πέμπτη', 'Παρασκευή'],
  periods: BELLS.map(([start, end], index) => ({ name: `${index + 1}η`, start, end })),
  closed: [],
};
