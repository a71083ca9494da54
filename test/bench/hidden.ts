import { bundlePage, serve } from '../support/browser.js';
import { hide, launchThrottlingBrowser } from '../support/hidden-tab.js';
import { round } from './figures.js';

const CONTENDERS = {
  'web-vfd': 'ours()',
  'web-vfd, with ordinary timers only': 'delete Atomics.waitAsync, ours()',
  'npm peer': 'peer()',
};

async function measure({ contender, call, page }) {
  const { delays, steps, flash } = await page.evaluate(call);
  delays.sort((a, b) => a - b);
  return {
    contender,
    'show to write, median ms': round(delays[delays.length >> 1], 1),
    'worst ms': round(delays.at(-1), 1),
    ...(flash && { 'marquee steps of 48': steps, 'flash of 1300 ms': Math.round(flash) }),
  };
}

/** A 20x2 at 9600 baud, on a recording port, in tabs that Chromium has really hidden. */
export async function hidden() {
  const folder = await bundlePage(new URL('hidden-page.ts', import.meta.url));
  const headers = { 'content-security-policy': "default-src 'self'" };
  const server = await serve(folder, { headers });
  const browser = await launchThrottlingBrowser();
  try {
    const tabs = [];
    for (const [contender, call] of Object.entries(CONTENDERS)) {
      const page = await browser.newPage();
      await page.goto(server.url);
      await hide(page);
      tabs.push({ contender, call, page });
    }
    // They are idle nearly all the time, so they can run side by side.
    const table = await Promise.all(tabs.map(measure));
    console.log(await browser.version());
    console.table(table);
  } finally {
    await browser.close();
    await server.close();
  }
}
