import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './e2e/launch';

const port = Number(process.env.SHOAL_TEST_PORT ?? 4179);
const baseURL = `http://127.0.0.1:${port}/`;

/** The tests run on the built app: `npm run build` comes first. */
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    locale: 'en-GB',
    viewport: { width: 1366, height: 768 },
    reducedMotion: 'reduce',
    // Only the offline tests pay for caching the whole app.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: LAUNCH_OPTIONS,
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, url: baseURL },
});
