// Choosing the wrong model is an ordinary mistake. The display then takes arguments for commands.

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ba63, ba66, cd5220, Display, dmd110, escpos } from '../../src/index.js';
import { settle, Wire } from '../support/wire.js';
import { storingCommands } from './storing.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Text that would complete a storing command after 1B or 1F. */
const ENDINGS = ['#', 'b', '(E'];

test.each([escpos, dmd110, cd5220, ba63, ba66])(
  '$id: no move and the text after it spell a storing command',
  ({ rows, columns, dialect }) => {
    for (let cell = 0; cell < rows * columns; cell++) {
      for (const ending of ENDINGS) {
        const bytes = [...dialect.moves.to(cell), ...new TextEncoder().encode(ending)];
        expect(storingCommands(bytes), `cell ${cell}`).toEqual([]);
      }
    }
  },
);

test.each([
  ['page 1B', escpos, { codePages: { cp866: 0x1b } }, 'bЖ'],
  ['page 1F', escpos, { codePages: { cp857: 0x1f } }, '(Eğ'],
])('%s stores nothing', async (_, module, options, text) => {
  const display = new Display(module, { refreshInterval: 0, ...options });
  const wire = new Wire();
  await settle(display.connect(wire));
  await settle(display.show(text));
  expect(display.degraded).toEqual([]);
  expect(storingCommands(wire.take())).toEqual([]);
});
