import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Step } from '../../src/app/store/route';
import { MESSAGES, type Messages } from '../../src/messages/messages';
import type { Language } from '../../src/messages/wording';
import type { Project } from '../../src/school/project';

type Upload = string | { name: string; mimeType: string; buffer: Buffer };

/** The shell and the start screen. Each step's own model builds on it. */
export class App {
  messages: Messages = MESSAGES.en;

  constructor(readonly page: Page) {}

  get main(): Locator {
    return this.page.getByRole('main');
  }

  get steps(): Locator {
    return this.page.getByRole('navigation', { name: this.messages.shell.stepsLabel });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async start(): Promise<void> {
    await this.page.goto('./#/');
    await expect(this.button(this.messages.shell.start.tryExample)).toBeVisible();
  }

  async openExample(): Promise<void> {
    await this.start();
    await this.button(this.messages.shell.start.tryExample).click();
    await this.opened();
  }

  async startEmpty(): Promise<void> {
    await this.start();
    await this.button(this.messages.shell.start.startEmpty).click();
    await this.opened();
  }

  /** Hands a file to the start screen, whatever comes of it. */
  async chooseFile(file: Upload): Promise<void> {
    await this.start();
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(this.messages.shell.start.openFile).click();
    await (await chooser).setFiles(file);
  }

  async openFile(file: Upload): Promise<void> {
    await this.chooseFile(file);
    await this.opened();
  }

  async openProject(project: Project): Promise<void> {
    const { writeProject } = await import('../../src/formats/project/write');
    await this.openFile({
      name: 'school.json',
      mimeType: 'application/json',
      buffer: Buffer.from(writeProject(project)),
    });
  }

  async opened(): Promise<void> {
    await expect(this.steps.locator('[aria-current=page]')).toBeVisible();
  }

  async goTo(step: Step): Promise<void> {
    const link = this.steps.getByRole('link', { name: this.messages.shell.steps[step] });
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
  }

  async setLanguage(language: Language): Promise<void> {
    await this.button(this.messages.shell.language).click();
    await this.page.getByRole('menuitemradio', { name: { en: 'English', el: 'Ελληνικά' }[language] }).click();
    await expect(this.page.locator('html')).toHaveAttribute('lang', language);
    this.messages = MESSAGES[language];
  }

  /** As the device would, so it also works behind a dialog. */
  async setTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.page.emulateMedia({ colorScheme: theme });
    await expect(this.page.locator('html')).toHaveAttribute('data-theme', theme);
  }

  /** No serious axe finding on what is shown now, in light or in dark. */
  async expectAccessible(): Promise<void> {
    const scans = {
      dark: (axe: AxeBuilder) => axe.withRules('color-contrast'),
      light: (axe: AxeBuilder) => axe,
    };
    for (const theme of ['dark', 'light'] as const) {
      await this.setTheme(theme);
      const { violations } = await scans[theme](
        new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ['violations'] }),
      ).analyze();
      const serious = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
      expect(serious, `axe, ${theme}`).toEqual([]);
    }
  }
}

/** Every test also fails on a breach of the content security policy or a request to another host. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const breaches: string[] = [];
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) breaches.push(message.text());
    });
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') breaches.push(request.url());
    });
    await use(new App(page));
    expect(breaches).toEqual([]);
  },
});

export { expect };
