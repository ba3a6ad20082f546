import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { range } from '../school/collections';
import type { Spawn, WorkerHandle } from '../runs/spawn';
import { endpointOf } from './endpoint';

export const cores = (): number => availableParallelism();

/** Starts a worker, which keeps the process alive only once it is claimed. */
function start(): Spawn {
  // The build puts the worker's script beside every other part of the command.
  const worker = new Worker(new URL('worker.js', import.meta.url));
  const crash = new Promise<string>((resolve) => {
    worker.on('error', (error) => resolve(error.message));
    worker.on('exit', (code) => resolve(`exit code ${code}`));
  });
  worker.unref();
  return (): WorkerHandle => {
    worker.ref();
    return {
      endpoint: endpointOf(worker),
      onCrash: (listener) => void crash.then(listener),
      terminate: () => void worker.terminate(),
    };
  };
}

export const spawnWorker: Spawn = () => start()();

/** Starts workers now and hands them out later, so that they load while the file is being read. */
export function spawnAhead(count: number): Spawn {
  const waiting = range(count).map(start);
  return () => (waiting.pop() ?? spawnWorker)();
}
