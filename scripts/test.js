import { findChromium } from './chromium.js';
import { installDependencies, say, step, stepAside } from './setup.js';

installDependencies();
if (!process.env.SHOAL_DATA) say('SHOAL_DATA is not set, so tests on the public schools are skipped');
say('Checking format, lint and types, and building');
await Promise.all([
  stepAside('Format', 'npx prettier --check .'),
  stepAside('Lint', 'npm run --silent lint'),
  stepAside('Types', 'npm run --silent types'),
  stepAside('Build', 'npm run --silent build'),
]);
step('Running unit tests', 'npm run --silent unit');
process.env.CHROME_PATH = await findChromium();
step('Running browser tests', 'npm run --silent e2e');
