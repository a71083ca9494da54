import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { VirtualFutaba, VirtualMcp2210 } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { displayIn, libraryPage } from './page.js';

describeWith(['chromium', 'virtual-devices'], 'WebHID', () => {
  const site = libraryPage();

  test('text reaches the M202MD20CY, and does again after a close', async () => {
    const futaba = new VirtualFutaba();
    const page = await site.openWith(new VirtualMcp2210(), futaba);
    const display = await displayIn(page, 'm202md20cy');
    await display.connect('webHid');
    await display.show('Hello\nwörld');
    await expectOnGlass(futaba, 'm202md20cy', ['Hello', 'wörld']);

    await display.disconnect();
    const opened = async () => (await navigator.hid.getDevices()).map((device) => device.opened);
    expect(await page.evaluate(opened)).toEqual([false, false]);

    await display.show('Again');
    expect(await display.reconnect('webHid')).toBe(true);
    await expectOnGlass(futaba, 'm202md20cy', ['Again']);
  });

  test('a report has id 0, a count and up to 63 bytes, and ends between commands', async () => {
    const futaba = new VirtualFutaba();
    const display = await displayIn(await site.openWith(futaba), 'm202md20cy');
    await display.connect('webHid');
    await display.show('Ready');
    await expectOnGlass(futaba, 'm202md20cy', ['Ready']);

    futaba.reports.length = 0;
    const letters = Array(62).fill(0x41);
    const moveAndWrite = [0x10, 0x14, 0x42];
    await display.evaluate(
      (display, bytes) => display.send(Uint8Array.from(bytes)),
      [...letters, ...moveAndWrite],
    );
    await expect
      .poll(() => futaba.reports.map(({ id, data }) => [id, ...data]))
      .toEqual([
        [0, 62, ...letters, 0],
        [0, 3, ...moveAndWrite, ...Array(60).fill(0)],
      ]);
  });

  test('text reaches the M66004 through an MCP2210 that was left mid-transfer and is often busy', async () => {
    const chip = new VirtualMcp2210({ busyEvery: 3, stale: true });
    const display = await displayIn(await site.openWith(chip), 'm66004');
    await display.connect('mcp2210', { chipSelect: 4 });
    await display.show('Through SPI');
    await expectOnGlass(chip, 'm66004', ['Through SPI']);

    expect(chip.refusals).toBeGreaterThan(0);
    for (const { mode, selected, gapMicroseconds } of chip.transactions) {
      expect({ mode, selected }).toEqual({ mode: 3, selected: [4] });
      expect(gapMicroseconds).toBeGreaterThanOrEqual(12);
    }
    // Commands from 50 up reach the chip's non-volatile memory.
    expect(chip.reports.filter(({ data }) => data[0] >= 0x50)).toEqual([]);
  });

  test('an MCP2210 that says nothing is a timeout, and is left closed', async () => {
    const chip = new VirtualMcp2210();
    chip.silent = true;
    const page = await site.openWith(chip);
    const display = await displayIn(page, 'm66004');

    expect(await display.refusal('mcp2210')).toMatchObject({ code: 'timeout' });
    expect(await page.evaluate(async () => (await navigator.hid.getDevices())[0].opened)).toBe(
      false,
    );
  });
});
