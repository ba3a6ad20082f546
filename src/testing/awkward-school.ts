import type { Project } from '../school/project';
import type { Timetable } from '../school/timetable';
import { at, lesson, schoolOf } from './schools';

export const FORMULA = '=SUM(A1)';
export const MARKUP = '<b>R&D</b>';
export const GREEK_TEACHER = 'Καθηγήτρια Νεοελληνικής Γλώσσας και Λογοτεχνίας, "πρώτη"; 1';

const school = schoolOf(
  [
    lesson('sums', 'greek', '7A', 3, { blocks: [2, 1], rooms: [{ choices: ['Lab'] }] }),
    lesson('research', 'other', '7A', 1),
  ],
  {
    name: '</title><script>alert(1)</script>',
    week: {
      days: ['Monday', 'Tuesday', 'Wednesday'],
      periods: [
        { name: '1', start: '08:15', end: '09:00' },
        { name: '2', start: '09:05', end: '09:50' },
        { name: '3', start: '10:00', end: '10:45' },
      ],
      closed: [],
    },
    subjects: [
      { id: 'subject-sums', name: FORMULA },
      { id: 'subject-research', name: MARKUP },
    ],
    teachers: [
      { id: 'greek', name: GREEK_TEACHER },
      { id: 'other', name: '@Other' },
    ],
  },
);

/** Valid: a double on Monday, and singles on Tuesday and Wednesday. */
export const AWKWARD_TIMETABLE: Timetable = {
  id: 'timetable',
  name: 'Autumn',
  placements: [
    at('sums', 0, 0, { length: 2, rooms: ['Lab'] }),
    at('research', 1, 0),
    at('sums', 2, 2, { rooms: ['Lab'] }),
  ],
};

/** A small school whose names could be taken for formulas, markup or separators. */
export const AWKWARD_PROJECT: Project = { school, timetables: [AWKWARD_TIMETABLE] };
