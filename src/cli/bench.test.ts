import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { buildCommand, type BuiltCommand } from '../testing/command';

const WEEK = ['--days', '2', '--periods', '3'];
let shoal: BuiltCommand;

const bench = (...args: string[]) => shoal.run('bench', ...args, ...WEEK);

beforeAll(async () => {
  shoal = await buildCommand();
  const write = (name: string, ...rows: string[]) =>
    writeFileSync(join(shoal.folder, name), ['Class,Subject,Teacher,Hours', ...rows].join('\n'));
  write('fits.csv', '7A,Maths,Maths 1,3', '7A,Art,Art 1,3');
  write('overworked.csv', '7A,Maths,Maths 1,4', '7B,Maths,Maths 1,4');
}, 120_000);
afterAll(() => shoal.remove());

it('prints both stages of the swarms, the control and a verdict', async () => {
  const { status, stdout } = await bench('fits.csv', '--runs', '2', '--generations', '5');
  const rows = stdout.split('\n').filter((line) => line.startsWith('|'));
  expect(
    rows.slice(2).map((row) =>
      row
        .split(/ *\| */)
        .slice(1, 3)
        .join(': '),
    ),
  ).toEqual([
    'PSO: At the swarm’s end',
    'AFS: At the swarm’s end',
    'PSO: Final, after any refinement',
    'AFS: Final, after any refinement',
    'Refinement alone: Final, after any refinement',
  ]);
  expect(stdout).toContain('The runs do not tell PSO, AFS and Refinement alone apart.');
  expect(stdout).toContain('fits.csv · 5 generations a run · seeds 1 to 2');
  expect(status).toBe(0);
});

it('gives every run as JSON, and fails for a school that no run could timetable', async () => {
  const options = [
    '--method',
    'pso',
    '--runs',
    '2',
    '--seed',
    '7',
    '--seconds',
    '0.05',
    '--param',
    'particles=3',
  ];
  const { status, stdout } = await bench('overworked.csv', ...options, '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    entrants: [{ method: 'pso', parameters: { particles: 3 } }],
    budget: { unit: 'seconds', amount: 0.05 },
    files: [
      {
        file: 'overworked.csv',
        runs: [{ seed: 7 }, { seed: 8 }],
        table: [{ valid: 0 }, { valid: 0, count: null }],
      },
    ],
  });
});

it('runs nothing when one of its files cannot be read', async () => {
  const { status, stdout, stderr } = await bench('fits.csv', 'absent.xml');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain('absent.xml: There is no such file.');
});
