import { describe, expect, it } from 'vitest';
import { milestone, runsOf, setupOf } from '../../testing/comparisons';
import { spreadOf, tableOf } from './statistics';

describe('spreadOf', () => {
  it('gives the sample standard deviation', () => {
    expect(spreadOf([2, 4, 4, 4, 5, 5, 7, 9])).toEqual({
      best: 2,
      worst: 9,
      mean: 5,
      deviation: expect.closeTo(2.13809, 5),
    });
  });

  it('gives one value no deviation, and none no spread', () => {
    expect(spreadOf([3])?.deviation).toBeNull();
    expect(spreadOf([])).toBeNull();
  });
});

describe('tableOf', () => {
  it('leaves invalid runs out of the count, but not out of the time', () => {
    const runs = [...runsOf(0, [4, 6]), ...runsOf(0, [0], { hard: 2, seconds: 4 })];
    expect(tableOf(setupOf(['pso']), runs)).toMatchObject([
      { runs: 3, valid: 2, count: { best: 4, worst: 6, mean: 5 }, soft: { mean: 2.5 }, seconds: { mean: 2 } },
    ]);
  });

  it('has a row at the end of the swarm only for a method that has one', () => {
    const runs = [{ ...runsOf(1, [5])[0], swarmEnd: milestone(20) }, ...runsOf(0, [6])];
    const rows = tableOf(setupOf(['refine', 'pso']), runs);
    expect(rows.map(({ entrant, stage, count }) => [entrant, stage, count?.best])).toEqual([
      [1, 'swarmEnd', 20],
      [0, 'final', 6],
      [1, 'final', 5],
    ]);
  });
});
