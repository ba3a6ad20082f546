/** The default method on real schools: its costs on the XHSTT files, then its times beside FET's. */
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readFet } from '../../src/formats/fet/read';
import { review } from '../../src/review/review';
import { sum } from '../../src/school/collections';
import type { Limit } from '../../src/school/rule';
import { dataFiles, dataPath } from '../../src/testing/shared-data';
import { isChosen, median, printHead, printRow, seeds } from './figures';
import { judge, measure, scratch, solve, solveAndJudge, type Measured } from './programs';

const FET_SECONDS = 60;
const GAP_SECONDS = 10;
const FET_REPORTS =
  'statistics dayshorizontal daysvertical timehorizontal timevertical subgroups groups years teachers teachersfreeperiods rooms subjects activitytags activities';

/** Gaps as FET counts them. */
const TEACHER_GAPS: Limit = {
  id: 'gaps',
  form: 'limit',
  must: false,
  weight: 1,
  who: { kind: 'teachers' },
  measure: 'gaps',
  per: 'week',
  max: 0,
  excuseUnavailable: true,
};

function budgetOf(name: string): { seconds: number; runs: number } {
  if (/^greece-\d$/.test(name)) return { seconds: 5, runs: 10 };
  return { seconds: name.startsWith('brazil') ? 30 : 60, runs: 1 };
}

function printCosts(): void {
  printHead('School', 'Limit, s', 'Cost', 'Best known', 'Took, s', 'Memory, MB');
  const rows = readFileSync(dataPath('xhstt', 'costs.tsv'), 'utf8').trim().split('\n').slice(1);
  for (const [file, , bestKnown] of rows.map((row) => row.split('\t'))) {
    // Its teachers are for the solver to choose, which Shoal does not do.
    if (file === 'australia.xml' || !isChosen(file)) continue;
    const name = basename(file, '.xml');
    const { seconds, runs } = budgetOf(name);
    const results = seeds(runs).map((seed) => solveAndJudge(name, { seed, seconds, threads: 2 }));
    const took = median(results.map((result) => result.seconds)).toFixed(1);
    const memory = Math.max(...results.map((result) => result.megabytes)).toFixed(0);
    printRow(name, seconds, results.map(({ cost }) => cost).join(' '), bestKnown, took, memory);
  }
}

function gapsIn(lockedFile: string): number {
  const { school, timetables } = readFet(readFileSync(lockedFile, 'utf8'));
  return review({ ...school, rules: [TEACHER_GAPS] }, timetables[0].placements).soft;
}

function runFet(file: string, seed: number): Measured & { gaps?: number } {
  const folder = join(scratch, 'fet');
  rmSync(folder, { recursive: true, force: true });
  const measured = measure(
    'fet-cl',
    `--inputfile=${file}`,
    `--outputdir=${folder}`,
    `--timelimitseconds=${FET_SECONDS}`,
    '--htmllevel=0',
    ...FET_REPORTS.split(' ').map((report) => `--writetimetables${report}=false`),
    ...[10, 11, 12, 20, 21, 22].map((part) => `--randomseeds${part}=${seed * 7919 + part}`),
  );
  if (!measured.output.includes('successful')) return { ...measured, seconds: Infinity };
  const name = basename(file, '.fet');
  return { ...measured, gaps: gapsIn(join(folder, 'timetables', name, `${name}_data_and_timetable.fet`)) };
}

/** Two failures settle the median of three. */
function threeRuns<T extends Measured>(run: (seed: number) => T): T[] {
  const runs = [run(1), run(2)];
  return runs.every(({ seconds }) => seconds === Infinity) ? runs : [...runs, run(3)];
}

function printRace(): void {
  printHead('School', 'FET, s', 'Shoal, s', 'Ratio', "FET's gaps", "Shoal's gaps", 'Judge', 'Memory, MB');
  const out = join(scratch, 'solved.fet');
  const shown = (value: number): string => (Number.isFinite(value) && value > 0 ? value.toFixed(2) : '–');
  const both: [number, number][] = [];
  for (const name of dataFiles('fet', '.fet').filter(isChosen)) {
    const file = dataPath('fet', name);
    const fet = threeRuns((seed) => runFet(file, seed));
    const shoal = threeRuns((seed) => {
      const solved = solve(file, { seed, threads: 1, until: 'valid', seconds: FET_SECONDS });
      return solved.hard === 0 ? solved : { ...solved, seconds: Infinity };
    });
    const [theirs, ours] = [fet, shoal].map((runs) => median(runs.map(({ seconds }) => seconds)));
    if (Number.isFinite(theirs)) both.push([theirs, ours]);
    const longer = Number.isFinite(ours)
      ? solve(file, { seed: 1, threads: 1, seconds: GAP_SECONDS, out })
      : undefined;
    const theirGaps = fet.flatMap(({ gaps }) => gaps ?? []);
    const isReadByFet = !/<fet version="7/.test(readFileSync(file, 'utf8'));
    printRow(
      basename(name, '.fet'),
      ...[theirs, ours, ours / theirs].map(shown),
      theirGaps.length > 0 ? median(theirGaps) : '–',
      longer?.hard === 0 ? gapsIn(out) : '–',
      longer && isReadByFet ? judge('fet', file, out) : '–',
      (longer ?? shoal[0]).megabytes.toFixed(0),
    );
  }
  const [theirs, ours] = [0, 1].map((side) => sum(both.map((pair) => pair[side])));
  printRow(`All ${both.length} that FET solves`, ...[theirs, ours, ours / theirs].map(shown), '', '', '', '');
}

printCosts();
printRace();
