import type { Spawn } from '../../runs/spawn';
import { getMessages } from '../store/preferences';

export const spawnWorker: Spawn = () => {
  const worker = new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' });
  return {
    endpoint: worker,
    // A script that fails to load raises a bare event with no message.
    onCrash: (listener) =>
      worker.addEventListener('error', (event) =>
        listener(event.message || getMessages().build.run.noWorker),
      ),
    terminate: () => worker.terminate(),
  };
};

export const cores = (): number => navigator.hardwareConcurrency || 1;
