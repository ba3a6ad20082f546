import { gzipSync } from 'node:zlib';
import { writeProject } from '../src/formats/project/write';
import { exampleSchool } from '../src/school/examples';
import { MESSAGES } from '../src/messages/messages';
import { expect, test } from './pages/app';
import { Keeping } from './pages/keeping';

const FIRST_SCREEN_BYTES = 250_000;
const school = exampleSchool('small');

test.describe('in a Greek browser', () => {
  test.use({ locale: 'el-GR' });

  test('the first screen is Greek, accessible and within its script budget', async ({ app, page }) => {
    const scripts: Promise<Buffer>[] = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    app.messages = MESSAGES.el;
    await app.start();
    await expect(page.locator('html')).toHaveAttribute('lang', 'el');
    const bytes = gzipSync(Buffer.concat(await Promise.all(scripts))).length;
    test.info().annotations.push({ type: 'compressed script', description: `${bytes} bytes` });
    expect(scripts.length).toBeGreaterThan(1);
    expect(bytes).toBeLessThanOrEqual(FIRST_SCREEN_BYTES);
    await app.expectAccessible();
  });
});

test('a chosen language and theme outlast a reload', async ({ app, page }) => {
  await app.start();
  await app.button('Appearance').click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await app.setLanguage('el');
  await page.reload();
  await expect(app.button('Δοκιμάστε το παράδειγμα')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a file that cannot be read says why', async ({ app, page }) => {
  const text = writeProject({ school, timetables: [] });
  const files = [
    ['', { code: 'empty' }],
    [text.slice(0, 500), { code: 'cutShort' }],
    ['<html></html>', { code: 'unknownKind' }],
    [JSON.stringify({ ...JSON.parse(text), version: 999 }), { code: 'newerVersion', version: 999 }],
  ];
  for (const [content, problem] of files) {
    await app.chooseFile({ name: 'school.json', mimeType: 'application/json', buffer: Buffer.from(content) });
    await expect(page.getByRole('alertdialog', { name: 'school.json could not be opened' })).toContainText(
      app.messages.files.problem(problem),
    );
    await app.button('Close').click();
  }
  await expect(new Keeping(app).schools).toHaveCount(0);
});

test('a file dropped on any screen opens, and what was left out of it stays in sight', async ({
  app,
  page,
}) => {
  await app.startEmpty();
  const skipped = [{ name: 'ConstraintOfAnotherKind', count: 3 }];
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.json'));
      return transfer;
    },
    writeProject({ school: { ...school, name: 'Dropped', skipped }, timetables: [] }),
  );
  await app.main.dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop the file to open it')).toBeVisible();
  await app.main.dispatchEvent('drop', { dataTransfer });
  await expect(new Keeping(app).menu).toHaveText('Dropped');

  await app.goTo('print');
  await app.button('Show the list').click();
  const list = page.getByRole('dialog', { name: '3 items in the file could not be carried over' });
  await expect(list.getByRole('listitem')).toHaveText(/ConstraintOfAnotherKind.*3/);
});

test('a screen that fails leaves the school safe and offers to save it', async ({ app, page }) => {
  const keeping = new Keeping(app);
  await page.route('**/RulesScreen-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'export default () => { throw new Error("Broken") }',
    }),
  );
  await keeping.startSchool('North');
  await app.goTo('rules');
  await expect(page.getByRole('alert')).toContainText('Something went wrong on this screen');
  const json = await keeping.savedBy('Save as a file');
  expect(json.school.name).toBe('North');
  await app.goTo('school');
  await expect(app.main.getByRole('heading', { level: 1 })).toBeVisible();
});
