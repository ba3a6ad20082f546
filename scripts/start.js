import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { changedAt, installDependencies, manifest, say, step } from './setup.js';

function isBuilt() {
  const builtAt = Math.min(changedAt('dist/app/sw.js'), changedAt(manifest.bin.shoal));
  const sources = ['src', 'public', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  return [...sources, ...readdirSync('.').filter((name) => /\.(html|json|ts)$/.test(name))].every(
    (path) => changedAt(path) < builtAt,
  );
}

installDependencies();
if (!isBuilt()) step('Building Shoal', 'npm run --silent build');
say('Starting Shoal (Ctrl+C stops it)');
const server = spawn(process.execPath, [manifest.bin.shoal, ...process.argv.slice(2)], { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
server.on('exit', (status) => process.exit(status ?? 0));
