import { findChromium } from './chromium.js';
import { installDependencies, say, step } from './setup.js';

installDependencies();
if (!process.env.SHOAL_DATA) say('SHOAL_DATA is not set, so tests on the public schools are skipped');
step('Checking the format', 'npx prettier --check .');
step('Linting', 'npm run --silent lint');
step('Checking types', 'npm run --silent types');
step('Building', 'npm run --silent build');
step('Running unit tests', 'npm run --silent unit');
process.env.CHROME_PATH = await findChromium();
step('Running browser tests', 'npm run --silent e2e');
