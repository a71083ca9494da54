import { graphemes } from './graphemes.js';
import type { TextRules } from './rules.js';

/** The currency signs that `Intl` writes in letters that a display may lack, each after its code. */
const WORDS = `
AED د.إ.
BHD د.ب.
DZD د.ج.
EGP ج.م.
IQD د.ع.
IRR ر.إ.
JOD د.أ.
KWD د.ك.
LBP ل.ل.
LYD د.ل.
MAD د.م.
MRU أ.م.
OMR ر.ع.
QAR ر.ق.
SAR ر.س.
SDG ج.س.
SYP ل.س.
TND د.ت.
YER ر.ي.
rial ریال
ETB ብር
NPR नेरू
LKR රු.
`;

let codes: Map<string, string> | undefined;
let nextToDigits: RegExp | undefined;

export function currencyCode(word: string): string | undefined {
  return codesByWord().get(word);
}

/** Splits text into graphemes, but keeps such a sign in one piece where it cannot be shown. */
export function* graphemesAndCurrencies(text: string, rules: TextRules): Generator<string> {
  if (!nextToDigits) {
    const word = [...codesByWord().keys()].join('|').replaceAll('.', '\\.');
    const [gap, digit] = ['[-−\\s\\p{Cf}]{0,4}', '\\p{Nd}'];
    // The word comes first, so that the search is quick where there is none.
    const placed = `(?<=${digit}${gap}(?:${word}))(?!\\p{L})|(?<!\\p{L}(?:${word}))(?=${gap}${digit})`;
    nextToDigits = new RegExp(`(${word})(?:${placed})`, 'u');
  }
  for (const part of text.split(nextToDigits)) {
    if (currencyCode(part) && rules.lastResort?.({ character: part.charAt(0) })) yield part;
    else yield* graphemes(part);
  }
}

function codesByWord(): Map<string, string> {
  return (codes ??= new Map(
    Array.from(WORDS.matchAll(/(\w+) (.+)/g), ([, code = '', word = '']) => [word, code]),
  ));
}
