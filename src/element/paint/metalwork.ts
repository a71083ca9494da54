import { GLYPH_HEIGHT, GLYPH_WIDTH } from '../../screen/glyph.js';
import type { Geometry } from './geometry.js';
import { fullMask, pathOf, type Mask } from './segments.js';
import type { Theme } from './theme.js';

/** Where the filaments cross each row, in dots from its top. */
const FILAMENTS = [0.45, 3.45, 6.45];

/** Draws what shows with the power off: the grids, the unlit phosphor and the filaments. */
export function drawMetalwork(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  { color, unlit }: Theme,
): void {
  const { tube, lefts, tops, dotX, dotY } = geometry;
  const paths = new Map<Mask, Path2D>();
  context.fillStyle = color;
  context.globalAlpha = unlit * 0.2;
  tops.forEach((top, row) => {
    lefts.forEach((left, column) => {
      const mask = fullMask(tube, row * tube.columns + column);
      const path = paths.get(mask) ?? pathOf(mask, geometry);
      paths.set(mask, path);
      context.setTransform(1, 0, 0, 1, left, top);
      context.fill(path);
    });
  });
  context.resetTransform();

  // A filament is far thinner than a dot: on a small picture it would only strike the text through.
  const left = (lefts[0] ?? 0) - 4 * dotX;
  const length = (lefts.at(-1) ?? 0) + (GLYPH_WIDTH + 4) * dotX - left;
  const thickness = Math.min(dotX / 12, Math.ceil(dotX / 16));
  for (const top of tops) {
    context.fillStyle = '#5d5048';
    context.globalAlpha = unlit * 0.9;
    for (const dots of FILAMENTS) {
      context.fillRect(left, top + Math.round(dots * dotY), length, thickness);
    }
    context.fillStyle = '#9aa';
    context.globalAlpha = unlit * 0.2;
    for (const x of [left - dotX, left + length]) {
      context.fillRect(x, top - dotY, dotX, (GLYPH_HEIGHT + 2) * dotY);
    }
  }
}
