import type { Glyph } from 'web-vfd';
import { createDisplay } from './models.js';
import { FIRST_VISIT, type Glyphs } from './settings.js';

const FIRST_PRIVATE_USE = 0xe000;

/** Seven rows, from the 35 dots that a cell of `display.state` has. */
export function toGlyph(dots: string): Glyph {
  return dots.match(/.{5}/g) ?? [];
}

/** @throws VfdError if the library would refuse the character or the glyph. */
export function checkGlyph(character: string, glyph: Glyph): void {
  createDisplay(FIRST_VISIT.model).defineGlyph(character, glyph);
}

export function isSameGlyph(a: Glyph | undefined, b: Glyph | undefined): boolean {
  return a?.join() === b?.join();
}

export function filterGlyphs(glyphs: Glyphs, keeps: (character: string) => boolean): Glyphs {
  return Object.fromEntries(Object.entries(glyphs).filter(([character]) => keeps(character)));
}

/** A private-use character that has no glyph yet, and is not in `text`. */
export function freeCharacter(glyphs: Glyphs, text = ''): string {
  for (let code = FIRST_PRIVATE_USE; ; code++) {
    const character = String.fromCodePoint(code);
    if (!(character in glyphs) && !text.includes(character)) return character;
  }
}

/** A character as the library looks up its glyph: composed, and with no variation selector. */
export function plain(text: string): string {
  return text.normalize().replace(/\p{Variation_Selector}/gu, '');
}

/** A text with its glyphs. */
export interface Lettering {
  readonly text: string;
  readonly glyphs: Glyphs;
}

/**
 * Gives other characters to the glyphs for which `others` has a different picture, in the text too.
 * The result shows the same picture, and can be merged with `others`.
 */
export function renameClashes({ text, glyphs }: Lettering, others: Glyphs): Lettering {
  const result: Record<string, Glyph> = {};
  const newNames = new Map<string, string>();
  for (const [character, glyph] of Object.entries(glyphs)) {
    const clashes = character in others && !isSameGlyph(others[character], glyph);
    // If the same link is kept twice, its glyph is there already under a private-use character.
    const isCopy = (other: string): boolean =>
      isPrivateUse(other) && !(other in glyphs) && isSameGlyph(others[other], glyph);
    const name = clashes
      ? (Object.keys(others).find(isCopy) ??
        freeCharacter({ ...others, ...glyphs, ...result }, text))
      : character;
    if (clashes) newNames.set(plain(character), name);
    result[name] = glyph;
  }
  const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const renamed = characters.map((character) => newNames.get(plain(character)) ?? character);
  return { text: renamed.join(''), glyphs: result };
}

function isPrivateUse(character: string): boolean {
  return /\p{Co}/u.test(character);
}

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A label for a character. The page's fonts cannot draw a private-use one, so it gets its code. */
export function nameOf(character: string): string {
  return isPrivateUse(character) ? codePointOf(character) : character;
}
