// When repaints and refreshes come, on pages and transports that keep time badly.

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Display, escpos, m0420sd, svc2004a } from '../../../src/index.js';
import { AT_9600 } from '../../support/faults.js';
import { trimmed } from '../../support/intent.js';
import { connected, pass, settle } from '../../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const DEFAULTS = { byteTime: AT_9600, refreshInterval: undefined };

/** A list that gets each `send` event from now on. */
function sendsOf(display) {
  const sent = [];
  display.addEventListener('send', ({ detail }) => sent.push(detail));
  return sent;
}

test('`repaint: false` keeps the refresh', async () => {
  const { display, glass } = await connected(escpos, { ...DEFAULTS, repaint: false });
  await settle(display.show('Total 29.00'));
  const sent = sendsOf(display);
  glass.powerCycle();
  await pass(59_000);
  expect(sent).toEqual([]);
  await pass(2000);
  expect([trimmed(glass)[0], sent.map(({ repaint }) => repaint)]).toEqual([
    'Total 29.00',
    [undefined],
  ]);
  await settle(display.disconnect());
  expect(() => new Display(escpos, { repaint: 0 })).toThrow(/repaint must be/);
});

test('a pause of the page is not counted as line time', async () => {
  const display = new Display(escpos);
  const sent = sendsOf(display);
  // It states no byte time.
  const open = async () => ({ write: async () => {}, close: async () => {} });
  await settle(display.connect({ request: async () => ({ open }) }));
  const { now } = performance;
  let paused = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now.call(performance) + paused);
  // A dialog opens while the first piece of a repaint is being written.
  display.addEventListener('send', () => (paused = 30_000), { once: true });
  await pass(2000);
  expect(paused).toBe(30_000);

  sent.length = 0;
  void display.show('Total 29.00');
  await pass(300);
  expect(sent.filter(({ repaint }) => repaint)).not.toEqual([]);
  await settle(display.disconnect());
});

test.each([
  ['before', escpos, AT_9600, 1],
  ['after', escpos, AT_9600, -1],
  ['before', svc2004a, 8 * AT_9600, 1],
])(
  'where timers run once a second, just %s a tick, no update waits for one (%#)',
  async (_, module, byteTime, offset) => {
    const { display, wire, glass } = await connected(module, { ...DEFAULTS, byteTime });
    await settle(display.show('Total 29.00'));
    await pass(30_000 - (performance.now() % 1000));
    const { setTimeout } = globalThis;
    vi.spyOn(globalThis, 'setTimeout').mockImplementation((callback, delay = 0) => {
      const now = performance.now();
      return setTimeout(callback, Math.ceil((now + delay) / 1000) * 1000 - now);
    });
    glass.feed(module.commands.moveTo(6)).feed([0x39]);

    await pass(1000 + offset);
    // Past the refresh at 60 s.
    for (let second = 10; second < 70; second++) {
      void display.write(String(second), { row: 1 });
      await pass(0);
      expect(trimmed(wire.listeners[0])[1]).toBe(String(second));
      await pass(1000);
      if (second === 10) expect(trimmed(glass)[0]).toBe('Total 99.00');
      if (second === 36) expect(trimmed(glass)[0]).toBe('Total 29.00');
    }
    await settle(display.disconnect());
  },
);

test('a clock on an M0420SD gets one repaint a second, and few of them fill the slots', async () => {
  const { display } = await connected(m0420sd, { ...DEFAULTS, byteTime: AT_9600 / 2 });
  await pass(20_000);
  const sent = sendsOf(display);
  for (let second = 0; second < 20; second++) {
    void display.show(`12:00:${10 + second}`);
    await pass(999);
  }
  const commands = sent.filter(({ repaint }) => repaint).flatMap(({ commands }) => commands);
  const count = (name) => commands.filter((command) => command.name === name).length;
  expect([count('Character'), count('Define glyph')]).toEqual([20 * 80, 7 * 16]);
  await settle(display.disconnect());
});

test('nothing is sent while the device is lost, and the refresh counts from its return', async () => {
  const { display, wire } = await connected(escpos, { ...DEFAULTS, repaint: false });
  await pass(30_000);
  wire.unplug();
  const sent = sendsOf(display);
  await pass(100_000);
  expect(sent).toEqual([]);
  wire.plug();
  await pass(59_000);
  sent.length = 0;
  await pass(2000);
  expect(sent).toHaveLength(1);
  await settle(display.disconnect());
});
