import { expect, onTestFinished, test } from 'vitest';
import {
  PRINTER_IDS,
  VirtualFtdi,
  VirtualFutaba,
  VirtualMcp2210,
  VirtualSerialPort,
} from '../../devices/bed/index.js';
import { expectOnGlass } from '../../devices/glass.js';
import { describeWith } from '../../support/needs.js';
import { LINK, LINK_V3, SAVED } from '../stored.js';
import { STORAGE_KEY, site } from './site.js';

describeWith(['chromium', 'virtual-devices'], 'the demo with a device', () => {
  async function connect(demo) {
    await demo.press('Connect');
    await expect.poll(demo.status).toBe('Connected');
  }

  test.for([
    ['m202md20cy', 'USB HID', VirtualFutaba],
    ['m202md20cy', 'Serial port', VirtualSerialPort],
    ['m0420sd', 'Serial port', VirtualSerialPort],
    ['svc2004a', 'Direct USB', VirtualFtdi],
    ['m66004', 'MCP2210', VirtualMcp2210],
  ])('typed text reaches the %s by %s, and again after a reload', async ([model, way, Device]) => {
    const device = new Device();
    const demo = await site.openWith(device);
    await demo.module(model);
    await demo.tab('Setup');
    await demo.pick(new RegExp(`^${way}`));
    await demo.tab('Examples');
    await demo.words.clear();
    await connect(demo);
    await demo.words.pressSequentially('Hello, glass');

    const glass = await expectOnGlass(device, model, ['Hello, glass']);
    expect((await demo.state()).lines).toEqual(glass.lines);
    await demo.page.locator('#mirror').getByRole('img', { name: 'Hello, glass' }).waitFor();

    await demo.page.reload();
    await expect.poll(demo.status).toBe('Connected');
    await demo.words.fill('Back again');
    await expectOnGlass(device, model, ['Back again']);
  });

  test('new line settings reopen the same port, though another is granted too', async () => {
    const ports = [new VirtualSerialPort(), new VirtualSerialPort()];
    const demo = await site.openWith(...ports);
    await demo.module('m0420sd');
    await demo.words.fill('Same port');
    await connect(demo);
    await expect.poll(() => ports.some((port) => port.received.length > 0)).toBe(true);
    const [chosen, other] = ports.toSorted((a, b) => b.received.length - a.received.length);

    await demo.tab('Setup');
    await demo.choose('Baud rate', '4800');
    await demo.choose('Stop bits', '2');
    await expect
      .poll(chosen.terminal.settings)
      .toEqual({ baudRate: 4800, stopBits: 2, rtsCts: false });
    await expect.poll(demo.status).toBe('Connected');
    await expectOnGlass(chosen, 'm0420sd', ['Same port']);
    expect(other.received).toEqual([]);
  });

  test('a busy port is explained, an unplug is survived, and a late display is waited for', async () => {
    const port = new VirtualSerialPort();
    const demo = await site.openWith(port);
    await demo.module('m0420sd');
    await demo.words.fill('Before');
    await port.terminal.lock(true);
    await demo.press('Connect');
    await expect.poll(demo.alerts).toEqual([expect.stringMatching(/other tab or program/)]);

    await port.terminal.lock(false);
    await connect(demo);
    await port.unplug();
    await expect.poll(demo.status).toBe('Reconnecting…');
    expect(await demo.page.getByRole('button', { name: 'Connect', exact: true }).count()).toBe(1);
    await demo.words.fill('Meanwhile');
    await port.plug();
    await expectOnGlass(port, 'm0420sd', ['Meanwhile']);
    await expect.poll(demo.alerts).toEqual([]);

    await port.unplug();
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Waiting for the display…');
    expect(await demo.page.getByRole('button', { name: 'Connect', exact: true }).count()).toBe(1);
    await demo.words.fill('Late');
    await port.plug();
    await expectOnGlass(port, 'm0420sd', ['Late']);
  });

  test('a scanner’s keys never disconnect or forget, and a person’s can', async () => {
    const port = new VirtualSerialPort();
    const demo = await site.openWith(port);
    const { keyboard } = demo.page;
    const focused = () => demo.page.locator(':focus').innerText();
    const scan = () => keyboard.type('4006381333931\n \n');
    await demo.module('escpos');
    await demo.tab('Setup');
    await connect(demo);
    await keyboard.type('\n ');
    await scan();
    expect(await focused()).toMatch(/^Connected/);
    for (const name of ['Disconnect', 'Forget device']) {
      await demo.page.getByRole('button', { name }).focus();
      await scan();
    }
    await demo.tab('Examples');
    await demo.words.fill('Still on');
    await expectOnGlass(port, 'escpos', ['Still on']);

    await demo.page.locator('#status').focus();
    for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
    await expect.poll(focused).toMatch(/^Not connected/);
  });

  test('it never takes a printer, whether the display is there or not', async () => {
    const ports = [new VirtualSerialPort(), new VirtualSerialPort(PRINTER_IDS)];
    const demo = await site.openWith(...ports);
    await demo.module('escpos');
    await demo.words.fill('Total 12.50');
    await connect(demo);
    await expect.poll(() => ports.some((port) => port.received.length > 0)).toBe(true);
    const [display, printer] = ports.toSorted((a, b) => b.received.length - a.received.length);
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Connected');

    await display.unplug();
    await expect.poll(demo.status).toBe('Reconnecting…');
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Waiting for the display…');
    await demo.page.getByRole('button', { name: 'Connect', exact: true }).focus();
    await display.plug();
    await expectOnGlass(display, 'escpos', ['Total 12.50']);
    expect(printer.received).toEqual([]);
    await expect.poll(() => demo.page.locator(':focus').innerText()).toMatch(/^Connected/);
  });

  test('settings of version 1 name no device, so their user is asked to choose it once', async () => {
    const port = new VirtualSerialPort();
    const demo = await site.openWith(port);
    const saved = { ...JSON.parse(SAVED), model: 'm0420sd', reconnect: true };
    await demo.page.evaluate(
      (entry) => localStorage.setItem(...entry),
      [STORAGE_KEY, JSON.stringify(saved)],
    );
    await demo.page.reload();
    await demo.page.getByText('press Connect and choose it').waitFor();
    await expect.poll(demo.lines).toContain('Café ★'.padStart(20));
    expect(port.received).toEqual([]);

    await connect(demo);
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Connected');
  });

  test('the wire log counts repaints, and lists them only when asked', async () => {
    const demo = await site.openWith(new VirtualSerialPort());
    await demo.module('escpos');
    await demo.words.fill('Total 1');
    await connect(demo);
    await demo.page.getByLabel('List repaints').waitFor();
    await demo.press('Clear');
    await demo.words.fill('Total 2');
    await expect.poll(demo.log).toContainEqual(['Character', '32']);
    await demo.page.getByLabel('List repaints').waitFor();
    expect(await demo.page.locator('.log .first').count()).toBe(1);

    await demo.page.getByLabel('List repaints').check();
    await demo.words.fill('Total 3');
    await demo.page.locator('.log .repaint', { hasText: 'Total' }).first().waitFor();
  });

  test('a link for another unit never takes the device away, or lends it its options', async () => {
    const port = new VirtualSerialPort();
    const demo = await site.openWith(port);
    const home = demo.page.url();
    // An attempt to reconnect would have asked for the ports before this does.
    const isOpen = () =>
      demo.page.evaluate(async () => !!(await navigator.serial.getPorts())[0].writable);
    const firstRow = async () => (await demo.lines())[0];
    await demo.module('escpos');
    await connect(demo);

    await demo.page.goto(home + LINK);
    await demo.page.getByText('It was made for the Newhaven').waitFor();
    expect(await demo.status()).toBe('Connected');
    await demo.press('Disconnect and show it as sent');
    await expect.poll(isOpen).toBe(false);

    await demo.page.goto(home + LINK_V3);
    await demo.page.reload();
    await expect.poll(firstRow).toBe('\uE000Order 42');
    expect([await isOpen(), await demo.status()]).toEqual([false, 'Not connected']);
    await demo.press('Show it on my display');
    await expectOnGlass(port, 'escpos', ['?Order 42', 'Privet']);
    await demo.press('Disconnect and show it as sent');
    await expect.poll(isOpen).toBe(false);
    await connect(demo);
    await demo.words.fill('\uE000 again');
    await expectOnGlass(port, 'escpos', ['? again']);
    // ESC & defines a glyph.
    expect(Buffer.from(port.received).includes('\x1B&')).toBe(false);

    await demo.press('Back to mine');
    await demo.press('Disconnect');
    await demo.page.reload();
    expect([await isOpen(), await demo.status()]).toEqual([false, 'Not connected']);
  });

  test('a deleted glyph, a baud rate and another tab’s Disconnect take nothing away', async () => {
    const port = new VirtualSerialPort();
    const demo = await site.openWith(port);
    await demo.module('m0420sd');
    await demo.words.fill('♥');
    await connect(demo);
    await demo.sendHex('0E 0C 48 65 78');
    await expectOnGlass(port, 'm0420sd', ['Hex']);
    await demo.press('Clear');
    await demo.tab('Glyphs');
    await demo.press('Delete');
    await demo.sendHex('21');
    await expectOnGlass(port, 'm0420sd', ['Hex!']);
    expect((await demo.log()).map(([name]) => name)).not.toContain('Reset');

    await demo.tab('Setup');
    await demo.choose('Baud rate', '4800');
    await expect.poll(port.terminal.settings).toMatchObject({ baudRate: 4800 });
    await expect.poll(demo.status).toBe('Connected');
    expect(await demo.lines()).toEqual(['Hex!', '', '', '']);

    const waiting = await site.visit(await demo.page.context().newPage());
    onTestFinished(() => waiting.page.close());
    await expect.poll(waiting.status).toBe('Waiting for the display…');
    await waiting.press('Disconnect');
    await expect.poll(waiting.status).toBe('Not connected');
    await expect.poll(waiting.stored).toContain('"reconnect":true');
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Connected');
  });
});
