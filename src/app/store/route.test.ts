import { expect, test } from 'vitest';
import { href, parseRoute } from './route';

test('any id survives the address', () => {
  const focus = 'Α1 & Β2/?#=+%';
  const { step, section, query } = parseRoute(href('school/teachers', { focus, view: undefined }));
  expect([step, section, [...query]]).toEqual(['school', 'teachers', [['focus', focus]]]);
});

test.each(['', '#', '#/', '#/nowhere', '#/%'])('%j is the start screen', (hash) => {
  expect(parseRoute(hash).step).toBeUndefined();
});
