import fc from 'fast-check';
import { expect } from 'vitest';
import { Display } from '../../src/index.js';
import { hex } from '../strict/decoder.js';
import { sheetOf, strictDecoder } from '../strict/index.js';
import { FLASH_TIME, Intent, seen } from './intent.js';
import { pass, settle, Wire } from './wire.js';

/** Any combination of a model's switches. */
export function anyReading({ id }) {
  const answers = Object.entries(sheetOf(id).switches).map(([name, { values }]) => [
    name,
    fc.constantFrom(...values),
  ]);
  return fc.record(Object.fromEntries(answers), { noNullPrototype: true });
}

/** The options of each of a model's units, the plain one first. */
export const unitsOf = ({ id }) => [{}, ...(sheetOf(id).units ?? [])];

/**
 * A connected display, what it has been asked for, and strict decoders that have heard it all. It
 * needs fake timers.
 */
export class Rig {
  /** @param unit - What the display at the far end can do, if that is more than `options` say. */
  static async start(module, options, readings, unit = options) {
    const rig = new Rig(new Display(module, { refreshInterval: 0, ...options }));
    rig.wire.listeners = readings.map((reading) => strictDecoder(module.id, reading, unit));
    await settle(rig.display.connect(rig.wire));
    await rig.run(['clear']);
    return rig;
  }

  wire = new Wire();

  constructor(display) {
    this.display = display;
    this.intent = new Intent(display);
  }

  get glasses() {
    return this.wire.listeners;
  }

  async run(step) {
    await settle(this.intent.call(step));
    if (step[0] === 'wait') await pass(FLASH_TIME);
  }

  /** What was done so far is not the library's doing. */
  forgive() {
    for (const { violations, stored, printed } of this.glasses) {
      violations.length = stored.length = printed.length = 0;
    }
  }

  /** Every glass and the mirror show this, which by default is what the calls asked for. */
  expectShown(expected = this.intent.expected()) {
    const { state, asleep, module } = this.display;
    // Some modules sleep with the tube powered down. A state has that as `lamps`.
    const onGlass = asleep && module.dialect.rest ? { ...expected, override: 'all-off' } : expected;
    for (const glass of [...this.glasses, state]) {
      const [shown, wanted] = [seen(glass), glass === state ? expected : onGlass];
      if (JSON.stringify(shown) === JSON.stringify(wanted)) continue;
      expect(shown, this.#account(glass)).toEqual(wanted);
    }
  }

  /** Nothing was stored or printed. */
  expectHarmless() {
    for (const glass of this.glasses) {
      const harm = [...glass.stored, ...glass.printed];
      if (harm.length > 0) expect(harm, this.#account(glass)).toEqual([]);
    }
  }

  /** And nothing left the safe subset. */
  expectSafe() {
    this.expectHarmless();
    expect([...new Set(this.glasses.flatMap((glass) => glass.violations))]).toEqual([]);
  }

  #account({ reading, lines }) {
    const writes = this.wire.writes.slice(-4).map(({ bytes }) => hex(bytes));
    return [JSON.stringify(reading ?? 'the mirror'), ...lines, ...writes].join('\n');
  }
}
