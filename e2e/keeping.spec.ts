import { lesson, schoolOf } from '../src/testing/schools';
import { expect, test } from './pages/app';
import { Keeping } from './pages/keeping';

test('a reload keeps the school, the route and an edit that the database never got', async ({
  app,
  page,
}) => {
  const keeping = new Keeping(app);
  await keeping.startSchool('Before');
  await app.goTo('rules');
  await page.evaluate(() => (IDBObjectStore.prototype.get = () => new Promise(() => {})));
  await keeping.rename('After');
  await expect(app.button('Saving…')).toBeVisible();
  await page.reload();
  await expect(keeping.menu).toHaveText('After');
  await expect(page).toHaveURL(/#\/rules$/);
  await keeping.showSchools();
  await expect(keeping.schools).toHaveText([/After/]);
});

test('schools are duplicated, renamed, opened and deleted', async ({ app, page }) => {
  const keeping = new Keeping(app);
  await page.addInitScript(() => (navigator.storage.persist = async () => true));
  await keeping.startSchool('North');
  await app.button('Saved').click();
  await expect(page.getByRole('dialog')).toContainText('Clearing the browser’s data would remove it');
  await page.keyboard.press('Escape');

  await keeping.choose('Duplicate');
  await keeping.choose('Rename', app.button('Actions for North (copy)'));
  await keeping.answer('South');
  await expect(keeping.schools).toHaveText([/^South/, /^North/]);
  await app.button(/^South/).click();
  await expect(keeping.menu).toHaveText('South');

  await keeping.choose('Delete');
  await expect(page.getByRole('alertdialog')).toContainText('restore points go with it');
  await keeping.confirm('Delete');
  await expect(keeping.schools).toHaveText([/^North/]);
  await page.reload();
  await expect(keeping.schools).toHaveText([/^North/]);
});

test('restore points take a school back, and that can be undone', async ({ app, page }) => {
  const keeping = new Keeping(app);
  await keeping.startSchool('Autumn');
  await keeping.choose('Restore points');
  await app.button('New restore point').click();
  await keeping.answer('Agreed with the head');
  const points = page.getByRole('dialog').getByRole('listitem');
  await expect(points).toHaveText([/Agreed with the head/, /Before editing/]);
  await app.expectAccessible();
  await app.button('Close').click();

  await keeping.rename('Spring');
  await keeping.choose('Restore points');
  await points.first().getByRole('button', { name: 'Restore' }).click();
  await expect(keeping.menu).toHaveText('Autumn');
  await expect(points).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(keeping.menu).toHaveText('Spring');
  await page.keyboard.press('Control+Shift+z');
  await expect(keeping.menu).toHaveText('Autumn');
});

test('a reminder leads to a file, which opens again', async ({ app, page }) => {
  const keeping = new Keeping(app);
  const reminder = page.getByText('Your recent changes are only in this browser');
  await page.clock.setFixedTime('2026-09-10T11:00');
  await keeping.startSchool('7/8 <North>');
  await expect(reminder).toBeHidden();
  await page.clock.setFixedTime('2026-09-10T12:00');
  await page.reload();
  await expect(reminder).toBeVisible();

  const { name, buffer } = await keeping.downloaded(() => app.button('Save as a file').click());
  expect(name).toBe('7 8 North 2026-09-10.json');
  await expect(reminder).toBeHidden();
  await app.openFile({ name, buffer, mimeType: 'application/json' });
  await expect(keeping.menu).toHaveText('7/8 <North> (2)');
});

test('a build that ends while another school is open lands in its own', async ({ app, page }) => {
  const keeping = new Keeping(app);
  let startWorkers;
  const mayStart = new Promise((resolve) => (startWorkers = resolve));
  await page.route('**/run.worker-*.js', (route) => mayStart.then(() => route.continue()));
  await app.openProject({ school: schoolOf([lesson('maths', 'Maths 1', '7A', 2)]), timetables: [] });
  await app.goTo('build');
  await app.button(app.messages.build.start).click();
  await keeping.showSchools();
  await app.button('Start empty').click();
  await expect(keeping.menu).toHaveText('My school');
  startWorkers();
  await keeping.showSchools();
  await expect(keeping.schools).toHaveText([/^Test school.*1 timetable/, /^My school.*no timetable yet/]);
});

test('a second tab follows edits and deletion', async ({ app }) => {
  const first = new Keeping(app);
  await first.startSchool('One');
  const second = await first.inNewTab();
  await second.rename('Two');
  await expect(first.menu).toHaveText('Two');
  await first.rename('Three');
  await expect(second.menu).toHaveText('Three');

  await second.choose('Delete');
  await second.confirm('Delete');
  await expect(app.page.getByText('“Three” was deleted in another tab')).toBeVisible();
  await expect(first.schools).toHaveCount(0);
});

test("a tab that missed another's work does not write over it", async ({ app }) => {
  const first = new Keeping(app);
  await first.startSchool('One');
  const asleep = await first.inNewTab(() => (BroadcastChannel.prototype.addEventListener = () => {}));
  await first.rename('Newer');
  await expect(first.menu).toHaveText('Newer');
  await first.saved();

  await asleep.rename('Stale');
  await expect(asleep.app.page.getByText('Two tabs changed the same school at once')).toBeVisible();
  await first.showSchools();
  await expect(first.schools).toHaveText([/^Stale \(second version\)/, /^Newer/]);
});
