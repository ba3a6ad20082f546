import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const FOLDER = '/office/tools/shoal/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export interface StaticHost {
  readonly url: string;
  /** A browser takes any change in the service worker's bytes for a new version. */
  publishNewVersion(): void;
  stop(): void;
}

/** The built app on the plainest host: under a sub-path, with no headers and no fallback page. */
export async function startStaticHost(): Promise<StaticHost> {
  let version = 1;
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    const name = pathname.slice(FOLDER.length) || 'index.html';
    const file = pathname.startsWith(FOLDER) && (await readFile(join('dist/app', name)).catch(() => false));
    if (!file) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? 'application/octet-stream' });
    response.end(name === 'sw.js' ? `${file}\n// ${version}` : file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    publishNewVersion: () => void version++,
    stop: () => server.close().closeAllConnections(),
  };
}
