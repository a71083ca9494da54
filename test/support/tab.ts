import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.js';
import { onePerWorker } from './worker.js';

const sharedBrowser = onePerWorker(launchBrowser);

/**
 * Gives a suite one tab that its tests take in turn: loading a page there costs a third of what a
 * new context does. Storage and cookies are the suite's to clear.
 *
 * @param onEnd - Takes the function that closes the tab. By default that runs after the suite.
 */
export function sharedTab(
  defaults: BrowserContextOptions = {},
  onEnd: (close: () => Promise<unknown>) => void = afterAll,
) {
  let tab: Promise<Page> | undefined;
  onEnd(async () => (await tab)?.context().close());

  async function newPage(options: BrowserContextOptions = {}) {
    const browser = await sharedBrowser();
    return (await browser.newContext({ ...defaults, ...options })).newPage();
  }

  return {
    /** The tab. When the test ends, it loses its listeners and any tabs beside it. */
    async take() {
      const page = await (tab ??= newPage());
      onTestFinished(async () => {
        forgetListeners(page);
        for (const other of page.context().pages()) if (other !== page) await other.close();
      });
      return page;
    },
    /** A tab in a context of its own, for what cannot be undone, such as a fake clock. */
    async fresh(options?: BrowserContextOptions) {
      const page = await newPage(options);
      onTestFinished(() => page.context().close());
      return page;
    },
  };
}

/** Removes the listeners with which a test has watched a page for faults. */
export function forgetListeners(page: Page) {
  for (const event of ['pageerror', 'console', 'request']) page.removeAllListeners(event);
}
