import { expect, test } from 'vitest';
import { safeFileName } from './download';

test.each([
  ['1ο Γυμνάσιο Πάτρας.pdf', '1ο Γυμνάσιο Πάτρας.pdf'],
  ['<b>R&D</b>: 7/8.csv', 'b R&D b 7 8.csv'],
  ['../../notes.json', 'notes.json'],
  ['two\nlines\u202e.ics', 'two lines.ics'],
  ['CON.xlsx', '_CON.xlsx'],
  ['???.json', 'shoal.json'],
  [`${'α'.repeat(300)}.json`, `${'α'.repeat(80)}.json`],
])('%j is saved as %j', (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});
