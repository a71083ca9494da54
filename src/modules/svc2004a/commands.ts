import { inRange, oneOf } from '../../screen/arguments.js';
import { toDots, type Glyph } from '../../screen/glyph.js';
import type { CursorStyle } from '../../screen/state.js';
import { bytes, pack, ROWS_MSB_FIRST } from '../encoding.js';
import * as code from './codes.js';

export const commands = {
  /** Writes the character or glyph at a code. Below 20, a code with no glyph is a control code. */
  character: (romCode: number): Uint8Array => bytes(inRange('code', romCode, 0, 0xff)),
  /** UDF. A control code that holds a glyph loses its function; a 17th glyph evicts the oldest. */
  defineGlyph: (romCode: number, glyph: Glyph): Uint8Array =>
    bytes(code.UDF, inRange('code', romCode, 0, 0xff), ...pack(toDots(glyph), ROWS_MSB_FIRST)),
  /** DIM. */
  brightness: (percent: 20 | 40 | 60 | 100): Uint8Array =>
    bytes(code.DIM, code.DIM_DATA[oneOf('percent', percent, [20, 40, 60, 100] as const)]),
  /** BS. Moves left and blanks that cell. */
  backspace: (): Uint8Array => bytes(code.BS),
  /** HT. Moves right. */
  tab: (): Uint8Array => bytes(code.HT),
  /** LF. Moves down a row; on the last row, moves every row up instead. */
  lineFeed: (): Uint8Array => bytes(code.LF),
  /** CR. Moves to the row's first cell. */
  carriageReturn: (): Uint8Array => bytes(code.CR),
  /** DP. Moves the write position. Cells count from 0, row by row. */
  moveTo: (cell: number): Uint8Array => bytes(code.DP, inRange('cell', cell, 0, 79)),
  /** DC1, DC2. After the last cell: the next character clears the screen, or the rows move up. */
  writeMode: (mode: 'normal' | 'scroll'): Uint8Array =>
    bytes(oneOf('mode', mode, ['normal', 'scroll']) === 'normal' ? code.DC1 : code.DC2),
  /** DC3, DC4, DC5. */
  cursor: (style: CursorStyle): Uint8Array =>
    bytes(code.CURSOR_CODES[oneOf<CursorStyle>('style', style, ['off', 'on', 'blink'])]),
  /** FA. */
  europeanFont: (): Uint8Array => bytes(code.FA),
  /** FB. */
  katakanaFont: (): Uint8Array => bytes(code.FB),
  /** RST. Keeps the glyphs. */
  reset: (): Uint8Array => bytes(code.RST),
};
