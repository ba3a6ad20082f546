import type { Locator } from '@playwright/test';
import { expect, type App } from './app';

export class SchoolPage {
  constructor(readonly app: App) {}

  get grid(): Locator {
    return this.app.main.getByRole('grid').first();
  }

  get details(): Locator {
    return this.app.main.getByRole('complementary', { name: 'Details' });
  }

  tab(name: string): Locator {
    return this.app.main.getByRole('tab', { name });
  }

  async open(name: string): Promise<void> {
    await this.tab(name).click();
    await expect(this.tab(name)).toHaveAttribute('aria-selected', 'true');
  }

  /** Rows count from 1 and columns from 0. */
  cell(row: number, column: number): Locator {
    return this.grid
      .locator(`[role=row][aria-rowindex="${row + 1}"]`)
      .getByRole('gridcell')
      .nth(column);
  }

  async expectRow(row: number, texts: readonly string[]): Promise<void> {
    for (const [column, text] of texts.entries()) await expect(this.cell(row, column)).toHaveText(text);
  }

  /** With Tab between the cells and Enter at the end of each row. */
  async typeRows(rows: readonly (readonly string[])[]): Promise<void> {
    const { keyboard } = this.app.page;
    await this.app.button('Add').click();
    for (const cells of rows) {
      for (const [column, text] of cells.entries()) {
        await keyboard.type(text);
        await keyboard.press(column < cells.length - 1 ? 'Tab' : 'Enter');
      }
    }
  }

  async paste(text: string): Promise<void> {
    await this.app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.app.page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await this.app.page.keyboard.press('ControlOrMeta+v');
  }

  /** Fills the open form. Each part is a subject, a teacher and perhaps a group. */
  async addCoTeaching(kind: string, classes: string[], parts: string[][]): Promise<void> {
    const { page } = this.app;
    const form = page.getByRole('dialog', { name: 'New co-teaching' });
    await form.getByText(kind).click();
    await form.getByRole('button', { name: /Class/ }).click();
    for (const name of classes) await page.getByRole('option', { name, exact: true }).click();
    if (classes.length > 1) await page.keyboard.press('Escape');
    await expect(page.getByRole('listbox')).toBeHidden();
    for (const [index, texts] of parts.entries()) {
      const part = form.getByRole('group', { name: `Lesson ${index + 1}` });
      for (const [field, text] of texts.entries()) {
        await part.getByLabel(['Subject', 'Teacher', 'Name of the group'][field]).fill(text);
      }
    }
    await this.app.button('Add co-teaching').click();
    await expect(form).toBeHidden();
  }

  /** Drags a finger between two slots, which Playwright's own touchscreen cannot. */
  async swipe(from: string, to: string): Promise<void> {
    const devtools = await this.app.page.context().newCDPSession(this.app.page);
    for (const [type, name] of [
      ['touchStart', from],
      ['touchMove', to],
    ] as const) {
      const { x, y } = (await this.slot(name).boundingBox())!;
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + 9, y: y + 9 }] });
    }
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  slot(name: string): Locator {
    return this.app.page.getByRole('gridcell', { name });
  }
}
