import { describe, expect, it, vi } from 'vitest';
import type { Setup } from '../../school/comparison';
import { setupOf } from '../../testing/comparisons';
import { at, lesson, schoolOf } from '../../testing/schools';
import type { Ending, RunRequest, RunResult } from '../request';
import { contestOf } from './contest';
import { startPool, type PoolOptions } from './pool';

const school = schoolOf([lesson('maths', 'T', 'A', 1)]);
const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Runs that end when the test says so. A timetable costs the period of its one lesson. */
function poolOf(setup: Setup, options: Partial<PoolOptions> = {}) {
  const runs: ReturnType<typeof start>[] = [];
  function start(request: RunRequest) {
    let resolve: (result: RunResult) => void;
    const result = new Promise<RunResult>((given) => (resolve = given));
    function end(cost: number, ending: Ending = 'finished', error?: string) {
      const moment = { hard: 0, soft: 0, fitness: 0, phase: 'swarm', generation: 9, seconds: 1 } as const;
      const placements = [at('maths', request.seed, cost)];
      resolve({ ...moment, ending, error, placements, seed: request.seed, secondsToValid: 0, conflicts: [] });
      return settle();
    }
    return { request, result, end, pause: vi.fn(), resume: vi.fn(), stop: () => void end(6, 'stopped') };
  }
  const pool = startPool(contestOf(school, setup, [at('maths', 0, 0, { locked: true })]), {
    start: (request) => runs[runs.push(start(request)) - 1],
    score: (_, [{ period }]) => ({ hard: 0, soft: period, fitness: period, count: period }),
    workers: 2,
    ...options,
  });
  return { pool, runs };
}

describe('startPool', () => {
  it('keeps its workers busy, seed by seed, with one budget and the locks', async () => {
    const budget = { unit: 'seconds', amount: 3 } as const;
    const { runs } = poolOf(setupOf(['pso', 'afs'], { firstSeed: 7, budget }));
    expect(runs).toHaveLength(2);
    await runs[1].end(1);
    expect(runs.map(({ request }) => `${request.method} ${request.seed}`)).toEqual([
      'pso 7',
      'afs 7',
      'pso 8',
    ]);
    expect(runs[2].request).toMatchObject({ seconds: 3, from: [{ locked: true }] });
    expect(runs[2].request.generations).toBeUndefined();
  });

  it('keeps the best timetable, that of the lowest seed in a tie, whichever ends first', async () => {
    const { pool, runs } = poolOf(setupOf(['pso']), { workers: 3 });
    await runs[2].end(2);
    await runs[1].end(2);
    await runs[0].end(5);
    const { runs: records, best } = await pool.result;
    expect(records.map(({ final }) => final.count)).toEqual([5, 2, 2]);
    expect(best).toEqual([{ entrant: 0, seed: 2, placements: [at('maths', 2, 2)] }]);
  });

  it('keeps only whole runs when stopped, and starts no more', async () => {
    const { pool, runs } = poolOf(setupOf(['pso', 'afs']));
    await runs[0].end(1);
    pool.stop();
    pool.resume();
    expect((await pool.result).runs).toMatchObject([{ entrant: 0, seed: 1 }]);
    expect(runs).toHaveLength(3);
  });

  it('keeps stopped runs for a race, marked as such', async () => {
    const { pool } = poolOf(setupOf(['pso', 'afs'], { seeds: 1 }), { keepCutShort: true });
    pool.stop();
    expect((await pool.result).runs).toMatchObject([{ cutShort: true }, { cutShort: true }]);
  });

  it('pauses a run that starts during a pause', async () => {
    const { pool, runs } = poolOf(setupOf(['pso']));
    pool.pause();
    await runs[0].end(1);
    expect(runs.map((run) => run.pause.mock.calls.length)).toEqual([1, 1, 1]);
    pool.resume();
    expect(runs.map((run) => run.resume.mock.calls.length)).toEqual([0, 1, 1]);
  });

  it('reports a crash, and goes on', async () => {
    const onProgress = vi.fn();
    const { pool, runs } = poolOf(setupOf(['pso'], { seeds: 2 }), { workers: 1, onProgress });
    await runs[0].end(0, 'crashed', 'out of memory');
    expect(onProgress.mock.lastCall?.[0]).toMatchObject({ ended: 1, total: 2, done: 0.5, secondsLeft: 1 });
    await runs[1].end(3);
    expect(await pool.result).toMatchObject({ crashes: ['out of memory'], runs: [{ seed: 2 }] });
  });
});
