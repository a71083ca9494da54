// A lost, changed or added byte is mended by the repaints that follow each update.

import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  Display,
  escpos,
  m0420sd,
  m202md20cy,
  marquee,
  models,
  svc2004a,
} from '../../../src/index.js';
import { fullScreen } from '../../bench/figures.js';
import { hex } from '../../strict/decoder.js';
import { fewReadings, sheetOf, strictDecoder } from '../../strict/index.js';
import { AT_9600, FAULTS, onTheLine, player, sale } from '../../support/faults.js';
import { anyCall, seen, trimmed } from '../../support/intent.js';
import { check } from '../../support/property.js';
import { anyReading, unitsOf } from '../../support/rig.js';
import { MODULES, pass, settle, Wire } from '../../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The commands that a fault can make and no repaint can undo. See docs/details/line-faults.md. */
const BEYOND_REPAINT = {
  // Every dot lit, or a hardware scroll.
  m202md20cy: /^(0F|0B 0[0-3])/,
  m202sd: /^0F/,
  // A glyph over the command that defines glyphs. A CU-T keeps one over any other code too, unless
  // it is known to hold 16, so that a repaint can push it out.
  cu40026: /^1B 43 (?!0[1-7B])/,
  m0420sd: /^1B 43 1B/,
  svc2004a: /^03 03/,
  // Reversed text.
  escpos: /^1F 72 (01|31)/,
  // Another national set, which the katakana page brings too. To select one could flicker.
  ba63: /^1B 52 (0[1-9A-C]|63)/,
  ba66: /^1B 52 (0[1-9A-C]|63)/,
  // Pass-through, a glyph over a letter, or a marquee.
  ld9000: /^(01|03|05|1B (06|07|0B|1[3-6]|1A))/,
};

/** A connected display with its default options, so with repaints. `sent` has each `send` event. */
async function start(module, options = {}, { byteTime = AT_9600, readings = [{}] } = {}) {
  const display = new Display(module, options);
  const wire = new Wire(byteTime);
  wire.listeners = readings.map((reading) => strictDecoder(module.id, reading, options));
  const sent = [];
  display.addEventListener('send', ({ detail }) => sent.push({ ...detail, time: now() }));
  await settle(display.connect(wire));
  return { display, wire, sent, glass: wire.listeners[0] };
}

const now = () => performance.now();
const lengthOf = (writes) => writes.reduce((sum, { bytes }) => sum + bytes.length, 0);
const repaints = (sent) => sent.filter(({ repaint }) => repaint);

/** When each repaint began, in milliseconds from `since`. Its pieces follow within 100 ms. */
const startTimes = (sent, since) =>
  repaints(sent)
    .filter(
      ({ time }, index, all) => time >= since && time - (all[index - 1]?.time ?? -Infinity) > 100,
    )
    .map(({ time }) => Math.round(time - since));

describe.each(MODULES)('$id', (module) => {
  test('every total of a sale is right within a second, whichever byte is lost', async () => {
    const { display, wire } = await start(module);
    const [first, ...others] = sale(display.module);
    await settle(display.show(first));
    for (const screen of others) {
      await pass(1200);
      const [from, shownAt] = [lengthOf(wire.writes), now()];
      void display.show(screen);
      await pass(999);
      const update = wire.writes.find(({ time }) => time >= shownAt);
      const play = player(onTheLine(wire.writes, AT_9600), () => strictDecoder(module.id), from);
      update.bytes.forEach((_, offset) => {
        const { rightAt, glass } = play({ kind: 'lost', index: from + offset });
        expect(trimmed(glass).slice(0, 2), `${offset} in ${hex(update.bytes)}`).toEqual(screen);
        expect(rightAt - shownAt).toBeLessThan(1000);
      });
    }
  });

  test.each(unitsOf(module))('%j: any one fault in any update is mended in a second', (options) => {
    const configured = new Display(module, options).module;
    const calls = fc.array(anyCall(configured), { minLength: 1, maxLength: 4 });
    const fault = fc.record({
      kind: fc.constantFrom(...Object.keys(FAULTS)),
      place: fc.nat(),
      value: fc.oneof(fc.nat(0x1f), fc.nat(0xff)),
    });
    const faults = fc.array(fault, { minLength: 8, maxLength: 8 });
    const property = fc.asyncProperty(
      anyReading(module),
      calls,
      faults,
      async (reading, steps, all) => {
        const { display, wire, sent } = await start(module, options, { readings: [] });
        const [name, ...args] = steps.at(-1);
        for (const [earlier, ...values] of steps.slice(0, -1)) void display[earlier](...values);
        await pass(20_000);
        const [from, updatedAt] = [lengthOf(wire.writes), now()];
        // A refresh is no update, and a call may change nothing, so a digit changes too.
        void display.write('7', { row: 0, column: 0 });
        if (name !== 'refresh') void display[name](...args);
        await pass(1000);
        const writes = onTheLine(wire.writes, AT_9600);
        await settle(display.disconnect());

        // For each byte of the update, the name of its command.
        const names = sent
          .filter(({ time, repaint }) => time >= updatedAt && !repaint)
          .flatMap(({ commands }) =>
            commands.flatMap((each) => [...each.bytes].map(() => each.name)),
          );
        const play = player(writes, () => strictDecoder(module.id, reading, options), from);
        for (const { kind, place, value } of names.length > 0 ? all : []) {
          const offset = place % names.length;
          // Only the periodic refresh sends a glyph again to a unit that may store it.
          if (configured.dialect.mayStoreGlyphs && /glyph/i.test(names[offset])) continue;
          // Nor does a repaint select the USA's set again after a BA6x's katakana page.
          if (/^ba6/.test(module.id) && /national/i.test(names[offset])) continue;
          const { rightAt, commands, glass } = play({ kind, index: from + offset, value });
          // That also holds for the glyphs that a stray reset has made it forget.
          const losesGlyphs = (command) => options.glyphs && /^(1F|1B 40)$/.test(command);
          const isBeyond = (command) =>
            BEYOND_REPAINT[module.id]?.test(command) || losesGlyphs(command);
          if (commands.some(isBeyond) || glass.stored.length > 0) continue;
          const account = `${kind} ${value} at ${offset}: ${commands.slice(0, 6).join(' | ')}`;
          expect(rightAt - updatedAt, account).toBeLessThanOrEqual(1000);
        }
      },
    );
    return check(property, 3);
  });

  test.each(unitsOf(module))(
    '%j: a repaint is safe, and changes nothing at any moment',
    (options) => {
      const configured = new Display(module, options).module;
      const calls = fc.array(anyCall(configured), { minLength: 3, maxLength: 5 });
      const property = fc.asyncProperty(anyReading(module), calls, async (reading, steps) => {
        const { display, sent, glass } = await start(module, options, {
          byteTime: 0,
          readings: [reading],
        });
        for (const [name, ...args] of steps) await settle(display[name](...args));
        const { state } = display;
        const before = seen(glass);
        // The cursor travels with the write position, and a steady one covers a cell.
        const look = ({ pictures, ...rest }) => ({
          ...rest,
          cursor: undefined,
          pictures: pictures.filter((_, cell) => !before.cursor.includes(cell)),
        });
        const moments = new Set();
        glass.onCommand = () => moments.add(JSON.stringify(look(seen(glass))));
        let changes = 0;
        display.addEventListener('change', () => changes++);
        await pass(1100);
        glass.onCommand = undefined;

        expect([...moments]).toEqual([JSON.stringify(look(before))]);
        expect(seen(glass)).toEqual(before);
        expect([changes, display.state === state]).toEqual([0, true]);
        expect([...glass.violations, ...glass.stored, ...glass.printed]).toEqual([]);
        const names = repaints(sent).flatMap(({ commands }) => commands.map(({ name }) => name));
        const unwanted = configured.dialect.mayStoreGlyphs ? /reset|clear|define/i : /reset|clear/i;
        expect(names.filter((name) => unwanted.test(name))).toEqual([]);
        await settle(display.disconnect());
      });
      return check(property, 2);
    },
  );

  test('takes under a quarter of a 1200 baud line, in pieces of about a row', async () => {
    const { display, sent } = await start(module, {}, { byteTime: 8 * AT_9600, readings: [] });
    const since = now();
    for (let second = 0; second < 120; second++) {
      void display.show(`${second} s`);
      await pass(1000);
    }
    const pieces = repaints(sent);
    const share = (lengthOf(pieces) * 8 * AT_9600) / (now() - since);
    expect(share).toBeGreaterThan(0.1);
    expect(share).toBeLessThanOrEqual(0.25);
    const row = Math.max(module.columns, 20) * (sheetOf(module.id).letter?.(0x20).length ?? 1);
    expect(Math.max(...pieces.map(({ bytes }) => bytes.length))).toBeLessThanOrEqual(row + 16);
  });
});

test('repaints come 0.25, 1, 4 and 16 s after an update, and then only the refresh', async () => {
  const { display, sent } = await start(escpos);
  await pass(20_000);
  const since = now();
  void display.show('Total 29.00');
  await pass(200_000);
  expect(startTimes(sent, since)).toEqual([250, 1000, 4000, 16_000]);
  expect(sent.filter(({ time, repaint }) => time > since && !repaint)).toHaveLength(3);
});

test('showing the same screen again mends a stray byte, with no update', async () => {
  const { display, sent, glass } = await start(escpos);
  await settle(display.show('Total 29.00'));
  await pass(20_000);
  glass.feed([0x39]);
  sent.length = 0;
  await settle(display.show('Total 29.00'));
  expect(trimmed(glass)[0]).not.toBe('Total 29.00');
  await pass(980);
  expect([trimmed(glass), repaints(sent)]).toEqual([['Total 29.00', ''], sent]);
});

test('a repaint that is itself damaged is mended by the next', async () => {
  const { display, wire } = await start(escpos);
  await settle(display.show('Total 29.00'));
  await pass(1500);
  const bytes = wire.writes.flatMap((write) => write.bytes);
  const [, inFirstRepaint] = [...bytes.keys()].filter((index) => bytes[index] === 0x39);
  const play = player(wire.writes, () => strictDecoder('escpos'));
  const { rightAt, glass } = play({ kind: 'lost', index: inFirstRepaint });
  expect(rightAt).toBeGreaterThan(0);
  expect(trimmed(glass)).toEqual(['Total 29.00', '']);
});

test.each([
  ['a marquee', AT_9600, 1000],
  ['marquees that leave the line no idle moment', 8 * AT_9600, 55_000],
])('%s does not put the repaint off', async (_, byteTime, limit) => {
  const { display, glass } = await start(escpos, {}, { byteTime });
  const moving = marquee('abcdefghijklmnopqrstuvwxyz0123456789', { interval: 100, pause: 0 });
  void display.show(['Total 29.00', moving]);
  await pass(3000);
  glass.feed([0x1f, 0x24, 7, 1, 0x39]);
  expect(trimmed(glass)[0]).toBe('Total 99.00');
  await pass(limit);
  expect(trimmed(glass)[0]).toBe('Total 29.00');
});

test('an update waits for one piece of a repaint, and not for the rest', async () => {
  const { display, sent } = await start(m0420sd);
  await pass(20_000);
  void display.show(fullScreen(0, m0420sd));
  await pass(400);
  const before = sent.length;
  void display.write('7', { row: 0, column: 0 });
  await pass(200);
  expect(sent.slice(before - 1, before + 2).map(({ repaint }) => !!repaint)).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([1, 8])('a flood at 9600 / %d baud ends within two screen times', async (slowness) => {
  const byteTime = slowness * AT_9600;
  for (const updates of [7, 30, 61, 100, 133, 200]) {
    const { display, wire, glass } = await start(escpos, {}, { byteTime });
    for (let step = 0; step < updates; step++) {
      await pass(17);
      void display.show(fullScreen(step, escpos));
    }
    const lastCall = now();
    const last = fullScreen(updates - 1, escpos);
    while (glass.lines.join() !== last.join()) await pass(1);
    // A move and 40 characters.
    expect(onTheLine(wire.writes, byteTime).at(-1).time - lastCall).toBeLessThan(
      2 * 44 * byteTime + 2,
    );
    await settle(display.disconnect());
  }
});

test.each([
  ['refreshInterval is 0', { refreshInterval: 0 }, false],
  ['the connection is reliable', {}, true],
])('there is no repaint if %s', async (_, options, reliable) => {
  const display = new Display(escpos, options);
  const wire = Object.assign(new Wire(), { reliable });
  await settle(display.connect(wire));
  await settle(display.show('Total 29.00'));
  wire.take();
  await pass(30_000);
  expect(wire.take()).toEqual([]);
});

test('a disconnect ends the repaints, and leaves no timer', async () => {
  const { display, wire } = await start(escpos);
  await pass(280);
  await settle(display.disconnect());
  wire.take();
  await pass(1);
  expect([vi.getTimerCount(), wire.take()]).toEqual([0, []]);
});

test.each([
  ['a selected printer', escpos, [0x1b, 0x3d, 0x01]],
  ['a half-sent command', escpos, [0x1f, 0x24, 0x01]],
  ['a blinking screen', escpos, [0x1f, 0x45, 0x0a]],
  ['a lamp test', m202md20cy, [0x0f]],
  ['a glyph over a letter', svc2004a, [0x03, 0x41, 0xff, 0xff, 0xff, 0xff, 0xff]],
])('raw bytes that leave %s get no repaint, until the next screen', async (_, module, bytes) => {
  const { display, wire, sent } = await start(module);
  await settle(display.send(Uint8Array.from(bytes)));
  await pass(30_000);
  expect(wire.take().slice(-bytes.length)).toEqual(bytes);
  await settle(display.show('Hello'));
  await pass(1000);
  expect(repaints(sent)).not.toEqual([]);
});

test('raw text is repainted, and the next raw byte lands where it would have', async () => {
  const { display, glass } = await start(escpos);
  await settle(display.send(Uint8Array.of(0x41, 0x42)));
  glass.feed([0x0c]);
  await pass(1000);
  await settle(display.send(Uint8Array.of(0x43)));
  expect(trimmed(glass)).toEqual(['ABC', '']);
});

test.each(
  [
    [m0420sd, [0x1b, 0x43, 0x39, 0xff, 0xff, 0xff, 0xff, 0xff]],
    [svc2004a, [0x03, 0x39, 0xff, 0xff, 0xff, 0xff, 0xff]],
  ].map(([module, stray]) => ({ id: module.id, module, stray })),
)('$id: a glyph that a fault has put over a digit is pushed out', async ({ module, stray }) => {
  const { display, wire } = await start(module, {}, { readings: fewReadings(module.id) });
  await settle(display.show('Счёт 17.00'));
  await pass(2000);
  for (const glass of wire.listeners) glass.feed(stray);
  void display.show('Счёт 29.00');
  await pass(1000);
  for (const glass of wire.listeners) expect(seen(glass)).toEqual(seen(display.state));
});

test('the Futaba gets no move that lights every dot if its first byte is lost', async () => {
  const { display, wire } = await start(models.m202md20cy, { refreshInterval: 0 });
  wire.take();
  await settle(display.write('1', { row: 0, column: 15 }));
  expect(hex(wire.take())).toBe('1D 10 0E 09 31');
});
