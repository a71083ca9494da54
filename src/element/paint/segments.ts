import { GLYPH_HEIGHT, GLYPH_WIDTH, LIT } from '../../screen/glyph.js';
import type { Picture } from '../../screen/picture.js';
import type { Cell } from '../../screen/state.js';
import type { DotPitch, Tube } from './geometry.js';

/** What is lit in one cell: its 35 dots, then the name of each other segment. */
export type Mask = string;

type Lit = Pick<Cell, 'dots' | 'period' | 'comma' | 'underline'>;

/** The corners of the other segments, in dots from the cell's top left, as x, y, x, y and so on. */
const OUTLINES = {
  comma: [5.5, 7, 6.2, 7, 5.75, 7.95, 5.15, 7.95],
  triangle: [1.3, 7.7, 3.5, 7.7, 2.4, 8.8],
};

/** The masks of a picture, without the segments that this glass lacks. */
export function masksOf(tube: Tube, { cells, bars, triangles }: Picture): Mask[] {
  return cells.map((cell, index) => {
    const column = index % tube.columns;
    return maskOf(tube, index, cell, bars[column], triangles[column]);
  });
}

/** Every segment that a cell has. */
export function fullMask(tube: Tube, index: number): Mask {
  return maskOf(tube, index, { dots: LIT, period: true, comma: true, underline: true }, true, true);
}

function maskOf(tube: Tube, index: number, cell: Lit, bar = false, triangle = false): Mask {
  const { punctuation, annunciators, cursor } = tube.glass;
  const { bars = annunciators, triangles = annunciators } = tube.glass;
  const row = Math.floor(index / tube.columns);
  let mask = cell.dots;
  if (punctuation && cell.period) mask += ' period';
  if (punctuation && cell.comma) mask += ' comma';
  if (cursor === 'segment' && cell.underline) mask += ' underline';
  if (bars && bar && row === 0) mask += ' bar';
  if (triangles && triangle && row === tube.rows - 1) mask += ' triangle';
  return mask;
}

/** The shape of a mask, with its origin at the cell's first dot. */
export function pathOf(mask: Mask, { dotX, dotY }: DotPitch): Path2D {
  // A whole pixel between small dots would take most of their light, so there it is only dimmed.
  const gap = dotX < 4 ? dotX / 4.5 : Math.round(dotX / 5.5);
  const path = new Path2D();
  const block = (x: number, y: number, across = 1, down = 1): void => {
    const [left, top] = [Math.round(x * dotX), Math.round(y * dotY)];
    const height = Math.max(Math.round(down * dotY) - gap, 1);
    path.roundRect(left, top, across * dotX - gap, height, dotX < 6 ? 0 : dotX / 9);
  };

  for (let dot = 0; dot < GLYPH_WIDTH * GLYPH_HEIGHT; dot++) {
    if (mask[dot] === '#') block(dot % GLYPH_WIDTH, Math.floor(dot / GLYPH_WIDTH));
  }
  if (mask.includes('period')) block(5.45, 6);
  if (mask.includes('underline')) block(0, 7.7, GLYPH_WIDTH);
  if (mask.includes('bar')) block(0, 7.6, GLYPH_WIDTH, 0.55);
  for (const [name, outline] of Object.entries(OUTLINES)) {
    const corners = outline.map((value, index) => value * (index % 2 ? dotY : dotX));
    if (mask.includes(name)) path.addPath(new Path2D(`M${corners.join()}z`));
  }
  return path;
}
