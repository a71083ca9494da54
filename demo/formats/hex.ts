/** A part of the text that is not a byte, and where it stands. */
export class HexError extends Error {
  readonly start: number;
  readonly end: number;

  constructor({ 0: token, index }: RegExpExecArray, problem: string) {
    super(`${quoted(token)} ${problem}`);
    this.start = index;
    this.end = index + token.length;
  }
}

/** A message quotes no more of a token, so that it fits on a phone. */
const LONGEST_QUOTE = 24;

export function quoted(token: string): string {
  return `“${token.length > LONGEST_QUOTE ? `${token.slice(0, LONGEST_QUOTE)}…` : token}”`;
}

/** What opens or closes a block of code in Markdown. */
const FENCE = /```\w*$/gm;
const STRING = /"[^"\n]*"|'[^'\n]*'|“[^”\n]*”|‘[^’\n]*’|`[^`\n]*`/g;
/** A string comes first, so that `"#"` and `"//"` do not start a comment. */
const STRING_OR_COMMENT = new RegExp(`${STRING.source}|(/\\*[^]*?\\*/|//.*|#(?!\\S).*)`, 'g');
/** A call that makes bytes in JavaScript or Python, and Python's `b` before a string. */
const CALL = /\b(?:new +)?(?:Uint8Array|Buffer|bytes|bytearray)(?:\.\w+)?(?=\()|\bb(?=['"]\\x)/g;
/** Such as `const uint8_t init[3] =`. */
const DECLARATION = /^[\w \t*:.<>[\]]+=(?=\s*[{[('"])/gm;
/** As in `Buffer.from('1b48', 'hex')`, and in the datasheets' `1B Hex + 48 Hex`. */
const WORD_HEX = /(['"])hex\1|\bhex\b[\s)]*\+?/gi;
const TOKEN = /[^\s,;{}[\]()'"“”‘’`，、]+/gu;
/** The first token of a line that has more. The groups are its digits and the rest of the line. */
const FIRST_COLUMN = /\b(?<=^[ \t]*)(?:0x)?([\da-f]{2,}):?(?=[ \t]+(\S.*))/gim;
const PREFIXED = /^(?:0x|\\x|\$)/i;

/** Each way to write bytes, with the digits as its group. */
const NOTATIONS = [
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
 * @throws HexError for a token that is wrong or could mean two things.
 */
export function parseHex(text: string): Uint8Array {
  const data = onlyData(text);
  refuseTextInQuotes(data);
  refuseOffsets(data);
  // In source code, 27 with no prefix is decimal. But beside a token such as 1B, it must be hex.
  const isCode = /[{[]|0x|\w\(/i.test(text) && !/\b(?:[a-f][\da-f]|\d[a-f])\b/i.test(data);
  return Uint8Array.from([...data.matchAll(TOKEN)].flatMap((token) => toBytes(token, isCode)));
}

/** Puts spaces in place of comments and of the code around the bytes, so that no token moves. */
function onlyData(text: string): string {
  return [CALL, DECLARATION, WORD_HEX].reduce(
    (rest, skipped) => rest.replace(skipped, blank),
    withoutComments(text),
  );
}

/** Puts spaces in place of comments, Markdown fences and invisible characters. */
export function withoutComments(text: string): string {
  return text
    .replace(/[\p{Zs}\p{Cf}]/gu, blank)
    .replace(FENCE, blank)
    .replace(STRING_OR_COMMENT, (match, comment?: string) => (comment ? blank(match) : match));
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/**
 * `["1B", "48"]` is hex in quotes. But in `[0x1b, "48"]` the quotes hold the characters 4 and 8,
 * and a single character or a separator in quotes is always text.
 */
function refuseTextInQuotes(data: string): void {
  const hasOtherNotation = data.replace(STRING, ' ').match(TOKEN) !== null || /\\x|0x/i.test(data);
  for (const string of data.matchAll(STRING)) {
    const content = string[0].slice(1, -1);
    const words = content.match(TOKEN) ?? [];
    const isText =
      content.length === 1 ||
      words.length === 0 ||
      (hasOtherNotation && !words.every((word) => PREFIXED.test(word)));
    if (isText) {
      throw new HexError(string, 'is text, not hex. Write each character as a byte: "1" is 0x31.');
    }
  }
}

/** The first column of a dump, such as `0010  1b 48`, counts bytes and is not data. */
function refuseOffsets(data: string): void {
  const lines = [...data.matchAll(FIRST_COLUMN)];
  for (const [index, line] of lines.entries()) {
    const { 0: token, 1: digits = '', 2: rest = '' } = line;
    const words = rest.match(TOKEN) ?? [];
    const isWiderThanData = digits.length >= 4 && token.length > (words[0]?.length ?? Infinity);
    const bytesInLine = (rest.split(/\s{3}|\|/)[0]?.match(/[\da-f]{2}/gi) ?? []).length;
    const step = parseInt(lines[index + 1]?.[1] ?? '', 16) - parseInt(digits, 16);
    if (
      token.endsWith(':') ||
      /^0{4,}$/.test(digits) ||
      (isWiderThanData && digits.startsWith('0')) ||
      // Dumps have at least 8 bytes in a line. With fewer, data could count up by chance.
      (bytesInLine >= 8 && step === bytesInLine)
    ) {
      throw new HexError(
        line,
        'looks like the offset column of a dump. Remove that column. If it is data, put all bytes on one line with a space after each.',
      );
    }
  }
}

function toBytes(token: RegExpExecArray, isCode: boolean): number[] {
  const word = token[0].normalize('NFKC');
  if (isCode && /^0?\d$/.test(word)) return [Number(word)];
  if (isCode && /^(?:\d+|0b[01]+)$/.test(word)) {
    throw new HexError(token, 'may not be hex here. Write it in hex, with 0x in front.');
  }
  const digits = NOTATIONS.map((notation) => notation.exec(word)?.[1]).find(Boolean);
  if (digits) return (digits.match(/[\da-f]{1,2}/gi) ?? []).map((pair) => parseInt(pair, 16));
  throw new HexError(
    token,
    /^(?:0x)?[\da-f]+$/i.test(word)
      ? 'has an odd number of digits. Each byte takes two.'
      : 'is not hex. Write a byte as 1B, 0x1B, \\x1B or 1BH.',
  );
}
