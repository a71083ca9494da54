// The font's sheets and tables as the library's build leaves them (scripts/pack-font.ts). In this
// form they gzip far better than pictures and Unicode text do.

import type { Dots } from '../../screen/glyph.js';

/**
 * The digits 0 to 31. The commonest rows of dots have the commonest characters of minified code,
 * since gzip gives those the shortest codes.
 */
export const DIGITS = ',t)ce;1 il=5:mo.anspur{30fh2dg}(';

/** Numbers in base 16. Every digit of a number but its last has 16 added. */
export function unpackNumbers(digits: string): number[] {
  const numbers: number[] = [];
  let number = 0;
  for (const digit of digits) {
    const value = DIGITS.indexOf(digit);
    number = number * 16 + (value % 16);
    if (value < 16) {
      numbers.push(number);
      number = 0;
    }
  }
  return numbers;
}

/** @param steps - The step from each code point to the next. */
function unpackCharacters(steps: string): string[] {
  let code = 0;
  return unpackNumbers(steps).map((step) => String.fromCodePoint((code += step)));
}

/** Each row of dots is one digit, with the leftmost dot as its highest bit. */
export function unpackSheet([steps, rows]: readonly [string, string]): [string, Dots][] {
  const pictures = Array.from(DIGITS, (_, value) =>
    '.....'.replace(/./g, (dark, column: number) => (value & (16 >> column) ? '#' : dark)),
  );
  const dots = rows.replace(/./g, (digit) => pictures[DIGITS.indexOf(digit)] ?? '');
  return unpackCharacters(steps).map((character, index) => [
    character,
    dots.slice(index * 35, index * 35 + 35),
  ]);
}

/** A table for `readPairs`. */
export function unpackPairs(steps: string, partners: string): string {
  return `${unpackCharacters(steps).join('')}\n${partners}`;
}

/** A table of words, each of which is a character and then its spelling. */
export function unpackWords(steps: string, spellings: string): string {
  const characters = unpackCharacters(steps);
  return spellings.replace(/\S+/g, (spelling) => `${characters.shift()}${spelling}`);
}
