import { Job } from '../runs/job';
import type { RunRequest, RunResult } from '../runs/request';
import type { Spawn } from '../runs/spawn';
import { serveRuns } from '../runs/worker';

/** The real worker code behind a message channel, on this thread. */
export const spawnInProcess: Spawn = () => {
  const { port1, port2 } = new MessageChannel();
  serveRuns(port1);
  return { endpoint: port2, onCrash: () => undefined, terminate: () => port2.close() };
};

export function solveNow(request: RunRequest): RunResult {
  const job = new Job(request);
  job.advance(Infinity);
  return job.result();
}
