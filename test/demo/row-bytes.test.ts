import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRowBytes, writeRowBytes } from '../../demo/formats/row-bytes.js';
import { seeded } from '../support/property.js';

/** A flag, which is not the same when it is mirrored or upside down. */
const FLAG = ['#....', '####.', '#####', '####.', '#....', '#....', '...##'];

test.for([
  '0x10, 0x1E, 0x1F, 0x1E, 0x10, 0x10, 0x03, 0x00',
  '10 1e 1f 1e 10 10 03',
  '10h 1Eh 1Fh 1Eh 10h 10h 03h',
  '16, 30, 31, 30, 16, 16, 3',
  '\uFEFF16;30;31;30;16;16;3;0\r\n',
  '10000\n11110\n11111\n11110\n10000\n10000\n00011\n',
  'byte flag[8] = {\n B10000, // pole\n B11110,\n B11111,\n B11110,\n B10000,\n B10000,\n B00011,\n};\nlcd.createChar(0, flag);',
  'const uint8_t f[] PROGMEM = { 0b10000, 0b11110, 0b11111, 0b11110, 0b10000, 0b10000, 0b11, 0 };',
  "display.defineGlyph('🚩', [16, 30, 31, 30, 16, 16, 3, 0]);",
  'lcd.custom_char(0, bytearray([0x10,0x1E,0x1F,0x1E,0x10,0x10,0x03,0x00]))  # a flag',
  "flag = b'\\x10\\x1e\\x1f\\x1e\\x10\\x10\\x03\\x00'",
  '```c\n{16, 30, 31, 30, 16, 16, 3}\n```',
])('%j is the flag', (text) => {
  expect(readRowBytes(text)).toEqual(FLAG);
});

test('the same digits are hex from a terminal, and decimal in a program', () => {
  expect(readRowBytes('04 10 10 10 10 10 10')[1]).toBe('#....');
  expect(readRowBytes('{10, 10, 10, 10, 10, 10, 10}')[1]).toBe('.#.#.');
});

test.for([
  ['', 'not 0'],
  ['0x7E, 0x11, 0x11, 0x11, 0x7E', 'probably columns'],
  ['1, 2, 3, 4, 5, 6, 7, 8', 'eighth byte must be 0'],
  ['1, 2, 3, 4, 5, 6, 32', '“32” is too big'],
  ['1, 2, 3, 4, 5, 6, -7', '“-7” is not a number'],
  ['1, 2, 3, , 5, 6, 7, 0', 'missing between two commas'],
  ['11 11 11 10 11 11 11', 'hex or decimal'],
  ['{04, 10, 10, 10, 10, 10, 00}', 'hex or decimal'],
  ['a = {1,2,3,4,5,6,7}; b = {1,2,3,4,5,6,7};', 'only one glyph'],
])('%j is refused: %s', ([text, message]) => {
  expect(() => readRowBytes(text)).toThrow(message);
});

test('what the editor gives, it takes', () => {
  expect(writeRowBytes(FLAG)).toBe('0x10, 0x1E, 0x1F, 0x1E, 0x10, 0x10, 0x03, 0x00');
  const glyphs = fc.array(fc.stringMatching(/^[#.]{5}$/), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(glyphs, (glyph) => {
      expect(readRowBytes(writeRowBytes(glyph))).toEqual(glyph);
    }),
    seeded(50, 1),
  );
});
