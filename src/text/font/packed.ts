// The font's sheets and tables as the library's build leaves them (scripts/pack-font.ts). In this
// form they gzip far better than pictures and Unicode text do.

import type { Dots } from '../../screen/glyph.js';

/**
 * The digits 0 to 31. The commonest rows of dots have the commonest characters of minified code,
 * since gzip gives those the shortest codes.
 */
export const DIGITS = ',t)ce;1 il=5:mo.anspur{30fh2dg}(';

/**
 * @param steps - The step from each code point to the next, in base 16. Every digit of a step but
 *   its last has 16 added.
 */
function unpackCharacters(steps: string): string[] {
  const characters: string[] = [];
  let code = 0;
  let step = 0;
  for (const digit of steps) {
    const value = DIGITS.indexOf(digit);
    step = step * 16 + (value % 16);
    if (value < 16) {
      characters.push(String.fromCharCode((code += step)));
      step = 0;
    }
  }
  return characters;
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
