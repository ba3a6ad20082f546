// npm runs this before it packs Shoal or installs it from git. Neither may have installed the build's tools.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { manifest } from './setup.js';

/**
 * For `npm install -g <git URL>`, npm prepares a temporary clone with an install that is global too. That
 * leaves a link to the clone where the package is about to be unpacked, and the clone is then deleted.
 */
function undoLinkToClone() {
  const place = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), manifest.name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync('.'))
    return;
  unlinkSync(place);
  mkdirSync(place);
}

/** To standard error, because `npm pack` prints the file's name on standard output. */
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

const isGitInstall = process.env._PACOTE_NO_PREPARE_ !== undefined;
if (isGitInstall && process.env.npm_config_global === 'true') undoLinkToClone();
if (!existsSync('node_modules/vite')) {
  run('npm ci --no-global --no-dry-run --include=dev --ignore-scripts --no-audit --no-fund');
}
run('npm run --silent build');
