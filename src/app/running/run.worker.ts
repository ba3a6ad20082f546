import { serveRuns } from '../../runs/worker';

serveRuns(self);
