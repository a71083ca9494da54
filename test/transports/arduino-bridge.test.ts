// Waits and faults, on a fake clock. arduino-sketch.test.ts runs the real sketch.
import { expect, test, vi } from 'vitest';
import { arduinoBridge } from '../../src/transports/arduino-bridge.js';
import { FakeArduino } from './fakes/arduino.js';
import { after, bytes, failure, M66004, open, useFakeClock } from './helpers.js';

useFakeClock();

const connect = (port, onLost?) => open(arduinoBridge({ port }), M66004, onLost);
const stopped = () => Object.assign(new FakeArduino(), { running: false });

test.each([100, 1500, 3900])('opens the moment the sketch starts, after %i ms', async (delay) => {
  const port = stopped();
  setTimeout(() => port.start(), delay);
  await (await after(delay, connect(port))).write([bytes('41')]);
  expect(port.chip).toEqual([0x41]);
});

test.each([
  ['says nothing', () => ''],
  ['echoes', (text) => text],
  ['babbles', () => `ok\n${'x'.repeat(100_000)}`],
  ['has another version of the sketch', (text) => `\nweb-vfd 2 ${text.slice(1)}`],
  ['restarts for ever', () => '\nweb-vfd 1 start\n'],
])('names the sketch to upload if the board %s', async (_, reply) => {
  const port = new FakeArduino();
  port.onBytes = (sent) => port.say(reply(String.fromCharCode(...sent)));
  const error = await failure(after(4000, connect(port)), 'bridge-missing');
  expect(error.message).toContain('hardware/web_vfd_bridge');
  expect(port.opened).toBe(false);
});

test('an unplug during the handshake is no missing sketch', async () => {
  const port = stopped();
  setTimeout(() => port.die(), 100);
  await failure(after(100, connect(port)), 'device-lost');
});

test('a write times out if the sketch stops, and fails if the frame was damaged', async () => {
  const port = new FakeArduino();
  const connection = await connect(port);
  port.running = false;
  await failure(after(2000, connection.write([bytes('41')])), 'timeout');
  setTimeout(() => port.say('bad\n'), 5);
  await failure(after(5, connection.write([bytes('41')])), 'transport-failed');
});

test('a restart ends the write in progress', async () => {
  const port = new FakeArduino();
  const onLost = vi.fn();
  const connection = await connect(port, onLost);
  port.running = false;
  setTimeout(() => port.start(), 500);
  await failure(after(500, connection.write([bytes('41')])), 'device-lost');
  expect(onLost).toHaveBeenCalledOnce();
});
