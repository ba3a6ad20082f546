import { expect, it } from 'vitest';
import { abbreviate, codesFor, someOf } from './short-names';

it('abbreviates long words and keeps numbers', () => {
  expect(abbreviate('Καθ. Γερμανικών 15', 4)).toBe('Καθ. Γερμ. 15');
});

it('leaves Arabic names whole', () => {
  expect(codesFor([{ name: 'لغة عربية' }], 4).get('لغة عربية')).toBe('لغة عربية');
});

it('counts the names that it leaves out', () => {
  expect(someOf(['A', 'B', 'C', 'D'], 2)).toBe('A, B\u00A0+2');
  expect(someOf(['A', 'B'], 2)).toBe('A, B');
});

it("gives every name a code of its own, the school's short name first", () => {
  const named = [
    'Mathematics',
    'Mathematik',
    'Modern Greek',
    'Teacher 12',
    'Art',
    '1º Bach A',
    'Lengua y Literatura',
  ].map((name) => ({ name }));
  const codes = codesFor([...named, { name: 'Physical Education', short: 'PE' }], 4);
  expect(Object.fromEntries(codes)).toEqual({
    Mathematics: 'Math',
    Mathematik: 'Mat·2',
    'Modern Greek': 'MoGr',
    'Teacher 12': 'Te12',
    Art: 'Art',
    '1º Bach A': '1BaA',
    'Lengua y Literatura': 'LeLi',
    'Physical Education': 'PE',
  });
});
