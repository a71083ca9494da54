import { inRange, invalid } from '../../../screen/arguments.js';
import type { Size } from '../../../screen/frame.js';
import { toDots, type Glyph } from '../../../screen/glyph.js';
import { ROWS_LSB_FIRST } from '../../core/encoding.js';
import { BLANK, type Memory } from '../../core/memory.js';
import { command, type Encoder } from '../../kit/command.js';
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

export type Cu40026Commands = Readonly<{
  /** BS. Moves left, and blanks nothing. It stops at the first cell. */
  backspace: Encoder<[]>;
  /** HT. Moves right. */
  tab: Encoder<[]>;
  /** LF. Moves down. */
  lineFeed: Encoder<[]>;
  /** FF. Moves to the first cell. */
  home: Encoder<[]>;
  /** CR. Moves to the row's first cell. */
  carriageReturn: Encoder<[]>;
  /** CLR. Blanks the screen. The write position stays. */
  clear: Encoder<[]>;
  /** CAN. Blanks the row. The write position stays. */
  clearRow: Encoder<[]>;
  /**
   * DC1 to DC3. What text does at the end: wrap, scroll the rows up, or scroll its row to the left.
   * @example writeMode('overwrite')
   */
  writeMode: Encoder<[mode: 'overwrite' | 'vertical' | 'horizontal']>;
  /**
   * DC4 to DC6. Shows an underline, a blinking block, or no cursor.
   * @example cursor('off')
   */
  cursor: Encoder<[style: 'off' | 'on' | 'blink']>;
  /** DC7. Shows the cursor as a blinking underline. */
  blinkingUnderline: Encoder<[]>;
  /**
   * CT0, CT1. Selects the European table with 18, or the katakana table with 19. Written cells stay.
   * @example codePage(0x19)
   */
  codePage: Encoder<[code: 0x18 | 0x19]>;
  /** EUR. Puts € at AD in the European table, until that table is selected again. */
  euroSign: Encoder<[]>;
  /**
   * Stores a glyph at a code. A control code loses its function, and a 17th glyph evicts the oldest.
   * @example defineGlyph(1, glyph)
   */
  defineGlyph: Encoder<[code: number, glyph: Glyph]>;
  /**
   * Moves the write position. Cells count from 0, row by row.
   * @example moveTo(20)
   */
  moveTo: Encoder<[cell: number]>;
  /**
   * Sets the brightness, in percent.
   * @example brightness(50)
   */
  brightness: Encoder<[percent: 25 | 50 | 75 | 100]>;
  /**
   * The cursor's blink period in milliseconds, in steps of 30.
   * @example blinkPeriod(600)
   */
  blinkPeriod: Encoder<[period: number]>;
  /** Returns to the power-on state, in which the cursor shows. */
  reset: Encoder<[]>;
}>;

export function commandsFor({ rows, columns }: Size): Cu40026Commands {
  return {
    backspace: command([0x08], 'left'),
    tab: command([0x09], 'right'),
    lineFeed: command([0x0a], 'down'),
    home: command([0x0c], 'home'),
    carriageReturn: command([0x0d], 'rowStart'),
    clear: command([0x0e], 'blank', { pause: 1 }),
    clearRow: command([0x0f], ({ cells, position }) => {
      const start = position - (position % columns);
      cells.fill(BLANK, start, start + columns);
    }),
    writeMode: command(
      [choice('mode', ['overwrite', 0x11], ['vertical', 0x12], ['horizontal', 0x13])],
      'mode',
    ),
    cursor: command([choice('style', ['on', 0x14], ['blink', 0x15], ['off', 0x16])], 'cursor'),
    blinkingUnderline: command([0x17], (memory) => (memory.cursor = 'blink')),
    codePage: command([oneOfBytes('code', [0x18, 0x19])], 'codePage', {
      also(memory, code) {
        memory.registers.katakana = code === 0x19;
        if (code === 0x18) showEuro(memory, false);
      },
    }),
    euroSign: command([0x1a], (memory) => showEuro(memory, true)),
    defineGlyph: command(
      [ESC, 0x43, number<[code: number]>('code', 0, 0xff), glyph(ROWS_LSB_FIRST)],
      'defineGlyph',
      // Even a dark glyph takes a control code's function away.
      { instead: (memory, code, dots) => storeGlyphAt(memory, code, toDots(dots), MOST_GLYPHS) },
    ),
    moveTo: command([ESC, 0x48, number<[cell: number]>('cell', 0, rows * columns - 1)], 'move'),
    brightness: command(
      [
        ESC,
        0x4c,
        ignoringBits(0x3f, choice('percent', [25, 0], [50, 0x40], [75, 0x80], [100, 0xc0])),
      ],
      'brightness',
    ),
    blinkPeriod: command([ESC, 0x54, period], (memory, value) => (memory.blinkPeriod = value)),
    reset: command([ESC, 0x49], 'reset', { also: (memory) => (memory.cursor = 'on'), pause: 2 }),
  };
}

/** The mirror reads this, and it has no encoder: in this mode the module can lose serial bytes. */
export const WITHHELD = {
  flickerless: command([ESC, 0x53], ({ registers }) => (registers.flickerless = true)),
};
