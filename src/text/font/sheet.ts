import type { Dots } from '../../screen/glyph.js';

/**
 * Reads a sheet: strips of pictures with a blank line between them. A strip is a line of
 * characters, then seven lines that hold their pictures side by side. A combining mark is
 * written on a dotted circle.
 */
export function readSheet(sheet: string): [string, Dots][] {
  return sheet
    .trim()
    .split('\n\n')
    .flatMap((strip) => {
      const [characters = [], ...rows] = strip.split('\n').map((line) => line.split(/ +/));
      return characters.map((character, index): [string, Dots] => [
        character.replace('◌', ''),
        rows.map((row) => row[index]).join(''),
      ]);
    });
}
