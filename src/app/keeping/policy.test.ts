import { expect, test } from 'vitest';
import { range } from '../../school/collections';
import { needsCopy, surplusPoints } from './policy';

const at = (day, hour, minute = 0) => new Date(2026, 8, day, hour, minute).getTime();

test("a busy day does not push out earlier days' restore points, or named ones", () => {
  const named = { at: at(1, 12), reason: 'named' };
  const points = [1, 2].flatMap((day) =>
    range(15).map((minute) => ({ at: at(day, 9, minute), reason: 'automatic' })),
  );
  const surplus = surplusPoints([named, ...points]);
  const kept = points.filter((point) => !surplus.includes(point)).map((point) => point.at);
  expect(kept).toEqual([at(1, 9), at(2, 9), ...range(10).map((index) => at(2, 9, index + 5))]);
  expect(surplus).not.toContain(named);
});

test('the oldest days go once there are too many', () => {
  const points = range(26).map((day) => ({ at: at(day + 1, 9), reason: 'automatic' }));
  expect(surplusPoints(points).map((point) => point.at)).toEqual([at(2, 9), at(1, 9)]);
});

test.each([
  ['never changed', {}, false],
  ['in no file, ten minutes of work', { uncopiedSince: at(5, 11, 50) }, false],
  ['in no file, an hour of work', { uncopiedSince: at(5, 11) }, true],
  ['a file from this morning', { copiedAt: at(5, 8), uncopiedSince: at(5, 9) }, false],
  ['an old file and older changes', { copiedAt: at(1, 8), uncopiedSince: at(3, 9) }, true],
  ['an old file and no changes', { copiedAt: at(1, 8) }, false],
])('reminder: %s', (_, summary, due) => {
  expect(needsCopy(summary, at(5, 12))).toBe(due);
});
