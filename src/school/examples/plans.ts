import type { CourseName, Post } from './curriculum';

/** What sets one example school apart. All three follow the same curriculum. */
export interface Plan {
  readonly name: string;
  /** Separated by spaces. A name's first letter is its year. */
  readonly classes: string;
  /** Under each class, the number of the teacher who takes the course there. Teacher 1 when left out. */
  readonly staffing: Partial<Record<CourseName, string>>;
  /** Pairs of classes that are joined for English and regrouped by level. */
  readonly regrouped: readonly (readonly [string, string])[];
  /** Classes that go by halves to computing and technology, for a double period. */
  readonly halved: readonly string[];
  /** Lessons with a special-needs teacher in the room as well. */
  readonly supported: readonly (readonly [CourseName, string])[];
  /** Teachers shared with another school, and their days there, from Monday as 0. */
  readonly away: readonly (readonly [post: Post, teacher: number, days: readonly number[]])[];
  readonly computerRooms: number;
}

// prettier-ignore
export const SMALL: Plan = {
  name: 'Μικρό Γυμνάσιο (φανταστικό σχολείο)',
  classes:      'Α1 Α2 Β1 Β2 Γ1 Γ2',
  staffing: {
    language:   '1  2  3  4  1  2',
    literature: '1  2  3  4  3  4',
    ancient:    '3  4  1  2  1  2',
    history:    '3  4  1  2  3  4',
    maths:      '1  2  1  2  1  2',
    english:    '1  2  1  2  1  2',
  },
  regrouped: [['Α1', 'Α2'], ['Β1', 'Β2'], ['Γ1', 'Γ2']],
  halved: ['Α1', 'Α2'],
  supported: [],
  away: [['musician', 1, [0, 2, 4]], ['artist', 1, [1, 3]], ['english', 2, [4]], ['german', 1, [0]]],
  computerRooms: 1,
};

// prettier-ignore
export const MEDIUM: Plan = {
  name: 'Γυμνάσιο (φανταστικό σχολείο)',
  classes:      'Α1 Α2 Α3 Α4 Β1 Β2 Β3 Β4 Γ1 Γ2 Γ3',
  staffing: {
    language:   '1  2  3  4  5  6  7  8  1  2  3',
    literature: '1  2  3  4  5  6  7  8  1  2  3',
    ancient:    '5  6  7  8  1  2  3  4  4  5  6',
    history:    '5  6  7  8  7  8  7  4  8  7  8',
    maths:      '1  1  2  2  3  3  4  4  1  2  3',
    physics:    '1  1  2  2  1  1  2  2  1  2  2',
    chemistry:  '-  -  -  -  1  1  2  2  1  1  1',
    biology:    '1  1  2  2  1  1  2  2  1  1  1',
    geography:  '1  1  2  2  1  1  2  2  -  -  -',
    religion:   '1  1  1  1  1  1  1  2  2  2  2',
    economics:  '1  1  1  1  -  -  -  -  -  -  -',
    civics:     '-  -  -  -  1  1  2  2  2  2  2',
    skills:     '1  1  1  1  1  1  2  2  2  2  2',
    english:    '1  2  1  1  1  2  2  2  1  2  1',
    french:     '1  1  1  1  1  1  1  2  2  2  2',
    sport:      '1  1  1  1  1  1  2  2  2  2  2',
    computing:  '1  1  1  1  1  1  2  2  2  2  2',
    technology: '1  1  1  1  2  2  2  2  2  2  2',
  },
  regrouped: [['Α1', 'Α2'], ['Β1', 'Β2'], ['Γ1', 'Γ2']],
  halved: ['Α3', 'Α4'],
  supported: [['maths', 'Α1']],
  away: [
    ['musician', 1, [0, 4]], ['artist', 1, [1, 3]], ['theologian', 2, [2]], ['french', 2, [0, 3]],
    ['computing', 2, [0, 2, 4]], ['technologist', 1, [1, 4]], ['support', 1, [4]],
  ],
  computerRooms: 1,
};

// prettier-ignore
export const LARGE: Plan = {
  name: 'Μεγάλο Γυμνάσιο (φανταστικό σχολείο)',
  classes:      'Α1 Α2 Α3 Α4 Α5 Β1 Β2 Β3 Β4 Γ1 Γ2 Γ3 Γ4',
  staffing: {
    language:   '1  2  3  4  5  6  7  8  1  2  3  4  5',
    literature: '1  2  3  4  5  6  7  8  1  2  3  4  5',
    ancient:    '6  7  8  1  2  3  4  5  6  7  8  1  2',
    history:    '6  7  8  3  4  3  4  5  6  7  8  5  6',
    maths:      '1  1  2  2  3  2  2  3  3  1  1  3  3',
    physics:    '1  2  1  2  1  1  2  2  2  1  1  2  2',
    chemistry:  '-  -  -  -  -  1  1  2  2  1  1  1  2',
    biology:    '1  1  1  2  2  1  1  2  2  1  1  2  2',
    geography:  '1  1  1  2  2  1  1  2  2  -  -  -  -',
    religion:   '1  1  1  1  1  1  1  1  1  2  2  2  2',
    economics:  '1  1  1  1  1  -  -  -  -  -  -  -  -',
    civics:     '-  -  -  -  -  1  1  2  2  2  2  2  2',
    skills:     '1  1  1  1  1  1  1  2  2  2  2  2  2',
    english:    '1  2  1  3  1  1  2  2  3  1  2  1  3',
    french:     '1  1  1  1  1  1  1  1  2  2  2  2  2',
    german:     '1  1  1  1  1  1  1  1  2  2  2  2  2',
    sport:      '1  1  1  1  1  1  1  2  2  2  2  2  2',
    computing:  '1  1  1  1  1  2  2  2  2  2  1  1  2',
    technology: '1  1  1  1  1  2  2  2  2  2  1  1  2',
  },
  regrouped: [['Α1', 'Α2'], ['Α3', 'Α4'], ['Β1', 'Β2'], ['Β3', 'Β4'], ['Γ1', 'Γ2'], ['Γ3', 'Γ4']],
  halved: ['Α1', 'Α2', 'Α3', 'Α4', 'Α5', 'Β1', 'Β2', 'Β3', 'Β4', 'Γ1'],
  supported: [['maths', 'Α1'], ['maths', 'Β1'], ['physics', 'Α1'], ['physics', 'Β2']],
  away: [
    ['musician', 1, [4]], ['artist', 1, [1]], ['theologian', 2, [0, 2]], ['french', 2, [3]],
    ['german', 2, [3]], ['english', 3, [0, 4]],
  ],
  computerRooms: 2,
};
