import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { m0420sd, m202md20cy, m66004, svc2004a } from '../../src/index.js';
import { readings } from '../strict/index.js';
import { anyCall, anyRawBytes, Intent, look, seen } from '../support/intent.js';
import { connected, settle } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const RUNS = Number(process.env.PROPERTY_RUNS ?? 25);
const check = (property, share = 1) => fc.assert(property, { seed: 505, numRuns: RUNS * share });
const DARK = '.'.repeat(35);

function expectIntended(intent, decoders) {
  const expected = intent.expected();
  const distinct = new Set(decoders.map((decoder) => JSON.stringify(seen(decoder))));
  for (const glass of distinct) expect(JSON.parse(glass)).toEqual(expected);
  expect(seen(intent.display.state)).toEqual(expected);
}

/** Returns a check of the glass. It skips a run whose raw bytes have locked the module meanwhile. */
function afterRawBytes(intent, glass) {
  let locked = false;
  intent.display.addEventListener('error', ({ detail }) => {
    locked = detail.code === 'module-locked';
  });
  return () => {
    fc.pre(!locked);
    expect(seen(glass).pictures).toEqual(intent.expected().pictures);
    expect(seen(glass)).toEqual(seen(intent.display.state));
  };
}

describe.each([
  ['m202md20cy', m202md20cy, {}],
  ['m202md20cy with CP1251', m202md20cy, { cyrillic: 'cp1251' }],
  ['m202md20cy with ISO-8859-5', m202md20cy, { cyrillic: 'iso-8859-5' }],
  ['m0420sd', m0420sd, {}],
  ['svc2004a', svc2004a, {}],
  ['m66004', m66004, {}],
  ['m66004, 12 digits, reversed', m66004, { digits: 12, reversed: true }],
])('%s', (_, module, options) => {
  const all = readings(module.id);
  const call = anyCall({ ...module, columns: options.digits ?? module.columns });
  const calls = fc.array(call, { minLength: 4, maxLength: 14 });

  test('any calls show what they ask for, under every reading, in safe bytes', () =>
    check(
      fc.asyncProperty(calls, async (sequence) => {
        const { display, wire } = await connected(module, { ...options, readings: all });
        const intent = new Intent(display);
        for (const step of sequence) await settle(intent.call(step));
        expectIntended(intent, wire.listeners);
        expect(wire.listeners.flatMap((decoder) => decoder.violations)).toEqual([]);
      }),
    ));

  test('a drawable character is degraded only when all 16 slots are on the screen', () =>
    check(
      fc.asyncProperty(calls, async (sequence) => {
        const { display, glass } = await connected(module, options);
        const intent = new Intent(display);
        for (const step of sequence) {
          await settle(intent.call(step));
          expectIntended(intent, [glass]);
          if (display.degraded.every(({ character }) => /[\uE000\uE001]/.test(character))) continue;
          expect(new Set(glass.cells.flatMap((cell) => cell.dots ?? [])).size).toBe(16);
        }
      }),
    ));

  test('a lit cell that stays never changes meanwhile, and an unchanged screen costs nothing', () =>
    check(
      fc.asyncProperty(fc.constantFrom(...all), calls, async (reading, sequence) => {
        const { display, wire, glass } = await connected(module, {
          ...options,
          readings: [reading],
        });
        const intent = new Intent(display);
        for (const step of sequence) {
          const moments = [glass.cells];
          const { table } = display.state;
          let scrolled = false;
          glass.onCommand = ([first]) => {
            moments.push(glass.cells);
            scrolled ||= module === svc2004a && first === 0x0a;
          };
          await settle(intent.call(step));
          // If a table change repaints, a letter whose code differs in the two must jump once.
          const repainted = reading.tableRepaints && display.state.table !== table;
          const flickered = moments[0].filter((cell, index) => {
            const stays = look(cell) !== DARK && look(cell) === look(moments.at(-1)[index]);
            const excused = scrolled || (repainted && /[^ -[\]-~]/.test(cell.character ?? ''));
            return stays && !excused && moments.some((cells) => look(cells[index]) !== look(cell));
          });
          expect(flickered).toEqual([]);

          if (step[0] === 'refresh') continue;
          wire.take();
          await settle(intent.call(step));
          expect(wire.take()).toEqual([]);
        }
      }),
    ));

  test('the next show is right whatever was sent', () =>
    check(
      fc.asyncProperty(
        fc.constantFrom(...all),
        call,
        anyRawBytes,
        call,
        async (reading, a, raw, b) => {
          const { display, glass } = await connected(module, { ...options, readings: [reading] });
          const intent = new Intent(display);
          const expectShown = afterRawBytes(intent, glass);
          await settle(intent.call(a));
          await settle(display.send(raw));
          await settle(intent.call(b));
          await settle(intent.call(['show', ['Aé€ｱЖ 12345678901234', 'b'].slice(0, module.rows)]));
          expectShown();
        },
      ),
      8,
    ));

  test('raw bytes in among other calls, awaited or not, leave the last show right', () =>
    check(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.oneof(call, anyRawBytes), fc.boolean()), { minLength: 4 }),
        async (steps) => {
          const { display, glass } = await connected(module, options);
          const intent = new Intent(display);
          const expectShown = afterRawBytes(intent, glass);
          for (const [step, awaited] of steps) {
            const done = Array.isArray(step) ? intent.call(step) : display.send(step);
            if (awaited) await settle(done);
          }
          await settle(intent.call(['show', ['Aé€ｱЖ 123']]));
          await settle(display.refresh());
          expectShown();
        },
      ),
      2,
    ));

  test('connecting recovers from any half-sent command', async () => {
    const glyph = ['#####', '#....', '#....', '####.', '#....', '#....', '#....'];
    const { commands } = module;
    const longest = [
      commands.defineGlyph(0, glyph),
      commands.moveTo(5),
      commands.brightness?.(100),
      commands.scroll?.('x'.repeat(60)),
      commands.scroll?.([{ pause: 100 }, 'x']),
      commands.blink?.(3, 3),
      commands.bars?.([1]),
      commands.period?.(0x41),
    ].filter(Boolean);
    const { display, wire } = await connected(module, { ...options, readings: all });
    const intent = new Intent(display);
    await settle(intent.call(['show', ['Żółć 1']]));
    for (const command of longest) {
      for (let length = 1; length < command.length; length++) {
        for (const decoder of wire.listeners) decoder.feed(command.slice(0, length));
        await settle(display.connect(wire));
        expectIntended(intent, wire.listeners);
      }
    }
  });
});
