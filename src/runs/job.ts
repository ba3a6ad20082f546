import { Board } from '../engine/board';
import { findingsOn, sumFindings } from '../engine/findings';
import { placementsOf } from '../engine/placements';
import { compile } from '../engine/problem';
import { sum } from '../school/collections';
import { COST_TOLERANCE } from '../school/cost';
import { repair } from '../solvers/repair/repair';
import { Search, type Steps } from '../solvers/search';
import { SOLVERS } from '../solvers/solvers';
import { noWorseThanGiven } from './given';
import {
  DEFAULT_SECONDS,
  REPAIR_SECONDS,
  type Conflict,
  type Ending,
  type Moment,
  type Progress,
  type RunRequest,
  type RunResult,
} from './request';
import { Stopwatch } from './stopwatch';

const MOST_CONFLICTS = 30;
/** A moment joins the trail when the run has grown this much older, so early ones are dense and late ones few. */
const TRAIL_SPACING = 1.03;

function timeLimitOf({ seconds, generations, goal, method }: RunRequest): number | undefined {
  if (seconds !== undefined || generations !== undefined) return seconds;
  if (goal === 'repair') return REPAIR_SECONDS;
  return method === 'auto' || method === 'anneal' ? DEFAULT_SECONDS : undefined;
}

/** One solver at work on one request, advanced a slice at a time by whoever holds it. */
export class Job {
  readonly stopwatch: Stopwatch;
  ending: Ending | undefined;
  private readonly search: Search;
  private readonly steps: Steps;
  private stepsTaken = 0;
  private secondsToValid: number | null = null;
  private swarmEnd: RunResult['swarmEnd'];
  private trail: Moment[] = [];
  private lastInTrail = { version: 0, seconds: 0 };
  private versionReported = 0;

  constructor(private readonly request: RunRequest) {
    const { school, from, goal = 'fresh', method } = request;
    this.stopwatch = new Stopwatch(timeLimitOf(request), request.pace);
    const given = goal === 'fresh' ? from?.filter((block) => block.locked) : from;
    const problem = compile(school, { from: given, keepBlocks: goal === 'repair' });
    this.search = new Search(problem, {
      ...request,
      timed: this.stopwatch.isLimited,
      continues: goal !== 'fresh',
    });
    this.steps = (goal === 'repair' ? repair : SOLVERS[method])(this.search);
  }

  /** Works for about this long, and for at least one step. */
  advance(seconds: number): void {
    const until = this.stopwatch.seconds() + seconds;
    while (!this.ending && this.step() < until);
  }

  stop(): void {
    if (this.stepsTaken === 0) this.step();
    this.ending ??= 'stopped';
    if (this.stopwatch.isLimited) this.stopwatch.endAt(this.stepsTaken);
  }

  progress(): Progress {
    const { search, trail } = this;
    const isNew = search.best.version !== this.versionReported;
    this.versionReported = search.best.version;
    this.trail = [];
    return {
      ...this.moment(),
      done: this.ending ? 1 : Math.max(search.clock, search.done),
      secondsToValid: this.secondsToValid,
      trail,
      placements: isNew ? placementsOf(search.problem, search.best) : undefined,
      swarm: search.picture?.(),
    };
  }

  result(): RunResult {
    const { search, request, stopwatch } = this;
    const found = this.timetable();
    return {
      ...found,
      ...(request.goal === 'improve' && noWorseThanGiven(request, found)),
      ending: this.ending ?? 'stopped',
      seed: request.seed,
      secondsToValid: this.secondsToValid,
      pace: stopwatch.isLimited ? stopwatch.pace : undefined,
      lowerBound: search.lowerBound,
      swarmEnd: search.phase === 'swarm' ? found : this.swarmEnd,
      conflicts: found.hard > 0 ? this.conflicts() : [],
    };
  }

  private step(): number {
    const { search, stopwatch } = this;
    const { done } = this.steps.next();
    const seconds = stopwatch.seconds();
    search.clock = stopwatch.shareAt(++this.stepsTaken, seconds);
    if (search.best.hard === 0) this.secondsToValid ??= seconds;
    if (search.phase === 'refinement') this.swarmEnd ??= { ...this.timetable(), phase: 'swarm' };
    if (
      search.best.version !== this.lastInTrail.version &&
      seconds >= this.lastInTrail.seconds * TRAIL_SPACING
    ) {
      this.trail.push(this.moment());
      this.lastInTrail = { version: search.best.version, seconds };
    }
    if (this.meetsTarget()) this.ending = 'target';
    else if (done || search.clock >= 1) this.ending = search.isOptimal ? 'optimal' : 'finished';
    return seconds;
  }

  private meetsTarget(): boolean {
    const { until, goal } = this.request;
    const { hard, soft } = this.search.best;
    return (
      until !== undefined &&
      goal !== 'repair' &&
      hard === 0 &&
      (until === 'valid' || soft <= until + COST_TOLERANCE)
    );
  }

  private moment(): Moment {
    const { best, phase, generation } = this.search;
    return {
      hard: best.hard,
      soft: best.soft,
      fitness: best.fitness,
      phase,
      generation,
      seconds: this.stopwatch.seconds(),
    };
  }

  private timetable(): Moment & Pick<RunResult, 'placements'> {
    return { ...this.moment(), placements: placementsOf(this.search.problem, this.search.best) };
  }

  private conflicts(): Conflict[] {
    const { problem, best, stubborn } = this.search;
    const often = stubborn?.() ?? [];
    const broken = sumFindings(often.length > 0 ? often : findingsOn(new Board(problem, 'musts').load(best)));
    const total = sum(broken.map(({ amount }) => amount));
    return broken
      .sort((a, b) => b.amount - a.amount)
      .slice(0, MOST_CONFLICTS)
      .flatMap(({ code, rule, party, amount }) =>
        code === 'unwanted' ? [] : { code, rule, party, share: amount / total },
      );
  }
}
