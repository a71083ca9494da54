// Stand-ins of several cells. They change a text's width, so they are chosen before it is laid out.

import { currencyCode } from '../unicode/compound-signs.js';
import { isAscii } from '../unicode/graphemes.js';
import { isIconWithoutLikeness } from './fallbacks.js';
import { GREEK, mayBeIn, withBuiltIn, type Romanisation } from './romanisation.js';
import type { TextCell, TextRules } from '../rules.js';
import { NO_BREAK_SPACE } from '../unicode/character-cells.js';
import { spelling } from './spellings.js';

/** One character of a text, as a reader sees it, and its cells. */
export interface Token {
  readonly character: string;
  readonly cells: readonly TextCell[];
}

/** A token with its neighbours, and what one module can do with it. */
interface TokenInContext extends Token {
  readonly before: string;
  readonly after: string;
  /** The ASCII character that the module would be left with, if it has nothing better. */
  readonly resort: string | undefined;
  /** The spelling of the μ in μg or the Ω in 10Ω. As Greek letters they would give mg and 10O. */
  readonly unit: string | undefined;
}

/** What to show in place of one token. */
interface Replacement {
  /** The library's own spelling, if the token needs one and has one. */
  readonly spelled: string | undefined;
  /** Whether `transliterate` is asked first. */
  readonly asks: boolean;
}

const NUMERAL = /\p{N}/u;
const CAPITAL = /\p{Lu}/u;

/**
 * The cells of a text, with a stand-in for each token that the module has nothing good for.
 *
 * @param transliterate - Gives the caller's cells for a run of characters, or none.
 */
export function spell(
  tokens: readonly Token[],
  rules: TextRules,
  transliterate: (run: string) => readonly TextCell[],
): TextCell[] {
  const text = tokens.map((token, at) => inContext(token, tokens[at - 1], tokens[at + 1], rules));
  const romanised = withBuiltIn(rules.romanisations).filter((each) =>
    needsRomanising(text, each, rules),
  );
  const replacements = text.map((token) => replacementFor(token, romanised, rules));
  const asks = (at: number): boolean => !!replacements[at]?.asks;
  const ownCells = (token: TokenInContext, at: number): readonly TextCell[] => {
    const spelled = replacements[at]?.spelled;
    return spelled === undefined ? token.cells : standIn(token, toCase(spelled, token));
  };

  return text.flatMap((token, at) => {
    if (!asks(at)) return ownCells(token, at);
    // The first token of a run stands for all of it.
    if (asks(at - 1)) return [];
    let end = at;
    while (asks(end)) end++;
    const run = text.slice(at, end);
    const whole = run.reduce(joined);
    const answer = transliterate(whole.character);
    if (answer.length > 0) return standIn(whole, answer);
    return run.flatMap((each, offset) => ownCells(each, at + offset));
  });
}

function inContext(
  { character, cells }: Token,
  { character: before = '' }: Partial<Token> = {},
  { character: after = '' }: Partial<Token> = {},
  { defined, lastResort }: TextRules,
): TokenInContext {
  const isMicro = character === 'μ' && /[A-Za-zΩ]/.test(after) && !GREEK.letter.test(before);
  const isOhm = character === 'Ω' && !GREEK.letter.test(before.replace('μ', '') + after);
  const unit = isMicro ? 'u' : isOhm ? 'Ohm' : undefined;
  // The fallback is for when it loses its glyph slot later. Circuit diagrams write 10Ω as 10R.
  if (unit) cells = cells.map((cell) => ({ ...cell, fallback: isOhm ? 'R' : unit }));
  const resorts = defined?.has(character) ? [] : cells.map((cell) => lastResort?.(cell));
  return { character, cells, before, after, unit, resort: resorts.find(Boolean) };
}

/**
 * Whether the module lacks any of the text's letters in this alphabet. Then all of them are
 * spelled: half in its own letters and half in Latin ones, Спасибо would read Cpacibo.
 */
function needsRomanising(
  text: readonly TokenInContext[],
  alphabet: Romanisation,
  rules: TextRules,
): boolean {
  const lacks = (character: string): boolean => !!rules.lastResort?.({ character, fallback: '?' });
  const isLost = ({ character, resort }: TokenInContext): boolean =>
    resort
      ? resort !== '?' && !ligatureLetters(character, rules)
      : // Any ROM can show нет in the look-alikes of its capitals, but HeT is no help.
        lacks(character) && lacks(alphabet.telltale);
  return mayBeIn(alphabet, text) && text.some((token) => isIn(alphabet, token) && isLost(token));
}

function isIn({ letter }: Romanisation, { character, unit }: TokenInContext): boolean {
  return letter.test(character) && !unit && !currencyCode(character);
}

function replacementFor(
  token: TokenInContext,
  romanised: readonly Romanisation[],
  rules: TextRules,
): Replacement {
  const alphabet = romanised.find((each) => isIn(each, token));
  const spelled = alphabet
    ? alphabet.spell(token.character, token.before, token.after)
    : spellingOf(token, rules);
  const saysNothing =
    token.resort === '?' || (token.resort === '*' && isIconWithoutLikeness(token.character));
  const isUnknown = saysNothing && spelled === undefined;
  return { spelled, asks: isUnknown || !!alphabet?.prefersTransliterate };
}

function spellingOf(token: TokenInContext, rules: TextRules): string | undefined {
  const { character, before, after, resort, unit } = token;
  if (!resort) return;
  const plain = character.normalize('NFKC');
  // With no other number near, m² can be m2.
  if (/^\d$/.test(plain) && !NUMERAL.test(before + after)) return plain;
  return (
    unit ?? currencyCode(character) ?? ligatureLetters(character, rules) ?? spelling(character)
  );
}

/** The letters of a ligature, if a code page has them though it lacks the ligature. */
function ligatureLetters(character: string, { lastResort }: TextRules): string | undefined {
  const plain = character.normalize('NFKC');
  const isShown = (part: string): boolean => !isAscii(part) && !lastResort?.({ character: part });
  return /^\p{L}{2,}$/u.test(plain) && Array.from(plain).every(isShown) ? plain : undefined;
}

/** Among capitals, Щ is SHCH and not Shch. */
function toCase(spelled: string, { character, before, after, unit }: TokenInContext): TextCell[] {
  const allCapitals = !unit && CAPITAL.test(character) && CAPITAL.test(before + after);
  return Array.from(allCapitals ? spelled.toUpperCase() : spelled, (part) => ({ character: part }));
}

function joined(first: TokenInContext, second: TokenInContext): TokenInContext {
  return { ...first, character: first.character + second.character, after: second.after };
}

/** Puts cells in a token's place. A space parts them from a digit, because 1⅓ is not 11/3. */
function standIn(token: TokenInContext, cells: readonly TextCell[]): readonly TextCell[] {
  const { character, before, after } = token;
  const text = cells.map((cell) => cell.character).join('');
  const gap = (needed: boolean): TextCell[] => (needed ? [NO_BREAK_SPACE] : []);
  const all = [
    ...gap(/^\d/.test(text) && NUMERAL.test(before)),
    ...cells,
    ...gap(/\d\.?$/.test(text) && /\p{Nd}/u.test(after)),
  ];
  const shownAs = all.map((cell) => cell.character).join('');
  const { controls } = token.cells[0] ?? {};
  return all.map((cell, at) =>
    at === 0 ? { ...cell, controls, standIn: { character, shownAs } } : cell,
  );
}
