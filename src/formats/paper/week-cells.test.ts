import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { at, lesson, schoolOf } from '../../testing/schools';
import { weekCells, weekClusters, type Owner } from './week-cells';

const CLASS: Owner = { kind: 'class', id: '7A' };
const groups = [
  { id: 'fr', name: 'French' },
  { id: 'de', name: 'German' },
];
const school = schoolOf(
  [
    lesson('maths', 'T1', '7A', 4, { rooms: [{ choices: ['Lab'] }] }),
    lesson('french', 'T2', 'fr', 2),
    lesson('german', 'T3', 'de', 2),
    lesson('gym', 'T4', '7A', 2, { attendees: ['7A', '7B'], teachers: ['T4', 'T1'] }),
  ],
  {
    classes: [
      { id: '7A', name: '7A', divisions: [{ groups }] },
      { id: '7B', name: '7B', divisions: [] },
    ],
  },
);

describe('a week in cells', () => {
  it('gives each owner its own lessons, and leaves the owner out of the text', () => {
    const placements = [at('maths', 0, 0, { rooms: ['Lab'] }), at('french', 0, 1), at('gym', 1, 0)];
    const texts = (owner: Owner) => weekCells(school, placements, owner).map((cell) => cell.text);
    expect(texts(CLASS)).toMatchObject([
      { attendees: [], teachers: ['T1'], rooms: ['Lab'] },
      { attendees: ['7A French'], teachers: ['T2'] },
      { attendees: ['7B'], teachers: ['T4', 'T1'] },
    ]);
    expect(texts({ kind: 'teacher', id: 'T1' })).toMatchObject([
      { attendees: ['7A'], teachers: [] },
      { attendees: ['7A', '7B'], teachers: ['T4'] },
    ]);
    expect(texts({ kind: 'room', id: 'Lab' })).toMatchObject([{ subject: 'subject-maths', rooms: [] }]);
  });

  it('sets two singles beside a double', () => {
    const placements = [at('german', 0, 2), at('german', 0, 1), at('french', 0, 1, { length: 2 })];
    expect(weekClusters(school, placements, CLASS)).toMatchObject([
      {
        period: 1,
        length: 2,
        lanes: 2,
        cells: [
          { period: 1, length: 2, lane: 0 },
          { period: 1, length: 1, lane: 1 },
          { period: 2, length: 1, lane: 1 },
        ],
      },
    ]);
  });

  it('passes over stale placements and cuts a block at the end of the day', () => {
    const stale = [at('gone', 0, 0), at('maths', 5, 0), at('maths', 0, 7), at('maths', -1, 0)];
    const cells = weekCells(school, [...stale, at('maths', 2, 6, { length: 2, rooms: ['gone'] })], CLASS);
    expect(cells).toMatchObject([{ day: 2, period: 6, length: 1, text: { rooms: [] } }]);
  });

  it('never lets two cells cover each other', () => {
    const placement = fc
      .tuple(
        fc.constantFrom('maths', 'french', 'german'),
        fc.nat(1),
        fc.nat(6),
        fc.integer({ min: 1, max: 3 }),
      )
      .map(([id, day, period, length]) => at(id, day, period, { length }));
    const check = fc.property(fc.array(placement, { maxLength: 14 }), (placements) => {
      const cells = weekCells(school, placements, CLASS);
      const covered = cells.flatMap(({ day, period, length, lane, laneSpan }) =>
        Array.from({ length: length * laneSpan }, (_, n) =>
          [day, period + (n % length), lane + Math.floor(n / length)].join(),
        ),
      );
      expect(cells).toHaveLength(placements.length);
      expect(new Set(covered).size).toBe(covered.length);
    });
    fc.assert(check, { seed: 1 });
  });
});
