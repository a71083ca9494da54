import { inRange, invalid } from '../../../screen/arguments.js';
import { command, type Encoder } from '../../kit/command.js';
import { choice, glyphRows, number, type Parameter } from '../../kit/parameters.js';
import { writeCharacter } from '../../kit/role-effects.js';
import type { Memory } from '../../core/memory.js';
import { cellAsPair, COLUMNS, skipped } from '../pole/parameters.js';

const PREFIX = 0xfe;
const STORED = { stored: true };

/** The move for a model with this many rows. It sends the column and the row, each from 1. */
export const moveTo = (rows: number): Encoder<[cell: number]> =>
  command([PREFIX, 0x47, cellAsPair('cell', rows)], 'move');

/** The brightness command for a unit on which this argument is the brightest. */
export function brightness(brightest: 0 | 3): Encoder<[value: 25 | 50 | 75 | 100]> {
  const byte = (stepsDown: number): number => Math.abs(brightest - stepsDown);
  const percent = choice('percent', [100, byte(0)], [75, byte(1)], [50, byte(2)], [25, byte(3)]);
  return command([PREFIX, 0x59, percent], 'brightness');
}

function clearBuiltInGlyphs({ registers }: Memory): void {
  registers.builtInGlyphs = false;
}

/** 08 to 0F are control codes, or repeat the glyphs of 00 to 07. */
const isCharacter = (code: number): boolean => code < 0x08 || (code >= 0x10 && code !== PREFIX);

const characterCode: Parameter<[code: number]> = {
  length: 1,
  encode: (code) =>
    isCharacter(inRange('code', code, 0, 0xff))
      ? [code]
      : invalid('code', 'outside 8 to 15 and 254, which start commands', code),
  decode: ([code = PREFIX]) => (isCharacter(code) ? [code] : undefined),
};

/** With line wrap off, four rows fill in the order 1, 3, 2, 4. This is the row after each. */
const NEXT_ROW = [2, 3, 1];

function write(memory: Memory, code: number): void {
  const rows = memory.cells.length / COLUMNS;
  const nextRow = NEXT_ROW[(memory.position + 1) / COLUMNS - 1];
  writeCharacter(memory, { rows, columns: COLUMNS }, code);
  if (rows === 4 && !memory.registers.lineWrap && nextRow !== undefined) {
    memory.position = nextRow * COLUMNS;
  }
}

export const commands = {
  /**
   * Writes the character at a code, or the glyph in a slot. It refuses 08 to 0F, and FE.
   * @example character(0x41)
   */
  character: command([characterCode], write),
  /** Blanks the screen, and moves to the first cell. */
  clear: command([PREFIX, 0x58], 'clear', { also: clearBuiltInGlyphs }),
  /**
   * Moves the write position. Cells count from 0, row by row. The VK204 has 80.
   * @example moveTo(22)
   */
  moveTo: moveTo(2),
  /** Moves to the first cell. */
  home: command([PREFIX, 0x48], 'home'),
  /** Moves left, and blanks nothing. */
  left: command([PREFIX, 0x4c], 'left'),
  /** Moves right, and blanks nothing. */
  right: command([PREFIX, 0x4d], 'right'),
  /** Moves left and blanks that cell. */
  backspace: command([0x08], 'erase'),
  /** Moves down. */
  lineFeed: command([0x0a], 'down'),
  /** Does the same as `clear`. */
  formFeed: command([0x0c], 'clear', { also: clearBuiltInGlyphs }),
  /** Moves to the row's first cell. */
  carriageReturn: command([0x0d], 'rowStart'),
  /**
   * What happens after the last cell: back to the first, or the rows move up.
   * @example writeMode('vertical')
   */
  writeMode: command([PREFIX, choice('mode', ['vertical', 0x51], ['overwrite', 0x52])], 'mode'),
  /**
   * Whether text fills the rows in order. If not, four rows fill in the order 1, 3, 2, 4.
   * @example lineWrap(true)
   */
  lineWrap: command([PREFIX, choice('on', [true, 0x43], [false, 0x44])], 'mode'),
  /**
   * Shows or hides the steady underline.
   * @example underlineCursor('on')
   */
  underlineCursor: command([PREFIX, choice('style', ['on', 0x4a], ['off', 0x4b])], 'cursor'),
  /**
   * Shows or hides the blinking block.
   * @example blockCursor('blink')
   */
  blockCursor: command([PREFIX, choice('style', ['blink', 0x53], ['off', 0x54])], 'cursor'),
  /**
   * Stores one of the eight glyphs in RAM. Send its slot's number to show it.
   * @example defineGlyph(0, glyph)
   */
  defineGlyph: command(
    [
      PREFIX,
      0x4e,
      number<[slot: number]>('slot', 0, 7),
      glyphRows({ leftBit: 4, rightBit: 0, length: 8 }),
    ],
    'defineGlyph',
  ),
  /**
   * Sets the brightness. Take it from `display.module.commands` if you set `brightest`.
   * @example brightness(75)
   */
  brightness: brightness(0),
  /** Lights the screen. */
  displayOn: command([PREFIX, 0x42, 0x00], 'displayOn', {
    also: ({ registers }) => (registers.timer = false),
  }),
  /**
   * Lights the screen for some minutes. The mirror stays lit.
   * @example displayOnFor(5)
   */
  displayOnFor: command([PREFIX, 0x42, number<[minutes: number]>('minutes', 1, 0xff)], (memory) => {
    memory.lamps = 'normal';
    memory.registers.timer = true;
  }),
  /** Makes the screen dark. The cells are kept. */
  displayOff: command([PREFIX, 0x46], 'displayOff'),
  /**
   * Turns a general-purpose output on or off.
   * @example output(true, 1)
   */
  output: command([
    PREFIX,
    choice('on', [true, 0x57], [false, 0x56]),
    number<[pin: number]>('pin', 1, 6),
  ]),
  /** Stops the display from storing each setting that it gets. The display stores this choice. */
  rememberOff: command(
    [PREFIX, 0x93, 0x00],
    ({ registers }) => (registers.remember = false),
    STORED,
  ),
};

/** One of several command bytes, and its arguments. `lengths` counts the arguments of each. */
function anyOf(lengths: Readonly<Record<number, number>>): Parameter<[]> {
  return {
    ...skipped((bytes, start) => 1 + (lengths[bytes[start] ?? -1] ?? 0)),
    decode: ([code = -1]) => (code in lengths ? [] : undefined),
  };
}

/** The commands that the mirror steps over, and that have no encoder. */
export const WITHHELD = {
  // The baud rate, I2C address, greeting, customer data, brightness, glyphs, outputs, keys and
  // lock.
  storeSetting: command([
    PREFIX,
    anyOf({
      0x39: 1,
      0xa4: 2,
      0x33: 1,
      0x40: 80,
      0x34: 16,
      0x91: 1,
      0xc1: 10,
      0xc2: 9,
      0xc3: 2,
      0xd5: 50,
      0xcb: 3,
    }),
  ]),
  rememberOn: command([PREFIX, 0x93, 0x01], ({ registers }) => (registers.remember = true), STORED),
  // The display's own bars and tall digits, which load other pictures into the eight glyphs.
  builtInGlyphs: command(
    [PREFIX, anyOf({ 0xc0: 1, 0x6d: 0, 0x6f: 3, 0x68: 0, 0x7c: 4, 0x73: 0, 0x76: 0, 0x3d: 2 })],
    ({ registers }) => (registers.builtInGlyphs = true),
  ),
  keypad: command([
    PREFIX,
    anyOf({ 0x41: 0, 0x4f: 0, 0x26: 0, 0x45: 0, 0x55: 1, 0x7e: 1, 0x60: 0 }),
  ]),
  query: command([PREFIX, anyOf({ 0x35: 0, 0x36: 0, 0x37: 0 })]),
  // The reply protocol, a lock that lasts until power-off, and an LCD's contrast and backlight.
  otherSetting: command([PREFIX, anyOf({ 0xa0: 1, 0xca: 3, 0x50: 1, 0x99: 1 })]),
};
