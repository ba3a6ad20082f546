import { describe, expect, it } from 'vitest';
import { runsOf, setupOf } from '../../testing/comparisons';
import { leadersOf, verdictOf } from './verdict';

const two = setupOf(['pso', 'afs']);
const three = setupOf(['pso', 'afs', 'refine']);

describe('verdictOf', () => {
  it('names a winner that the ranks support', () => {
    const runs = [...runsOf(0, [7, 8, 6, 9, 7, 7, 10]), ...runsOf(1, [5, 5, 6, 7, 5, 6])];
    expect(verdictOf(two, runs, 'final', 'count')).toMatchObject({
      winner: 1,
      duels: [{ ahead: 1, behind: 0, u: 3.5, winShare: expect.closeTo(38.5 / 42), significant: true }],
    });
  });

  it('names none for a better mean alone', () => {
    const runs = [...runsOf(0, [5, 6, 7, 8, 5]), ...runsOf(1, [5, 7, 8, 30, 6])];
    expect(verdictOf(two, runs, 'final', 'count').winner).toBeUndefined();
  });

  it('ranks an invalid run below every valid one, however few wishes it misses', () => {
    const runs = [...runsOf(0, [0, 0, 0, 0, 0], { hard: 1 }), ...runsOf(1, [50, 60, 70, 80, 90])];
    expect(verdictOf(two, runs, 'final', 'count').winner).toBe(1);
    expect(verdictOf(two, runs, 'final', 'soft').winner).toBe(1);
  });

  it('asks more of each pair when there are several', () => {
    const runs = [...runsOf(0, [1, 2, 3, 4]), ...runsOf(1, [5, 6, 7, 8])];
    expect(verdictOf(two, runs, 'final', 'count').winner).toBe(0);
    const { winner, duels } = verdictOf(three, [...runs, ...runsOf(2, [9, 9, 9, 9])], 'final', 'count');
    expect(winner).toBeUndefined();
    expect(duels[0].p).toBeCloseTo((3 * 2) / 70);
  });

  it('names no winner that beats only some of the others', () => {
    const low = [1, 2, 3, 4, 5, 6];
    const runs = [...runsOf(0, low), ...runsOf(1, low), ...runsOf(2, [9, 9, 9, 9, 9, 9])];
    const { winner, duels } = verdictOf(three, runs, 'final', 'count');
    expect(winner).toBeUndefined();
    expect(duels.map((duel) => duel.significant)).toEqual([false, true, true]);
  });

  it('names no winner that had no rival', () => {
    expect(verdictOf(two, runsOf(0, [1, 2, 3, 4, 5]), 'final', 'count')).toMatchObject({
      duels: [],
      winner: undefined,
    });
  });
});

describe('leadersOf', () => {
  it('shares first place among equal valid runs', () => {
    const runs = [...runsOf(0, [4]), ...runsOf(1, [0], { hard: 1 }), ...runsOf(2, [4]), ...runsOf(3, [5])];
    expect(leadersOf(runs, 'final').map((run) => run.entrant)).toEqual([0, 2]);
    expect(leadersOf(runs, 'swarmEnd')).toEqual([]);
  });
});
