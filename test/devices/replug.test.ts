import { expect, test } from 'vitest';
import { GLYPH } from '../strict/index.js';
import { describeWith } from '../support/needs.js';
import { VirtualFtdi, VirtualFutaba, VirtualMcp2210, VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { displayIn, libraryPage } from './page.js';

const ARROW = ['..#..', '.###.', '#####', '..#..', '..#..', '..#..', '..#..'];

describeWith(['chromium', 'virtual-devices'], 'a replug', () => {
  const site = libraryPage();

  test.for([
    { transport: 'webSerial', model: 'm0420sd', Device: VirtualSerialPort },
    { transport: 'webHid', model: 'm202md20cy', Device: VirtualFutaba },
    { transport: 'mcp2210', model: 'm66004', Device: VirtualMcp2210 },
    { transport: 'webUsb', model: 'm0420sd', Device: VirtualFtdi },
  ])('restores the newest screen over $transport', async ({ transport, model, Device }) => {
    const device = new Device();
    const display = await displayIn(await site.openWith(device), model);
    await display.connect(transport);
    await display.defineGlyph('\uE000', ARROW);
    await display.setBrightness(0.5);
    await display.show('\uE000 Plugged');
    const { brightness } = await expectOnGlass(device, model, [`${GLYPH} Plugged`]);
    expect(brightness).toBeLessThan(1);

    for (const text of ['Once', 'Twice']) {
      await device.unplug();
      await expect.poll(display.status).not.toBe('connected');
      await display.show(`\uE000 ${text}`);
      await device.plug();

      const glass = await expectOnGlass(device, model, [`${GLYPH} ${text}`]);
      expect(glass.cells[0].dots).toBe(ARROW.join(''));
      expect(glass.brightness).toBe(brightness);
      await expect.poll(display.status).toBe('connected');
    }
  });

  test('keeps trying while the port that came back will not open yet', async () => {
    const port = new VirtualSerialPort();
    const page = await site.openWith(port);
    const display = await displayIn(page, 'm0420sd');
    await display.connect('webSerial');
    await display.show('Patience');
    await page.evaluate(() => {
      const { open } = SerialPort.prototype;
      window.failedOpens = 0;
      SerialPort.prototype.open = function (options) {
        const opening = open.call(this, options);
        opening.catch(() => window.failedOpens++);
        return opening;
      };
    });

    await port.unplug();
    await expect.poll(display.status).toBe('reconnecting');
    // As ModemManager does, when it probes a new port.
    await port.plug({ locked: true });
    await expect.poll(() => page.evaluate(() => failedOpens)).toBeGreaterThan(1);
    expect(await display.status()).toBe('reconnecting');

    await port.terminal.lock(false);
    await expectOnGlass(port, 'm0420sd', ['Patience']);
  });

  test('of a real M202MD20CY, which the browser forgets, takes one click', async () => {
    const futaba = new VirtualFutaba();
    const page = await site.openWith(futaba);
    const display = await displayIn(page, 'm202md20cy');
    await display.connect('webHid');
    await display.show('Remember me');
    await expectOnGlass(futaba, 'm202md20cy', ['Remember me']);

    // The virtual device has a serial number, so the page hides it as the browser would.
    await page.evaluate(() => (navigator.hid.getDevices = async () => []));
    await futaba.unplug();
    await futaba.plug();
    await expect.poll(display.status).toBe('needs-permission');
    expect(futaba.received).toEqual([]);

    await page.evaluate(() => delete navigator.hid.getDevices);
    await expect
      .poll(() => page.evaluate(async () => (await navigator.hid.getDevices()).length))
      .toBe(1);
    await display.connect('webHid');
    await expectOnGlass(futaba, 'm202md20cy', ['Remember me']);
  });
});
