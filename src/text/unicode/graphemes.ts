import type { FrameCell } from '../../screen/frame.js';

/**
 * The most UTF-16 units that are read for each cell, so that text which is not shown costs nothing.
 * It leaves room for the longest emoji sequence with a terminal's colours around it.
 */
export const UNITS_PER_CELL = 64;

/** How much of a text is read to tell what kind it is, such as blank: far more than a row shows. */
export const UNITS_TO_JUDGE = 1000;

export const LINE_BREAK = /\r\n|[\n-\r\x85\u2028\u2029]/;

/** A terminal's colours, with the erasures and links that come with them, and padding NULs. */
// eslint-disable-next-line no-control-regex -- Control characters are what it looks for.
const TERMINAL_CODES = /\0+|\x1b(?:\[[\d;:]*[mK]|\(B|\]8;[^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** Anything that may form one character with its neighbour. Other text skips the slow segmenter. */
const MAY_COMBINE = /[\p{M}\p{Cf}\r]|[^\0-\u08ff\u1e00-\u30ff]/u;

let segmenter: Intl.Segmenter | undefined;

export function withoutTerminalCodes(text: string): string {
  return text.replace(TERMINAL_CODES, '');
}

/** Splits text into what readers see as characters, and the invisible ones between them. */
export function* graphemes(text: string): Generator<string> {
  if (!MAY_COMBINE.test(text)) return yield* text;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) yield segment;
}

/** A grapheme in its composed form, without its invisible characters. The result may be empty. */
export function visiblePart(grapheme: string): string {
  if (isAscii(grapheme)) return grapheme;
  // Joiners inside an emoji sequence stay, so that it is still one character.
  return grapheme.replace(/(?<!\p{DI})\p{DI}+$/u, '').normalize();
}

/** Whether it is one of the characters that every module can show. */
export function isAscii(character: string): boolean {
  return character.length === 1 && character >= ' ' && character <= '~';
}

/** Unicode counts ª, º and the µ and Ω of units as letters, but they are used as signs. */
export function isLetter({ character, fallback = '' }: FrameCell): boolean {
  return /(?![ªºµ])\p{L}/u.test(character) && !/[ -~]/.test(fallback);
}

export function hasRightToLeftLetter(text: string): boolean {
  return /(?=\p{L})[\p{sc=Hebr}\p{sc=Arab}]/u.test(text);
}

export function isBlank(text: string): boolean {
  return !/[^\s\p{DI}]/u.test(text);
}
