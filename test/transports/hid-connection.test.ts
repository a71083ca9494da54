import { afterEach, expect, test, vi } from 'vitest';
import { webHid } from '../../src/transports/hid.js';
import { BA63, fakeBa63 } from './fakes/ba63.js';
import { FakeHidDevice } from './fakes/hid-device.js';
import { after, bytes, FUTABA, open, useFakeClock } from './helpers.js';

useFakeClock();
afterEach(() => void vi.unstubAllGlobals());

/** The XR7's built-in display. */
const NCR_REPORT = { size: 1, header: [], counted: false, pause: 3 };

async function connect(report, makeTransport = webHid) {
  const device = Object.assign(new FakeHidDevice(0x0404, 0x035f), { reportSize: report.size });
  const times = [];
  device.answer = () => void times.push(performance.now());
  const wiring = { name: 'NCR', hid: { vendorId: 0x0404, productId: 0x035f, report } };
  return { device, times, connection: await open(makeTransport({ device }), wiring) };
}

test('a report with no count holds one byte, so that no padding is taken for data', async () => {
  const { device, connection } = await connect({ size: 4, header: [0x02], counted: false });
  await connection.write([bytes('1b 05')]);
  expect(device.reports).toEqual([[...bytes('02 1b 00 00')], [...bytes('02 05 00 00')]]);
});

test('reports keep their pause, also from one write to the next', async () => {
  const { device, times, connection } = await connect(NCR_REPORT);
  await after(3, connection.write([bytes('1b 05')]));
  await after(3, connection.write([bytes('41')]));
  expect(device.reports).toEqual([[0x1b], [0x05], [0x41]]);
  expect(times.map((time) => time - times[0])).toEqual([0, 3, 6]);
});

test('a hidden tab keeps the pause without a timer', async () => {
  // Other test files leave displays connected, and those keep time for all timers of their copy.
  vi.resetModules();
  const fresh = await import('../../src/transports/hid.js');
  // The clock runs, and no timer ever fires.
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  vi.stubGlobal('document', { hidden: true });
  const { times, connection } = await connect(NCR_REPORT, fresh.webHid);
  await connection.write([bytes('1b 05')]);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(3);
});

test("a module's own USB port is reliable, unless it needs a pause", async () => {
  const connections = [
    await open(webHid({ device: new FakeHidDevice() }), FUTABA),
    await open(webHid({ device: fakeBa63().display }), BA63),
    (await connect(NCR_REPORT)).connection,
  ];
  expect(connections.map(({ reliable }) => reliable)).toEqual([true, true, false]);
});
