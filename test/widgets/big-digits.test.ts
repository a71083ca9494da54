import { describe, expect, it } from 'vitest';
import { bigDigits } from '../../src/widgets/big-digits.js';
import { cellsOf, linesOf, textOf } from './draw.js';

/** The segments of 0 to 9: a at the top, b to f clockwise from there, g in the middle. */
const SEGMENTS = 'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg'.split(' ');

/** A dot in each segment, as [x, y] in a digit's dots. */
const PROBES = {
  2: { a: [7, 0], b: [10, 3], c: [10, 10], d: [7, 13], e: [4, 10], f: [4, 3], g: [7, 6] },
  4: { a: [3, 0], b: [9, 9], c: [9, 17], d: [3, 27], e: [0, 17], f: [0, 9], g: [3, 13] },
};

it('has two rows by default', () => {
  expect(bigDigits('-4.2').map((row) => textOf(row))).toEqual(['▂▐▂▍  〓▍', '   ▍.▐▂ ']);
});

it.each([
  ['sv-SE', '-1 234,5'],
  ['fr-FR', '-1 234,5'],
  ['de-CH', "-1'234.5"],
  ['ar-EG', '-1,234.5'],
  ['fa-IR', '-1,234.5'],
  ['bn-BD', '-1,234.5'],
])('draws a number of %s as %s', (locale, plain) => {
  const drawn = (text) => bigDigits(text).map((row) => textOf(row));
  expect(drawn((-1234.5).toLocaleString(locale))).toEqual(drawn(plain));
});

describe.each([2, 4])('in %i rows', (rows) => {
  const draw = (text) => bigDigits(text, { rows }).map((row) => cellsOf(row));
  const width = (text) => bigDigits(text, { rows })[0].piece.width;

  it('lights the segments of each digit', () => {
    const lit = [...'0123456789'].map((digit) => {
      const lines = draw(digit).flatMap(linesOf);
      const probes = Object.entries(PROBES[rows]).filter(([, [x, y]]) => lines[y][x] === '#');
      return probes.map(([segment]) => segment).join('');
    });
    expect(lit).toEqual(SEGMENTS);
  });

  it('gives each character its own look, in rows of one width', () => {
    const characters = [..."0123456789-:., '"];
    for (const text of [...characters, '', '-12:34.5']) {
      expect(draw(text).map((row) => row.length)).toEqual(Array(rows).fill(width(text)));
    }
    const looks = characters.map((character) => draw(character).flatMap(linesOf).join());
    expect(new Set(looks).size).toBe(characters.length);
  });

  it('moves nothing when a digit changes or the colon blinks', () => {
    for (const digit of '0123456789') expect(width(`${digit}${digit} 00`)).toBe(width('12:34'));
  });

  it('fits a clock with seconds in 20 columns', () => {
    expect(width('12:34:56')).toBe(rows === 2 ? 20 : 17);
  });

  it('needs at most eight glyph slots, and has ASCII for each', () => {
    const cells = draw('0123456789-:., ').flat();
    const drawn = cells.filter(({ character }) => character > '~');
    expect(new Set(drawn.map(({ dots }) => dots)).size).toBe(rows === 2 ? 6 : 8);
    for (const { fallback } of drawn) expect(fallback).toMatch(/^[!-~]$/);
  });
});
