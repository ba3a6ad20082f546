/** How fast the Timetable screen answers, from an input to the frame that shows its result. */
import type { Page } from '@playwright/test';
import { openDocument } from '../../src/formats/open-document';
import { writeProject } from '../../src/formats/project/write';
import type { Project } from '../../src/school/project';
import type { School } from '../../src/school/school';
import type { Placement } from '../../src/school/timetable';
import { setLocked } from '../../src/school/timetables/locks';
import { fullSchool, fullTimetable } from '../../src/testing/full-school';
import { readData, SHOAL_DATA } from '../../src/testing/shared-data';
import { onStartScreen } from './browser';
import { printHead, printRow } from './figures';

const TRIES = 11;
const SCROLL_FRAMES = 60;
const SCROLL_PIXELS = 24;
const CARD = '[data-lesson]';

const projectOf = (school: School, placements: readonly Placement[]): Project => ({
  school,
  timetables: [{ id: 'bench', name: 'Bench', placements }],
});

async function schools(): Promise<[string, Project][]> {
  const full = [12, 120].map((n): [string, Project] => [
    `${n} classes`,
    projectOf(fullSchool(n), fullTimetable(n)),
  ]);
  if (!SHOAL_DATA) return full;
  // The file brings a timetable of its own, with every lesson locked.
  const { school, timetables } = (await openDocument(readData('fet', 'emirates.fet'))).project;
  const unlocked = setLocked(school, timetables[0].placements, { kind: 'all' }, false);
  return [...full, ['emirates.fet', projectOf(school, unlocked)]];
}

/** Milliseconds, by the page's clock, from the `event` that `act` causes until `selector` is painted. */
async function timed(
  page: Page,
  event: string,
  selector: string,
  act: () => Promise<unknown>,
): Promise<number> {
  const watch = await page.evaluateHandle(
    ([type, wanted]) => ({
      ms: new Promise<Event>((done) => addEventListener(type, done, { once: true, capture: true })).then(
        async ({ timeStamp }) => {
          do await new Promise(requestAnimationFrame);
          while (!document.querySelector(wanted));
          await new Promise((painted) => setTimeout(painted));
          return performance.now() - timeStamp;
        },
      ),
    }),
    [event, selector],
  );
  await act();
  return watch.evaluate(({ ms }) => ms);
}

function scrollFrames(page: Page): Promise<number[]> {
  return page.getByRole('application').evaluate(
    async (sheet, [frames, pixels]) => {
      const times = [await new Promise<number>(requestAnimationFrame)];
      while (times.length <= frames) {
        sheet.scrollTop += pixels;
        times.push(await new Promise<number>(requestAnimationFrame));
      }
      sheet.scrollTop = 0;
      return times.slice(1).map((time, index) => time - times[index]);
    },
    [SCROLL_FRAMES, SCROLL_PIXELS],
  );
}

async function tries(once: (index: number) => Promise<number>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < TRIES) times.push(await once(times.length));
  return times;
}

/** The page starts on a lesson's hints when it gets the focus, which here is just before the key. */
function pickUps(page: Page): Promise<number[]> {
  return tries(async (index) => {
    await page.locator(CARD).nth(index).focus();
    const ms = await timed(page, 'keydown', '.drop-mark', () => page.keyboard.press('Space'));
    await page.keyboard.press('Escape');
    return ms;
  });
}

function medianAndWorst(times: readonly number[]): string {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  return `${sorted[Math.floor(sorted.length / 2)]} / ${sorted.at(-1)}`;
}

async function measure(page: Page, project: Project): Promise<(number | string)[]> {
  const file = {
    name: 'school.json',
    mimeType: 'application/json',
    buffer: Buffer.from(writeProject(project)),
  };
  await page.locator('input[type=file]').first().setInputFiles(file);
  const steps = page.getByRole('navigation');
  await steps.getByRole('link', { name: 'Rules' }).click();
  await page.getByRole('heading', { name: 'Rules', level: 1 }).waitFor({ state: 'attached' });
  const week = await timed(page, 'click', CARD, () => steps.getByRole('link', { name: 'Timetable' }).click());
  await page.locator('[role=status][aria-busy=false]').waitFor();
  const weekPickUps = await pickUps(page);

  const wholeSchool = page.getByRole('radio', { name: 'Whole school' });
  const sheet = await timed(page, 'click', '[role=group][data-owner] [data-lesson]', () =>
    wholeSchool.click(),
  );
  const hovers = await tries((index) =>
    timed(page, 'pointerover', '[data-lit]', () =>
      page
        .locator(CARD)
        .nth(index * 7)
        .hover({ force: true }),
    ),
  );
  const sheetPickUps = await pickUps(page);
  const series = [weekPickUps, sheetPickUps, hovers, await scrollFrames(page)];
  return [Math.round(week), Math.round(sheet), ...series.map(medianAndWorst)];
}

console.log(`Milliseconds; pairs are median / worst, of ${TRIES} tries or ${SCROLL_FRAMES} frames.`);
printHead(
  'School',
  'First week',
  'Sheet',
  'Pick-up in a week',
  'Pick-up in the sheet',
  'Hover',
  'Scrolled frame',
);
for (const [name, project] of await schools())
  printRow(name, ...(await onStartScreen((page) => measure(page, project))));
