import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readProject } from '../formats/project/read';
import { writeProject } from '../formats/project/write';
import { startOf } from '../school/timetable';
import { buildCommand, type BuiltCommand } from '../testing/command';

let shoal: BuiltCommand;
const path = (name: string) => join(shoal.folder, name);
const read = (name: string) => readFileSync(path(name), 'utf8');

async function json(...args: string[]) {
  const { status, stdout } = await shoal.run(...args, '--json');
  return { status, ...JSON.parse(stdout) };
}

beforeAll(async () => {
  shoal = await buildCommand();
  cpSync('src/formats/xhstt/fixtures/small.xml', path('small.xml'));
  cpSync('src/formats/sheet/fixtures/lessons.csv', path('lessons.csv'));
  writeFileSync(
    path('overworked.csv'),
    'Class,Subject,Teacher,Hours\n7A,Maths,Maths 1,4\n7B,Maths,Maths 1,4\n',
  );
  writeFileSync(path('cut.xml'), read('small.xml').slice(0, 900));
}, 120_000);
afterAll(() => shoal.remove());

describe('shoal check', () => {
  it('counts a school and scores its timetables', async () => {
    expect(await json('check', 'small.xml')).toMatchObject({
      ...{ status: 0, teachers: 3, classes: 2, hours: 10 },
      ...{ timetables: [{ hard: 0, soft: 16, valid: true }], problems: [], skipped: [] },
    });
  });

  it('says why a school is impossible in the week that it is given', async () => {
    const { status, problems } = await json('check', 'overworked.csv', '--days', '2', '--periods', '3');
    expect([status, problems[0]]).toEqual([1, expect.stringContaining('Maths 1')]);
  });

  it('never calls a timetable valid while a rule went unread', async () => {
    writeFileSync(path('odd.xml'), read('small.xml').replaceAll('LimitIdleTimesC', 'UnheardC'));
    const { stdout, stderr } = await shoal.run('check', 'odd.xml');
    expect(stdout).toContain('Draft: Keeps the musts that were carried over');
    expect(stderr).toContain('UnheardConstraint (1)');
  });
});

describe('shoal solve', () => {
  it('writes its one solution under the input’s ids, at the cost that it reports', async () => {
    const solved = await json('solve', 'small.xml', '--until', '0', '--threads', '2', '--out', 'best.xml');
    expect(solved).toMatchObject({ status: 0, method: 'auto', seed: 1, hard: 0, soft: 0 });
    expect(solved.secondsToValid).toBeLessThanOrEqual(solved.seconds);
    expect(read('best.xml')).toContain('<Event Reference="M2">');
    expect((await json('check', 'best.xml')).timetables).toMatchObject([{ hard: 0, soft: 0 }]);
  });

  it('repeats a seeded run, with its parameters', async () => {
    const args =
      'solve lessons.csv --method pso --seed 5 --generations 5 --refine none --param particles=3'.split(' ');
    await Promise.all(['a.json', 'b.json'].map((name) => shoal.run(...args, '--out', name)));
    const [a, b] = ['a.json', 'b.json'].map((name) => readProject(read(name)).timetables[0]);
    expect(a.placements).toEqual(b.placements);
    expect(a.made).toMatchObject({ method: 'pso', seed: 5, parameters: { particles: 3 } });
  });

  it('writes the best timetable of an impossible school, with the reason', async () => {
    const solved = await json(
      ...'solve overworked.csv --days 2 --periods 3 --generations 2 --out bad.csv'.split(' '),
    );
    expect(solved).toMatchObject({
      status: 1,
      secondsToValid: null,
      problems: [expect.stringContaining('Maths 1')],
    });
    expect(existsSync(path('bad.csv'))).toBe(true);
  });

  it('repairs a timetable in place by moving one lesson', async () => {
    await shoal.run('convert', 'small.xml', 'term.json');
    const { school, timetables } = readProject(read('term.json'));
    const unavailable = [startOf(timetables[0].placements[1])];
    const teachers = school.teachers.with(0, { ...school.teachers[0], unavailable });
    writeFileSync(path('term.json'), writeProject({ school: { ...school, teachers }, timetables }));
    expect(await json('solve', 'term.json', '--repair', '--out', 'term.json')).toMatchObject({
      hard: 0,
      moved: 1,
    });
    expect(await json('check', 'term.json')).toMatchObject({ status: 0, timetables: [{ name: 'Draft' }] });
  });

  it('keeps the best so far on Ctrl-C', async () => {
    const child = shoal.start(
      ...'solve lessons.csv --method pso --generations 9999999 --out kept.json'.split(' '),
    );
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    await once(child, 'close');
    expect(readProject(read('kept.json')).timetables[0].placements.length).toBeGreaterThan(100);
  });
});

describe('shoal convert', () => {
  it.each([
    ['pdf', '%PDF'],
    ['xlsx', 'PK'],
    ['html', 'Μαθηματικός 1'],
    ['ics', 'UNTIL=20270615'],
  ])('writes .%s', async (extension, mark) => {
    const { status } = await shoal.run(
      'convert',
      'small.xml',
      `out.${extension}`,
      '--term-end',
      '2027-06-15',
    );
    expect([status, read(`out.${extension}`)]).toEqual([0, expect.stringContaining(mark)]);
  });
});

it.each([
  ['check nowhere.xml', 'nowhere.xml: There is no such file'],
  ['check cli', 'folder'],
  ['check cut.xml', 'cut.xml: The file is cut short'],
  ['check cut.xml --lang el', 'Το αρχείο είναι κομμένο'],
  ['slove small.xml', 'no command “slove”'],
  ['solve small.xml --seconds soon', '--seconds'],
  ['solve small.xml --method pso --param particles=0', 'from 1 to 200'],
  ['solve small.xml --out x.doc', '.json .xml'],
  ['solve small.xml --out nowhere/x.json', 'does not exist'],
  ['solve small.xml --out x.fet', 'opened from a FET file'],
  ['solve lessons.csv --repair', 'no timetable to repair'],
  ['convert lessons.csv x.pdf', 'has none yet'],
  ['convert small.xml x.ics --term-start 2026-02-30', 'YYYY-MM-DD'],
])('refuses “%s” with status 2 and the cause', async (call, cause) => {
  const { status, stdout, stderr } = await shoal.run(...call.split(' '));
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('serves the built app and nothing else, and says when its port is taken', async () => {
  mkdirSync(path('app/assets'), { recursive: true });
  writeFileSync(path('app/index.html'), '<title>Shoal</title>');
  writeFileSync(path('app/assets/main.js'), 'export {}');
  const server = shoal.start('--port', '0');
  try {
    const address = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
    const get = (name: string) => fetch(address + name);
    expect(await (await get('?from=home')).text()).toBe('<title>Shoal</title>');
    expect(Object.fromEntries((await get('assets/main.js')).headers)).toMatchObject({
      'content-type': 'text/javascript; charset=utf-8',
      'x-content-type-options': 'nosniff',
    });
    for (const name of ['package.json', '..%2fpackage.json', 'assets', '%'])
      expect((await get(name)).status).toBe(404);
    const second = await shoal.run('--port', address.port);
    expect(second).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${address.port} is already in use`),
    });
  } finally {
    server.kill();
  }
});
