import { drawDots, GLYPH_HEIGHT, type Dots } from '../../screen/glyph.js';

/**
 * A sheet as the library's build leaves it (scripts/pack-font.ts), which gzips far better than
 * pictures do: the step from each code point to the next, then a character for each row of dots.
 */
export type PackedSheet = readonly [steps: readonly number[], rows: string];

/** The character code of a dark row. Each lit dot adds its bit, the leftmost being bit 0. */
export const DARK_ROW = 95;

export function unpackSheet([steps, rows]: PackedSheet): [string, Dots][] {
  let code = 0;
  return steps.map((step, index) => [
    String.fromCharCode((code += step)),
    drawDots((column, row) => {
      const bits = rows.charCodeAt(index * GLYPH_HEIGHT + row) - DARK_ROW;
      return (bits & (1 << column)) > 0;
    }),
  ]);
}
