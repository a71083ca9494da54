import { beforeEach, describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { pass, record, settle } from '../support/wire.js';
import { installApi, stubGlobal } from './fakes/api.js';
import { FakeArduino } from './fakes/arduino.js';
import { FakeHidDevice } from './fakes/hid-device.js';
import { FakeMcp2210 } from './fakes/mcp2210.js';
import { FakeSerialPort } from './fakes/serial-port.js';
import { FakeUsbDevice } from './fakes/usb-device.js';
import { useFakeClock } from './helpers.js';

useFakeClock();

const { Display, m202md20cy, m66004, webHid, webSerial } = library;
const KEEP = { keepTrying: true };
const OTHER_PORT = { info: { usbVendorId: 0x04b8, usbProductId: 0x0202 } };

// Node has no IndexedDB, so these tests show how `remember` works where storage is blocked.
let remember;
let testCount = 0;
beforeEach(() => void (remember = `display ${++testCount}`));

describe.each([
  ['webSerial', 'serial', FakeSerialPort, m202md20cy, OTHER_PORT],
  ['webHid', 'hid', FakeHidDevice, m202md20cy, { productName: 'Other' }],
  ['webUsb', 'usb', FakeUsbDevice, m202md20cy, { serialNumber: 'B2' }],
  ['mcp2210', 'hid', FakeMcp2210, m66004, { productName: 'Other' }],
  ['arduinoBridge', 'serial', FakeArduino, m66004, OTHER_PORT],
] as const)('%s', (name, apiName, Fake, module, difference) => {
  const factory = library[name];
  const key = apiName === 'serial' ? 'port' : 'device';
  const newDisplay = () => new Display(module, { refreshInterval: 0 });
  const newPrinter = () => Object.assign(new Fake(), difference);
  let api;
  beforeEach(() => void (api = installApi(apiName)));

  async function choose(handle, options = { remember }) {
    const display = newDisplay();
    api.choice = handle;
    await settle(display.connect(factory(options)).catch(() => {}));
    await settle(display.disconnect());
    return display;
  }

  /** What a new page does in a minute of trying: the handles that it opens, and its errors. */
  async function nextPage(options = { remember }) {
    const display = newDisplay();
    const log = record(display);
    const closed = api.granted.filter(({ opened }) => !opened);
    await settle(display.reconnect(factory(options), KEEP));
    await pass(60_000);
    const opened = closed.filter(({ opened }) => opened);
    await settle(display.disconnect());
    return [...opened, ...log.filter((entry) => entry.startsWith('error'))];
  }

  test.each(['closed', 'open'])(
    'a handle that the page opens is left alone, after a failed close has left it %s',
    async (left) => {
      const handle = api.plug(new Fake());
      const { close } = Fake.prototype;
      handle.close = async () => {
        if (left === 'closed') await close.call(handle);
        throw new DOMException('Failed to close.', 'NetworkError');
      };
      await choose(handle, {});
      delete handle.close;
      if (handle.opened) await handle.close();
      await handle.open({ baudRate: 9600 });
      expect(await nextPage({})).toEqual(['error: busy']);
    },
  );

  describe('remember', () => {
    test('takes nothing until a device is chosen, and then only that one', async () => {
      api.plug(newPrinter());
      expect(await nextPage()).toEqual([]);
      const pole = new Fake();
      await choose(pole);
      expect(await nextPage()).toEqual([pole]);
      api.unplug(pole);
      expect(await nextPage()).toEqual([]);
      const back = api.plug(new Fake());
      expect(await nextPage()).toEqual([back]);
    });

    test('keeps one device for each name', async () => {
      const [left, right] = [new Fake(), newPrinter()];
      const otherName = { remember: `${remember} too` };
      await choose(left);
      await choose(right, otherName);
      expect([await nextPage(), await nextPage(otherName)]).toEqual([[left], [right]]);
    });

    test('takes a new choice in place of the old, unless it does not open', async () => {
      const [pole, other] = [new Fake(), Object.assign(newPrinter(), { refuses: true })];
      await choose(pole);
      await choose(other);
      other.refuses = false;
      expect(await nextPage()).toEqual([pole]);
      await choose(other);
      expect(await nextPage()).toEqual([other]);
    });

    test("stores the caller's own handle too", async () => {
      api.plug(newPrinter());
      const pole = api.plug(new Fake());
      expect(await nextPage({ remember, [key]: pole })).toEqual([pole]);
      expect(await nextPage()).toEqual([pole]);
    });

    test('is cleared by forget, also on a page that never found the device', async () => {
      const pole = new Fake();
      await choose(pole);
      api.unplug(pole);
      const display = newDisplay();
      await settle(display.reconnect(factory({ remember }), KEEP));
      await settle(display.forget());
      api.plug(new Fake());
      expect(await nextPage()).toEqual([]);
    });

    test.each(['before', 'after'])('never takes a twin that was granted %s', async (when) => {
      const [pole, twin] = [new Fake(), new Fake()];
      if (when === 'before') api.plug(twin);
      await choose(pole);
      if (when === 'after') {
        api.plug(twin);
        expect(await nextPage()).toEqual(['error: permission-needed']);
      }
      api.unplug(pole);
      expect(await nextPage()).toEqual(['error: permission-needed']);
    });

    test('notes a twin that is granted while the display is connected', async () => {
      const display = newDisplay();
      const pole = (api.choice = new Fake());
      await settle(display.connect(factory({ remember })));
      api.granted.push(new Fake());
      api.unplug(pole);
      await pass(1000);
      await settle(display.disconnect());
      expect(await nextPage()).toEqual(['error: permission-needed']);
    });

    test('tells the device from a twin by pick, or if the page has the twin open', async () => {
      const [twin, pole] = [api.plug(new Fake()), new Fake()];
      await choose(pole);
      const pick = (matches) => matches.find((match) => match === pole);
      expect((await nextPage({ remember, pick }))[0]).toBe(pole);
      await twin.open({ baudRate: 9600 });
      expect((await nextPage())[0]).toBe(pole);
    });
  });

  test('a handle that the page has open is not taken, nor counted as a match', async () => {
    const printer = api.plug(newPrinter());
    await printer.open({ baudRate: 9600 });
    expect(await nextPage({})).toEqual(['error: busy']);
    const pole = api.plug(new Fake());
    expect(await nextPage({})).toEqual([pole]);
    await choose(printer, {});
    expect([printer.opened, printer.sent]).toEqual([true, []]);
  });

  test('a twin that the page opens during a loss is not taken', async () => {
    const display = newDisplay();
    api.choice = new Fake();
    await settle(display.connect(factory()));
    api.unplug(api.choice);
    await pass(1000);
    const printer = new Fake();
    await printer.open({ baudRate: 9600 });
    api.plug(printer);
    await pass(10_000);
    await settle(display.disconnect());
    expect([printer.opened, printer.sent]).toEqual([true, []]);
  });

  test('forget passes over a device that was only tried, for the one that was chosen', async () => {
    const pole = new Fake();
    const display = await choose(pole, {});
    const printer = api.plug(Object.assign(newPrinter(), { refuses: true }));
    expect(await settle(display.reconnect(factory({ pick: () => printer })))).toBe(false);
    await settle(display.forget());
    expect([pole.forgotten, printer.forgotten]).toEqual([true, false]);
  });

  test('several matches, a policy and an insecure page each give one error', async () => {
    for (const handle of [new Fake(), newPrinter()]) api.plug(handle);
    expect(await nextPage({})).toEqual(['error: permission-needed']);
    api.isBlocked = true;
    expect(await nextPage()).toEqual(['error: blocked-by-policy']);
    stubGlobal('navigator', {});
    expect(await nextPage()).toEqual([]);
    stubGlobal('isSecureContext', false);
    expect(await nextPage()).toEqual(['error: insecure-context']);
  });
});

test('a choice through one transport replaces the choice through another', async () => {
  const [hid, serial] = [installApi('hid'), installApi('serial')];
  navigator.hid = hid;
  [hid.choice, serial.choice] = [new FakeHidDevice(), new FakeSerialPort()];
  const display = new Display(m202md20cy);
  for (const factory of [webHid, webSerial]) await settle(display.connect(factory({ remember })));
  await settle(display.disconnect());
  expect(await settle(display.reconnect(webHid({ remember })))).toBe(false);
  expect(await settle(display.reconnect(webSerial({ remember })))).toBe(true);
  await settle(display.disconnect());
});

test('storage that never answers only delays a connection', async () => {
  stubGlobal('indexedDB', { open: () => ({}) });
  installApi('serial').choice = new FakeSerialPort();
  const display = new Display(m202md20cy);
  await settle(display.connect(webSerial({ remember })));
  await settle(display.disconnect());
  expect(await settle(display.reconnect(webSerial({ remember })))).toBe(true);
  await settle(display.disconnect());
});

test("a port that a failed close has left open is still the library's", async () => {
  const port = installApi('serial').plug(new FakeSerialPort());
  const display = new Display(m202md20cy, { refreshInterval: 0 });
  port.close = () => Promise.reject(new DOMException('Failed to close.', 'NetworkError'));
  for (let round = 0; round < 2; round++) {
    expect(await settle(display.reconnect(webSerial()))).toBe(true);
    await settle(display.disconnect());
  }
});
