import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { readGlyph, toGlyph } from '../../src/screen/glyph.js';
import { failure } from '../widgets/draw.js';

const BYTES = [0b10000, 0b00001, 0b11010, 0, 31, 0b00100, 0b01100];
const PICTURE = ['#....', '....#', '##.#.', '.....', '#####', '..#..', '.##..'];

it.each([
  ['a picture', PICTURE],
  ['seven bytes', BYTES],
  ['eight bytes, without the last', [...BYTES, 31]],
  ['a Uint8Array', Uint8Array.from([...BYTES, 0])],
  ["another frame's Uint8Array", runInNewContext(`Uint8Array.of(${BYTES.join()})`)],
  ['a part of a larger Uint8Array', Uint8Array.from([9, ...BYTES, 0, 9]).subarray(1, 9)],
])('reads %s', (_, glyph) => {
  expect(toGlyph(readGlyph(glyph))).toEqual(PICTURE);
});

it.each([
  [
    BYTES.with(2, 32),
    /^Glyph row 2 must be a whole number from 0 to 31, not 32\. Bit 4 is the left/,
  ],
  [Uint8Array.from([...BYTES, 255]), /row 7 .* not 255/],
  [BYTES.with(0, -1), /row 0 .* not -1/],
  [BYTES.with(6, 1.5), /row 6 .* not 1.5/],
  [BYTES.with(1, '#####'), /row 1 .* not "#####"/],
  [Object.assign(Array(7), [1]), /row 1 .* not undefined/],
  [[0x3e, 0x51, 0x49, 0x45, 0x3e], /7 or 8 bytes, one for each row, not an array of 5/],
  [new Uint8Array(9), /not an array of 9/],
  [PICTURE.with(3, 4), /row 3 must be 5 characters/],
  [null, /an array of 7 rows/],
])('refuses %j', (glyph, message) => {
  expect(() => readGlyph(glyph)).toThrow(failure('invalid-argument', message));
});
