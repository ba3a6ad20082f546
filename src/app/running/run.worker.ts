import type { Endpoint } from 'comlink';
import { serveRuns } from '../../runs/worker';

// The DOM's types take `self` for a window.
serveRuns(self as Endpoint);
