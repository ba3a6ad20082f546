/**
 * The main thread's longest task while PSO and AFS race on the default example, in Chromium at 1366×768:
 * `npm run build`, then `CHROME_PATH=… npx tsx scripts/bench/streaming.ts`.
 */
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { en } from '../../src/messages/en';

const RACES = 3;
const RACE_SECONDS = 10;
/** The browser reports only tasks longer than this. */
const LONG_TASK_MS = 50;

/** The long tasks from the press of the button until the verdict is shown. */
async function race(page: Page): Promise<number[]> {
  const watch = await page.evaluateHandle(() => {
    const lengths: number[] = [];
    const observer = new PerformanceObserver((list) =>
      lengths.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: 'longtask' });
    return { lengths, observer };
  });
  const { start, again } = en.compare.race;
  await page
    .getByRole('button', { name: start })
    .or(page.getByRole('button', { name: again }))
    .click();
  // Playwright's own searches of the page would be tasks too, so it waits from outside.
  await page.waitForTimeout(RACE_SECONDS * 1000);
  await page.getByText(again).waitFor();
  return watch.evaluate(({ lengths, observer }) => {
    lengths.push(...observer.takeRecords().map((task) => task.duration));
    observer.disconnect();
    return lengths;
  });
}

const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
try {
  const page = await browser.newPage({
    locale: 'en-GB',
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  await page.getByRole('button', { name: en.shell.start.tryExample }).click();
  await page.getByRole('link', { name: en.shell.steps.compare }).click();
  await page.getByRole('radio', { name: en.compare.setup.units.seconds }).click();
  const seconds = page.getByRole('textbox', { name: en.build.chart.seconds });
  await seconds.fill(String(RACE_SECONDS));
  await seconds.press('Enter');

  console.log(
    `| race of ${RACE_SECONDS} s | tasks over ${LONG_TASK_MS} ms | longest task (ms) |\n|---|---|---|`,
  );
  for (let number = 1; number <= RACES; number++) {
    const lengths = await race(page);
    const longest = lengths.length > 0 ? Math.max(...lengths) : `under ${LONG_TASK_MS}`;
    console.log(`| ${number} | ${lengths.length} | ${longest} |`);
  }
} finally {
  await browser.close();
  await server.close();
}
