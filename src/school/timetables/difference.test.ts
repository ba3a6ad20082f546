import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { at, lesson, schoolOf } from '../../testing/schools';
import { changesBetween, changesByParty, movedBlocks } from './difference';

describe('the difference between two timetables', () => {
  it('sees no change in the order of a lesson’s hours, in locks, or in how a stretch is cut', () => {
    const before = [at('a', 0, 0), at('a', 0, 1), at('a', 2, 3)];
    expect(changesBetween(before, before.toReversed())).toEqual([]);
    expect(changesBetween(before, [at('a', 2, 3, { locked: true }), at('a', 0, 0, { length: 2 })])).toEqual(
      [],
    );
  });

  it('pairs a block with the new one of its length, on its own day if there is one', () => {
    const before = [at('a', 0, 0), at('a', 1, 0), at('a', 2, 0, { length: 2 })];
    const after = [at('a', 0, 4, { length: 2 }), at('a', 1, 5), at('a', 4, 0)];
    expect(changesBetween(before, after)).toEqual([
      { lesson: 'a', from: before[0], to: after[2] },
      { lesson: 'a', from: before[1], to: after[1] },
      { lesson: 'a', from: before[2], to: after[0] },
    ]);
    expect(movedBlocks(before, after)).toBe(3);
  });

  it('lists a new room, a new block and a block taken out, and counts none as moved', () => {
    const before = [at('a', 0, 0, { rooms: ['R1'] }), at('b', 0, 1)];
    const after = [at('a', 0, 0, { rooms: ['R2'] }), at('c', 0, 2)];
    expect(changesBetween(before, after)).toEqual([
      { lesson: 'a', from: before[0], to: after[0] },
      { lesson: 'b', from: before[1] },
      { lesson: 'c', to: after[1] },
    ]);
    expect(movedBlocks(before, after)).toBe(0);
  });

  it('moves as many single hours as the new timetable has in new places', () => {
    const week = fc.uniqueArray(fc.nat(11), { minLength: 4, maxLength: 4 });
    const placed = (slots: number[]) => slots.map((slot) => at('a', slot % 3, Math.floor(slot / 3)));
    const check = fc.property(week, week, (before, after) => {
      const fresh = after.filter((slot) => !before.includes(slot));
      expect(movedBlocks(placed(before), placed(after))).toBe(fresh.length);
    });
    fc.assert(check, { seed: 1 });
  });

  it('lists changes under each teacher and class that they touch', () => {
    const school = schoolOf([
      lesson('a', 'T1', '7A', 1, { teachers: ['T1', 'T2'], attendees: ['7A', '7B'] }),
      lesson('b', 'T3', '7C', 1),
    ]);
    const changes = changesBetween([at('a', 0, 0), at('b', 0, 0)], [at('a', 1, 0), at('b', 0, 0)]);
    expect(changesByParty(school, changes, 'teacher')).toEqual([
      { id: 'T1', changes },
      { id: 'T2', changes },
    ]);
    expect(changesByParty(school, changes, 'class').map(({ id }) => id)).toEqual(['7A', '7B']);
  });
});
