import { describe, expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { PRINTER_IDS, VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { displayIn, expectListed, libraryPage } from './page.js';
import { TRANSPORTS } from './transports.js';

const REMEMBER = { remember: true };
const printerPort = () => new VirtualSerialPort(PRINTER_IDS);
const [serial, hid] = TRANSPORTS;

/** Waits for a message's round trip to the browser, and so for the page's earlier requests. */
const roundTrip = (page) => page.evaluate(() => navigator.locks.query().then(() => {}));

describeWith(['chromium', 'virtual-devices'], 'a shop counter', () => {
  const site = libraryPage();

  /** A new Display that shows `text` as soon as it gets a device. */
  async function waitingIn(page, { model, transport }, text, options = {}) {
    const display = await displayIn(page, model);
    await display.show(text);
    await display.keepTrying(transport, options);
    return display;
  }

  describe('with a receipt printer', () => {
    test('remember takes the chosen port after a reload, and never the printer', async () => {
      const [pole, printer] = [new VirtualSerialPort(), printerPort()];
      const page = await site.openWith(pole, printer);
      const first = await waitingIn(page, serial, 'First', REMEMBER);
      expect(await first.log()).toEqual(['waiting']);
      await first.connect('webSerial', { ...REMEMBER, filters: [{ usbVendorId: 0x0403 }] });
      await expectOnGlass(pole, serial.model, ['First']);

      await page.reload();
      await waitingIn(page, serial, 'Second', REMEMBER);
      await expectOnGlass(pole, serial.model, ['Second']);

      await pole.unplug();
      await expectListed(page, 'serial', 1);
      await page.reload();
      const third = await waitingIn(page, serial, 'Third', REMEMBER);
      expect(await third.log()).toEqual(['waiting']);
      await pole.plug();
      await expectOnGlass(pole, serial.model, ['Third']);
      expect(printer.received).toEqual([]);
    });

    test('without remember, two matches give one error', async () => {
      const page = await site.openWith(new VirtualSerialPort(), printerPort());
      const display = await waitingIn(page, serial, 'Total');
      expect(await display.log()).toEqual(['waiting', 'error: permission-needed']);
    });

    test('forget after a failed try leaves its grant', async () => {
      const printer = printerPort();
      const page = await site.openWith(printer);
      await printer.terminal.lock(true);
      const display = await displayIn(page, serial.model);
      expect(await display.reconnect('webSerial')).toBe(false);
      await display.forget();
      expect(await page.evaluate(async () => (await navigator.serial.getPorts()).length)).toBe(1);
    });
  });

  test.for(TRANSPORTS)(
    'a device that the page has opened is left alone, over $transport',
    async ({ transport, model, Device }) => {
      const device = new Device();
      const page = await site.openWith(device);
      await page.evaluate(async (api) => {
        [window.own] = await (navigator[api].getPorts?.() ?? navigator[api].getDevices());
        await own.open({ baudRate: 9600 });
      }, device.api);
      const display = await displayIn(page, model);
      expect(await display.reconnect(transport)).toBe(false);
      expect(await display.refusal(transport)).toMatchObject({ code: 'busy' });
      await display.disconnect();
      expect(await page.evaluate(() => own.opened ?? !!own.writable)).toBe(true);
      expect(device.received).toEqual([]);
    },
  );

  describe('with a second tab that waits', () => {
    async function twoTabs(setup) {
      const device = new setup.Device();
      const page = await site.openWith(device);
      const till = await waitingIn(page, setup, 'Till');
      await expectOnGlass(device, setup.model, ['Till']);
      const office = await waitingIn(await site.open(page.context()), setup, 'Office');
      return { device, page, till, office };
    }

    test.for(TRANSPORTS)(
      'the till keeps the display across page loads, over $transport',
      async (setup) => {
        const { device, page, office } = await twoTabs(setup);
        for (const load of [() => page.reload(), () => page.goto(`${site.url()}?scan`)]) {
          await load();
          const till = await waitingIn(page, setup, page.url().slice(-5));
          await expect
            .poll(async () => [await till.status(), await office.status()])
            .toContain('connected');
          expect(await office.log()).not.toContain('connected');
          await expectOnGlass(device, setup.model, [page.url().slice(-5)]);
        }
      },
    );

    test('the till keeps it from a tab that first looks during the reload', async () => {
      const device = new VirtualSerialPort();
      const page = await site.openWith(device);
      await waitingIn(page, serial, 'Till');
      const officeTab = await site.open(page.context());
      // The note counts for 3 s, and a busy machine may take longer to reload.
      await officeTab.evaluate((now) => (Date.now = () => now), Date.now());
      await page.reload();
      const office = await waitingIn(officeTab, serial, 'Office');
      await waitingIn(page, serial, 'Next sale');
      expect(await office.log()).not.toContain('connected');
      await expectOnGlass(device, serial.model, ['Next sale']);
    });

    test.for([serial, hid])('the till keeps it across a replug, over $transport', async (setup) => {
      const { device, page, till, office } = await twoTabs(setup);
      await device.unplug();
      await expect.poll(till.status).not.toBe('connected');
      // The till hears of the device well after the other tab does.
      await page.evaluate((api) => {
        const list = api === 'serial' ? 'getPorts' : 'getDevices';
        const now = navigator[api][list].bind(navigator[api]);
        navigator[api][list] = () => new Promise((go) => setTimeout(go, 150)).then(now);
      }, device.api);
      await device.plug();
      await expect
        .poll(async () => [await till.status(), await office.status()])
        .toContain('connected');
      expect(await office.log()).not.toContain('connected');
      await expectOnGlass(device, setup.model, ['Till']);
    });
  });

  test.for(TRANSPORTS)(
    'a display that is listed before its connect event comes back, over $transport',
    async (setup) => {
      const device = new setup.Device();
      const page = await site.openWith(device);
      // Holds the browser's events back, so that the test decides their order.
      await page.evaluate((api) => {
        const held = (window.held = {});
        const hold = (event) => {
          if (!event.isTrusted) return;
          event.stopImmediatePropagation();
          const [key, value] = event.device ? ['device', event.device] : ['target', event.target];
          const copy = Object.defineProperty(new Event(event.type), key, { value });
          held[event.type] = () => navigator[api].dispatchEvent(copy);
        };
        for (const type of ['connect', 'disconnect']) navigator[api].addEventListener(type, hold);
        // A serial port's stream would report the loss before the event does.
        Object.defineProperty(SerialPort.prototype, 'readable', { value: null });
      }, device.api);
      const display = await waitingIn(page, setup, 'Back');
      await expectOnGlass(device, setup.model, ['Back']);
      await page.evaluate((api) => {
        const list = api === 'serial' ? 'getPorts' : 'getDevices';
        const now = navigator[api][list].bind(navigator[api]);
        const replugged = new Promise((resolve) => (window.endBlock = resolve));
        navigator[api][list] = () => replugged.then(now);
      }, device.api);

      await device.unplug();
      await device.plug();
      await page.waitForFunction(() => held.connect);
      await page.evaluate(() => (held.disconnect(), endBlock()));
      await expect.poll(display.status).not.toBe('connected');
      await expectListed(page, device.api, 1);
      await roundTrip(page);
      await page.evaluate(() => held.connect());
      await expectOnGlass(device, setup.model, ['Back']);
    },
  );
});
