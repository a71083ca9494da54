import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Display, m0420sd, m202md20cy, svc2004a } from '../../src/index.js';
import { connected, pass, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const AT_1200_BAUD = 10_000 / 1200;
const screenOf = (step) => Array(4).fill(String.fromCharCode(65 + (step % 26)).repeat(20));

test('at 60 updates a second, the glass is right within two screen times of the last', async () => {
  const { display, wire, glass } = await connected(svc2004a, { byteTime: AT_1200_BAUD });
  for (let step = 0; step < 300; step++) {
    await pass(1000 / 60);
    display.show(screenOf(step));
  }
  const lastCall = performance.now();
  await pass(5000);

  const sent = wire.writes.reduce(
    (free, { time, bytes }) => Math.max(free, time) + bytes.length * AT_1200_BAUD,
    0,
  );
  expect(glass.lines).toEqual(screenOf(299));
  expect(sent - lastCall).toBeLessThanOrEqual(2 * 82 * AT_1200_BAUD);
});

test('raw commands between the screens do not hold stale ones in the queue', async () => {
  const { display, wire, glass } = await connected(svc2004a, { byteTime: AT_1200_BAUD });
  for (let step = 0; step < 100; step++) {
    display.show(screenOf(step));
    display.send(svc2004a.commands.cursor('off'));
  }
  await pass(5000);
  expect(glass.lines).toEqual(screenOf(99));
  expect(wire.take().length).toBe(80 + 100);
});

test.each([m202md20cy, m0420sd, svc2004a])('$id: an idle line needs no timer', async (module) => {
  const { display, glass } = await connected(module, { byteTime: 1 });
  await settle(display.show(screenOf(0)));
  await pass(200);
  await display.show('cleared');
  expect(glass.lines[0].trim()).toBe('cleared');
});

test('an update does not wait for a timer that is running late', async () => {
  const { display, glass } = await connected(m0420sd, { byteTime: 1 });
  await display.show('first');
  display.show('second');
  await pass(0);
  const late = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 500);
  await display.show('third');
  late.mockRestore();
  expect(glass.lines[0].trim()).toBe('third');
});

test('the module is left alone after a reset or a clear has reached it', async () => {
  const wire = new Wire(1);
  const display = new Display(m0420sd);
  await settle(display.connect(wire));
  display.send(m0420sd.commands.clear());
  await settle(display.send(Uint8Array.of(0x41)));

  const pauseAfter = (byte) => {
    const index = wire.writes.findIndex(({ bytes }) => bytes.at(-1) === byte);
    const [write, next] = wire.writes.slice(index);
    return next.time - write.time - write.bytes.length;
  };
  expect(pauseAfter(0x49)).toBeGreaterThanOrEqual(10);
  expect(pauseAfter(0x0e)).toBeGreaterThanOrEqual(0.75);
});

test('updates that wait for a blocked line take no memory', async () => {
  setFlagsFromString('--expose-gc');
  const heap = () => (runInNewContext('gc')(), process.memoryUsage().heapUsed);
  const { display, wire } = await connected(m202md20cy);
  wire.fault = 'hang';
  display.show('stuck');
  await pass(0);

  const before = heap();
  for (let step = 0; step < 50_000; step++) {
    display.write(String(step));
    if (step % 10 === 0) await null;
  }
  expect(heap() - before).toBeLessThan(500_000);
  await pass(5000);
  expect(display.state.lines[0].trim()).toBe('49999');
});
