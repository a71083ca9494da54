// What the library repeats must not wear out a unit's non-volatile memory.

import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { blink, cd5220, Display, escpos, ld9000, vk202 } from '../../../src/index.js';
import { strictDecoder } from '../../strict/index.js';
import { wire as notation } from '../../strict/notation.js';
import { seen, trimmed } from '../../support/intent.js';
import { connected, pass, settle, Wire } from '../../support/wire.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("a Matrix Orbital's FE 93 00", () => {
  const KEY = 'web-vfd.set-up.vk202';
  const storage = new Map();

  beforeEach(() => {
    storage.clear();
    vi.stubGlobal('localStorage', {
      getItem: (key) => storage.get(key) ?? null,
      setItem: (key, value) => storage.set(key, value),
      removeItem: (key) => storage.delete(key),
    });
  });

  /** A unit that another program has left with Remember on. */
  const remembering = () => strictDecoder('vk202', { settings: 'stored' });

  async function loadPage(glass, options = {}) {
    const display = new Display(vk202, options);
    void display.show('Total 29.00');
    await settle(display.connect(Object.assign(new Wire(), { listeners: [glass] })));
    return display;
  }

  async function visit(glass, options = {}) {
    await settle((await loadPage(glass, options)).disconnect());
  }

  test.each([true, false])('a day of page loads costs six (reset: %s)', async (resetOnConnect) => {
    const glass = remembering();
    for (let load = 0; load < 96; load++) {
      await visit(glass, { resetOnConnect });
      await pass(15 * MINUTE);
    }
    expect([glass.wear.length, glass.stored]).toEqual([6, []]);
    expect(trimmed(glass)[0]).toBe('Total 29.00');
  });

  test('another unit gets it after 100 repaints, and only once', async () => {
    await visit(remembering());
    const glass = remembering();
    const display = await loadPage(glass);
    for (let second = 0; second < 130; second++) {
      void display.write(String(second), { row: 1 });
      await pass(900);
    }
    expect(glass.wear).toEqual(['FE 93 00']);
    // Two for connecting, and one for each repaint.
    expect(glass.stored.filter((command) => command === 'FE 52')).toHaveLength(102);
    expect(seen(glass)).toEqual(seen(display.state));
    await settle(display.disconnect());
  });

  test.each(['FE 93 01', 'FE 93 05', 'FE 93'])('follows a raw %s', async (raw) => {
    const glass = remembering();
    const display = await loadPage(glass);
    await settle(display.send(notation(raw)));
    await settle(display.disconnect());
    glass.stored.length = 0;
    await visit(glass);
    expect([glass.wear.at(-1), glass.wear.length, glass.stored]).toEqual(['FE 93 00', 3, []]);
  });

  test("is never left out of the page's own bytes", async () => {
    const glass = remembering();
    const display = await loadPage(glass);
    await settle(display.send(vk202.commands.rememberOff()));
    expect(glass.wear).toHaveLength(2);
    await settle(display.disconnect());
  });

  test.each([
    ['a note of version 1', (now) => `{"version":1,"time":${now - HOUR}}`, 0],
    ['an old note', (now) => `{"version":1,"time":${now - 4 * HOUR}}`, 1],
    ['a note from the future', (now) => `{"version":1,"time":${now + HOUR}}`, 1],
    ['a later version', (now) => `{"version":2,"time":${now}}`, 1],
    ['a damaged note', () => '{"vers', 1],
    ['null', () => 'null', 1],
  ])('with %s', async (_, note, writes) => {
    storage.set(KEY, note(Date.now()));
    const glass = strictDecoder('vk202');
    await visit(glass);
    expect(glass.wear).toHaveLength(writes);
  });

  test('writes and reads the note as the fixture of version 1 has it', async () => {
    const fixture = new URL('../../devices/fixtures/set-up-v1.json', import.meta.url);
    const text = readFileSync(fixture, 'utf8');
    const note = JSON.parse(text);
    const glass = strictDecoder('vk202');
    vi.setSystemTime(note.time);
    await visit(glass);
    expect(JSON.parse(storage.get(KEY))).toEqual(note);

    storage.set(KEY, text);
    await visit(glass);
    expect(glass.wear).toHaveLength(1);
  });

  test('is sent at each connection where there is no storage', async () => {
    vi.stubGlobal('localStorage', undefined);
    const glass = remembering();
    await visit(glass);
    await visit(glass);
    expect([glass.wear.length, glass.stored]).toEqual([2, []]);
  });
});

describe.each([
  { module: escpos, options: { glyphs: true } },
  { module: escpos, options: { glyphs: true, glyphFormat: 'ld220' } },
  { module: cd5220, options: { glyphs: true } },
  { module: ld9000, options: { glyphs: true } },
])('a $module.id with $options, which may store glyphs', ({ module, options }) => {
  /** It shows one glyph, and holds another if it has room. `minutes` has each later definition. */
  async function start() {
    const rig = await connected(module, { ...options, refreshInterval: undefined });
    const since = performance.now();
    await settle(rig.display.show('Ж'));
    await settle(rig.display.show('Щ'));
    const minutes = [];
    rig.display.addEventListener('send', ({ detail }) => {
      const definitions = detail.commands.filter(({ name }) => name === 'Define glyph');
      minutes.push(...definitions.map(() => Math.round((performance.now() - since) / MINUTE)));
    });
    return { ...rig, minutes };
  }

  test('gets the one that shows at growing intervals, also after a power cut', async () => {
    const { display, glass, minutes } = await start();
    await pass(150 * MINUTE);
    glass.powerCycle();
    await pass(40 * MINUTE);
    expect(minutes).toEqual([1, 3, 7, 15, 31, 63, 123, 183]);
    expect(seen(glass)).toEqual(seen(display.state));
    await settle(display.disconnect());
  });

  test('gets none at the beats of a blink, though the slots are too few', async () => {
    const { display, glass, minutes } = await start();
    await settle(display.show([blink('бгджзийлпфцч'), 'шщъыьэюяБГДЗ']));
    const lit = seen(glass);
    minutes.length = 0;
    const pictures = new Set();
    for (let step = 0; step < 20; step++) {
      await pass(250);
      pictures.add(JSON.stringify(seen(glass)));
    }
    expect([minutes, pictures.size]).toEqual([[], 2]);
    expect(pictures).toContain(JSON.stringify(lit));
    await settle(display.disconnect());
  });

  test('gets none while it sleeps, and all at a call of refresh', async () => {
    const { display, glass, minutes } = await start();
    await settle(display.sleep());
    await pass(10 * MINUTE);
    expect(minutes).toEqual([]);
    await settle(display.wake());
    glass.powerCycle();
    await settle(display.refresh());
    await settle(display.show('Ж'));
    expect(seen(glass)).toEqual(seen(display.state));
    await settle(display.disconnect());
  });
});
