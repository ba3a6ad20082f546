// How long a key takes on the School screen, in the built app (`npm run build` comes first):
//   tsx scripts/bench/typing.ts [FILE]
// A key is timed from its event to the end of the frame that shows it.
import { chromium, type Page } from '@playwright/test';
import { basename } from 'node:path';
import { preview } from 'vite';
import { MESSAGES } from '../../src/messages/messages';
import { dataPath } from '../../src/testing/shared-data';

const file = process.argv[2] ?? dataPath('fet', 'emirates.fet');
const ROWS = 12;
/** A quick typist's pause between keys. */
const PAUSE_MS = 120;

const TIME_KEYS = `
  window.keyTimes = [];
  addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => keyTimes.push(performance.now() - timeStamp);
    port2.postMessage(0);
  }), true);`;

const times = new Map<string, number[]>();

async function press(page: Page, what: string, keys: Iterable<string>): Promise<void> {
  for (const key of keys) await page.keyboard.press(key, { delay: PAUSE_MS });
  const taken = await page.evaluate<number[]>('keyTimes.splice(0)');
  times.set(what, [...(times.get(what) ?? []), ...taken]);
}

async function retype(
  page: Page,
  tab: string,
  column: number,
  textOf: (row: number) => string,
): Promise<void> {
  await page.getByRole('tab', { name: tab }).click();
  await page.getByRole('grid', { name: tab }).getByRole('gridcell').nth(column).click();
  for (let row = 0; row < ROWS; row++) {
    await press(page, `${tab}: a letter`, textOf(row));
    await press(page, `${tab}: Enter, which changes the school`, ['Enter']);
  }
  await press(page, `${tab}: an arrow`, Array<string>(3 * ROWS).fill('ArrowDown'));
}

const server = await preview({
  preview: { host: '127.0.0.1', port: Number(process.env.SHOAL_TEST_PORT ?? 0) },
});
const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
try {
  const { shell, school } = MESSAGES.en;
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(120_000);
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  await page.locator('input[type=file]').first().setInputFiles(file);
  await page.getByRole('link', { name: shell.steps.school, exact: true }).click();
  await page.evaluate(TIME_KEYS);
  await retype(page, school.lessons.title, 2, (row) => `New ${row}`);
  await page.getByRole('searchbox').click();
  await press(page, `${school.lessons.title}: a letter of a search`, 'new 1');
  await retype(page, school.lists.teachers.title, 0, (row) => `Name ${row}`);
  await retype(page, school.lists.classes.title, 2, (row) => String(20 + row));
} finally {
  await browser.close();
  await server.close();
}

console.log(`| ${basename(file)} | keys | median ms | 95th centile | slowest |\n|---|--:|--:|--:|--:|`);
for (const [what, taken] of times) {
  const sorted = taken.toSorted((a, b) => a - b);
  const centiles = [0.5, 0.95, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0));
  console.log(`| ${what} | ${sorted.length} | ${centiles.join(' | ')} |`);
}
