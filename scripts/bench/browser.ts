import { chromium, type Browser, type Page } from '@playwright/test';
import { preview } from 'vite';
import { LAUNCH_OPTIONS } from '../../e2e/launch';

const PATIENCE_MS = 120_000;

/** Serves the built app and hands `work` its start screen, in a Chromium of its own at 1366×768. */
export async function onStartScreen<T>(work: (page: Page, browser: Browser) => Promise<T>): Promise<T> {
  const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  try {
    const page = await browser.newPage({
      locale: 'en-GB',
      viewport: { width: 1366, height: 768 },
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    return await work(page, browser);
  } finally {
    await browser.close();
    await server.close();
  }
}
