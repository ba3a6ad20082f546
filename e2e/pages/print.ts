import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';
import { extractText, getDocumentProxy } from 'unpdf';
import type { OwnerKind } from '../../src/formats/paper/week-cells';
import type { Messages } from '../../src/messages/messages';
import type { Project } from '../../src/school/project';
import { expect, type App } from './app';

export interface ReadPdf {
  /** Each page's text, without its spaces: writers differ in where they put them. */
  readonly pages: readonly string[];
  /** In whole points. */
  readonly size: readonly number[];
}

export const squash = (text: string): string => text.replace(/\s/g, '');

async function readPdf(bytes: Buffer): Promise<ReadPdf> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const { text } = await extractText(pdf);
  return { pages: text.map(squash), size: (await pdf.getPage(1)).view.slice(2).map(Math.round) };
}

export class PrintPage {
  constructor(readonly app: App) {}

  get words(): Messages['print'] {
    return this.app.messages.print;
  }

  get preview(): Locator {
    return this.app.page.getByRole('region', { name: this.words.preview });
  }

  /** The pages that are drawn at present. */
  get sheets(): Locator {
    return this.preview.getByRole('img');
  }

  async open(project: Project): Promise<void> {
    await this.app.openProject(project);
    await this.app.goTo('print');
    await expect(this.sheets.first()).toBeVisible();
  }

  async expectPages(pages: number): Promise<void> {
    await expect(this.app.main.getByText(this.words.pages(pages), { exact: true })).toBeVisible();
  }

  async showTab(tab: keyof Messages['print']['tabs']): Promise<void> {
    await this.app.main.getByRole('tab', { name: this.words.tabs[tab] }).click();
  }

  option(name: string): Locator {
    return this.app.main.getByRole('radio', { name, exact: true });
  }

  async toggle(kind: OwnerKind): Promise<void> {
    await this.app.main.getByRole('checkbox', { name: this.words.paper.many[kind] }).press('Space');
  }

  async choose(kind: OwnerKind, names: readonly string[]): Promise<void> {
    const { main, page } = this.app;
    await main.getByRole('button', { name: this.words.which[kind] }).click();
    for (const name of names) await page.getByRole('option', { name, exact: true }).click();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('listbox')).toBeHidden();
  }

  /** What the browser would send to a printer. */
  async printed(): Promise<ReadPdf> {
    return readPdf(await this.app.page.pdf({ preferCSSPageSize: true }));
  }

  async downloaded(button = this.words.downloadPdf): Promise<ReadPdf & { name: string }> {
    const started = this.app.page.waitForEvent('download');
    await this.app.button(button).click();
    const download = await started;
    return { ...(await readPdf(await readFile(await download.path()))), name: download.suggestedFilename() };
  }
}
