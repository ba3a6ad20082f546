import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, say, succeeds } from './setup.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

const starts = (path) =>
  existsSync(path) && (process.platform === 'win32' || succeeds(`"${path}" --version`));

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(starts);
}

async function fromPlaywright() {
  const path = (await import('@playwright/test')).chromium.executablePath();
  if (!existsSync(path)) {
    say("No Chromium found: trying Playwright's download");
    succeeds('npx playwright install chromium --no-shell');
  }
  return starts(path) ? path : undefined;
}

function fromDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return undefined;
  say("Installing Debian's chromium package");
  succeeds(
    'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium',
  );
  return onPath();
}

export async function findChromium() {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given)) fail(`CHROME_PATH names ${given}, which does not exist.`);
  const path = given || (onPath() ?? (await fromPlaywright()) ?? fromDebian());
  if (!path)
    fail('The browser tests need Chromium or Chrome. Install one, and put it on PATH or in CHROME_PATH.');
  say(`Using ${path}`);
  return path;
}
