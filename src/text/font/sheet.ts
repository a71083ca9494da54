import type { Dots } from '../../screen/glyph.js';

/**
 * Reads a sheet: strips of pictures with a blank line between them. A strip is a line of
 * characters, then seven lines that hold their pictures side by side.
 */
export function readSheet(sheet: string): [string, Dots][] {
  return sheet
    .trim()
    .split('\n\n')
    .flatMap((strip) => {
      const [characters = [], ...rows] = strip.split('\n').map((line) => line.split(/ +/));
      return characters.map((character, index): [string, Dots] => [
        character,
        rows.map((row) => row[index]).join(''),
      ]);
    });
}
