import type { Locator } from '@playwright/test';
import type { App } from './app';

/** The live diagnosis, and what the Build step shows after a failed search. */
export class DiagnosisPage {
  constructor(private readonly app: App) {}

  get panel(): Locator {
    return this.app.page.getByRole('region', { name: this.app.messages.diagnosis.title });
  }

  get proofs(): Locator {
    return this.panel.getByRole('alert');
  }

  get stuck(): Locator {
    return this.app.page.getByRole('region', { name: this.app.messages.diagnosis.stuck });
  }

  get cause(): Locator {
    return this.stuck.getByRole('status');
  }

  async buildForOneSecond(): Promise<void> {
    const { page, messages } = this.app;
    await page.getByRole('button', { name: messages.build.settings.title }).click();
    await page.getByRole('textbox', { name: messages.build.settings.seconds }).fill('1');
    await this.app.button(messages.build.start).click();
  }

  async findCause(): Promise<void> {
    await this.app.button(this.app.messages.diagnosis.cause.find).click();
  }
}
