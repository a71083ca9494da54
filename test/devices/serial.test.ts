import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { displayIn, libraryPage } from './page.js';

describeWith(['chromium', 'virtual-devices'], 'Web Serial', () => {
  const site = libraryPage();

  test.for([
    ['m202md20cy', 9600],
    ['m0420sd', 19200],
    ['svc2004a', 1200],
  ])('text reaches the %s at %i baud', async ([model, baudRate]) => {
    const port = new VirtualSerialPort();
    const display = await displayIn(await site.openWith(port), model);
    await display.connect('webSerial');
    await display.show([{ left: 'Café', right: '2.80' }, { center: 'Thanks' }]);

    await expectOnGlass(port, model, ['Café            2.80', '       Thanks']);
    expect(await port.terminal.settings()).toEqual({ baudRate, stopBits: 1, rtsCts: false });
  });

  test('it closes, and opens again with other settings', async () => {
    const port = new VirtualSerialPort();
    const page = await site.openWith(port);
    const display = await displayIn(page, 'm0420sd');
    await display.connect('webSerial');
    await display.show('Closing');
    await expectOnGlass(port, 'm0420sd', ['Closing']);

    await display.disconnect();
    expect(
      await page.evaluate(async () => (await navigator.serial.getPorts())[0].writable),
    ).toBeNull();

    port.received = [];
    await display.show('Back');
    await display.connect('webSerial', { baudRate: 4800, stopBits: 2, flowControl: 'hardware' });
    await expectOnGlass(port, 'm0420sd', ['Back']);
    expect(await port.terminal.settings()).toEqual({ baudRate: 4800, stopBits: 2, rtsCts: true });
  });

  test('after a reload, reconnect finds the port with no chooser', async () => {
    const port = new VirtualSerialPort();
    const page = await site.openWith(port);
    const before = await displayIn(page, 'm0420sd');
    await before.connect('webSerial');
    await before.show('Before');
    await expectOnGlass(port, 'm0420sd', ['Before']);

    await page.reload();
    await page.evaluate(() => (navigator.serial.requestPort = undefined));
    const after = await displayIn(page, 'm0420sd');
    await after.show('After');
    expect(await after.reconnect('webSerial')).toBe(true);
    await expectOnGlass(port, 'm0420sd', ['After']);
  });

  test('forget gives up the permission', async () => {
    const page = await site.openWith(new VirtualSerialPort());
    const display = await displayIn(page, 'm0420sd');
    await display.connect('webSerial');
    await display.forget();

    expect(await display.status()).toBe('disconnected');
    expect(await page.evaluate(() => navigator.serial.getPorts())).toEqual([]);
  });

  test('junk from the module does not stop the link', async () => {
    const port = new VirtualSerialPort();
    const display = await displayIn(await site.openWith(port), 'm0420sd');
    await display.connect('webSerial');
    await port.terminal.write(Array.from({ length: 4000 }, (_, index) => index % 256));
    await display.show('Still here');

    await expectOnGlass(port, 'm0420sd', ['Still here']);
    expect(await display.status()).toBe('connected');
  });

  test('disconnect ends a write that hangs, and the port can be opened again', async () => {
    const port = new VirtualSerialPort();
    const page = await site.openWith(port);
    const display = await displayIn(page, 'm0420sd');
    await display.connect('webSerial', { flowControl: 'hardware' });
    await display.show('Flowing');
    await expectOnGlass(port, 'm0420sd', ['Flowing']);

    await port.terminal.hold(true);
    await display.evaluate((display) => {
      const { write } = WritableStreamDefaultWriter.prototype;
      window.unfinishedWrites = 0;
      WritableStreamDefaultWriter.prototype.write = function (bytes) {
        window.unfinishedWrites++;
        return write.call(this, bytes).finally(() => window.unfinishedWrites--);
      };
      // More than Chromium's own buffer of 255 bytes.
      window.sent = display.send(new Uint8Array(2000).fill(0x20));
    });
    const isStuck = async () => {
      const before = unfinishedWrites;
      await new Promise((resolve) => setTimeout(resolve, 200));
      return before === 1 && unfinishedWrites === 1;
    };
    await expect.poll(() => page.evaluate(isStuck)).toBe(true);

    await display.disconnect();
    await page.evaluate(() => window.sent);
    expect(await display.status()).toBe('disconnected');
    expect(await page.evaluate(() => unfinishedWrites)).toBe(0);

    port.received = [];
    await port.terminal.hold(false);
    await display.show('Free again');
    await display.connect('webSerial');
    await expectOnGlass(port, 'm0420sd', ['Free again']);
  });

  test('a port whose last bytes leave slowly opens again once the line moves', async () => {
    const port = new VirtualSerialPort();
    const display = await displayIn(await site.openWith(port), 'm0420sd');
    await display.connect('webSerial');
    await display.show('Flowing');
    await expectOnGlass(port, 'm0420sd', ['Flowing']);

    await port.terminal.hold(true);
    await display.show('Held up');
    await display.disconnect();
    await display.show('Open again');
    const connecting = display.connect('webSerial');
    await expect.poll(display.status).toBe('connecting');
    await port.terminal.hold(false);
    await connecting;
    await expectOnGlass(port, 'm0420sd', ['Open again']);
  });

  test('a line that flow control never lets through is a timeout that names CTS', async () => {
    const port = new VirtualSerialPort();
    const display = await displayIn(await site.openWith(port), 'm0420sd');
    await port.terminal.hold(true);
    expect(await display.refusal('webSerial', { flowControl: 'hardware' })).toMatchObject({
      code: 'timeout',
      message: expect.stringContaining('CTS'),
    });

    await port.terminal.hold(false);
    // The pseudo-terminal may not have heard of the close yet, and still has the browser's lock.
    await port.terminal.lock(false);
    await display.show('Without it');
    await display.connect('webSerial');
    await expectOnGlass(port, 'm0420sd', ['Without it']);
  });

  test('two Displays work side by side, and reconnect does not guess between them', async () => {
    const [till, kitchen] = [1, 2].map((productId) => new VirtualSerialPort({ productId }));
    const only = (usbProductId) => ({ filters: [{ usbVendorId: 0x0403, usbProductId }] });
    const page = await site.openWith(till, kitchen);
    const first = await displayIn(page, 'm202md20cy');
    const second = await displayIn(page, 'm0420sd');
    expect(await first.reconnect('webSerial')).toBe(false);

    await Promise.all([first.connect('webSerial', only(1)), second.connect('webSerial', only(2))]);
    await Promise.all([first.show('Till'), second.show('Kitchen')]);
    await expectOnGlass(till, 'm202md20cy', ['Till']);
    await expectOnGlass(kitchen, 'm0420sd', ['Kitchen']);

    await till.unplug();
    await expect.poll(first.status).toBe('reconnecting');
    await second.show('Unharmed');
    await expectOnGlass(kitchen, 'm0420sd', ['Unharmed']);
    expect(await second.status()).toBe('connected');
  });
});
