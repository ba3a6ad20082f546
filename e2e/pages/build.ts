import type { Locator } from '@playwright/test';
import type { Method } from '../../src/runs/methods';
import { PAPER_WISHES } from '../../src/school/paper';
import type { Project } from '../../src/school/project';
import { lesson, schoolOf, weekOf } from '../../src/testing/schools';
import { expect, test as base, type App } from './app';

const HOURS = { Maths: 3, Art: 1 };

/** Any method solves it in a moment. Three hours of Maths in two days repeat once in each class. */
export const TINY_PROJECT: Project = {
  school: schoolOf(
    ['7A', '7B'].flatMap((name) =>
      Object.entries(HOURS).map(([subject, hours]) =>
        lesson(`${subject}-${name}`, `${subject} 1`, name, hours, { subject }),
      ),
    ),
    { week: weekOf(2, 3), rules: PAPER_WISHES.filter(({ measure }) => measure === 'repeats') },
  ),
  timetables: [],
};

export async function fillNumber(within: Locator, label: string, value: number): Promise<void> {
  const field = within.getByRole('textbox', { name: label, exact: true });
  await field.fill(String(value));
  await field.press('Enter');
}

/** Raises an uncaught error in every worker that is searching. */
export async function crashWorkers({ page }: App): Promise<void> {
  const workers = page.workers().filter((worker) => worker.url().includes('run.worker'));
  expect(workers.length).toBeGreaterThan(0);
  // The page ends a crashed worker, which may be before it has answered.
  await Promise.allSettled(
    workers.map((worker) => worker.evaluate(() => reportError(new Error('out of memory')))),
  );
}

export class BuildPage {
  constructor(readonly app: App) {}

  get words() {
    return this.app.messages.build;
  }

  get result(): Locator {
    return this.app.main.getByRole('region', { name: this.words.result.label });
  }

  get liveGrid(): Locator {
    return this.app.main.getByRole('region', { name: this.words.run.bestSoFar });
  }

  async open(project?: Project): Promise<void> {
    await (project ? this.app.openProject(project) : this.app.openExample());
    await this.app.goTo('build');
  }

  async choose(method: Method, numbers: Record<string, number> = {}): Promise<void> {
    const settings = this.app.main.getByRole('button', { name: this.words.settings.title });
    if ((await settings.getAttribute('aria-expanded')) === 'false') await settings.click();
    await this.app.main.getByRole('radio', { name: this.words.methods.kinds[method].name }).click();
    for (const [label, value] of Object.entries(numbers)) await fillNumber(this.app.main, label, value);
  }

  async start(): Promise<void> {
    await this.app.button(this.words.start).or(this.app.button(this.words.result.again)).click();
  }

  /** Starts a run on the example that no test outlasts, and waits for its first timetable. */
  async startEndless(): Promise<void> {
    await this.open();
    await this.choose('pso', { [this.words.methods.parameters.generations.name]: 10_000_000 });
    await this.start();
    await expect(this.liveGrid.getByText('Μαθηματικά').first()).toBeVisible();
  }
}

export const test = base.extend<{ build: BuildPage }>({ build: ({ app }, use) => use(new BuildPage(app)) });

export { expect };
