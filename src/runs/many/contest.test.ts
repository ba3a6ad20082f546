import { expect, it } from 'vitest';
import { readProject } from '../../formats/project/read';
import { writeProject } from '../../formats/project/write';
import { review } from '../../review/review';
import { fingerprintOf } from '../../school/comparisons';
import { exampleSchool } from '../../school/examples';
import { setupOf } from '../../testing/comparisons';
import { solveNow, spawnInProcess } from '../../testing/in-process';
import { startRun } from '../run';
import { contestOf, repeatOf } from './contest';
import { startPool } from './pool';

it.each([
  { unit: 'generations', amount: 3 },
  { unit: 'seconds', amount: 0.15 },
] as const)('repeats a run of equal $unit from a saved project', async (budget) => {
  const school = exampleSchool('small');
  const refine = budget.unit === 'seconds' ? ('week' as const) : ('none' as const);
  const planned = setupOf(['pso', 'afs', 'anneal'], { budget, seeds: 1 });
  const setup = {
    ...planned,
    entrants: planned.entrants.map((each) => ({ ...each, refine })),
  };
  const outcome = await startPool(contestOf(school, setup), {
    start: (request, onProgress) => startRun(spawnInProcess, request, onProgress),
    score: review,
    workers: 1,
  }).result;
  const made = { id: 'c', kind: 'many', date: new Date(0).toISOString(), locked: [] } as const;
  const comparisons = [{ ...made, ...outcome, setup, schoolFingerprint: fingerprintOf(school) }];

  const opened = readProject(writeProject({ school, timetables: [], comparisons }));
  const [saved] = opened.comparisons!;
  expect(fingerprintOf(opened.school)).toBe(saved.schoolFingerprint);
  expect(saved.runs.map((run) => run.swarmEnd !== undefined)).toEqual([true, true, false]);
  for (const run of saved.runs) {
    const { placements } = solveNow(repeatOf(contestOf(opened.school, saved.setup), run));
    expect(placements).toEqual(saved.best[run.entrant].placements);
  }
});
