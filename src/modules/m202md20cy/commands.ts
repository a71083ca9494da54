import { flag, inRange, list, oneOf } from '../../screen/arguments.js';
import { toDots, type Glyph } from '../../screen/glyph.js';
import type { CursorStyle } from '../../screen/state.js';
import { bytes, characterCode, pack, packBits, ROWS_MSB_FIRST } from '../encoding.js';
import * as code from './codes.js';
import { encodeScroll, type ScrollOptions, type ScrollPart } from './scroll.js';

const checkSlot = (slot: number): number => inRange('slot', slot, 0, 15);

function annunciators(columns: readonly number[]): number[] {
  const lit = list('columns', columns).map((column) => inRange('column', column, 0, 19));
  return packBits(3, lit);
}

export const commands = {
  /** Writes the character at a ROM code, 20 to FF. */
  character: (romCode: number): Uint8Array => bytes(characterCode(romCode)),
  /** DIM. */
  brightness: (percent: 0 | 20 | 40 | 60 | 80 | 100): Uint8Array =>
    bytes(code.DIM, code.DIM_DATA[oneOf('percent', percent, [0, 20, 40, 60, 80, 100]) / 20] ?? 0),
  /** BS. Moves left and blanks that cell. */
  backspace: (): Uint8Array => bytes(code.BS),
  /** HT. Moves right. */
  tab: (): Uint8Array => bytes(code.HT),
  /** CLR. Also goes to the first cell, and ends blinking and scrolling. */
  clear: (): Uint8Array => bytes(code.CLR),
  /** DP. Moves the write position. Cells count from 0, row by row. */
  moveTo: (cell: number): Uint8Array => bytes(code.DP, inRange('cell', cell, 0, 39)),
  /** ALD. Lights everything at full brightness until a reset. */
  allOn: (): Uint8Array => bytes(code.ALD),
  /** BLK. Starts or stops the blinking of `count` cells. */
  blink: (cell: number, count: number, on = true): Uint8Array =>
    bytes(
      code.BLK,
      inRange('cell', cell, 0, 39),
      inRange('count', count, 1, code.CELLS - cell) | (flag('on', on) ? code.BLINK_ON : 0),
    ),
  /** SCR. The module scrolls a message of up to 60 bytes by itself. A pause takes two of them. */
  scroll: (message: string | readonly ScrollPart[], options: ScrollOptions = {}): Uint8Array =>
    encodeScroll(message, options),
  /** DC. */
  cursor: (style: CursorStyle): Uint8Array =>
    bytes(code.DC, code.CURSOR_DATA[oneOf<CursorStyle>('style', style, ['off', 'on', 'blink'])]),
  /** DC1. */
  cyrillicFont: (): Uint8Array => bytes(code.DC1),
  /** DC2. */
  katakanaFont: (): Uint8Array => bytes(code.DC2),
  /** DC3. */
  europeanFont: (): Uint8Array => bytes(code.DC3),
  /** RST. Keeps the glyphs. */
  reset: (): Uint8Array => bytes(code.RST),
  /** PRD. Writes a character with its period lit. */
  period: (romCode: number): Uint8Array => bytes(code.MARK, code.PRD, characterCode(romCode)),
  /** CMA. Writes a character with its comma lit. */
  comma: (romCode: number): Uint8Array => bytes(code.MARK, code.CMA, characterCode(romCode)),
  /** PAC. Writes a character with both lit. */
  periodAndComma: (romCode: number): Uint8Array =>
    bytes(code.MARK, code.PAC, characterCode(romCode)),
  /** UDF. Stores a glyph in slot 0 to 15. */
  defineGlyph: (slot: number, glyph: Glyph): Uint8Array =>
    bytes(code.UDF, checkSlot(slot), ...pack(toDots(glyph), ROWS_MSB_FIRST)),
  /** DUF. Writes the glyph in a slot. */
  showGlyph: (slot: number): Uint8Array => bytes(code.DUF, checkSlot(slot)),
  /** BAR. Lights the bars under these columns of the first row, and no others. */
  bars: (columns: readonly number[]): Uint8Array => bytes(code.BAR, ...annunciators(columns)),
  /** TRI. Lights the triangles under these columns of the second row, and no others. */
  triangles: (columns: readonly number[]): Uint8Array => bytes(code.TRI, ...annunciators(columns)),
};
