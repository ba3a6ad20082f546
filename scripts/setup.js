// These scripts run straight after `git clone`, so they use nothing but Node itself.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export function say(text) {
  console.log(`\n> ${text}`);
}

export function fail(text) {
  console.error(`\n${text}`);
  process.exit(1);
}

/** Through a shell, because on Windows npm and npx are batch files. */
export const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

export function step(title, command) {
  say(title);
  if (!succeeds(command)) fail(`Failed: ${command}`);
}

/** A step that runs beside others. Its output is held back until it ends, so that theirs do not mix with it. */
export async function stepAside(title, command) {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  say(title);
  process.stdout.write(Buffer.concat(output));
  if (status !== 0) fail(`Failed: ${command}`);
}

export const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function checkNode() {
  const least = manifest.engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) < 0) {
    fail(`Shoal needs Node.js ${least} or later. This is ${process.versions.node}.`);
  }
}

export function installDependencies() {
  checkNode();
  const missing = Object.keys(manifest.devDependencies).filter(
    (name) => !existsSync(`node_modules/${name}/package.json`),
  );
  // `npm ci` empties node_modules, and a linked one belongs to someone else.
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) {
    if (missing.length > 0)
      fail(
        `node_modules is a link, and its folder lacks ${missing.join(', ')}. Install there, or remove the link.`,
      );
    return;
  }
  if (missing.length > 0 || changedAt('package-lock.json') > changedAt('node_modules/.package-lock.json')) {
    step('Installing dependencies', 'npm ci --include=dev --ignore-scripts --no-audit --no-fund');
  }
}
