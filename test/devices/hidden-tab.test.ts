import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { buildLibrary } from '../support/builds.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';
import { hide, startHideableTab, VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';

const SCRIPT = 'vfd-display.global.js';
const PAGE = `<!doctype html>
  <meta http-equiv="Content-Security-Policy" content="default-src 'self'">
  <script src="${SCRIPT}"></script>`;

describeWith(['chromium', 'virtual-devices'], 'a hidden tab', () => {
  test('keeps time while it is connected, from disk and under a strict policy', async () => {
    const folder = scratchFolder('hidden');
    cpSync(join(await buildLibrary(), SCRIPT), join(folder, SCRIPT));
    writeFileSync(join(folder, 'index.html'), PAGE);
    const port = new VirtualSerialPort();
    const page = await startHideableTab('file:///*', [port]);
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    const display = await page.evaluateHandle('new WebVfd.Display(WebVfd.m0420sd)');
    await display.evaluate((display) => display.connect(WebVfd.webSerial()));
    await hide(page);

    // An ordinary timer of the page wakes as seldom as the browser allows, so it is the yardstick.
    const count = await display.evaluateHandle((display) => {
      const count = { steps: 0, wakeUps: 0 };
      display.show(WebVfd.marquee('abcdefghijklmnopqrstuvwxyz', { interval: 50, pause: 0 }));
      display.addEventListener('change', () => count.steps++);
      setInterval(() => count.wakeUps++, 50);
      return count;
    });
    const lead = () => count.evaluate(({ steps, wakeUps }) => steps - wakeUps);
    await expect.poll(lead).toBeGreaterThan(20);

    await display.evaluate((display) => display.show('Total 2.80'));
    await expectOnGlass(port, 'm0420sd', ['Total 2.80']);

    await display.evaluate(async (display) => {
      await display.disconnect();
      await display.show(WebVfd.marquee('abcdefghijklmnopqrstuvwxyz', { interval: 50, pause: 0 }));
    });
    await count.evaluate((count) => Object.assign(count, { steps: 0, wakeUps: 0 }));
    await expect.poll(() => count.evaluate(({ wakeUps }) => wakeUps)).toBeGreaterThan(1);
    expect(await lead()).toBeLessThanOrEqual(1);
  });
});
