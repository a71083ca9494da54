/** A token that is no byte, and where it stands in the text. */
export class HexError extends Error {
  readonly start: number;
  readonly end: number;

  constructor({ 0: token, index }: RegExpExecArray, problem: string) {
    super(`“${token.length > 24 ? `${token.slice(0, 24)}…` : token}” ${problem}`);
    this.start = index;
    this.end = index + token.length;
  }
}

const COMMENT = /\/\*[^]*?\*\/|\/\/.*|#(?!\S).*/g;
/** A call that makes bytes in JavaScript or Python, and Python's `b` before a string. */
const CALL = /\b(?:new +)?(?:Uint8Array|Buffer|bytes|bytearray)(?:\.\w+)?(?=\()|\bb(?=['"]\\x)/g;
/** Such as `const uint8_t init[3] =`. */
const DECLARATION = /^[\w \t*:.<>[\]]+=(?=\s*[{[('"])/gm;
/** The datasheets' way: `1B Hex + 48 Hex`. */
const UNIT = /\bhex\b[\s)]*\+?/gi;
/** A character literal is one token, so that `'1'` is not taken for 01. */
const TOKEN = /'.'|[^\s,;{}[\]()'"“”‘’`，、]+/gu;

/** Each form of a token, with the digits as its group. */
const FORMS = [
  /^((?:[\da-f]{2})+)$/i,
  /^([\da-f]{2}(?:[:-][\da-f]{2})+)$/i,
  /^(?:0x|\$)([\da-f]|(?:[\da-f]{2})+)$/i,
  /^((?:\\x[\da-f]{2})+)$/i,
  /^0?([\da-f]{1,2})h$/i,
];

export function toHex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
}

/**
 * Reads bytes as people paste them, from a datasheet, a terminal or source code.
 *
 * @throws HexError for the first token that is wrong or could mean two things.
 */
export function parseHex(text: string): Uint8Array {
  // Blanks in place of what is skipped keep every token where it was.
  const items = [COMMENT, CALL, DECLARATION, UNIT].reduce(
    (rest, skipped) => rest.replace(skipped, (match) => ' '.repeat(match.length)),
    text.replace(/[\p{Zs}\p{Cf}]/gu, (space) => ' '.repeat(space.length)),
  );
  // In source code a bare 27 is decimal. One bare token with a letter in it shows that it is not.
  const isCode = /[{[]|0x|\w\(/i.test(text) && !/\b(?:[a-f][\da-f]|\d[a-f])\b/i.test(items);
  return Uint8Array.from([...items.matchAll(TOKEN)].flatMap((token) => toBytes(token, isCode)));
}

function toBytes(token: RegExpExecArray, isCode: boolean): number[] {
  const word = token[0].normalize('NFKC');
  if (isCode && /^0?\d$/.test(word)) return [Number(word)];
  if (isCode && /^(?:\d+|0b[01]+)$/.test(word)) {
    throw new HexError(token, 'may not be hex here. Write it with 0x in front, as hex.');
  }
  const digits = FORMS.map((form) => form.exec(word)?.[1]).find(Boolean);
  if (digits) return (digits.match(/[\da-f]{1,2}/gi) ?? []).map((pair) => parseInt(pair, 16));
  throw new HexError(
    token,
    /^(?:0x)?[\da-f]+$/i.test(word)
      ? 'has an odd number of digits. Each byte takes two.'
      : 'is not hex. Write a byte as 1B, 0x1B, \\x1B or 1BH.',
  );
}
