import { expect, test, vi } from 'vitest';
import { mcp2210 } from '../../src/transports/mcp2210.js';
import { FakeMcp2210 } from './fakes/mcp2210.js';
import { after, bytes, counting, failure, M66004, open, useFakeClock } from './helpers.js';

useFakeClock();

async function connected(options = {}, device = new FakeMcp2210()) {
  return { device, connection: await open(mcp2210({ device, ...options }), M66004) };
}

test('sets mode 3, 100 kHz and 100 µs gaps, with CS on GP0', async () => {
  const { device, connection } = await connected();
  await connection.write([counting(18)]);
  expect(device.spi).toEqual([...bytes('40000000 a0860100 ff01 fe01 0100 0100 0100 1200 03')]);
  expect(device.transactions).toEqual([[...counting(18)]]);
});

test.each([
  [4, 'ef01'],
  [8, 'ff00'],
])(
  'makes GP%i the chip select, and changes no other pin or stored setting',
  async (pin, active) => {
    const pins = new FakeMcp2210().pins.with(pin, 0x01).with(14, 0x00);
    const { device } = await connected({ chipSelect: pin });
    expect(device.pins).toEqual(pins);
    expect(device.spi.slice(10, 12)).toEqual([...bytes(active)]);
    expect(device.reports.map(([command]) => command)).toEqual([0x11, 0x40, 0x20, 0x21]);
  },
);

test('cuts between commands, and sets the length only when it changes', async () => {
  const { device, connection } = await connected();
  await connection.write(Array(17).fill(bytes('fc 00 7c 12 11 12 7c')));
  expect(device.transactions.map(({ length }) => length)).toEqual([56, 56, 7]);
  const lengths = device.reports.filter(([command]) => command === 0x40).map((set) => set[18]);
  expect(lengths).toEqual([1, 56, 7]);
});

test('cancels a transaction that a closed tab left open', async () => {
  const stale = Object.assign(new FakeMcp2210(), { pending: [0xfc] });
  const { device, connection } = await connected({}, stale);
  await connection.write([bytes('41')]);
  expect(device.transactions).toEqual([[0x41]]);
});

test('retries while busy and polls to the end, with no timer and no byte sent twice', async () => {
  const { device, connection } = await connected();
  device.polls = 10;
  device.statuses = [0xf8, 0xf8, 0xf8];
  await connection.write([bytes('41')]);
  expect(device.transactions).toEqual([[0x41]]);
});

test.each([
  ['stays busy', { statuses: Array(10_000).fill(0xf8) }, 'timeout'],
  ['never finishes', { polls: Infinity }, 'timeout'],
  ['goes silent', { silent: true }, 'timeout'],
  ['takes no report', { hangs: true }, 'timeout'],
  ['has lost its bus to another master', { statuses: [0xf7] }, 'busy'],
  ['refuses', { statuses: [0xf9] }, 'transport-failed'],
])('a write fails in time if the chip %s', async (_, fault, code) => {
  const { device, connection } = await connected();
  Object.assign(device, fault);
  await failure(after(1000, connection.write([bytes('41')])), code);
});

test('takes no stray report for an answer, and a failed open leaves nothing', async () => {
  const device = Object.assign(new FakeMcp2210(), { answer: () => [0x42, 0, 0, 0x10] });
  await failure(after(1000, connected({}, device)), 'timeout');
  expect(device.reports).toHaveLength(1);
  expect([device.opened, device.listenerCount]).toEqual([false, 0]);
});

test('closing ends a write that waits for an answer', async () => {
  const { device, connection } = await connected();
  device.silent = true;
  const write = failure(connection.write([bytes('41')]), 'device-lost');
  await vi.advanceTimersByTimeAsync(10);
  await connection.close();
  await write;
});
