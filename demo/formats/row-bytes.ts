// A glyph as Arduino programs and glyph generators write it: a byte for each row, from the top, in
// which bit 4 is the left dot.

import type { Glyph } from 'web-vfd';
import { quoted, toHex, withoutComments } from './hex.js';

const ROWS = 7;
const COLUMNS = 5;
const ALL_DOTS = 0b11111;

/** The innermost brackets that hold a list. */
const LIST = /[{[(]([^{}[\]()]*,[^{}[\]()]*,[^{}[\]()]*)[}\])]/g;
const TOKEN = /[^\s,;'"“”‘’`、{}[\]()]+/gu;

/** Each notation that names its base, with the digits as its group. */
const MARKED: readonly (readonly [RegExp, base: number])[] = [
  [/^(?:0b|%)([01]+)$/i, 2],
  // Arduino's constants, such as B01010.
  [/^B([01]{2,8})$/, 2],
  [/^([01]{5}|[01]{8})$/, 2],
  [/^(?:0x|\\x|\$|&H)([\da-f]+)$/i, 16],
  [/^([\da-f]+)h$/i, 16],
];

/** With an eighth, blank row, since that is what an Arduino's `createChar` takes. */
export function writeRowBytes(glyph: Glyph): string {
  const bytes = glyph.map((row) => parseInt(row.replaceAll('#', '1').replaceAll('.', '0'), 2));
  return [...bytes, 0].map((byte) => `0x${toHex([byte])}`).join(', ');
}

/**
 * Reads 7 or 8 numbers in binary, hex or decimal, alone or inside source code.
 *
 * @throws Error if they are no glyph, or could be two different ones.
 */
export function readRowBytes(text: string): Glyph {
  const code = withoutComments(text.normalize('NFKC'));
  const lists = Array.from(code.matchAll(LIST), ([, list = '']) => list);
  if (lists.length > 1) throw new Error(`There are ${lists.length} lists. Paste only one glyph.`);
  const list = lists[0] ?? code.replace(/^[^=]*=\s*(?:b(?=['"]))?/, '');
  if (/,\s*,\s*[^\s,]/.test(list)) throw new Error('A row is missing between two commas.');
  const tokens = list.replaceAll('\\x', ' \\x').match(TOKEN) ?? [];
  if (tokens.length === COLUMNS) {
    throw new Error('These 5 bytes are probably columns. A glyph takes 7 or 8, one for each row.');
  }
  const base = baseOfBareNumbers(tokens, lists.length > 0 || list.includes(','));
  const bytes = tokens.map((token) => toByte(token, base));

  if (bytes.length !== ROWS && bytes.length !== ROWS + 1) {
    throw new Error(`A glyph takes 7 or 8 bytes, one for each row, not ${bytes.length}.`);
  }
  if (bytes[ROWS]) throw new Error('The glass has only 7 rows, so the eighth byte must be 0.');
  return bytes
    .slice(0, ROWS)
    .map((byte) => byte.toString(2).padStart(5, '0').replaceAll('1', '#').replaceAll('0', '.'));
}

function markedValue(token: string): number | undefined {
  for (const [notation, base] of MARKED) {
    const digits = notation.exec(token)?.[1];
    if (digits) return parseInt(digits, base);
  }
}

/** A terminal's `04 0E 11` is hex, and a program's `4, 14, 17` is decimal. */
function baseOfBareNumbers(tokens: readonly string[], isCode: boolean): 10 | 16 {
  const bare = tokens.filter((token) => markedValue(token) === undefined);
  if (bare.some((token) => /^(?:\d[a-f]|[a-f][\da-f]?)$/i.test(token))) return 16;
  const isPadded = bare.some((token) => /^0\d$/.test(token));
  const mayBeHex = bare.every((token) => /^[01]\d$/.test(token)) && (isPadded || !isCode);
  if (!mayBeHex) return 10;
  if (isPadded && !isCode) return 16;
  const unclear = bare.find((token) => token.startsWith('1'));
  if (!unclear) return 10;
  throw new Error(
    `“${unclear}” could be hex or decimal. Put 0x before each hex byte, or write decimal ones as in 4, 10, 17.`,
  );
}

function toByte(token: string, base: 10 | 16): number {
  const isBare = (base === 16 ? /^[\da-f]+$/i : /^\d+$/).test(token);
  const value = markedValue(token) ?? (isBare ? parseInt(token, base) : undefined);
  if (value !== undefined && value <= ALL_DOTS) return value;
  throw new Error(
    value === undefined
      ? `${quoted(token)} is not a number. Write a row as 0x0E, 0b01110 or 14.`
      : `${quoted(token)} is too big. A row has 5 dots, so the most is 0x1F, or 31 in decimal.`,
  );
}
