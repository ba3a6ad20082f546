import { expect, it } from 'vitest';
import { namesOf } from '../school/names';
import { at, schoolOf, weekOf } from '../testing/schools';
import { timetable } from './en/timetable';

const namesWith = (days: string[]) => namesOf(schoolOf([], { week: { ...weekOf(2, 4), days } }));
const double = at('a', 0, 1, { length: 2, rooms: ['R1'] });

it.each([
  [double, { ...double, day: 1 }, 'Mon 2–3 → Tue 2–3'],
  [double, { ...double, rooms: [null] }, 'Mon 2–3: R1 → no room'],
  [double, at('a', 1, 0, { rooms: ['R2'] }), 'Mon 2–3 (R1) → Tue 1 (R2)'],
  [undefined, double, 'new on Mon 2–3'],
  [double, undefined, 'no longer on Mon 2–3'],
])('words a change, case %#', (from, to, text) => {
  expect(timetable.change({ lesson: 'a', from, to }, namesWith(['Mon', 'Tue']))).toBe(text);
});

it('keeps right-to-left days on their own sides of the arrow', () => {
  const change = { lesson: 'a', from: at('a', 0, 0), to: at('a', 1, 0) };
  expect(timetable.change(change, namesWith(['الأحد', 'الاثنين']))).toBe(
    '\u2068الأحد 1\u2069 → \u2068الاثنين 1\u2069',
  );
});
