import { invalid } from './arguments.js';
import { range } from './range.js';

/**
 * A 5x7 picture as people write it: seven rows of five, `#` for a lit dot and `.` for a dark one.
 */
export type Glyph = readonly string[];

/** A glyph's rows joined into 35 characters, so that pictures compare with `===` and key a Map. */
export type Dots = string;

export const GLYPH_WIDTH = 5;
export const GLYPH_HEIGHT = 7;

export const DARK: Dots = '.'.repeat(35);
export const LIT: Dots = '#'.repeat(35);

/** Checks a caller's glyph. */
export function toDots(glyph: Glyph): Dots {
  if (!Array.isArray(glyph) || glyph.length !== GLYPH_HEIGHT) {
    invalid('A glyph', 'an array of 7 rows', glyph);
  }
  for (const [index, row] of (glyph as unknown[]).entries()) {
    if (typeof row !== 'string' || !/^[#.]{5}$/.test(row)) {
      invalid(`Glyph row ${index}`, '5 characters, each # or .', row);
    }
  }
  return glyph.join('');
}

/** Checks a glyph that is either a picture or 7 or 8 row bytes, with bit 4 as the left dot. */
export function readGlyph(glyph: Glyph | readonly number[] | Uint8Array): Dots {
  // `instanceof` would miss an array from another frame.
  const isTyped = ArrayBuffer.isView(glyph);
  const isBytes = isTyped || (Array.isArray(glyph) && typeof glyph[0] === 'number');
  return isBytes ? rowBytesToDots(Array.from<unknown>(glyph)) : toDots(glyph as Glyph);
}

/** An LCD's glyph has an eighth row, where the cursor goes. These displays have no dots for it. */
function rowBytesToDots(bytes: readonly unknown[]): Dots {
  if (bytes.length !== GLYPH_HEIGHT && bytes.length !== GLYPH_HEIGHT + 1) {
    invalid('A glyph of bytes', '7 or 8 bytes, one for each row', bytes);
  }
  const rows = bytes.map((byte, index) =>
    typeof byte === 'number' && Number.isInteger(byte) && byte >= 0 && byte <= 31
      ? byte
      : invalid(
          `Glyph row ${index}`,
          'a whole number from 0 to 31',
          byte,
          'Bit 4 is the left dot.',
        ),
  );
  return drawDots((column, row) => ((rows[row] ?? 0) & (0b10000 >> column)) !== 0);
}

export function toGlyph(dots: Dots): Glyph {
  return dots.match(/.{5}/g) ?? [];
}

export function drawDots(isLit: (column: number, row: number) => boolean): Dots {
  return range(DARK.length)
    .map((dot) => (isLit(dot % GLYPH_WIDTH, Math.floor(dot / GLYPH_WIDTH)) ? '#' : '.'))
    .join('');
}
