import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startBed, VirtualSerialPort } from '../devices/bed/index.js';
import { expectOnGlass } from '../devices/glass.js';
import { strictDecoder } from '../strict/index.js';
import { buildLibrary } from '../support/builds.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';
import { writeExamples } from './consumer.js';

const SCRIPT = 'vfd-display.global.js';

/** Saves the pages of docs/till.md as a reader would, in a browser that has been granted a display. */
async function counter() {
  const folder = scratchFolder('till');
  cpSync(join(await buildLibrary(), SCRIPT), join(folder, SCRIPT));
  writeExamples('docs/till.md', folder);
  const port = new VirtualSerialPort();
  const [page] = (await startBed('file:///*', [port])).pages();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(() => expect(errors).toEqual([]));

  const expectStatus = (text) =>
    expect.poll(() => page.locator('[part=status]').innerText()).toBe(text);
  return {
    page,
    port,
    expectStatus,
    async open(name) {
      await page.goto(pathToFileURL(join(folder, name)).href);
      await expectStatus('Waiting for a display');
    },
    async connect() {
      await page.getByRole('button', { name: 'Connect', exact: true }).click();
      await expectStatus('Connected');
    },
    /** As a scanner does it: to whatever has the focus. */
    scan: (barcode) => page.keyboard.type(`${barcode}\n`),
    async pay(cash) {
      // The glass's own label may say "Cash" too, so the field is found by its role.
      await page.getByRole('spinbutton', { name: 'Cash' }).fill(cash);
      await page.getByRole('button', { name: 'Pay' }).click();
    },
  };
}

describeWith(['chromium', 'virtual-devices'], 'docs/till.md, from disk', () => {
  test('till.html sells, gives change, prints, and shows a clock between customers', async () => {
    const { page, port, open, connect, scan, pay, expectStatus } = await counter();
    const decoded = () => strictDecoder('escpos').feed(port.received);
    const expectLines = (...lines) => expect.poll(() => decoded().lines).toEqual(lines);
    const message = () => page.locator('output').innerText();
    await page.clock.install();
    await open('till.html');

    await scan('1001');
    await pay('5');
    await expect.poll(message).toMatch(/^No receipt\. ./);
    expect(port.received).toEqual([]);

    await connect();
    await scan('1001');
    await expectOnGlass(port, 'escpos', ['Espresso       £2.80', 'Total          £2.80']);
    await scan('4006381333931');
    await expectOnGlass(port, 'escpos', ['Unknown item']);
    await scan('1002');
    await expectOnGlass(port, 'escpos', ['Crème brûlée   £6.50', 'Total          £9.30']);
    await pay('9.29');
    await expectOnGlass(port, 'escpos', ['Not enough cash']);

    await pay('10');
    await expectLines('Cash          £10.00', 'Change         £0.70');
    await expect.poll(message).toBe('The receipt was sent.');
    await expect
      .poll(() => String.fromCharCode(...decoded().printed).split('\n'))
      .toEqual([
        'Espresso                    2.80',
        'Creme brulee                6.50',
        'Total GBP                   9.30',
        'Cash                       10.00',
        'Change                      0.70',
        ...['', '', '', ''],
      ]);

    await page.clock.fastForward(30_000);
    await expectLines(expect.stringContaining('Welcome'), expect.stringMatching(/ \d\d:\d\d /));
    await scan('1001');
    await expectLines('Espresso       £2.80', 'Total          £2.80');
    expect(await message()).toBe('');
    await page.clock.fastForward(60_000);
    const midSale = await page
      .locator('vfd-display')
      .evaluate(({ display }) => display.state.lines);
    expect(midSale).toEqual(['Espresso       £2.80', 'Total          £2.80']);

    await page.reload();
    await expectStatus('Connected');
    await expectLines(expect.stringContaining('Welcome'), ' '.repeat(20));
  });

  test('till.html charges a scan wherever the focus is, and never takes it for cash', async () => {
    const { page, port, open, connect, scan } = await counter();
    const cash = page.getByRole('spinbutton', { name: 'Cash' });
    const expectTotal = (total) =>
      expectOnGlass(port, 'escpos', ['Espresso       £2.80', `Total${total.padStart(15)}`]);
    await open('till.html');
    await connect();
    await scan('1001');

    await cash.pressSequentially('2.79\n');
    await expectOnGlass(port, 'escpos', ['Not enough cash']);
    await scan('1001');
    await expectTotal('£5.60');

    for (const [typed, total] of [
      ['', '£8.40'],
      ['20', '£11.20'],
      ['20.50', '£14.00'],
    ]) {
      await cash.click();
      await scan(`${typed}1001`);
      await expectTotal(total);
      expect(await cash.inputValue()).toBe('');
    }

    // The first ends like a known barcode, and the digits of the second would pay for the sale.
    for (const [unknown, total] of [
      ['4006381331001', '£16.80'],
      ['AB50', '£19.60'],
    ]) {
      await cash.click();
      await scan(unknown);
      await expectOnGlass(port, 'escpos', ['Unknown item']);
      await scan('1001');
      await expectTotal(total);
    }

    await cash.pressSequentially('999.99\n');
    await expect
      .poll(() => strictDecoder('escpos').feed(port.received).lines)
      .toEqual(['Cash         £999.99', 'Change       £980.39']);
  });

  test('reloading-till.html takes each scan, and never blanks the glass between scans', async () => {
    const { page, port, open, connect, scan } = await counter();
    await open('reloading-till.html');
    await connect();
    await expectOnGlass(port, 'escpos', ['Total          £0.00']);
    const firstLoad = port.received.length;

    // The first scan comes with the focus where Connect left it.
    for (const [barcode, total, message] of [
      ['1001', 'Total          £2.80', ''],
      ['1002', 'Total          £9.30', ''],
      ['9999', 'Total          £9.30', 'Unknown item'],
      ['1002', 'Total         £15.80', ''],
    ]) {
      await scan(barcode);
      await expectOnGlass(port, 'escpos', [total, message]);
      expect(await page.locator('output').innerText()).toBe(message);
      await page.locator('vfd-display').click({ position: { x: 20, y: 20 } });
      expect(await page.locator('input:focus').count()).toBe(0);
    }

    const glass = strictDecoder('escpos').feed(port.received.slice(0, firstLoad));
    const labels = new Set();
    glass.onCommand = () => labels.add(glass.lines[0].slice(0, 5));
    glass.feed(port.received.slice(firstLoad));
    expect([...labels]).toEqual(['Total']);
  });
});
