import type { Size } from '../../../screen/frame.js';
import type { Memory } from '../../core/memory.js';
import { command, type Encoder } from '../../kit/command.js';
import { choice, ignoringBits, number, type Parameter } from '../../kit/parameters.js';
import { CELLS, GLYPH_ROWS, GLYPHS, Ram } from './ram.js';

/** Each pulse has two bytes. The first says whether the second is an instruction or data. */
const INSTRUCTION = 0xf8;
const DATA = 0xfa;

/** Milliseconds. No datasheet gives a time for a clear or a home, and Adafruit's driver waits this. */
const pause = 2;

/** By the two bits that select them. */
export const PERCENTS = [100, 75, 50, 25] as const;

/** A byte with no argument, which the module reads whatever the bits in `mask` are. */
const fixed = (byte: number, mask: number): Parameter<[]> =>
  ignoringBits<[]>(mask, {
    length: 1,
    encode: () => [byte],
    decode: ([read]) => (read === byte ? [] : undefined),
  });

const style = choice('style', ['off', 0x0c], ['on', 0x0e], ['blink', 0x0d]);
/** 0F shows the underline and the blinking block together. The mirror draws only the block. */
const anyStyle: typeof style = {
  ...style,
  decode: ([byte = 0]) => style.decode([byte === 0x0f ? 0x0d : byte]),
};

// Bit 4 is the width of the parallel bus, and bit 2 has no meaning.
const percent = choice('percent', [100, 0x38], [75, 0x39], [50, 0x3a], [25, 0x3b]);
const anyPercent: typeof percent = {
  ...percent,
  decode: ([byte = 0]) => percent.decode([(byte | 0x10) & ~0x04]),
};

const direction = (left: number, right: number): Parameter<[direction: 'left' | 'right']> =>
  ignoringBits(0x03, choice('direction', ['left', left], ['right', right]));

export type Hd44780Commands = Readonly<{
  /**
   * Writes the character at a code. After `glyphAddress` it is a row of dots, with bit 4 at the left.
   * @example character(0x41)
   */
  character: Encoder<[code: number]>;
  /** Blanks the screen, undoes any shift, and moves to the first cell. */
  clear: Encoder<[]>;
  /** Undoes any shift, and moves to the first cell. */
  home: Encoder<[]>;
  /**
   * Whether the position or the whole picture moves after each character, and which way.
   * @example entryMode('right')
   */
  entryMode: Encoder<[mode: 'right' | 'left' | 'scroll-left' | 'scroll-right']>;
  /**
   * Lights the screen, with no cursor, an underline or a blinking block.
   * @example cursor('on')
   */
  cursor: Encoder<[style: 'off' | 'on' | 'blink']>;
  /** Makes the screen dark until the next `cursor`. The cells are kept. */
  displayOff: Encoder<[]>;
  /**
   * Moves the write position by one cell.
   * @example step('left')
   */
  step: Encoder<[direction: 'left' | 'right']>;
  /**
   * Moves the whole picture by one cell. Each row is a ring of 40.
   * @example shift('left')
   */
  shift: Encoder<[direction: 'left' | 'right']>;
  /**
   * Selects two lines, and the brightness. A Noritake takes that from the next `character`: 0 to 3.
   * @example functionSet(50)
   */
  functionSet: Encoder<[percent: 25 | 50 | 75 | 100]>;
  /**
   * Makes `character` fill the glyphs, from this row on. Glyph n starts at row 8 × n. A move ends it.
   * @example glyphAddress(8)
   */
  glyphAddress: Encoder<[row: number]>;
  /**
   * Moves the write position. Cells count from 0, row by row.
   * @example moveTo(20)
   */
  moveTo: Encoder<[cell: number]>;
  /**
   * Moves to any of the 80 cells. The hidden ones count on from the last that shows.
   * @example moveToAny(40)
   */
  moveToAny: Encoder<[cell: number]>;
}>;

/** @param dimsByData - It takes its brightness from the data byte after a function set. */
export function commandsFor(size: Size, dimsByData: boolean): Hd44780Commands {
  const ram = new Ram(size);
  const cellUpTo = (count: number): Parameter<[cell: number]> =>
    number('cell', 0, count - 1, (cell) => [0x80 + ram.addressOf(cell)]);
  const moveTo = (memory: Memory, cell: number): void => ram.moveTo(memory, cell);

  function functionSet(memory: Memory, wanted: number): void {
    if (dimsByData) memory.registers.awaitsBrightness = true;
    else memory.brightness = wanted / 100;
  }

  function data(memory: Memory, byte: number): void {
    if (memory.registers.awaitsBrightness) memory.brightness = (PERCENTS[byte % 4] ?? 100) / 100;
    else ram.write(memory, byte);
    memory.registers.awaitsBrightness = false;
  }

  return {
    character: command([DATA, number<[code: number]>('code', 0, 0xff)], 'character', {
      instead: data,
    }),
    clear: command([INSTRUCTION, 0x01], 'clear', { instead: (memory) => ram.clear(memory), pause }),
    home: command([INSTRUCTION, fixed(0x02, 0x01)], (memory) => ram.home(memory), { pause }),
    entryMode: command(
      [
        INSTRUCTION,
        choice('mode', ['right', 6], ['left', 4], ['scroll-left', 7], ['scroll-right', 5]),
      ],
      'mode',
    ),
    cursor: command([INSTRUCTION, anyStyle], 'cursor', {
      also: (memory) => (memory.lamps = 'normal'),
    }),
    displayOff: command([INSTRUCTION, fixed(0x08, 0x03)], 'displayOff'),
    step: command([INSTRUCTION, direction(0x10, 0x14)], (memory, to) =>
      ram.step(memory, to === 'left' ? -1 : 1),
    ),
    shift: command([INSTRUCTION, direction(0x18, 0x1c)], (memory, to) =>
      ram.shift(memory, to === 'left' ? 1 : -1),
    ),
    functionSet: command([INSTRUCTION, anyPercent], 'brightness', { instead: functionSet }),
    glyphAddress: command(
      [
        INSTRUCTION,
        number<[row: number]>('row', 0, GLYPHS * GLYPH_ROWS - 1, (row) => [0x40 + row]),
      ],
      ({ registers }, row) => (registers.glyphRow = row),
    ),
    moveTo: command([INSTRUCTION, cellUpTo(size.rows * size.columns)], 'move', { instead: moveTo }),
    moveToAny: command([INSTRUCTION, cellUpTo(CELLS)], moveTo),
  };
}
