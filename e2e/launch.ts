import type { LaunchOptions } from '@playwright/test';

/** Chromium renders these parts of its address bar for every new window, which costs more than most tests do. */
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'PreloadTopChromeWebUI'];
/** The flag replaces Playwright's own, so what that turns off for steady input and a quiet network is repeated. */
const AS_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: process.env.CHROME_PATH,
  args: [`--disable-features=${[...ADDRESS_BAR, ...AS_PLAYWRIGHT].join(',')}`],
};
