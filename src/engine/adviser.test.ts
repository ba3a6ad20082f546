import { describe, expect, it } from 'vitest';
import { review } from '../review/review';
import { exampleSchool } from '../school/examples';
import { PAPER_WISHES } from '../school/paper';
import { slotAt } from '../school/week';
import { solveNow } from '../testing/in-process';
import { at, lesson, schoolOf, weekOf } from '../testing/schools';
import { Adviser, applyOutcome } from './adviser';

// Two teachers and two classes fill a day of two periods, so only all four lessons can swap.
const square = schoolOf(
  [
    lesson('art-A', 'T', 'A', 1),
    lesson('music-A', 'U', 'A', 1),
    lesson('art-B', 'T', 'B', 1),
    lesson('music-B', 'U', 'B', 1),
  ],
  { week: weekOf(1, 2) },
);
const squarePlaces = [at('art-A', 0, 0), at('music-A', 0, 1), at('art-B', 0, 1), at('music-B', 0, 0)];

describe('the adviser', () => {
  it('names who would clash in a plain swap, and offers the chain that works', () => {
    const [drop] = new Adviser(square, squarePlaces).drops(squarePlaces[0]);
    expect(drop.slot).toBe(slotAt(0, 1));
    expect(drop.swap!.findings.map(({ code, party }) => `${code} ${party.id}`).sort()).toEqual([
      'clash T',
      'clash U',
    ]);
    expect(drop.chain!.shifts).toHaveLength(4);
    expect(review(square, applyOutcome(squarePlaces, drop.chain!)).hard).toBe(0);
  });

  it('never moves a locked block', () => {
    const placements = squarePlaces.with(2, { ...squarePlaces[2], locked: true });
    const adviser = new Adviser(square, placements);
    expect(adviser.drops(placements[2])).toEqual([]);
    expect(adviser.drops(placements[0])[0].chain).toBeUndefined();
  });

  it('places a block from the tray, and replaces one that lies in a closed period', () => {
    const school = schoolOf([lesson('art', 'T', 'A', 2)], { week: { ...weekOf(1, 3), closed: [2] } });
    const stale = [at('art', 0, 0), at('art', 0, 2)];
    for (const [placements, pickup] of [
      [stale.slice(0, 1), { lesson: 'art', length: 1 }],
      [stale, stale[1]],
    ] as const) {
      const drop = new Adviser(school, placements).drops(pickup).find(({ slot }) => slot === 1)!;
      expect(review(school, applyOutcome(placements, drop.alone)).faults).toEqual([]);
    }
  });

  it('offers fixes for a gap, the best first', () => {
    const school = schoolOf([lesson('art', 'T', 'A', 1), lesson('music', 'T', 'B', 1)], {
      rules: PAPER_WISHES,
      week: weekOf(1, 4),
    });
    const placements = [at('art', 0, 0), at('music', 0, 3)];
    const fixes = new Adviser(school, placements).fixes(review(school, placements).faults[0]);
    expect(fixes.map((fix) => review(school, applyOutcome(placements, fix)).soft)).toEqual([0, 0, 0.078]);
  });

  it('foretells the very change in cost that the reviewer then finds', () => {
    const school = exampleSchool('small');
    const { placements, soft } = solveNow({ school, method: 'anneal', seed: 1, generations: 30 });
    const adviser = new Adviser(school, placements);
    const special = placements.filter((block) => block.length > 1 || block.rooms).slice(0, 3);
    const outcomes = [placements[0], ...special]
      .flatMap((block) => adviser.drops(block))
      .flatMap(({ swap, chain }) => chain ?? swap ?? []);
    expect(outcomes.length).toBeGreaterThan(50);
    for (const outcome of outcomes.filter((_, index) => index % 3 === 0)) {
      const after = review(school, applyOutcome(placements, outcome));
      expect(after.hard).toBe(outcome.hard);
      expect(after.soft - soft).toBeCloseTo(outcome.soft);
    }
  });
});
