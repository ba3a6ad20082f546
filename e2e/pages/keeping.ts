import { readFile } from 'node:fs/promises';
import { expect, type Locator } from '@playwright/test';
import { App } from './app';

/** The school's menu, the list of schools, and the browser's storage behind them. In English. */
export class Keeping {
  constructor(readonly app: App) {}

  get menu(): Locator {
    return this.app.button(/^School menu/);
  }

  get schools(): Locator {
    return this.app.page.getByRole('region', { name: 'Your schools' }).getByRole('listitem');
  }

  async choose(action: string, menu = this.menu): Promise<void> {
    await menu.click();
    await this.app.page.getByRole('menuitem', { name: action }).click();
  }

  async answer(name: string): Promise<void> {
    const field = this.app.page.getByRole('dialog').getByRole('textbox');
    await field.fill(name);
    await field.press('Enter');
  }

  async confirm(name: string): Promise<void> {
    await this.app.page.getByRole('alertdialog').getByRole('button', { name }).click();
  }

  /** The simplest edit there is. */
  async rename(name: string): Promise<void> {
    await this.choose('Rename');
    await this.answer(name);
  }

  async saved(): Promise<void> {
    await expect(this.app.button('Saved')).toBeVisible();
  }

  async startSchool(name: string): Promise<void> {
    await this.app.startEmpty();
    await this.rename(name);
    await expect(this.menu).toHaveText(name);
    await this.saved();
  }

  async showSchools(): Promise<void> {
    await this.app.page.getByRole('link', { name: 'Shoal: all schools' }).click();
  }

  async downloaded(action: () => Promise<void>): Promise<{ name: string; buffer: Buffer }> {
    const [download] = await Promise.all([this.app.page.waitForEvent('download'), action()]);
    const buffer = await readFile(await download.path());
    return { name: download.suggestedFilename(), buffer };
  }

  /** The project in the file that this button downloads. */
  async savedBy(button: string) {
    return JSON.parse((await this.downloaded(() => this.app.button(button).click())).buffer.toString());
  }

  /** `beforeLoad` runs in the new tab before the app does. */
  async inNewTab(beforeLoad?: () => void): Promise<Keeping> {
    const page = await this.app.page.context().newPage();
    if (beforeLoad) await page.addInitScript(beforeLoad);
    await page.goto(this.app.page.url());
    const tab = new Keeping(new App(page));
    await tab.saved();
    return tab;
  }

  /** Overwrites one part of the only saved school, behind the app's back. */
  async overwritePart(part: string, value: unknown): Promise<void> {
    await this.app.page.evaluate(
      async ([part, value]) => {
        const result = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await result(indexedDB.open('shoal'));
        const transaction = database.transaction(['summaries', 'parts'], 'readwrite');
        const [id] = await result(transaction.objectStore('summaries').getAllKeys());
        transaction.objectStore('parts').put(value, [id, part]);
        await new Promise((resolve) => (transaction.oncomplete = resolve));
        database.close();
      },
      [part, value],
    );
  }
}
