import { toGlyph } from '../../../screen/glyph.js';
import { range } from '../../../screen/range.js';
import { zeros } from '../../core/encoding.js';
import type { Dialect } from '../../core/module.js';
import { COLUMNS, CT0, DC1, ESC, type WRITE_MODES } from './codes.js';
import { commands } from './commands.js';

export const dialect: Dialect = {
  // The 16 unassigned control codes.
  slots: [...range(8), 0x0b, 0x0f, 0x10, 0x1a, ...range(4, 0x1c)],
  levels: [0.25, 0.5, 0.75, 1],
  onlyCursor: 'blink',
  // The longest command, UDF, has seven bytes after ESC.
  filler: zeros(7),
  // 00 is also a slot, and would show its glyph.
  repaint: { filler: Array<number>(7).fill(DC1) },
  evictsOldestGlyph: true,
  reset: commands.reset,
  lockingCode: ESC,
  prepare: commands.writeMode('normal'),
  resume: ({ registers, blinkPeriod }) => [
    ...commands.writeMode(registers.writeMode as (typeof WRITE_MODES)[number]),
    ...commands.blinkPeriod(blinkPeriod),
  ],
  put: ({ code }) => [code],
  define: (code, dots) => commands.defineGlyph(code, toGlyph(dots)),
  selectTable: (table) => [CT0 + table],
  set: {
    brightness: (level) => commands.brightness((level * 100) as 25 | 50 | 75 | 100),
    // DC6 hides the cursor on close relatives too, where DC4 shows it.
    cursor: (style) => (style === 'off' ? commands.cursorOff(6) : commands.cursor('blink')),
  },
  // The datasheet and similar modules disagree on what happens at either end of a row.
  moves: {
    to: (cell) => (cell === 0 ? commands.home() : commands.moveTo(cell)),
    after: (cell) => ((cell + 1) % COLUMNS === 0 ? undefined : cell + 1),
    step: commands.tab(),
    back: {
      bytes: commands.backspace(),
      erases: false,
      before: (cell) => (cell % COLUMNS === 0 ? undefined : cell - 1),
    },
    // CLR takes up to 750 µs, and a byte as little as 573 µs. So DC1 follows as padding: that mode
    // is selected already.
    clear: { bytes: [...commands.clear(), ...commands.writeMode('normal')], homes: false },
  },
};
