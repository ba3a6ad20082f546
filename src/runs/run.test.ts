import { describe, expect, it } from 'vitest';
import { review } from '../review/review';
import { compareCosts } from '../school/cost';
import { exampleSchool } from '../school/examples';
import { solveNow, spawnInProcess } from '../testing/in-process';
import type { Progress, RunRequest } from './request';
import { startRun } from './run';
import type { Spawn } from './spawn';

const school = exampleSchool('small');
const endless: RunRequest = { school, method: 'pso', seed: 1, generations: 10_000_000 };

describe('a run', () => {
  it('gives the same timetable through a worker as without', async () => {
    const request: RunRequest = { school, method: 'anneal', seed: 3, generations: 60 };
    expect((await startRun(spawnInProcess, request, () => undefined).result).placements).toEqual(
      solveNow(request).placements,
    );
  });

  it('keeps the best when it is stopped, even while paused', async () => {
    const reports: Progress[] = [];
    const run = startRun(spawnInProcess, endless, (progress) => {
      if (reports.push(progress) < 2) return;
      run.pause();
      run.stop();
    });
    const result = await run.result;
    expect(result.ending).toBe('stopped');
    expect(reports[0].swarm!.fitness).toHaveLength(15);
    expect(compareCosts(review(school, result.placements), reports[0])).toBeLessThanOrEqual(0);
  });

  it('keeps what a crashed worker had reported', async () => {
    let crash: (message: string) => void;
    const spawn: Spawn = () => ({ ...spawnInProcess(), onCrash: (listener) => (crash = listener) });
    let reported: Progress | undefined;
    const result = await startRun(spawn, endless, (progress) => {
      reported = progress;
      crash('out of memory');
    }).result;
    expect(result).toMatchObject({
      ending: 'crashed',
      error: 'out of memory',
      placements: reported!.placements,
    });
  });

  it('ends with a message when a setting is out of bounds', async () => {
    const result = await startRun(
      spawnInProcess,
      { ...endless, parameters: { particles: 0 } },
      () => undefined,
    ).result;
    expect(result).toMatchObject({ ending: 'crashed', error: 'particles must lie between 1 and 200' });
  });

  it('on two threads never reports a step back, and names the seed that won', async () => {
    const request: RunRequest = { school, method: 'auto', seed: 1, generations: 80 };
    const reports: Progress[] = [];
    const result = await startRun(spawnInProcess, request, (progress) => reports.push(progress), 2).result;
    expect(reports.slice(1).every((report, index) => compareCosts(report, reports[index]) <= 0)).toBe(true);
    expect(compareCosts(result, solveNow(request))).toBeLessThanOrEqual(0);
    expect(solveNow({ ...request, seed: result.seed }).placements).toEqual(result.placements);
  });
});
