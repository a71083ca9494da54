// On a Matrix Orbital display, a lone FE makes a command of the next character, and 3, 4, 9 and @
// all store something.

import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Display, models } from '../../src/index.js';
import { anyCall } from '../support/intent.js';
import { check } from '../support/property.js';
import { Rig } from '../support/rig.js';
import { pass, settle, Wire } from '../support/wire.js';
import { hex } from './decoder.js';
import { fewReadings, storingCommands, strictDecoder } from './index.js';
import { wire } from './notation.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each would complete a storing command after FE. The katakana are C1, C2, C3, CB, D5 and A4. */
const DANGEROUS = [...'349@ﾁﾂﾃﾋﾕ､'];

/** Everything that a page sends to connect and to show `text`. */
async function pageLoad(module, options, text) {
  const display = new Display(module, { refreshInterval: 0, ...options });
  const line = new Wire();
  await settle(Promise.all([display.show(text), display.connect(line)]));
  return line.take();
}

/** A session with every kind of command, each followed by dangerous text. */
async function session(module) {
  const rig = await Rig.start(module, {}, [{}]);
  const steps = [
    ['setBrightness', 0.5],
    ['setCursor', { style: 'on' }],
    ['show', ['€']],
    ['setCursor', { style: 'blink' }],
    ['clear'],
    ['setCursor', { style: 'off' }],
    ['refresh'],
  ];
  for (const step of steps) {
    await rig.run(step);
    await rig.run(['write', '9', { row: 0, column: 0 }]);
    await rig.run(['write', '34@', { row: 0, column: 0 }]);
  }
  return rig.wire.take();
}

describe.each([models.vk202, models.vk204])('$id', (module) => {
  const storedBy = (bytes, reading = {}) => strictDecoder(module.id, reading).feed(bytes).stored;

  test.each([true, false])(
    'a page that loads after any cut stores nothing (resetOnConnect: %s)',
    async (resetOnConnect) => {
      const earlier = await session(module);
      const next = await pageLoad(module, { resetOnConnect }, DANGEROUS.join(''));
      for (let cut = 0; cut <= earlier.length; cut++) {
        const bytes = [...earlier.slice(0, cut), ...next];
        const stored = [...storedBy(bytes, { settings: 'stored' }), ...storingCommands(bytes)];
        expect(stored, hex(earlier.slice(0, cut).slice(-12))).toEqual([]);
      }
    },
  );

  test('no single lost byte makes a storing command', async () => {
    const quietLoad = await pageLoad(module, { resetOnConnect: false }, DANGEROUS.join(''));
    const bytes = [...(await session(module)), ...quietLoad];
    for (let lost = 0; lost < bytes.length; lost++) {
      const around = hex(bytes.slice(Math.max(0, lost - 3), lost + 4));
      expect(storedBy(bytes.toSpliced(lost, 1)), around).toEqual([]);
    }
  });

  test.each(['FE', 'FE 93', 'FE 4E 00', 'FE 47 01'])(
    'no call makes a storing command of a raw %s',
    (begun) =>
      check(
        fc.asyncProperty(
          anyCall(module, { covers: true }),
          fc.constantFrom(...DANGEROUS),
          async (step, text) => {
            const rig = await Rig.start(module, {}, fewReadings(module.id));
            await settle(rig.display.send(wire(begun)));
            await rig.run(step);
            await rig.run(['show', [text]]);
            rig.expectHarmless();
          },
        ),
        8,
      ),
  );

  test('connecting costs one write to EEPROM, and updates and repaints cost none', async () => {
    const display = new Display(module);
    const line = new Wire(0.52);
    const glass = strictDecoder(module.id);
    line.listeners = [glass];
    await settle(display.connect(line));
    await pass(1000);
    expect(glass.wear).toEqual(['FE 93 00']);

    await settle(display.show('2.80 €'));
    await settle(display.refresh());
    line.take();
    await pass(120_000);
    expect(line.take().length).toBeGreaterThan(0);
    expect(glass.wear).toHaveLength(1);
    await settle(display.disconnect());
  });
});
