import { review } from '../review/review';
import { makingOf } from '../runs/making';
import type { Progress, RunRequest, RunResult } from '../runs/request';
import { startRun } from '../runs/run';
import type { Spawn } from '../runs/spawn';
import { withPaperWishes } from '../school/paper';
import type { Project } from '../school/project';
import { movedBlocks } from '../school/timetables/difference';
import { EXIT, Failure } from './failure';
import { openPath } from './input';
import { onInterrupt } from './interrupt';
import type { SolveOptions } from './options';
import { prepareOutput } from './output';
import { requestOf, withSolved } from './solve-request';
import { cores, spawnAhead } from './spawn';
import type { Terminal } from './terminal';
import { figuresOf, verdictOf } from './verdict';

/** Diagnosis takes time from the search, so it waits until the search looks stuck. */
const DIAGNOSE_AFTER_SECONDS = 2;

interface Work {
  readonly project: Project;
  readonly request: RunRequest;
  readonly spawn: Spawn;
  readonly threads: number;
  /** Whether a proof that no timetable exists should end the search. */
  readonly givesUp: boolean;
}

async function search(work: Work, terminal: Terminal): Promise<RunResult & { problems: readonly string[] }> {
  const { messages } = terminal;
  let proofs: Promise<readonly string[]> | undefined;
  const prove = (): Promise<readonly string[]> =>
    (proofs ??= import('./problems').then(({ problemsOf }) => problemsOf(work.project, messages).problems));

  function onProgress(progress: Progress): void {
    terminal.status(() => messages.cli.progress(progress));
    if (work.givesUp && !proofs && progress.hard > 0 && progress.seconds >= DIAGNOSE_AFTER_SECONDS) {
      void prove().then((problems) => problems.length > 0 && run.stop());
    }
  }
  const run = startRun(work.spawn, work.request, onProgress, work.threads);
  const stopListening = onInterrupt(() => run.stop());
  const result = await run.result;
  stopListening();

  if (result.ending === 'crashed') {
    if (result.hard === Infinity) throw new Failure(messages.cli.crashed(result.error ?? ''));
    terminal.note(messages.cli.crashed(result.error ?? ''));
  }
  return { ...result, problems: result.hard > 0 ? await prove() : [] };
}

export async function solve(path: string, options: SolveOptions, terminal: Terminal): Promise<number> {
  const { messages } = terminal;
  const { method, repair = false, out } = options;
  const threads = repair ? 1 : (options.threads ?? (method === 'auto' ? cores() : 1));
  const spawn = spawnAhead(threads);
  const opened = await openPath(path, options, terminal);
  const school = options.fitness === 'paper' ? withPaperWishes(opened.project.school) : opened.project.school;
  const project = { ...opened.project, school };
  const request = requestOf(project, options, messages);
  const save = out === undefined ? undefined : await prepareOutput(out, project, options, terminal);

  const givesUp = options.until !== undefined || (options.seconds ?? options.generations) === undefined;
  const result = await search({ project, request, spawn, threads, givesUp }, terminal);
  const { placements, seconds, secondsToValid, generation, ending, lowerBound, problems } = result;
  const reviewed = review(school, placements);
  const moved = repair ? movedBlocks(request.from ?? [], placements) : undefined;

  const name = messages.cli.timetableName(method, result.seed);
  const solved = withSolved(project, opened.format, repair, {
    name,
    placements,
    made: makingOf(request, result),
  });
  await save?.(solved, solved.timetables.slice(-1));

  if (problems.length > 0) terminal.note(messages.cli.impossible(problems));
  if (options.json) {
    const run = { method, seed: request.seed, seconds, secondsToValid };
    const more = {
      moved,
      threads,
      winningSeed: result.seed,
      generations: generation,
      ending,
      lowerBound,
      problems,
    };
    const skipped = school.skipped.map(messages.cli.skipped);
    terminal.print(JSON.stringify({ ...run, ...figuresOf(school, reviewed), ...more, skipped }));
  } else {
    terminal.print(verdictOf(school, reviewed, messages));
    terminal.print(messages.cli.run({ ...result, method, moved }));
    terminal.print(out === undefined ? messages.cli.notSaved : messages.cli.wrote(out));
  }
  return reviewed.hard > 0 ? EXIT.broken : EXIT.fine;
}
