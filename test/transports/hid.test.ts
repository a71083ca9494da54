import fc from 'fast-check';
import { expect, test } from 'vitest';
import { webHid } from '../../src/transports/hid.js';
import { installApi } from './fakes/api.js';
import { FakeHidDevice } from './fakes/hid-device.js';
import { after, bytes, counting, FUTABA, open, useFakeClock } from './helpers.js';

useFakeClock();

async function written(commands: Uint8Array[]) {
  const device = new FakeHidDevice();
  await (await open(webHid({ device }), FUTABA)).write(commands);
  return device;
}

test('offers and finds only 1008:1011', async () => {
  const api = installApi('hid');
  api.plug(new FakeHidDevice(0x1008, 0x101a));
  expect(await webHid().find(FUTABA)).toBeUndefined();
  api.choice = new FakeHidDevice();
  await webHid().request(FUTABA);
  expect(api.choosers).toEqual([{ filters: [{ vendorId: 0x1008, productId: 0x1011 }] }]);
});

test('a report is a count, the bytes, and zeros up to 64', async () => {
  expect((await written([bytes('0d')])).reports).toEqual([[1, 0x0d, ...Array(62).fill(0)]]);
});

test.each([
  { lengths: [], counts: [] },
  { lengths: [0], counts: [] },
  { lengths: [63], counts: [63] },
  { lengths: [60, 3, 1], counts: [63, 1] },
  { lengths: [60, 7], counts: [60, 7] },
  { lengths: [1, 63], counts: [1, 63] },
  { lengths: [130, 2], counts: [63, 63, 6] },
])('commands of $lengths bytes go in reports of $counts', async ({ lengths, counts }) => {
  const { reports } = await written(lengths.map(counting));
  expect(reports.map(([count]) => count)).toEqual(counts);
});

test('any commands arrive whole, and none that fits a report is cut', async () => {
  const commands = fc.array(fc.uint8Array({ maxLength: 150, size: 'max' }));
  const property = fc.asyncProperty(commands, async (commands) => {
    const device = await written(commands);
    expect(device.sent).toEqual(commands.flatMap((command) => [...command]));
    let cut = 0;
    const cuts = device.reports.map(([count]) => (cut += count));
    let end = 0;
    for (const { length } of commands) {
      end += length;
      if (length <= 63) expect(cuts.filter((at) => at > end - length && at < end)).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 1 });
});

test('closes during a report that hangs', async () => {
  const device = Object.assign(new FakeHidDevice(), { hangs: true });
  const connection = await open(webHid({ device }), FUTABA);
  void connection.write([bytes('41')]);
  await after(0, connection.close());
  expect(device.opened).toBe(false);
});

test('lets go within half a second of a device whose close hangs', async () => {
  const device = Object.assign(new FakeHidDevice(), { close: () => new Promise(() => {}) });
  await after(500, (await open(webHid({ device }), FUTABA)).close());
  await (await open(webHid({ device }), FUTABA)).write([bytes('41')]);
  expect(device.sent).toEqual([0x41]);
});
