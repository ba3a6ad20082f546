import { expect, test } from 'vitest';
import { range } from './collections';
import { newSchool } from './paper';
import { subjectColour } from './subject-colour';

const schoolOf = (count, name = 'Subject') => ({
  ...newSchool('', { days: [], periods: [], closed: [] }),
  subjects: range(count).map((index) => ({ id: `s${index}`, name: `${name} ${index}` })),
});
const coloursOf = (school) => school.subjects.map(({ id }) => subjectColour(school, id));

/** As WCAG defines it. */
function contrast(...colours) {
  const [darker, lighter] = colours
    .map((hex) => {
      const [r, g, b] = [1, 3, 5]
        .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
        .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
      return 0.2126 * r + 0.7152 * g + 0.0722 * b;
    })
    .sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

test('24 subjects get 24 colours, and a hundred still get one each', () => {
  expect(new Set(coloursOf(schoolOf(24)).map(({ light }) => light.fill)).size).toBe(24);
  expect(coloursOf(schoolOf(100)).filter(({ light }) => /^#[0-9a-f]{6}$/.test(light.fill))).toHaveLength(100);
});

test('text reads on its fill at 7:1, in light and in dark', () => {
  for (const { fill, text } of coloursOf(schoolOf(24)).flatMap(({ light, dark }) => [light, dark])) {
    expect(contrast(fill, text)).toBeGreaterThanOrEqual(7);
  }
});

test('adding and renaming subjects changes no colour', () => {
  expect(coloursOf(schoolOf(30, 'Renamed')).slice(0, 9)).toEqual(coloursOf(schoolOf(9)));
});
