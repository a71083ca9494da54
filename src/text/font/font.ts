import { DARK, type Dots } from '../../screen/glyph.js';
import { compose } from './compose.js';
import { DRAWN } from './drawn.js';
import { readSheet } from './sheet.js';
import { canonical } from '../substitute/look-alikes.js';

/** A Latin, Greek or Cyrillic letter with marks, precomposed or not. */
const COMPOSED = /^[A-ӿḀ-ỹ]\p{M}{0,2}$/u;

/** The sheets' pictures, and the letters composed so far. Each is composed when first needed. */
const pictures = new Map<string, Dots>();
const names = new Map<Dots, string>();
let complete = false;

/** The picture of a character or of its look-alike. */
export function dotsOf(character: string): Dots | undefined {
  const name = canonical(character);
  load();
  const known = pictures.get(name);
  if (known || !COMPOSED.test(name)) return known;
  const composed = compose(name, dotsOf);
  add(name, composed);
  return composed;
}

/** The canonical character, of one code point, that the font draws with these dots. */
export function characterOf(dots: Dots): string | undefined {
  load();
  if (!names.has(dots)) composeAll();
  return names.get(dots);
}

/** Every canonical character of one code point, and its picture. No two share one. */
export function font(): ReadonlyMap<string, Dots> {
  composeAll();
  return new Map([...pictures].filter(([character]) => isOneCodePoint(character)));
}

function isOneCodePoint(character: string): boolean {
  return /^.$/su.test(character);
}

function load(): void {
  if (pictures.size > 0) return;
  add(' ', DARK);
  for (const [character, dots] of readSheet(DRAWN)) add(character, dots);
}

function composeAll(): void {
  if (complete) return;
  for (let code = 0xc0; code < 0x1f00; code = code === 0x4ff ? 0x1e00 : code + 1) {
    dotsOf(String.fromCharCode(code));
  }
  complete = true;
}

function add(character: string, dots: Dots | undefined): void {
  if (!dots) return;
  pictures.set(character, dots);
  if (isOneCodePoint(character)) names.set(dots, character);
}
