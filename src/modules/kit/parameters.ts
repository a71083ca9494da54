import { inRange, invalid, oneOf } from '../../screen/arguments.js';
import type { Size } from '../../screen/frame.js';
import { GLYPH_HEIGHT, GLYPH_WIDTH, toDots, toGlyph, type Glyph } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import {
  codesOf,
  hasBit,
  pack,
  packBits,
  toFlags,
  unpack,
  type Packing,
} from '../core/encoding.js';
import type { Bytes } from '../core/module.js';

/** The part of a command that carries arguments, in both directions. */
export interface Parameter<Args extends unknown[] = unknown[]> {
  /**
   * How many bytes it takes. If that varies, give a function. It gets the command's bytes so far
   * and the index at which the parameter starts, and returns the shortest length that is still
   * possible.
   */
  readonly length: number | ((bytes: readonly number[], start: number) => number);
  /** Takes as many arguments as it declares, and throws on a wrong one. */
  encode(...args: Args): Bytes;
  /** The arguments that these bytes stand for, or nothing if they are out of range. */
  decode(bytes: readonly number[]): Args | undefined;
  /** Every argument that it takes, if it takes just one and they can be listed. */
  readonly values?: readonly Args[0][];
}

/**
 * A whole number from `min` to `max`. It is sent as one byte, or as `toBytes` makes it, with the
 * same length for every value.
 */
export function number<Args extends [number] = [value: number]>(
  name: string,
  min: number,
  max: number,
  toBytes: (value: number) => readonly number[] = (value) => [value],
): Parameter<Args> {
  return listed(range(max - min + 1, min), (value) => toBytes(inRange(name, value, min, max)));
}

/** The mirror gives up on a decimal position that ends after this many bytes of its command. */
const LONGEST_SEQUENCE = 32;

/**
 * A cell as its row and its column in decimal, each from 1, with a semicolon between them. This is
 * the `2;13` of `ESC [ 2 ; 13 H`, whose command is `[0x1b, 0x5b, decimalCell(size), 0x48]`.
 */
export function decimalCell({ rows, columns }: Size): Parameter<[cell: number]> {
  const size = inRange('rows', rows, 1, 0xff) * inRange('columns', columns, 1, 0xff);
  return {
    ...number('cell', 0, size - 1, (cell) =>
      codesOf(`${Math.floor(cell / columns) + 1};${(cell % columns) + 1}`),
    ),
    // The arguments of such a sequence are bytes from 30 to 3F, and any other byte ends them.
    length(bytes, start) {
      let end = start;
      while ((bytes[end] ?? 0) >> 4 === 3 && end < LONGEST_SEQUENCE) end++;
      return end - start;
    },
  };
}

/**
 * A list of columns, sent as one bit for each of `count` columns.
 *
 * @param toBit - Where a column goes, as 8 × byte + bit. By default column 0 is bit 0 of the first
 *   byte.
 */
export function columnBits(
  count: number,
  toBit: (column: number) => number = (column) => column,
): Parameter<[columns: readonly number[]]> {
  const all = range(inRange('count', count, 1, 0xff));
  const length = (Math.max(...all.map(toBit)) >> 3) + 1;
  return {
    length,
    encode(columns) {
      const lit = toFlags('columns', columns, count);
      return packBits(length, all.filter((column) => lit[column]).map(toBit));
    },
    decode: (bytes) => [all.filter((column) => hasBit(bytes, toBit(column)))],
  };
}

/** One of a few values, each with the byte that stands for it. */
export function choice<const Value extends string | number | boolean>(
  name: string,
  ...pairs: readonly (readonly [value: Value, byte: number])[]
): Parameter<[value: Value]> {
  const bytes = new Map(pairs);
  const values = [...bytes.keys()];
  return listed(values, (value) => [bytes.get(oneOf(name, value, values)) ?? 0]);
}

/** One of a few bytes, each of which stands for itself. */
export function oneOfBytes<const Byte extends number>(
  name: string,
  bytes: readonly Byte[],
): Parameter<[value: Byte]> {
  return choice(name, ...bytes.map((byte) => [byte, byte] as const));
}

/** Lets the mirror read a one-byte parameter whatever the bits in `mask` are. They are sent as 0. */
export function ignoringBits<Args extends unknown[]>(
  mask: number,
  parameter: Parameter<Args>,
): Parameter<Args> {
  return { ...parameter, decode: ([byte = 0]) => parameter.decode([byte & ~mask]) };
}

/**
 * A 5x7 picture in five bytes.
 *
 * @param packing - Where each dot goes, as 8 × byte + bit. Rows and columns count from the top
 *   left.
 */
export function glyph(packing: Packing): Parameter<[glyph: Glyph]> {
  return packedGlyph(packing, 5);
}

/** How a display lays out a glyph that has one byte for each row. */
interface RowLayout {
  /** The bits of a row's left dot and right dot: 4 and 0 on an HD44780. The others lie between. */
  readonly leftBit: number;
  readonly rightBit: number;
  /** How many bytes it takes: 7 by default. Those after the seventh are sent as 00. */
  readonly length?: number;
}

/**
 * A 5x7 picture with one byte for each row, from the top. `leftBit` and `rightBit` are the bits of
 * a row's outer dots. With a `length` above 7, the further bytes are 00.
 */
export function glyphRows({
  leftBit,
  rightBit,
  length = GLYPH_HEIGHT,
}: RowLayout): Parameter<[glyph: Glyph]> {
  inRange('leftBit', leftBit, 0, 7);
  inRange('rightBit', rightBit, 0, 7);
  inRange('length', length, GLYPH_HEIGHT, 0xff);
  if (Math.abs(leftBit - rightBit) !== GLYPH_WIDTH - 1) {
    invalid('rightBit', 'four bits away from leftBit', rightBit);
  }
  const step = Math.sign(rightBit - leftBit);
  return packedGlyph((column, row) => 8 * row + leftBit + step * column, length);
}

function packedGlyph(packing: Packing, length: number): Parameter<[glyph: Glyph]> {
  return {
    length,
    encode: (picture) => pack(toDots(picture), packing, length),
    decode: (bytes) => [toGlyph(unpack(bytes, packing))],
  };
}

/** A parameter with so few values that it can be decoded by looking its bytes up. */
function listed<Args extends [unknown]>(
  values: readonly Args[0][],
  encode: (value: Args[0]) => readonly number[],
): Parameter<Args> {
  const byBytes = new Map(values.map((value) => [encode(value).join(), [value] as Args]));
  const parameter = {
    length: encode(values[0]).length,
    encode,
    decode: (bytes: readonly number[]) => byBytes.get(bytes.join()),
    values,
  };
  return parameter as Parameter<[Args[0]]> as Parameter<Args>;
}
