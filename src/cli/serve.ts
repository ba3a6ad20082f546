import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EXIT, Failure, systemCode } from './failure';
import { staticSite } from './static-site';
import type { Terminal } from './terminal';

async function listen(site: RequestListener, port: number, host: string): Promise<Server> {
  const server = createServer(site).listen(port, host);
  await once(server, 'listening');
  return server;
}

/** `localhost` may mean either loopback address, so both are taken where the machine has both. */
async function listenOnLoopback(site: RequestListener, wanted: number): Promise<number> {
  const server = await listen(site, wanted, '127.0.0.1');
  const { port } = server.address() as AddressInfo;
  await listen(site, port, '::1').catch((error: unknown) => {
    if (systemCode(error) !== 'EADDRINUSE') return;
    server.close();
    throw error;
  });
  return port;
}

export async function serve(port: number, { messages: { cli }, print }: Terminal): Promise<number> {
  const folder = fileURLToPath(new URL('../app', import.meta.url));
  if (!existsSync(join(folder, 'index.html'))) throw new Failure(cli.notBuilt);
  try {
    print(cli.serving(`http://localhost:${await listenOnLoopback(staticSite(folder), port)}/`));
  } catch (error) {
    if (systemCode(error) === 'EADDRINUSE') throw new Failure(cli.portTaken(port));
    throw systemCode(error) === 'EACCES' ? new Failure(cli.portForbidden(port)) : error;
  }
  return EXIT.fine;
}
