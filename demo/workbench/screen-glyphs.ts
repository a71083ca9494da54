import { EXAMPLES } from '../examples/index.js';
import { filterGlyphs, plain } from './glyphs.js';
import type { Glyphs, Screen } from './settings.js';

const PICTURE = /[\p{Co}\p{Extended_Pictographic}]/u;

/**
 * The glyphs that may appear in a screen.
 *
 * A picture such as ♥ appears only where it is written. Any other character may also come from a
 * date, a stand-in such as EUR, or the mark that ends a cut text, so its glyph always counts.
 */
export function glyphsFor({ example, text }: Screen, glyphs: Glyphs): Glyphs {
  const written = plain(example === 'text' ? text : EXAMPLES[example].source);
  return filterGlyphs(
    glyphs,
    (character) => !PICTURE.test(character) || written.includes(plain(character)),
  );
}
