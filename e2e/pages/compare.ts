import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';
import { expect, test as base, type App } from './app';
import { fillNumber, TINY_PROJECT } from './build';

export class ComparePage {
  constructor(readonly app: App) {}

  get words() {
    return this.app.messages.compare;
  }

  get results(): Locator {
    return this.app.main.getByRole('table', { name: this.words.table.title });
  }

  entrant(name: string): Locator {
    return this.app.main.getByRole('region', { name, exact: true });
  }

  async open(): Promise<void> {
    await this.app.openProject(TINY_PROJECT);
    await this.app.goTo('compare');
  }

  async tab(tab: keyof ComparePage['words']['tabs']): Promise<void> {
    await this.app.main.getByRole('tab', { name: this.words.tabs[tab] }).click();
  }

  async setGenerations(generations: number): Promise<void> {
    await fillNumber(this.app.main, this.app.messages.build.chart.generations, generations);
  }

  /** Presses a start button and waits for the last run, whose workers a busy machine is slow to start. */
  async run(button: string): Promise<void> {
    await this.app.button(button).click();
    await this.app.button(this.words.repeat.title).waitFor();
  }

  async download(button: string): Promise<Buffer> {
    const download = this.app.page.waitForEvent('download');
    await this.app.button(button).click();
    return readFile(await (await download).path());
  }
}

export const test = base.extend<{ compare: ComparePage }>({
  compare: ({ app }, use) => use(new ComparePage(app)),
});

export { expect };
