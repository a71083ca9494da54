import type { FrameCell, Size } from '../screen/frame.js';
import { DARK } from '../screen/glyph.js';
import type { Cell, DisplayState } from '../screen/state.js';
import { fallbacks } from '../text/fallbacks.js';
import { dotsOf } from '../text/font.js';
import { layOut } from '../text/lay-out.js';
import { BUILT_IN } from '../text/typeface.js';

/** Text on a panel that no module matches, so that no ROM and no count of glyph slots limits it. */
export function panelState(
  { rows, columns }: Size,
  text: string,
  brightness: number,
): DisplayState {
  const cells = Array.from(
    layOut(text, { rows, columns, typeface: BUILT_IN }).cells.values(),
    plainCell,
  );
  const characters = cells.map((cell) => cell.character);
  return {
    rows,
    columns,
    lines: Array.from({ length: rows }, () => characters.splice(0, columns).join('')),
    cells,
    brightness,
    cursor: { row: 0, column: 0, style: 'off', shape: 'block' },
    blinkPeriod: Infinity,
    table: '',
    bars: [],
    triangles: [],
    lamps: 'normal',
    scroll: undefined,
    registers: {},
  };
}

/** A character in the font's own dots, or in those of its nearest stand-in. */
export function plainCell({ character, fallback = '' }: FrameCell): Cell {
  const dots = dotsOf(character) ?? dotsOf(fallback) ?? dotsOf(fallbacks(character)[0] ?? '?');
  const marks = { period: false, comma: false, underline: false, blinking: false };
  return { character, dots: dots ?? DARK, ...marks };
}
