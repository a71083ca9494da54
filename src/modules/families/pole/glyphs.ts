// Pole displays keep their glyphs at the codes of ASCII characters.

import { inRange, invalid, oneOf } from '../../../screen/arguments.js';
import { toDots, toGlyph, type Glyph } from '../../../screen/glyph.js';
import { range } from '../../../screen/range.js';
import { codesOf, pack, unpack, type Packing } from '../../core/encoding.js';
import type { Parameter } from '../../kit/parameters.js';
import { dropGlyph, GLYPH_OFFSET } from '../../kit/role-effects.js';
import type { Memory } from '../../core/memory.js';
import type { Bytes } from '../../core/module.js';

/** Which end of a glyph's column is its top dot: bit 6, as Epson has it, or bit 0. */
export type BitOrder = 'msb-top' | 'lsb-top';

export interface GlyphOptions {
  /**
   * Draws the characters that the code pages lack. Give the number of glyphs that the unit holds,
   * or `true` for 11. A Posiflex holds three at most. Some clones may write each glyph to EEPROM,
   * which wears out.
   */
  readonly glyphs?: boolean | number;
  /** `'lsb-top'` if glyphs come out upside down. The default is `'msb-top'`. */
  readonly bitOrder?: BitOrder;
}

/** One for each ASCII character but the space. */
export const MOST_GLYPHS = 94;

/** lcdproc loads this many into a clone. Most clones' manuals give no capacity. */
const USUAL_GLYPHS = 11;

/** The characters that a till needs least, and so the first to be hidden. */
const RAREST = '`^~{}|\\_[]<>;"@=QZXJ';

const rarestFirst = (): number[] => [...new Set([...codesOf(RAREST), ...range(MOST_GLYPHS, 0x21)])];

/**
 * The slots for a `glyphs` option.
 *
 * @param usual - How many `true` stands for.
 * @param codes - The codes that glyphs may take, best first.
 */
export function glyphSlots(
  option: boolean | number = false,
  usual = USUAL_GLYPHS,
  codes = rarestFirst(),
): number[] {
  const count = typeof option === 'boolean' ? Number(option) * usual : option;
  if (!Number.isInteger(count) || count < 0 || count > MOST_GLYPHS) {
    invalid('glyphs', `true, false or a whole number from 0 to ${MOST_GLYPHS}`, option);
  }
  return codes.slice(0, count).map((code) => GLYPH_OFFSET + code);
}

/** One byte for each column, from the left. */
export function columnPacking(order: BitOrder): Packing {
  const topFirst = oneOf('bitOrder', order, ['msb-top', 'lsb-top']) === 'lsb-top';
  return (column, row) => 8 * column + (topFirst ? row : 6 - row);
}

/** The effect of a definition that removes all other glyphs. Their cells show the ROM again. */
export function forgetOtherGlyphs(memory: Memory, first: number, ...pictures: Glyph[]): void {
  const kept = range(pictures.length, GLYPH_OFFSET + first);
  for (const slot of memory.glyphs.keys()) if (!kept.includes(slot)) dropGlyph(memory, slot);
}

/** What follows `1B 26 01`: the first code, the last, and for each a width and its columns. */
export function glyphRange(
  order: BitOrder,
  highest: number,
): Parameter<[code: number, glyph: Glyph]> {
  const packing = columnPacking(order);

  /** Where the command ends, and each glyph's columns. A byte out of range ends it early. */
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

/** The first two bytes of each command that stores a setting or selects the printer. */
const STORING_STARTS: Partial<Record<number, string>> = {
  0x02: '\x05',
  0x1b: '#=bds',
  0x1f: '(ds',
};

/**
 * A glyph's definition, changed so that its columns cannot spell such a command. A unit that has
 * lost the definition's first bytes reads the columns as commands, and so does a printer.
 *
 * A column's bit 7 is ignored, so the columns `1B 23` go out as `9B 23`. A last column of `1B` gets
 * a 00 after it, which keeps it apart from the text that follows.
 */
export function maskStoringCommands([...bytes]: Bytes): number[] {
  const masked = bytes.map((byte, index) =>
    STORING_STARTS[byte]?.includes(String.fromCharCode(bytes[index + 1] ?? 0)) ? byte | 0x80 : byte,
  );
  return STORING_STARTS[bytes.at(-1) ?? 0] ? [...masked, 0] : masked;
}
