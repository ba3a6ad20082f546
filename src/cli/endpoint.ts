import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import nodeEndpoint, { type NodeEndpoint } from 'comlink/dist/esm/node-adapter';

/** Comlink's adapter takes both, though its type describes the listeners of the DOM. */
export const endpointOf = (port: MessagePort | Worker): Endpoint =>
  nodeEndpoint(port as unknown as NodeEndpoint);
