import { expect, it } from 'vitest';
import { lesson, schoolOf } from '../../testing/schools';
import { chosenContent } from './print-job';
import { parseSettings } from './settings';

it('keeps what is sound in damaged settings, and takes the default for the rest', () => {
  const defaults = parseSettings();
  expect(defaults).toMatchObject({ what: 'weeks', paper: 'A4', perPage: 1, room: { printed: false } });
  for (const stored of ['{"paper', 'null', '[]']) expect(parseSettings(stored)).toEqual(defaults);
  expect(parseSettings('{"paper":"A3","perPage":3,"class":7}')).toEqual({ ...defaults, paper: 'A3' });
});

it('prints the chosen, or everyone once none of the chosen is left', () => {
  const school = schoolOf([lesson('a', 'T1', '7A', 1), lesson('b', 'T2', '7B', 1)]);
  const settings = {
    ...parseSettings(),
    class: { printed: true, ids: ['7B', 'gone'] },
    teacher: { printed: true, ids: ['gone'] },
  };
  expect(chosenContent(school, settings, { placements: [] }).owners.map(({ id }) => id)).toEqual([
    '7B',
    'T1',
    'T2',
  ]);
});
