import { unzipSync } from 'fflate';
import { lesson, schoolOf } from '../src/testing/schools';
import { test as base, expect } from './pages/app';
import { Keeping } from './pages/keeping';
import { PrintPage } from './pages/print';
import { startStaticHost, type StaticHost } from './pages/static-host';

const test = base.extend<{ host: StaticHost }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startStaticHost();
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
  serviceWorkers: 'allow',
});

test.beforeEach(async ({ app, page }) => {
  await app.start();
  await expect(page.getByText('Ready to work offline.')).toBeVisible();
});

test('the built page is installable, and refuses scripts that are not its own', async ({ context, host }) => {
  const page = await context.newPage();
  await page.goto(host.url);
  const browser = await context.newCDPSession(page);
  const { errors, data, url } = await browser.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data!);
  expect([manifest.display, new URL(manifest.start_url, url).href]).toEqual(['standalone', host.url]);
  const sizes = await page.evaluate(
    (icons) =>
      Promise.all(
        icons.map(async ({ src }) => {
          const { width, height } = await createImageBitmap(await (await fetch(src)).blob());
          return `${width}x${height}`;
        }),
      ),
    manifest.icons,
  );
  expect(sizes).toEqual(['192x192', '512x512', '512x512']);
  await expect(page.addScriptTag({ content: 'document.title = "inline"' })).rejects.toThrow(
    /Content Security Policy/,
  );
});

test('after one visit it reads, solves, and writes PDF and Excel with its host gone', async ({
  app,
  page,
  host,
}) => {
  const { build, print, exports } = app.messages;
  const keeping = new Keeping(app);
  host.stop();
  await page.reload();
  await app.openProject({ school: schoolOf([lesson('maths', 'Μαθηματικός', 'Α1', 2)]), timetables: [] });
  await app.goTo('build');
  await app.button(build.start).click();
  await expect(page.getByText(build.result.ready)).toBeVisible();

  await app.goTo('print');
  expect((await new PrintPage(app).downloaded()).pages[0]).toContain('Μαθηματικός');
  await app.main.getByRole('tab', { name: print.tabs.export }).click();
  const { buffer } = await keeping.downloaded(() =>
    app.main.getByRole('button', { name: exports.panel.excel }).first().click(),
  );
  expect(Object.keys(unzipSync(buffer))).toContain('xl/workbook.xml');
});

test('an update waits for the user and for other tabs, and keeps the work', async ({ app, page, host }) => {
  const keeping = new Keeping(app);
  await keeping.startSchool('North');
  const other = await keeping.inNewTab();
  host.publishNewVersion();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(app.button('New version')).toBeVisible();
  await keeping.rename('Still working');
  await expect(app.button('Undo')).toBeEnabled();

  await app.button('New version').click();
  await app.button('Update now').click();
  await expect(page.getByText('Shoal is open in another tab too')).toBeVisible();
  await other.app.page.close();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held)).toHaveLength(1);
  await Promise.all([page.waitForEvent('load'), app.button('Update now').click()]);
  await expect(keeping.menu).toHaveText('Still working');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
});
