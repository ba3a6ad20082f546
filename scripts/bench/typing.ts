/**
 * How long a key takes on the School screen, from its event to the end of the frame that shows it.
 * A file named on the command line takes the place of `emirates.fet`.
 */
import type { CDPSession, Page } from '@playwright/test';
import { basename } from 'node:path';
import { MESSAGES } from '../../src/messages/messages';
import { ensure } from '../../src/school/collections';
import { dataPath } from '../../src/testing/shared-data';
import { onStartScreen } from './browser';

const file = process.argv[2] ?? dataPath('fet', 'emirates.fet');
const ROWS = 12;
/** A quick typist's pause between keys. */
const PAUSE_MS = 120;

const TIME_KEYS = `
  window.keyTimes = [];
  window.takeKeyTimes = () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(keyTimes.splice(0)), 10)));
  addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => keyTimes.push(performance.now() - timeStamp);
    port2.postMessage(0);
  }), true);`;

const timings = new Map<string, { keys: number[]; busy: number }>();
let devtools: CDPSession;

/** The main thread's own processor time so far, which other work on the machine does not inflate. */
async function busyMs(): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
}

async function press(page: Page, what: string, keys: Iterable<string>): Promise<void> {
  const before = await busyMs();
  for (const key of keys) await page.keyboard.press(key, { delay: PAUSE_MS });
  const timing = ensure(timings, what, () => ({ keys: [], busy: 0 }));
  timing.keys.push(...(await page.evaluate<number[]>('takeKeyTimes()')));
  timing.busy += (await busyMs()) - before;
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

await onStartScreen(async (page) => {
  const { shell, school } = MESSAGES.en;
  await page.locator('input[type=file]').first().setInputFiles(file);
  await page.getByRole('link', { name: shell.steps.school, exact: true }).click();
  await page.evaluate(TIME_KEYS);
  devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await retype(page, school.lessons.title, 2, (row) => `New ${row}`);
  await page.getByRole('searchbox').click();
  await press(page, `${school.lessons.title}: a letter of a search`, 'new 1');
  await retype(page, school.lists.teachers.title, 0, (row) => `Name ${row}`);
  await retype(page, school.lists.classes.title, 2, (row) => String(20 + row));
});

console.log(
  `| ${basename(file)} | keys | median ms | 95th centile | slowest | mean processor ms |\n|---|--:|--:|--:|--:|--:|`,
);
for (const [what, { keys, busy }] of timings) {
  const sorted = keys.toSorted((a, b) => a - b);
  const centiles = [0.5, 0.95, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0));
  console.log(
    `| ${what} | ${sorted.length} | ${centiles.join(' | ')} | ${(busy / keys.length).toFixed(0)} |`,
  );
}
