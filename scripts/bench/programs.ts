/** Runs the built command, the judges and FET as whole processes, for the solver benchmarks. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dataPath, SHOAL_DATA } from '../../src/testing/shared-data';

if (!SHOAL_DATA)
  throw new Error('Set SHOAL_DATA to the folder of public schools, with the judges in ../tools.');

const SHOAL = join(import.meta.dirname, '../../dist/cli/shoal.js');
const KILOBYTES_PER_MEGABYTE = 1024;

export const scratch = mkdtempSync(join(tmpdir(), 'shoal-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export interface Measured {
  readonly output: string;
  readonly seconds: number;
  /** The whole process's peak resident memory. */
  readonly megabytes: number;
}

/** Needs GNU time. */
export function measure(command: string, ...args: (string | number)[]): Measured {
  const started = performance.now();
  const { stdout, stderr, error } = spawnSync('time', ['-f', '%M', command, ...args.map(String)], {
    encoding: 'utf8',
  });
  if (error) throw error;
  const kilobytes = Number(stderr.trim().split('\n').at(-1));
  return {
    output: stdout,
    seconds: (performance.now() - started) / 1000,
    megabytes: kilobytes / KILOBYTES_PER_MEGABYTE,
  };
}

export const shoal = (...args: (string | number)[]): Measured => measure(process.execPath, SHOAL, ...args);

export interface Solved extends Measured {
  readonly hard: number;
  readonly ending: string;
}

export function solve(file: string, options: Record<string, string | number>): Solved {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  const measured = shoal('solve', file, '--json', ...flags);
  const { hard, ending } = JSON.parse(measured.output) as Solved;
  return { ...measured, hard, ending };
}

export const judge = (name: 'xhstt' | 'fet', school: string, solved: string): string =>
  measure('python3', dataPath('../tools', `${name}_judge.py`), school, solved).output.trim();

/** Solves an XHSTT school and has the judge score the export. An invalid timetable costs Infinity. */
export function solveAndJudge(
  name: string,
  options: Record<string, string | number>,
): Solved & { cost: number } {
  const [school, out] = [dataPath('xhstt', `${name}.xml`), join(scratch, 'solved.xml')];
  const solved = solve(school, { ...options, out });
  const [hard, soft] = judge('xhstt', school, out).split(' ').map(Number);
  return { ...solved, cost: hard === 0 ? soft : Infinity };
}
