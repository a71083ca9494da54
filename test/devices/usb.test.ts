import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { VirtualFtdi } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { displayIn, libraryPage } from './page.js';

const VENDOR_OUT = 0x40;
const [SET_BAUD_RATE, SET_FORMAT] = [3, 4];

describeWith(['chromium', 'virtual-devices'], 'WebUSB', () => {
  const site = libraryPage();

  test('text reaches a module through an FT232R, and does again after a close', async () => {
    const adapter = new VirtualFtdi();
    const lastValue = (request) =>
      adapter.requests.findLast(([type, number]) => type === VENDOR_OUT && number === request)[2];
    const page = await site.openWith(adapter);
    const display = await displayIn(page, 'm0420sd');
    await display.connect('webUsb');
    await display.show('No driver\nneeded');

    await expectOnGlass(adapter, 'm0420sd', ['No driver', 'needed']);
    // 19200 baud, 8E1.
    expect([lastValue(SET_BAUD_RATE), lastValue(SET_FORMAT)]).toEqual([0x809c, 0x0208]);

    await display.disconnect();
    expect(await page.evaluate(async () => (await navigator.usb.getDevices())[0].opened)).toBe(
      false,
    );

    await display.show('Slower');
    expect(await display.reconnect('webUsb', { baudRate: 9600, parity: 'none' })).toBe(true);
    await expectOnGlass(adapter, 'm0420sd', ['Slower']);
    expect([lastValue(SET_BAUD_RATE), lastValue(SET_FORMAT)]).toEqual([0x4138, 0x0008]);
  });
});
