import type { Dots } from '../../screen/glyph.js';
import { canonical } from '../look-alikes.js';
import { BODIES, MARKS } from './accents.js';
import { readSheet } from './sheet.js';

/** Latin-1 with Latin Extended-A, and the small Greek letters. */
const RANGES = [
  [0xc0, 0x17f],
  [0x3ac, 0x3ce],
] as const;

/** Adds each accented letter that `font` lacks, as a mark laid over the letter's body. */
export function addAccentedLetters(font: Map<string, Dots>): void {
  const marks = new Map(readSheet(MARKS));
  const bodies = new Map(readSheet(BODIES));
  for (const [first, last] of RANGES) {
    for (let code: number = first; code <= last; code++) {
      const letter = canonical(String.fromCharCode(code));
      const [base = '', accent = ''] = letter.normalize('NFD');
      const mark = marks.get(accent);
      const body = bodies.get(base) ?? font.get(base);
      if (mark && body && !font.has(letter)) font.set(letter, overlay(mark, body));
    }
  }
}

function overlay(mark: Dots, body: Dots): Dots {
  return body.replace(/\./g, (_, dot: number) => mark.charAt(dot));
}
