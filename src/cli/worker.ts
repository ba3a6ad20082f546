import { parentPort } from 'node:worker_threads';
import { serveRuns } from '../runs/worker';
import { endpointOf } from './endpoint';

if (parentPort) serveRuns(endpointOf(parentPort));
