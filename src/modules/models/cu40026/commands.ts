import { inRange, invalid } from '../../../screen/arguments.js';
import type { Size } from '../../../screen/frame.js';
import { toDots } from '../../../screen/glyph.js';
import { ROWS_LSB_FIRST } from '../../core/encoding.js';
import { BLANK, type Memory } from '../../core/memory.js';
import { command } from '../../kit/command.js';
import {
  choice,
  glyph,
  ignoringBits,
  number,
  oneOfBytes,
  type Parameter,
} from '../../kit/parameters.js';
import { storeGlyphAt } from '../../kit/role-effects.js';

export const ESC = 0x1b;
/** The datasheet's figure. The mirror holds this many, whatever the `glyphs` option says. */
export const MOST_GLYPHS = 16;
/** The blank code of the European table that `euroSign` fills. */
export const EURO_CODE = 0xad;

/** Milliseconds in one step of the blink period. */
const TICK = 30;

const period: Parameter<[period: number]> = {
  length: 1,
  encode(value) {
    const count = inRange('period', value, TICK, 256 * TICK) / TICK;
    return count % 1 === 0 ? [count % 256] : invalid('period', `a multiple of ${TICK}`, value);
  },
  decode: ([count = 0]) => [(count || 256) * TICK],
};

/** The sign comes and goes in the cells that are already written too. */
function showEuro(memory: Memory, isShown: boolean): void {
  memory.registers.euro = isShown;
  memory.cells = memory.cells.map((cell) =>
    cell.code === EURO_CODE && cell.table === 0
      ? { ...cell, character: isShown ? '€' : undefined }
      : cell,
  );
}

export function commandsFor({ rows, columns }: Size) {
  return {
    /** BS. Moves left, and blanks nothing. It stops at the first cell. */
    backspace: command([0x08], 'left'),
    /** HT. Moves right. */
    tab: command([0x09], 'right'),
    /** LF. Moves down. */
    lineFeed: command([0x0a], 'down'),
    /** FF. Moves to the first cell. */
    home: command([0x0c], 'home'),
    /** CR. Moves to the row's first cell. */
    carriageReturn: command([0x0d], 'rowStart'),
    /** CLR. Blanks the screen. The write position stays. */
    clear: command([0x0e], 'blank', { pause: 1 }),
    /** CAN. Blanks the row. The write position stays. */
    clearRow: command([0x0f], ({ cells, position }) => {
      const start = position - (position % columns);
      cells.fill(BLANK, start, start + columns);
    }),
    /**
     * DC1 to DC3. What text does at the end: wrap, scroll the rows up, or scroll its row to the left.
     * @example writeMode('overwrite')
     */
    writeMode: command(
      [choice('mode', ['overwrite', 0x11], ['vertical', 0x12], ['horizontal', 0x13])],
      'mode',
    ),
    /**
     * DC4 to DC6. Shows an underline, a blinking block, or no cursor.
     * @example cursor('off')
     */
    cursor: command([choice('style', ['on', 0x14], ['blink', 0x15], ['off', 0x16])], 'cursor'),
    /** DC7. Shows the cursor as a blinking underline. */
    blinkingUnderline: command([0x17], (memory) => (memory.cursor = 'blink')),
    /**
     * CT0, CT1. Selects the European table with 18, or the katakana table with 19. Written cells stay.
     * @example codePage(0x19)
     */
    codePage: command([oneOfBytes('code', [0x18, 0x19])], 'codePage', {
      also(memory, code) {
        memory.registers.katakana = code === 0x19;
        if (code === 0x18) showEuro(memory, false);
      },
    }),
    /** EUR. Puts € at AD in the European table, until that table is selected again. */
    euroSign: command([0x1a], (memory) => showEuro(memory, true)),
    /**
     * Stores a glyph at a code. A control code loses its function, and a 17th glyph evicts the oldest.
     * @example defineGlyph(1, glyph)
     */
    defineGlyph: command(
      [ESC, 0x43, number<[code: number]>('code', 0, 0xff), glyph(ROWS_LSB_FIRST)],
      'defineGlyph',
      // Even a dark glyph takes a control code's function away.
      { instead: (memory, code, dots) => storeGlyphAt(memory, code, toDots(dots), MOST_GLYPHS) },
    ),
    /**
     * Moves the write position. Cells count from 0, row by row.
     * @example moveTo(20)
     */
    moveTo: command([ESC, 0x48, number<[cell: number]>('cell', 0, rows * columns - 1)], 'move'),
    /**
     * Sets the brightness, in percent.
     * @example brightness(50)
     */
    brightness: command(
      [
        ESC,
        0x4c,
        ignoringBits(0x3f, choice('percent', [25, 0], [50, 0x40], [75, 0x80], [100, 0xc0])),
      ],
      'brightness',
    ),
    /**
     * The cursor's blink period in milliseconds, in steps of 30.
     * @example blinkPeriod(600)
     */
    blinkPeriod: command([ESC, 0x54, period], (memory, value) => (memory.blinkPeriod = value)),
    /** Returns to the power-on state, in which the cursor shows. */
    reset: command([ESC, 0x49], 'reset', { also: (memory) => (memory.cursor = 'on'), pause: 2 }),
  };
}

export type Cu40026Commands = ReturnType<typeof commandsFor>;

/** The mirror reads this, and it has no encoder: in this mode the module can lose serial bytes. */
export const WITHHELD = {
  flickerless: command([ESC, 0x53], ({ registers }) => (registers.flickerless = true)),
};
