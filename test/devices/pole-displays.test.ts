import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { virtualBa6x, VirtualSerialPort, VirtualUsbDevice } from './bed/index.js';
import { CH340, CP2102, FT232R, LTX9000, PL2303 } from './bed/usb-chips.js';
import { expectOnGlass } from './glass.js';
import { displayIn, expectListed, libraryPage } from './page.js';

const ORDER = ['Espresso        2.80', 'Total @ till [2]', 'Card', 'Thank you'];
const UPDATE = ['Espresso        3.10', 'Paid', '', 'Come again'];

/** Each model, its rows, a way in over WebUSB, and the request that sets its factory line there. */
const MODELS = [
  // An HP LD220.
  ['escpos', 2, PL2303, [0x03f0, 0x3524], ['21 20 0000 0000 80 25 00 00 00 00 08']],
  ['dmd110', 2, FT232R, [0x1208, 0x0780], ['40 03 4138 0000', '40 04 0008 0001']],
  ['cd5220', 2, CH340, CH340.ids, ['40 9a 1312 b282', '40 9a 2518 00c3']],
  ['ld9000', 2, LTX9000, LTX9000.ids, []],
  // These two have odd parity.
  ['ba63', 2, FT232R, FT232R.ids, ['40 03 4138 0000', '40 04 0108 0001']],
  ['ba66', 4, CP2102, CP2102.ids, ['41 1e 0000 0000 80 25 00 00', '41 03 0810 0000']],
] as const;

/** Shows a screen and then a change to it, and checks each on the glass behind `device`. */
async function ringUp(display, device, model, rows) {
  for (const lines of [ORDER, UPDATE]) {
    await display.show(lines.slice(0, rows));
    await expectOnGlass(device, model, lines);
  }
}

async function overSerial(page, port) {
  for (const [model, rows] of MODELS) {
    port.received = [];
    const display = await displayIn(page, model);
    await display.connect('webSerial');
    await ringUp(display, port, model, rows);
    expect(await port.terminal.settings(), model).toEqual({
      baudRate: 9600,
      stopBits: 1,
      rtsCts: false,
    });
    await display.disconnect();
  }
}

async function overUsb(page, devices) {
  for (const [index, [model, rows, , ids, requests]] of MODELS.entries()) {
    const display = await displayIn(page, model);
    await display.evaluate(async (display, [vendorId, productId]) => {
      const devices = await navigator.usb.getDevices();
      const device = devices.find(
        (one) => one.vendorId === vendorId && one.productId === productId,
      );
      await display.connect(webUsb({ device }));
    }, ids);
    await ringUp(display, devices[index], model, rows);
    expect(devices[index].requests, model).toEqual(
      requests.length > 0 ? expect.arrayContaining([...requests]) : [],
    );
    await display.disconnect();
  }
}

async function overHid(page, { firmware, display: glass }) {
  // Notes the usage of each interface that the page opens, however briefly.
  const opened = await page.evaluateHandle(() => {
    const usages = [];
    const { open } = HIDDevice.prototype;
    HIDDevice.prototype.open = function () {
      usages.push(this.collections[0].usage);
      return open.call(this);
    };
    return usages;
  });
  const display = await displayIn(page, 'ba63');

  const refusal = await display.evaluate(async (display) => {
    const devices = await navigator.hid.getDevices();
    const device = devices.find(({ collections }) => collections[0].usage === 0xa000);
    return display.connect(webHid({ device })).catch(({ code }) => code);
  });
  expect(refusal).toBe('unsupported-device');

  await display.connect('webHid');
  await ringUp(display, glass, 'ba63', 2);
  await display.disconnect();

  glass.received = [];
  expect(await display.reconnect('webHid')).toBe(true);
  await expectOnGlass(glass, 'ba63', UPDATE);

  // After a replug, the firmware interface is for a while the only device with these ids.
  await glass.unplug();
  await firmware.unplug();
  await expect.poll(display.status).not.toBe('connected');
  await firmware.plug();
  await expectListed(page, 'hid', 1);
  await glass.plug();
  await expectOnGlass(glass, 'ba63', UPDATE);

  expect(new Set(await opened.jsonValue())).toEqual(new Set([0x2400]));
  expect(firmware.reports).toEqual([]);
  // Nothing but data: no status request, self test or reset.
  const kinds = glass.reports.map(({ id, data }) => [id, data[0], data[1]].join());
  expect(new Set(kinds)).toEqual(new Set(['0,2,0']));
}

describeWith(['chromium', 'virtual-devices'], 'pole displays', () => {
  const site = libraryPage();

  test('all six work over Web Serial and WebUSB, and the BA63 over WebHID', async () => {
    const port = new VirtualSerialPort();
    const usb = MODELS.map(([, , chip, ids]) => new VirtualUsbDevice(chip, [...ids]));
    const ba63 = virtualBa6x(0x0200);
    const page = await site.openWith(port, ...usb, ba63.firmware, ba63.display);

    await overSerial(page, port);
    await overUsb(page, usb);
    await overHid(page, ba63);
  });
});
