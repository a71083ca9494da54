import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { m0420sd } from '../../src/index.js';
import { Link } from '../../src/link/link.js';
import { pass, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp(faults = {}) {
  const link = new Link(m0420sd.wiring, {
    onOpen: async () => {},
    onClosing() {},
    onStatus() {},
    onError() {},
  });
  const statusWhenOver = () => link.whenAttemptsEnd().then(() => link.status);
  return { link, statusWhenOver, wire: Object.assign(new Wire(), faults) };
}

test('with no attempt under way, whenAttemptsEnd needs no timer', async () => {
  expect(await setUp().statusWhenOver()).toBe('disconnected');
});

test.each(['connect', 'reconnect'])('it waits for a %s of the same tick', async (method) => {
  const { link, statusWhenOver, wire } = setUp({ openTime: 2000 });
  void link[method](wire);
  expect(await settle(statusWhenOver())).toBe('connected');
});

test('it does not wait for a device that keepTrying has yet to find', async () => {
  const { link, statusWhenOver, wire } = setUp({ plugged: false });
  void link.reconnect(wire, { keepTrying: true });
  expect(await statusWhenOver()).toBe('waiting');
});

test('after a loss, it waits for a reopening but not for the next retry', async () => {
  const { link, statusWhenOver, wire } = setUp();
  await settle(link.connect(wire));
  wire.unplug();
  await pass(1000);
  expect(await statusWhenOver()).toBe('reconnecting');
  wire.openTime = 2000;
  wire.plug();
  await pass(0);
  expect(await settle(statusWhenOver())).toBe('connected');
});

test('a disconnect ends its wait for a chooser', async () => {
  const { link, statusWhenOver } = setUp();
  void link.connect({ request: () => new Promise(() => {}) });
  const over = statusWhenOver();
  await link.disconnect();
  expect(await over).toBe('disconnected');
});

test('the host may send last bytes before a line is closed on purpose', async () => {
  let line;
  const link = new Link(m0420sd.wiring, {
    onOpen: async (opened) => void (line = opened),
    onClosing: () => void line.send([{ bytes: Uint8Array.of(0x41) }]),
    onStatus() {},
    onError() {},
  });
  const wires = [new Wire(), new Wire()];
  for (const wire of wires) await settle(link.connect(wire));
  await settle(link.disconnect());
  expect(wires.map((wire) => wire.take())).toEqual([[0x41], [0x41]]);
});
