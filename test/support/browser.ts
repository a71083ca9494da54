import { chromium, type LaunchOptions } from 'playwright-core';
import { findChromium, remedy } from './system.js';

export { buildDemo, buildLibrary, bundlePage } from './builds.js';
export { serve } from './server.js';

/** Chromium reads only the last list, so the first of these repeat what Playwright turns off. */
const UNWANTED_FEATURES = [
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding'],
  ...['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying'],
  ...['HttpsUpgrades', 'OptimizationHints', 'PreconnectToSearch'],
  // Each window would start renderers for a toolbar that nobody sees, at twice the cost of a page.
  ...['InitialWebUI', 'PreloadTopChromeWebUI', 'WebUIReloadButton', 'WebUIToolbar'],
  ...['WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'WebUIOmniboxPopup'],
  'SpareRendererForSitePerProcess',
];

/** Launch options for this machine's Chromium, which is kept off the network. */
export function chromiumOptions(options: LaunchOptions = {}): LaunchOptions {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`Chromium was not found. ${remedy(['chromium'])}`);
  return {
    executablePath,
    ...options,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--disable-features=${UNWANTED_FEATURES.join()}`,
      ...(options.args ?? []),
    ],
  };
}

export function launchBrowser(options?: LaunchOptions) {
  return chromium.launch(chromiumOptions(options));
}
