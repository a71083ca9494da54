import { DARK, type Dots } from '../screen/glyph.js';
import { ASCII } from './font/ascii.js';
import { readSheet } from './font/sheet.js';
import { canonical } from './look-alikes.js';

let byCharacter: Map<string, Dots> | undefined;
let byDots: Map<Dots, string> | undefined;

/** Every canonical character and its picture. No two share one. */
export function font(): ReadonlyMap<string, Dots> {
  return (byCharacter ??= new Map([[' ', DARK], ...readSheet(ASCII)]));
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
