import { chromium, type LaunchOptions } from 'playwright-core';
import { findChromium, remedy } from './system.js';

export { buildDemo, buildLibrary, bundlePage } from './builds.js';
export { serve } from './server.js';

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
      ...(options.args ?? []),
    ],
  };
}

export function launchBrowser(options?: LaunchOptions) {
  return chromium.launch(chromiumOptions(options));
}
