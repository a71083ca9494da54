import { describe, expect, it } from 'vitest';
import { Display } from '../../src/display/display.js';
import { models } from '../../src/modules/catalogue.js';
import { bigDigits } from '../../src/widgets/big-digits.js';
import { cellsOf, failure, linesOf, textOf } from './draw.js';

/** The segments of 0 to 9: a at the top, b to f clockwise from there, g in the middle. */
const SEGMENTS = 'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg'.split(' ');

/**
 * Each face, with the columns that 12:34 takes, the glyph slots that the manual states, and a dot in
 * each segment: the x of the left upright, the bars and the right upright, then the y of the top bar,
 * the upper uprights, the middle bar, the lower uprights and the bottom bar.
 */
const FACES = [
  { style: 'regular', rows: 2, columns: 13, slots: 6, x: [4, 7, 10], y: [0, 3, 6, 10, 13] },
  { style: 'regular', rows: 4, columns: 11, slots: 8, x: [0, 3, 9], y: [0, 9, 13, 17, 27] },
  { style: 'bold', rows: 2, columns: 19, slots: 6, x: [0, 7, 14], y: [0, 3, 6, 10, 13] },
  { style: 'bold', rows: 4, columns: 19, slots: 4, x: [0, 7, 14], y: [0, 9, 13, 17, 27] },
];

it('is regular and has two rows by default', () => {
  expect(bigDigits('-4.2').map((row) => textOf(row))).toEqual(['▄▐▄▋  〓▋', '   ▋.▐▄ ']);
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

describe.each(FACES)('$style in $rows rows', ({ style, rows, columns, slots, x, y }) => {
  const draw = (text) => bigDigits(text, { rows, style }).map((row) => cellsOf(row));
  const width = (text) => bigDigits(text, { rows, style })[0].piece.width;

  it.each([...'023456789'])('lights the segments of %s', (digit) => {
    const [left, bar, right] = x;
    const [top, upper, middle, lower, bottom] = y;
    const lines = draw(digit).flatMap(linesOf);
    const dots = {
      a: lines[top][bar],
      b: lines[upper][right],
      c: lines[lower][right],
      d: lines[bottom][bar],
      e: lines[lower][left],
      f: lines[upper][left],
      g: lines[middle][bar],
    };
    const lit = Object.keys(dots).filter((segment) => dots[segment] === '#');
    expect(lit.join('')).toBe(SEGMENTS[digit]);
  });

  it('draws 1 as one upright of full height', () => {
    const lines = draw('1').flatMap(linesOf);
    const upright = lines[y[3]];
    expect(upright).toMatch(/^\.+#+\.*$/);
    expect(lines[y[1]]).toBe(upright);
    expect(lines.map((line) => line[upright.indexOf('#')]).join('')).toBe('#'.repeat(7 * rows));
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

  it(`takes ${columns} columns for a clock`, () => {
    expect(width('12:34')).toBe(columns);
  });

  it(`needs ${slots} glyph slots, and has ASCII for each`, () => {
    const cells = draw("0123456789-:., '").flat();
    const drawn = cells.filter(({ character }) => character > '~');
    expect(new Set(drawn.map(({ dots }) => dots)).size).toBe(slots);
    for (const { fallback } of drawn) expect(fallback).toMatch(/^[!-~]$/);
  });
});

it('fits a regular clock with seconds in 20 columns', () => {
  expect([2, 4].map((rows) => bigDigits('12:34:56', { rows })[0].piece.width)).toEqual([20, 17]);
});

it.each(['m0420sd', 'svc2004a', 'vk204', 'ba66'])('fills the glass of %s in bold', async (id) => {
  const display = new Display(models[id]);
  await display.show(bigDigits('12:58', { rows: 4, style: 'bold' }));
  expect(display.state.lines).toEqual([
    '██   ███   ███  ███ ',
    ' █   ▄▄█ ■ █▄▄  █▄█ ',
    ' █   █   ■   █  █ █ ',
    '███  ███   ███  ███ ',
  ]);
});

it('names the styles when given another', () => {
  expect(() => bigDigits('1', { style: 'heavy' })).toThrow(
    failure('invalid-argument', /style must be one of "regular", "bold"/),
  );
});
