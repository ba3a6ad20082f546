import { expose, type Endpoint } from 'comlink';
import { Job } from './job';
import type { Progress, RunRequest, RunResult } from './request';

export interface Report {
  readonly progress: Progress;
  /** Set once the run has ended. */
  readonly result?: RunResult;
}

/** The caller asks for one slice after another, so between any two it can pause the run or stop it. */
export class Runner {
  private job: Job | undefined;

  begin(request: RunRequest): void {
    this.job = new Job(request);
  }

  advance(seconds: number): Report {
    const job = this.begun();
    job.stopwatch.resume();
    job.advance(seconds);
    return this.report(job);
  }

  pause(): void {
    this.begun().stopwatch.pause();
  }

  stop(): Report {
    const job = this.begun();
    job.stop();
    return this.report(job);
  }

  private report(job: Job): Report {
    return { progress: job.progress(), result: job.ending && job.result() };
  }

  private begun(): Job {
    if (!this.job) throw new Error('No run has begun.');
    return this.job;
  }
}

/** The whole of a worker's script, in the page and on the command line. */
export function serveRuns(endpoint: Endpoint): void {
  expose(new Runner(), endpoint);
}
