import { expect, test } from './pages/app';
import { Keeping } from './pages/keeping';

test('a full disk leaves the last save whole, and saving goes on when there is room', async ({
  app,
  page,
}) => {
  const keeping = new Keeping(app);
  await keeping.startSchool('Before');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => (IDBObjectStore.prototype.put = put);
    // The summary is written last, so this fails a save that is half done.
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name === 'summaries') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, values);
    };
  });
  await keeping.rename('After');
  await expect(page.getByRole('alert')).toContainText('There is no room left to save');
  await expect(app.button('Not saved')).toBeVisible();
  const other = await keeping.inNewTab();
  await expect(other.menu).toHaveText('Before');

  await page.evaluate(() => window.makeRoom());
  await app.button('Try again').click();
  await keeping.saved();
  await expect(other.menu).toHaveText('After');
});

test('with storage blocked the app works, saves files and asks before giving a school up', async ({
  app,
  page,
}) => {
  const keeping = new Keeping(app);
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: refuse });
  });
  await app.startEmpty();
  await expect(page.getByRole('alert')).toContainText('This browser does not let Shoal save');
  await keeping.rename('In memory');
  const json = await keeping.savedBy('Save as a file');
  expect(json.school.name).toBe('In memory');

  await keeping.showSchools();
  await app.button('Start empty').click();
  await expect(page.getByRole('alertdialog')).toContainText('“In memory” is not saved');
  await app.button('Cancel').click();
  await expect(keeping.menu).toHaveText('In memory');
});

test('a damaged or newer record is left as it is, and a restore point still opens', async ({ app, page }) => {
  const keeping = new Keeping(app);
  await keeping.startSchool('North');
  await keeping.overwritePart('school.teachers', 'garbage');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('The saved copy of “North” is damaged');

  await keeping.overwritePart('version', 999);
  await app.button(/^North/).click();
  await expect(page.getByRole('alert')).toContainText('“North” was saved by a newer version');
  const json = await keeping.savedBy('Save what is stored');
  expect(json).toMatchObject({ version: 999, school: { name: 'North', teachers: 'garbage' } });

  await app.button('Restore points').click();
  await app.button('Open as a copy').click();
  await expect(keeping.menu).toHaveText('My school');
  await keeping.showSchools();
  await expect(keeping.schools).toHaveText([/^My school/, /^North/]);
});

test("a newer version's database is not touched", async ({ app, page }) => {
  await app.start();
  await page.evaluate(
    () => new Promise((resolve) => (indexedDB.open('shoal', 99).onsuccess = () => resolve(0))),
  );
  await app.button('Start empty').click();
  await expect(page.getByRole('alert')).toContainText('A newer version of Shoal keeps its schools');
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([{ name: 'shoal', version: 99 }]);
});
