import type { Locator } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { expect, type App } from './app';

export interface Downloaded {
  readonly name: string;
  readonly bytes: Buffer;
}

async function downloadBy(button: Locator): Promise<Downloaded> {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

async function choose(select: Locator, option: string): Promise<void> {
  await select.click();
  await select.page().getByRole('option', { name: option, exact: true }).click();
}

export class ImportDialog {
  constructor(private readonly app: App) {}

  private get words(): App['messages']['sheets'] {
    return this.app.messages.sheets;
  }

  get dialog(): Locator {
    return this.app.page.getByRole('dialog');
  }

  get doubts(): Locator {
    return this.dialog.getByRole('region', { name: this.words.preview.toCheck }).getByRole('listitem');
  }

  async open(): Promise<void> {
    await this.app.start();
    await this.app.button(this.app.messages.shell.start.paste).click();
  }

  async chooseFile(name: string, content: string | Uint8Array): Promise<void> {
    await this.dialog
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
  }

  async paste(text: string): Promise<void> {
    await this.app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.app.page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await this.dialog.getByRole('textbox', { name: this.words.dialog.paste }).press('ControlOrMeta+V');
  }

  downloadTemplate(): Promise<Downloaded> {
    return downloadBy(this.app.button(this.words.dialog.downloadTemplate));
  }

  async takeColumnFor(heading: string, role: string): Promise<void> {
    await choose(this.dialog.getByRole('button', { name: this.words.preview.column(heading) }), role);
  }

  async showSheet(name: string): Promise<void> {
    await choose(this.dialog.getByRole('button', { name: new RegExp(`${this.words.preview.sheet}$`) }), name);
  }

  async expectSummary(text: string): Promise<void> {
    await expect(this.dialog.getByText(text, { exact: true })).toBeVisible();
  }

  async accept(kind: 'new' | 'update'): Promise<void> {
    await this.app.button(this.words.preview.accept[kind]).click();
    await expect(this.app.page).toHaveURL(/#\/school\/lessons/);
    await expect(this.dialog).toBeHidden();
  }
}

export class ExportPanel {
  constructor(private readonly app: App) {}

  async open(): Promise<void> {
    await this.app.goTo('print');
    await this.app.page.getByRole('tab', { name: this.app.messages.print.tabs.export }).click();
  }

  async chooseCalendar(owner: string): Promise<void> {
    await choose(
      this.app.main.getByRole('button', { name: this.app.messages.exports.panel.calendar.whose }),
      owner,
    );
  }

  download(card: { title: string }, label: string): Promise<Downloaded> {
    return downloadBy(
      this.app.main
        .getByRole('region', { name: card.title })
        .getByRole('button', { name: label, exact: true }),
    );
  }
}
