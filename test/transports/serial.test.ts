import { expect, test, vi } from 'vitest';
import { Display, m202md20cy, webSerial } from '../../src/index.js';
import { record } from '../support/wire.js';
import { installApi } from './fakes/api.js';
import { FakeSerialPort } from './fakes/serial-port.js';
import {
  after,
  bytes,
  counting,
  failure,
  FUTABA,
  NEWHAVEN,
  open,
  useFakeClock,
} from './helpers.js';

useFakeClock();

async function connected(options = {}, wiring = FUTABA) {
  const port = new FakeSerialPort();
  const onLost = vi.fn();
  return { port, onLost, connection: await open(webSerial({ port, ...options }), wiring, onLost) };
}

test.each([
  [FUTABA, {}, 1.0417],
  [NEWHAVEN, {}, 0.5729],
  [NEWHAVEN, { baudRate: 1200, parity: 'none' }, 8.3333],
  [FUTABA, { dataBits: 7, parity: 'odd', stopBits: 2, flowControl: 'hardware' }, 1.1458],
])('line settings and byte time, case %#', async (wiring, options, byteTime) => {
  const { port, connection } = await connected(options, wiring);
  expect(port.options).toEqual({ ...wiring.serial, ...options });
  expect(connection.byteTime).toBeCloseTo(byteTime, 3);
});

test('a setting given as undefined keeps its default', async () => {
  expect((await connected({ baudRate: undefined })).port.options.baudRate).toBe(9600);
});

test('filters narrow the chooser and find alike', async () => {
  const api = installApi('serial');
  api.choice = api.plug(new FakeSerialPort({}));
  api.plug(new FakeSerialPort({ usbVendorId: 0x10c4, usbProductId: 0xea60 }));
  const ftdi = api.plug(new FakeSerialPort());
  const filters = [{ usbVendorId: 0x0403 }, { usbVendorId: 0x10c4, usbProductId: 0xea70 }];
  await webSerial({ filters }).request(FUTABA);
  expect(api.choosers).toEqual([{ filters }]);
  await (await webSerial({ filters }).find(FUTABA)).open(() => {});
  expect(ftdi.opened).toBe(true);
});

test.each(['none', 'hardware'])('closing loses no bytes, with flow control %s', async (flow) => {
  const { port, connection } = await connected({ flowControl: flow });
  port.latency = 20;
  await connection.write([bytes('1b 48 00'), bytes('41')]);
  await after(500, connection.close());
  expect(port.sent).toEqual([0x1b, 0x48, 0x00, 0x41]);
  expect(port.opened).toBe(false);
});

test.each([
  ['that hangs', 300],
  ['that is stuck in the system buffer', 10],
])('with CTS low, closes during a write %s, and opens again', async (_, length) => {
  const { port, connection } = await connected({ flowControl: 'hardware' });
  port.clearToSend = false;
  const write = Promise.allSettled([connection.write([counting(length)])]);
  await vi.advanceTimersByTimeAsync(5000);
  await after(500, connection.close());
  await write;
  expect(port.opened).toBe(false);

  port.clearToSend = true;
  await (await open(webSerial({ port }), FUTABA)).write([bytes('41')]);
  expect(port.sent).toEqual([0x41]);
});

test('a slow drain is left to end, and the next open waits for it', async () => {
  const { port, connection } = await connected();
  port.latency = 4000;
  await connection.write([counting(200)]);
  await after(500, connection.close());
  const again = await after(3600, open(webSerial({ port }), FUTABA));
  expect(port.sent).toEqual([...counting(200)]);
  await again.close();
});

test('a drain that does not end is a timeout for the next open, until the line moves', async () => {
  const { port, connection } = await connected();
  port.latency = 12_000;
  await connection.write([bytes('41')]);
  await after(500, connection.close());
  await failure(after(8000, open(webSerial({ port }), FUTABA)), 'timeout');
  await (await after(4000, open(webSerial({ port }), FUTABA))).close();
});

test.each([
  ['is never raised', Infinity, ['connecting', 'disconnected', 'timeout']],
  ['is low for a second', 1000, ['connecting', 'connected']],
])('with a CTS that %s, behind a buffer that takes everything', async (_, lowFor, expected) => {
  const port = new FakeSerialPort();
  const raisedAt = performance.now() + lowFor;
  port.getSignals = async () => ({ clearToSend: performance.now() >= raisedAt });
  const display = new Display(m202md20cy);
  const log = record(display);
  const connecting = display.connect(webSerial({ port, flowControl: 'hardware' }));
  await after(
    4000,
    connecting.catch(({ code }) => log.push(code)),
  );
  expect(log).toEqual(expected);
  await after(500, display.disconnect());
  expect(port.opened).toBe(false);
});

test('a port with no USB ids can be picked from among adapters', async () => {
  const api = installApi('serial');
  const [, builtIn] = [api.plug(new FakeSerialPort()), api.plug(new FakeSerialPort({}))];
  const pick = (ports) => ports.find((port) => port.getInfo().usbVendorId === undefined);
  await (await webSerial({ pick }).find(FUTABA)).open(() => {});
  expect(builtIn.opened).toBe(true);
});

test.each(['ParityError', 'FramingError', 'BreakError', 'BufferOverrunError'])(
  'a second of junk and %s neither spins nor kills the link',
  async (name) => {
    const { port, connection, onLost } = await connected();
    for (let millisecond = 0; millisecond < 1000; millisecond++) {
      port.receive([0xff, 0x00]);
      port.failRead(name);
      await vi.advanceTimersByTimeAsync(1);
    }
    expect(port.readableCount).toBeGreaterThan(5);
    expect(port.readableCount).toBeLessThan(50);
    await connection.write([bytes('41')]);
    await connection.close();
    expect(onLost).not.toHaveBeenCalled();
    expect([port.sent, port.opened]).toEqual([[0x41], false]);
  },
);

test.each([
  ['while it is read', 0],
  ['in the pause after a line error', 1],
])('a port that dies with no event %s is lost', async (_, errors) => {
  const { port, connection, onLost } = await connected();
  if (errors) port.failRead('BreakError');
  await vi.advanceTimersByTimeAsync(1);
  port.die();
  await vi.advanceTimersByTimeAsync(100);
  expect(onLost).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'device-lost' }));
  await connection.close();
  expect(port.opened).toBe(false);
  await failure(open(webSerial({ port }), FUTABA), 'device-lost');
});

test("leaves alone a port that its owner's code is using", async () => {
  const port = new FakeSerialPort();
  await port.open({ baudRate: 9600 });
  port.writable.getWriter();
  await failure(open(webSerial({ port }), FUTABA), 'busy');
  expect(port.opened).toBe(true);
});

test('needs no more of a port than open, writable and close', async () => {
  const sent = [];
  const writable = new WritableStream({ write: (chunk) => void sent.push(...chunk) });
  const port = { open: vi.fn(), close: vi.fn(), writable };
  const onLost = vi.fn();
  const connection = await open(webSerial({ port }), FUTABA, onLost);
  await connection.write([bytes('41')]);
  await connection.close();
  expect(sent).toEqual([0x41]);
  expect(port.close).toHaveBeenCalledOnce();
  expect(writable.locked).toBe(false);
  expect(onLost).not.toHaveBeenCalled();
});
