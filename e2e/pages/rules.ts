import type { Locator } from '@playwright/test';
import { expect, type App } from './app';

export class RulesPage {
  constructor(readonly app: App) {}

  get gallery(): Locator {
    return this.app.main.getByRole('region', { name: 'Add a rule' });
  }

  /** The row of a rule in use. */
  rule(sentence: string): Locator {
    const strength = this.app.page.getByRole('button', { name: /^Strength/ });
    return this.app.main.getByRole('listitem').filter({ hasText: sentence, has: strength });
  }

  async tick(blank: string, names: readonly string[]): Promise<void> {
    const { page } = this.app;
    await page.getByRole('button', { name: `${blank}:` }).click();
    for (const name of names) await page.getByRole('option', { name }).click();
    await this.app.button('Done').click();
    await expect(page.getByRole('listbox')).toBeHidden();
  }
}
