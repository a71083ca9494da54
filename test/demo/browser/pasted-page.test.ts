import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startBed, VirtualSerialPort } from '../../devices/bed/index.js';
import { expectOnGlass } from '../../devices/glass.js';
import { describeWith } from '../../support/needs.js';
import { scratchFolder } from '../../support/scratch.js';
import { site } from './site.js';

const MARKUP = `</script><b>'\\ש\n<!--<script>\${x}$&\nimport { a } from 'web-vfd';`;

describeWith(['chromium', 'virtual-devices'], 'the HTML page that the demo offers', () => {
  test('each one works as pasted, alone on the disk, and text in it stays text', async () => {
    const demo = await site.open();
    const panel = demo.page.getByRole('tabpanel');
    async function copyPage() {
      await panel.getByRole('radio', { name: 'HTML page' }).check();
      return demo.copy('Copy', panel);
    }
    await demo.module('m0420sd');
    await demo.words.fill(MARKUP);
    const typed = await demo.lines();
    const pages = [[await copyPage(), typed]];
    await demo.pick('Player');
    pages.push([await copyPage(), [/^Gymno|0:0\d$/, /^▶/, /^♫ Erik Satie$/, /^★★★★☆$/]]);
    await demo.tab('Glyphs');
    pages.push([await copyPage(), ['♥', '', '', '']]);
    await demo.tab('Setup');
    await demo.choose('Baud rate', '4800');
    const hello = await copyPage();
    const [download] = await Promise.all([
      demo.page.waitForEvent('download'),
      demo.press('Download', panel),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(hello);

    const port = new VirtualSerialPort();
    const [page] = (await startBed('file:///*', [port])).pages();
    const file = join(scratchFolder('pasted'), 'display.html');
    const url = pathToFileURL(file).href;
    const faults = [];
    page.on('pageerror', (error) => faults.push(error));
    page.on('request', (request) => request.url() === url || faults.push(request.url()));
    async function open(html) {
      // As Notepad may save it.
      writeFileSync(file, `\uFEFF${html.replaceAll('\n', '\r\n')}`);
      port.received = [];
      await page.goto(url);
    }

    await open(hello);
    await page.getByText('Waiting for a display').waitFor();
    expect(port.received).toEqual([]);
    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await expectOnGlass(port, 'm0420sd', ['Hello']);
    expect((await port.terminal.settings()).baudRate).toBe(4800);

    // The display is remembered now, so the other pages need no click.
    for (const [html, rows] of pages) {
      await open(html);
      await page.getByText('Connected', { exact: true }).waitFor();
      const lines = () =>
        page
          .locator('vfd-display')
          .evaluate(({ display }) => display.state.lines.map((line) => line.trimEnd()));
      await expect
        .poll(lines)
        .toEqual(rows.map((row) => (row instanceof RegExp ? expect.stringMatching(row) : row)));
      await expect.poll(() => port.received.length).toBeGreaterThan(0);
      expect(await page.locator('script, b').count()).toBe(2);
    }
    expect(faults).toEqual([]);
  });
});
