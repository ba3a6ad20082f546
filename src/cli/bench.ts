import type { Messages } from '../messages/messages';
import { review } from '../review/review';
import { contestOf, type Contest } from '../runs/many/contest';
import { startPool } from '../runs/many/pool';
import { DEFAULT_SEEDS } from '../runs/many/statistics';
import { isSwarm, PAPER_GENERATIONS } from '../runs/parameters';
import { startRun } from '../runs/run';
import type { Outcome, Setup } from '../school/comparison';
import { lockedOf } from '../school/comparisons';
import type { Project } from '../school/project';
import { benchJson, benchText, type Benched } from './bench-report';
import { EXIT, Failure } from './failure';
import { openPath } from './input';
import { onInterrupt } from './interrupt';
import type { BenchOptions } from './options';
import { parametersFor } from './parameters';
import { cores, spawnWorker } from './spawn';
import type { Terminal } from './terminal';

/** The paper's two, and the control that shows what they add to refinement. */
const DEFAULT_METHODS = ['pso', 'afs', 'refine'] as const;

/** `--seconds` alone is equal time. Beside a number of generations it is only a limit. */
function setupOf(options: BenchOptions, messages: Messages): Setup {
  const { method: methods = DEFAULT_METHODS, refine = 'week', seconds } = options;
  const generations = options.generations ?? options.param.generations;
  return {
    entrants: parametersFor(methods, options.param, messages).map((parameters, index) => ({
      method: methods[index],
      parameters,
      refine: isSwarm(methods[index]) ? refine : 'week',
    })),
    budget:
      seconds !== undefined && generations === undefined
        ? { unit: 'seconds', amount: seconds }
        : { unit: 'generations', amount: generations ?? PAPER_GENERATIONS },
    firstSeed: options.seed ?? 1,
    seeds: options.runs ?? DEFAULT_SEEDS,
    fitness: options.fitness,
  };
}

async function runAll(
  file: string,
  contest: Contest,
  workers: number,
  terminal: Terminal,
): Promise<Outcome & { interrupted: boolean }> {
  const { build, compare } = terminal.messages;
  const pool = startPool(contest, {
    start: (request, onProgress) => startRun(spawnWorker, request, onProgress),
    score: review,
    workers,
    onProgress: ({ ended, total, secondsLeft }) =>
      terminal.status(() => {
        const left = secondsLeft === null ? [] : [compare.many.left(build.duration(Math.ceil(secondsLeft)))];
        return [file, compare.many.progress(ended, total), ...left].join(' · ');
      }),
  });
  let interrupted = false;
  const stopListening = onInterrupt(() => {
    interrupted = true;
    pool.stop();
  });
  const outcome = await pool.result;
  stopListening();
  return { ...outcome, interrupted };
}

export async function bench(
  files: readonly string[],
  options: BenchOptions,
  terminal: Terminal,
): Promise<number> {
  const { messages } = terminal;
  const setup = setupOf(options, messages);
  // All are opened first, so that a bad last file does not waste the runs of the others.
  const projects: Project[] = [];
  for (const file of files) projects.push((await openPath(file, options, terminal)).project);

  const results: Benched[] = [];
  for (const [index, file] of files.entries()) {
    const project = projects[index];
    const limits = { until: options.until, seconds: options.seconds };
    const contest = { ...contestOf(project.school, setup, lockedOf(project)), limits };
    const { runs, crashes, interrupted } = await runAll(file, contest, options.threads ?? cores(), terminal);
    if (crashes.length > 0) terminal.note(messages.compare.crashes(crashes));
    if (crashes.length > 0 && runs.length === 0)
      throw new Failure(`${file}: ${messages.cli.crashed(crashes[0])}`);
    const result = { file, contest, runs };
    results.push(result);
    if (!options.json) terminal.print(benchText(result, messages));
    if (interrupted) break;
  }
  if (options.json) terminal.print(JSON.stringify(benchJson(setup, results, messages)));
  // A run that ends invalid is a finding like any other. Only a school that nothing could timetable is a failure.
  const allSolved = results.every(({ runs }) => runs.some(({ final }) => final.hard === 0));
  return allSolved ? EXIT.fine : EXIT.broken;
}
