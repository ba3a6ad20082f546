import { wrap, type Remote } from 'comlink';
import type { Progress, Run, RunRequest, RunResult } from './request';
import type { Spawn, WorkerHandle } from './spawn';
import type { Report, Runner } from './worker';

/** How long a worker searches between two reports, and so how long a pause or a stop can take. */
const SLICE_SECONDS = 0.1;
/** A worker that has a second slice waiting never idles while its report travels. */
const SLICES_IN_FLIGHT = 2;

const NOTHING_YET: RunResult = {
  phase: 'searching',
  generation: 0,
  seconds: 0,
  hard: Infinity,
  soft: 0,
  fitness: Infinity,
  ending: 'crashed',
  seed: 0,
  placements: [],
  secondsToValid: null,
  conflicts: [],
};

/** One request in one worker. */
export class LoneRun implements Run {
  readonly result: Promise<RunResult>;
  private resolve: (result: RunResult) => void = () => undefined;
  private worker: WorkerHandle | undefined;
  private runner: Remote<Runner> | undefined;
  /** What is left if the worker crashes. */
  private salvage: RunResult;
  private state: 'running' | 'paused' | 'stopping' | 'ended' = 'running';
  private inFlight = 0;

  constructor(
    spawn: Spawn,
    request: RunRequest,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.result = new Promise((resolve) => (this.resolve = resolve));
    this.salvage = { ...NOTHING_YET, seed: request.seed };
    try {
      this.worker = spawn();
      this.worker.onCrash(this.crash);
      this.runner = wrap<Runner>(this.worker.endpoint);
      this.runner.begin(request).catch(this.crash);
      this.askForSlices();
    } catch (error) {
      this.crash(error);
    }
  }

  pause(): void {
    if (this.state !== 'running') return;
    this.state = 'paused';
    this.runner?.pause().catch(this.crash);
  }

  resume(): void {
    if (this.state !== 'paused') return;
    this.state = 'running';
    this.askForSlices();
  }

  stop(): void {
    if (this.state === 'ended' || this.state === 'stopping') return;
    this.state = 'stopping';
    this.runner?.stop().then(this.receive).catch(this.crash);
  }

  /** Ends the run at once, with what it has reported. */
  abandon(): void {
    this.end({ ...this.salvage, ending: 'stopped' });
  }

  private askForSlices(): void {
    for (; this.state === 'running' && this.inFlight < SLICES_IN_FLIGHT; this.inFlight++) {
      this.runner
        ?.advance(SLICE_SECONDS)
        .then((report) => {
          this.inFlight--;
          this.receive(report);
        })
        .catch(this.crash);
    }
  }

  private readonly receive = ({ progress, result }: Report): void => {
    if (this.state === 'ended') return;
    const { phase, generation, seconds, hard, soft, fitness, secondsToValid } = progress;
    const placements = progress.placements ?? this.salvage.placements;
    this.salvage = {
      ...this.salvage,
      phase,
      generation,
      seconds,
      hard,
      soft,
      fitness,
      secondsToValid,
      placements,
    };
    this.onProgress(progress);
    if (result) this.end(result);
    else this.askForSlices();
  };

  private readonly crash = (error: unknown): void => {
    this.end({ ...this.salvage, error: error instanceof Error ? error.message : String(error) });
  };

  private end(result: RunResult): void {
    if (this.state === 'ended') return;
    this.state = 'ended';
    this.worker?.terminate();
    this.resolve(result);
  }
}
