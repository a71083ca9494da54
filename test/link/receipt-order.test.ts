import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Display, escpos } from '../../src/index.js';
import { strictDecoder } from '../strict/index.js';
import { seeded } from '../support/property.js';
import { pass, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('receipts keep their order, however connect and reconnect overlap', async () => {
  const step = fc.record({
    action: fc.constantFrom('connect', 'reconnect', 'print', 'print'),
    searchTime: fc.constantFrom(0, 50, 300),
    wait: fc.constantFrom(undefined, 0, 30, 100),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 6 }), async (steps) => {
    const display = new Display(escpos, { refreshInterval: 0 });
    const glass = strictDecoder('escpos');
    const wire = Object.assign(new Wire(), { openTime: 120, listeners: [glass] });
    const calls = [];
    const printed = [];
    for (const [index, { action, searchTime, wait }] of steps.entries()) {
      const find = () => new Promise((found) => setTimeout(found, searchTime, wire.device));
      const letter = 0x41 + index;
      calls.push(
        action === 'print'
          ? display.sendToPrinter(Uint8Array.of(letter)).then(() => printed.push(letter))
          : display[action]({ request: find, find }),
      );
      calls.at(-1).catch(({ code }) => expect(code).toBe('device-lost'));
      if (wait !== undefined) await pass(wait);
    }
    await settle(Promise.allSettled(calls));
    await settle(display.disconnect());
    expect(glass.printed).toEqual(glass.printed.toSorted());
    expect(glass.printed).toEqual(expect.arrayContaining(printed));
  });
  await fc.assert(property, seeded(150, 2202));
});
