import { DARK, type Dots } from '../screen/glyph.js';
import { ASCII } from './font/ascii.js';
import { addAccentedLetters } from './font/compose.js';
import { CYRILLIC } from './font/cyrillic.js';
import { GREEK } from './font/greek.js';
import { JAPANESE } from './font/japanese.js';
import { LATIN } from './font/latin.js';
import { readSheet } from './font/sheet.js';
import { SYMBOLS } from './font/symbols.js';
import { canonical } from './look-alikes.js';

let byCharacter: Map<string, Dots> | undefined;
let byDots: Map<Dots, string> | undefined;

/** Every canonical character and its picture. No two share one. */
export function font(): ReadonlyMap<string, Dots> {
  if (!byCharacter) {
    const drawn = [ASCII, LATIN, GREEK, CYRILLIC, JAPANESE, SYMBOLS].flatMap(readSheet);
    byCharacter = new Map([[' ', DARK], ...drawn]);
    addAccentedLetters(byCharacter);
  }
  return byCharacter;
}

/** The picture of a character or of its look-alike. */
export function dotsOf(character: string): Dots | undefined {
  return font().get(canonical(character));
}

/** The canonical character that the font draws with these dots. */
export function characterOf(dots: Dots): string | undefined {
  byDots ??= new Map(Array.from(font(), ([character, picture]) => [picture, character]));
  return byDots.get(dots);
}
