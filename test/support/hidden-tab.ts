// Playwright keeps every tab visible and turns throttling off. So these tabs are Puppeteer's.
import { launch, type LaunchOptions, type Page } from 'puppeteer-core';
import { chromiumOptions } from './browser.js';

/** A Chromium that treats a hidden tab as a user's does. It has none of Puppeteer's own switches. */
export function launchThrottlingBrowser(options: LaunchOptions = {}) {
  const { executablePath, args } = chromiumOptions({ args: options.args });
  return launch({
    executablePath,
    ...options,
    pipe: true,
    ignoreDefaultArgs: true,
    args: [
      ...['--headless', '--no-sandbox', '--no-first-run', '--disable-dev-shm-usage'],
      ...['--remote-debugging-pipe', '--password-store=basic', ...args!],
      ...(options.userDataDir ? [`--user-data-dir=${options.userDataDir}`] : []),
      'about:blank',
    ],
    timeout: 120_000,
  });
}

/**
 * Puts another tab in front of `page`, and waits until the browser really slows its timers.
 * `page.bringToFront()` shows it again.
 */
export async function hide(page: Page) {
  await (await page.browser().newPage()).bringToFront();
  // Two in a row, so that one stall of a busy machine does not pass for throttling.
  await page.evaluate(`(async () => {
    for (let late = 0; late < 2; ) {
      const start = performance.now();
      await new Promise((resolve) => setTimeout(resolve, 50));
      late = document.hidden && performance.now() - start > 500 ? late + 1 : 0;
    }
  })()`);
}
