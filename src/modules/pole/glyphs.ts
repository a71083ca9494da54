// Pole displays keep their glyphs at the codes of ASCII characters.

import { inRange, oneOf } from '../../screen/arguments.js';
import { toDots, toGlyph, type Glyph } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import { pack, unpack, type Packing } from '../encoding.js';
import type { Parameter } from '../kit/parameters.js';
import { GLYPH } from '../kit/roles.js';
import type { Bytes } from '../module.js';

/** Which end of a glyph's column is its top dot: bit 6, as Epson has it, or bit 0. */
export type BitOrder = 'msb-top' | 'lsb-top';

export interface GlyphOptions {
  /** Draws what the pages lack: `true` for up to 11 glyphs, or how many the unit holds. */
  readonly glyphs?: boolean | number;
  /** `'lsb-top'` if glyphs come out upside down. The default is `'msb-top'`. */
  readonly bitOrder?: BitOrder;
}

export const MOST_GLYPHS = 94;

/** lcdproc has been seen to load this many into a clone. No manual gives a capacity. */
const USUAL_GLYPHS = 11;

/** The characters that a till needs least, and so the first to be hidden. */
const RAREST = '`^~{}|\\_[]<>;"@=QZXJ';

/** The slots for a `glyphs` option. */
export function glyphSlots(option: boolean | number = false): number[] {
  const count =
    typeof option === 'boolean'
      ? Number(option) * USUAL_GLYPHS
      : inRange('glyphs, unless true or false,', option, 0, MOST_GLYPHS);
  const rarest = Array.from(RAREST, (character) => character.charCodeAt(0));
  const codes = new Set([...rarest, ...range(MOST_GLYPHS, 0x21)]);
  return [...codes].slice(0, count).map((code) => GLYPH + code);
}

/** What follows `1B 26 01`: the first code, the last, and for each a width and its columns. */
export function glyphRange(
  order: BitOrder,
  highest: number,
): Parameter<[code: number, glyph: Glyph]> {
  const topFirst = oneOf('bitOrder', order, ['msb-top', 'lsb-top']) === 'lsb-top';
  const packing: Packing = (column, row) => 8 * column + (topFirst ? row : 6 - row);

  /** Each glyph's columns, or nothing from the first byte that is out of range. */
  function read(bytes: readonly number[], start: number): { end: number; glyphs?: number[][] } {
    const [first = 0x20, last = first] = bytes.slice(start, start + 2);
    let end = start + 2;
    if (first < 0x20 || last < first || last > highest) return { end };
    const glyphs = [];
    for (let code = first; code <= last; code++) {
      const width = bytes[end++] ?? 0;
      if (width > 5) return { end };
      glyphs.push(bytes.slice(end, (end += width)));
    }
    return { end, glyphs };
  }

  return {
    length: (bytes, start) => read(bytes, start).end - start,
    encode: (code, glyph) => [
      inRange('code', code, 0x20, highest),
      code,
      5,
      ...pack(toDots(glyph), packing),
    ],
    decode(bytes) {
      const pictures = read(bytes, 0).glyphs?.map((columns) => toGlyph(unpack(columns, packing)));
      // The role takes every picture, though the encoder sends one at a time.
      return pictures && ([bytes[0], ...pictures] as [number, Glyph]);
    },
  };
}

/** For each byte that starts a storing command or selects the printer, those that could follow. */
const HAZARDS: Partial<Record<number, string>> = { 0x02: '\x05', 0x1b: '#=bds', 0x1f: '(ds' };

/**
 * A glyph's definition, changed so that its columns cannot spell such a command to a unit that has
 * lost step, or to a printer. Bit 7 of a column is ignored, and so is 00 between commands.
 */
export function defuse([...bytes]: Bytes): number[] {
  const defused = bytes.map((byte, index) =>
    HAZARDS[byte]?.includes(String.fromCharCode(bytes[index + 1] ?? 0)) ? byte | 0x80 : byte,
  );
  return HAZARDS[bytes.at(-1) ?? 0] ? [...defused, 0] : defused;
}
