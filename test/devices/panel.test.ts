import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { writeExamples } from '../package/consumer.js';
import { strictDecoder } from '../strict/index.js';
import { buildLibrary } from '../support/builds.js';
import { seen } from '../support/intent.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';
import { hide, startHideableTab, VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';

const SCRIPT = 'vfd-display.global.js';
const LONG = { timeout: 40_000 };

describeWith(['chromium', 'virtual-devices'], 'docs/panel.md, from disk in a hidden tab', () => {
  test('turns its pages, blinks an alert and is dark at night', { timeout: 180_000 }, async () => {
    const folder = scratchFolder('panel');
    cpSync(join(await buildLibrary(), SCRIPT), join(folder, SCRIPT));
    writeExamples('docs/panel.md', folder);
    const port = new VirtualSerialPort();
    const page = await startHideableTab('file:///*', [port]);
    await page.evaluateOnNewDocument(`window.hour = 12;
      Date.prototype.getHours = () => hour;
      Date.prototype.toTimeString = () => hour + ':58:00';`);
    await page.goto(pathToFileURL(join(folder, 'panel.html')).href);
    await page.locator('vfd-display >>> button').click();
    await page.waitForFunction(`display.status === 'connected'`);
    await hide(page);

    const glass = strictDecoder('m0420sd');
    let heard = 0;
    /** Plays on through the bytes until the glass matches, so that no brief picture is missed. */
    function playUntil(matches) {
      const { received } = port;
      while (!matches() && heard < received.length) glass.feed([received[heard++]]);
      return matches();
    }
    const expectNext = (matches) => expect.poll(() => playUntil(matches), LONG).toBe(true);
    const expectRow = (index, text) => expectNext(() => text.test(glass.lines[index].trim()));
    const click = (id) => page.evaluate(`document.getElementById('${id}').click()`);

    const clock = await page.evaluate('pages.goTo(0).then(() => display.state)');
    expect(clock.lines.map((line) => line.trim().length > 15)).toEqual([true, true, true, true]);
    const digits = seen(clock).pictures.join();
    await expectNext(() => seen(glass).pictures.join() === digits);
    await expectRow(1, / Erik Satie$/);
    await expectRow(0, /^, lent et douloureux$/);
    await expectRow(0, /^Lisbon$/);

    await page.evaluate('hour = 23');
    await page.waitForFunction('display.asleep', { polling: 100, timeout: 90_000 });
    await expectOnGlass(port, 'm0420sd', []);
    await click('ring');
    for (const phase of [/Doorbell$/, /^$/, /Doorbell$/]) await expectRow(1, phase);
    await click('dismiss');
    expect(await page.evaluate('display.asleep')).toBe(true);
    await expectOnGlass(port, 'm0420sd', []);

    await page.evaluate('hour = 7; followDaylight()');
    playUntil(() => false);
    await expectNext(() => glass.lines.join('').trim() !== '');
    expect([await page.evaluate('document.hidden'), glass.violations]).toEqual([true, []]);
  });
});
