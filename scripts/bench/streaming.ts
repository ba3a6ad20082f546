/** The main thread's longest task while PSO and AFS race on the default example. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from '@playwright/test';
import { en } from '../../src/messages/en';
import { onStartScreen } from './browser';

const RACES = 8;
const RACE_SECONDS = 10;
const SPARE_SECONDS = 2;
const LONG_TASK_MS = 50;

/** Times are in microseconds: `dur` by the clock, `tdur` on the processor. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** The main thread's tasks from the press of the button until the verdict is shown. */
async function race(browser: Browser, page: Page): Promise<TraceEvent[]> {
  const { start, again } = en.compare.race;
  // Playwright's own searches of the page would be tasks too, so it makes none while the trace runs.
  await page.getByText(start).or(page.getByText(again)).focus();
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await page.keyboard.press('Enter');
  await sleep((RACE_SECONDS + SPARE_SECONDS) * 1000);
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  if (!(await page.getByText(again).isVisible())) throw new Error('The race outlasted the trace.');
  const mains = events.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && mains.some((main) => main.pid === pid && main.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace has no task of the main thread.');
  return tasks;
}

const longest = (tasks: readonly TraceEvent[], time: 'dur' | 'tdur'): number =>
  Math.round(tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000);

await onStartScreen(async (page, browser) => {
  await page.getByRole('button', { name: en.shell.start.tryExample }).click();
  await page.getByRole('link', { name: en.shell.steps.compare }).click();
  await page.getByRole('radio', { name: en.compare.setup.units.seconds }).click();
  const seconds = page.getByRole('textbox', { name: en.build.chart.seconds });
  await seconds.fill(String(RACE_SECONDS));
  await seconds.press('Enter');

  console.log(
    `| race of ${RACE_SECONDS} s | tasks over ${LONG_TASK_MS} ms | longest (ms) | most processor time (ms) |`,
  );
  console.log('|---|---|---|---|');
  for (let number = 1; number <= RACES; number++) {
    const tasks = await race(browser, page);
    const long = tasks.filter(({ dur = 0 }) => dur > LONG_TASK_MS * 1000);
    console.log(`| ${number} | ${long.length} | ${longest(tasks, 'dur')} | ${longest(tasks, 'tdur')} |`);
  }
});
