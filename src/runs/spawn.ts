import type { Endpoint } from 'comlink';

/** A started worker whose script calls `serveRuns` on its end of the channel. */
export interface WorkerHandle {
  readonly endpoint: Endpoint;
  onCrash(listener: (message: string) => void): void;
  terminate(): void;
}

/** The page and the command line each hand `runs` their own way of starting a worker. */
export type Spawn = () => WorkerHandle;
