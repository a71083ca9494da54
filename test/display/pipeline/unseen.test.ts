// A repaint or a refresh cannot be seen on a sound unit, and leaves one that has restarted no worse.

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Display, m0420sd, ncr597x, surepos, svc2004a } from '../../../src/index.js';
import { fullScreen } from '../../bench/figures.js';
import { hex } from '../../strict/decoder.js';
import { fewReadings, strictDecoder } from '../../strict/index.js';
import { AT_9600 } from '../../support/faults.js';
import { seen, trimmed } from '../../support/intent.js';
import { connected, MODULES, pass, settle, Wire } from '../../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** For `connected`: with repaints and refreshes. */
const DEFAULTS = { byteTime: AT_9600, refreshInterval: undefined };

/** A function that gives the number of repaints so far. Their pieces follow within 100 ms. */
function countRepaints(display) {
  let [count, latest] = [0, -Infinity];
  display.addEventListener('send', ({ detail }) => {
    if (!detail.repaint) return;
    if (performance.now() - latest > 100) count++;
    latest = performance.now();
  });
  return () => count;
}

describe('the cursor', () => {
  const WITH_CURSOR = MODULES.filter(({ dialect }) => dialect.set.cursor);

  test.each(WITH_CURSOR)('$id: never shows in another cell', async (module) => {
    for (const style of ['on', 'blink']) {
      const { display, glass } = await connected(module, DEFAULTS);
      void display.show('Café 2.80 €');
      await settle(display.setCursor({ row: 0, column: 7, style }));
      const places = new Set();
      let commands = 0;
      glass.onCommand = () => {
        const { row, column, style: shown } = glass.cursor;
        if (shown !== 'off') places.add(`${row} ${column}`);
        commands++;
      };
      await pass(61_000);
      expect(commands).toBeGreaterThan(2 * module.rows * module.columns);
      expect([...places]).toEqual(['0 7']);
      expect(glass.cursor.style).not.toBe('off');
      await settle(display.disconnect());
    }
  });

  test.each([
    ['on', 2],
    ['blink', 30],
  ])('in the style %s, 30 s of typing get %d repaints', async (style, expected) => {
    const { display } = await connected(svc2004a, { ...DEFAULTS, byteTime: 0.1 });
    await pass(20_000);
    const repaints = countRepaints(display);
    for (let key = 0; key < 30; key++) {
      void display.write('x', { row: 0, column: key % 20 });
      void display.setCursor({ row: 1, column: key % 20, style });
      await pass(990);
    }
    expect(repaints()).toBe(expected);
    await settle(display.disconnect());
  });

  test('a SurePOS, which may show it at any write, gets one repaint for an update', async () => {
    const readings = [{ writeShowsCursor: true }];
    const { display, glass } = await connected(surepos, { ...DEFAULTS, readings });
    await pass(1000);
    const repaints = countRepaints(display);
    void display.show('Total 29.00');
    await pass(30_000);
    expect([repaints(), glass.cursor.style]).toEqual([1, 'off']);
    await settle(display.disconnect());
  });

  test('an M0420SD hides it with 16, though its encoder has 14', async () => {
    const { display, wire } = await connected(m0420sd);
    await settle(display.setCursor({ style: 'blink' }));
    wire.take();
    await settle(display.setCursor({ style: 'off' }));
    expect([hex(wire.take()), hex(m0420sd.commands.cursor('off'))]).toEqual(['16', '14']);
  });
});

test.each(MODULES)(
  '$id: one repaint makes a full screen right after a power cut',
  async (module) => {
    const readings = fewReadings(module.id);
    const { display, wire } = await connected(module, { ...DEFAULTS, readings });
    await pass(20_000);
    await settle(display.show(fullScreen(0, module)));
    for (const glass of wire.listeners) glass.powerCycle();
    await pass(950);
    for (const glass of wire.listeners) expect(seen(glass)).toEqual(seen(display.state));
    await settle(display.disconnect());
  },
);

describe("an SVC2004A's last cell", () => {
  const readings = [{ moveKeepsClear: true }];

  test('is not written while blank, so a move need not cancel the pending clear', async () => {
    const { display, glass } = await connected(svc2004a, { ...DEFAULTS, readings });
    await settle(display.show(['Total 17.00', '', '', 'x'.repeat(19)]));
    await pass(61_000);
    await settle(display.write('29', { row: 0, column: 6 }));
    expect(trimmed(glass)).toEqual(['Total 29.00', '', '', 'x'.repeat(19)]);
    expect(glass.violations).toEqual([]);
    await settle(display.disconnect());
  });

  test('on such a unit, the glass comes right once that cell is blank again', async () => {
    const { display, glass } = await connected(svc2004a, { ...DEFAULTS, readings });
    await settle(display.show(['Total', '', '', { right: '17.00' }]));
    await pass(2000);
    expect(seen(glass)).not.toEqual(seen(display.state));
    await settle(display.show(['Total', '', '', '17.00']));
    await pass(5000);
    expect(seen(glass)).toEqual(seen(display.state));
    await settle(display.disconnect());
  });

  test('is still mended, with a backspace from the first', async () => {
    const { display, wire, glass } = await connected(svc2004a, DEFAULTS);
    glass.feed([0x10, 0x4f, 0x39]);
    await pass(1000);
    expect(hex(wire.take())).toContain('10 00 08');
    expect(trimmed(glass)).toEqual(['', '', '', '']);
    await settle(display.disconnect());
  });
});

describe("an NCR's tube", () => {
  test('is in low power during sleep, through repaints and a power cut', async () => {
    const { display, wire, glass } = await connected(ncr597x, DEFAULTS);
    await settle(display.show('Hello'));
    wire.take();
    await settle(display.sleep());
    expect(hex(wire.take())).toMatch(/1B 06$/);
    await pass(20_000);
    glass.powerCycle();
    await pass(60_000);
    expect(hex(wire.take())).not.toContain('1B 05');
    expect([glass.override, display.state.lamps]).toEqual(['all-off', 'all-off']);
    await settle(display.show('Total'));
    expect([glass.override, trimmed(glass)[0]]).toEqual([undefined, 'Total']);
    await settle(display.disconnect());
  });

  test('gets its saver back at a disconnect, even during a repaint', async () => {
    const { display, wire, glass } = await connected(ncr597x, DEFAULTS);
    await pass(20_000);
    void display.show('Hello');
    await pass(251);
    await settle(display.disconnect());
    expect(hex(wire.take())).toMatch(/1B 0C 1B 09$/);
    expect([glass.saverArmed, trimmed(glass)[0]]).toEqual([true, 'Hello']);
    await settle(display.connect(wire));
    expect(glass.saverArmed).toBe(false);
    await settle(display.disconnect());
  });

  test('gets its saver back when another device is connected', async () => {
    const { display, glass } = await connected(ncr597x);
    await settle(display.connect(new Wire()));
    expect(glass.saverArmed).toBe(true);
  });

  test('keeps a saver that raw bytes have chosen', async () => {
    const { display, wire } = await connected(ncr597x);
    await settle(display.send(ncr597x.commands.screenSaver('walk')));
    await settle(display.disconnect());
    expect(hex(wire.take())).toBe('1B 0A');
  });
});

test("connecting with no reset pushes an earlier page's stray glyph out of an M0420SD", async () => {
  // The second of the library's codes, and then a glyph over the digit 9.
  const earlier = [0x01, 0x39].flatMap((code) => [0x1b, 0x43, code, 0xff, 0xff, 0xff, 0xff, 0xff]);
  const glasses = fewReadings('m0420sd').map((each) =>
    strictDecoder('m0420sd', each).feed(earlier),
  );
  const display = new Display(m0420sd, { resetOnConnect: false, refreshInterval: 0 });
  void display.show('Счёт 29.00 гджз');
  await settle(display.connect(Object.assign(new Wire(), { listeners: glasses })));
  for (const glass of glasses) expect(seen(glass)).toEqual(seen(display.state));
});
