// Stand-ins of several cells. They change a text's width, so they are chosen before it is laid out.

import { currencyCode } from './clusters.js';
import { isAscii } from './graphemes.js';
import type { TextCell, TextRules } from './rules.js';
import { NO_BREAK_SPACE } from './shape.js';
import { spelling } from './spellings.js';

/** One character of a text, as a reader sees it, and its cells. */
export interface Token {
  readonly character: string;
  readonly cells: readonly TextCell[];
}

/** A token among its neighbours, on one module. */
interface Examined extends Token {
  readonly before: string;
  readonly after: string;
  /** The ASCII character that the module would be left with, if it has nothing better. */
  readonly resort: string | undefined;
  /** For the μ of μg and the Ω of 10Ω. As Greek letters they would give mg and 10O. */
  readonly unit: string | undefined;
}

const GREEK = /\p{sc=Grek}/u;
const NUMERAL = /\p{N}/u;
const CAPITAL = /\p{Lu}/u;

/** Alphabets that share shapes with Latin, each with a letter that only a table for it has. */
const ALPHABETS = [
  [/\p{sc=Cyrl}/u, 'Ж'],
  [GREEK, 'Ξ'],
] as const;

/**
 * The cells of a text, with a stand-in for each token that the module has nothing good for.
 *
 * @param transliterate - Gives the cells for a run of characters that have no spelling either.
 */
export function spell(
  tokens: readonly Token[],
  rules: TextRules,
  transliterate: (run: string) => readonly TextCell[],
): TextCell[] {
  const text = tokens.map((token, at) => examine(token, tokens[at - 1], tokens[at + 1], rules));
  const romanised = alphabetsToRomanise(text, rules);
  const spellings = text.map((token) =>
    !token.unit && romanised.some((alphabet) => alphabet.test(token.character))
      ? (spelling(token.character) ?? rules.typeface.fallbacks(token.character).find(isAscii))
      : spellingOf(token, rules),
  );
  const isUnknown = (at: number): boolean => text[at]?.resort === '?' && !spellings[at];

  return text.flatMap((token, at) => {
    const spelled = spellings[at];
    if (spelled) return standIn(token, toCase(spelled, token));
    if (!isUnknown(at)) return token.cells;
    if (isUnknown(at - 1)) return [];
    let end = at;
    while (isUnknown(end)) end++;
    const run = text.slice(at, end).reduce(joined);
    return standIn(run, transliterate(run.character));
  });
}

function examine(
  { character, cells }: Token,
  { character: before = '' }: Partial<Token> = {},
  { character: after = '' }: Partial<Token> = {},
  { defined, lastResort }: TextRules,
): Examined {
  const isMicro = character === 'μ' && /[A-Za-zΩ]/.test(after) && !GREEK.test(before);
  const isOhm = character === 'Ω' && !GREEK.test(before.replace('μ', '') + after);
  const unit = isMicro ? 'u' : isOhm ? 'Ohm' : undefined;
  // Also for when it loses its glyph slot later. 10R is how circuit diagrams write 10Ω.
  if (unit) cells = cells.map((cell) => ({ ...cell, fallback: isOhm ? 'R' : unit }));
  const resorts = defined?.has(character) ? [] : cells.map((cell) => lastResort?.(cell));
  return { character, cells, before, after, unit, resort: resorts.find(Boolean) };
}

/** Half in its own letters and half in Latin ones, Спасибо would read Cpacibo, and нет HeT. */
function alphabetsToRomanise(text: readonly Examined[], { lastResort }: TextRules): RegExp[] {
  const lacks = (character: string): boolean => !!lastResort?.({ character, fallback: '?' });
  return ALPHABETS.filter(([alphabet, telltale]) =>
    text.some(
      ({ character, resort, unit }) =>
        alphabet.test(character) &&
        !unit &&
        (resort ? resort !== '?' : lacks(character) && lacks(telltale)),
    ),
  ).map(([alphabet]) => alphabet);
}

function spellingOf(token: Examined, { lastResort }: TextRules): string | undefined {
  const { character, before, after, resort, unit } = token;
  if (!resort) return;
  const plain = character.normalize('NFKC');
  // With no other number near, m² can be m2.
  if (/^\d$/.test(plain) && !NUMERAL.test(before + after)) return plain;
  // A code page may have the letters of a ligature, and not the ligature.
  const isShown = (part: string): boolean => !isAscii(part) && !lastResort?.({ character: part });
  if (/^\p{L}{2,}$/u.test(plain) && Array.from(plain).every(isShown)) return plain;
  return unit ?? currencyCode(character) ?? spelling(character);
}

/** Among capitals, Щ is SHCH. */
function toCase(spelled: string, { character, before, after, unit }: Examined): TextCell[] {
  const shouts = !unit && CAPITAL.test(character) && CAPITAL.test(before + after);
  return Array.from(shouts ? spelled.toUpperCase() : spelled, (part) => ({ character: part }));
}

function joined(first: Examined, second: Examined): Examined {
  const character = first.character + second.character;
  return { ...first, character, cells: [...first.cells, ...second.cells], after: second.after };
}

/** Puts cells, if any, in a token's place. They keep apart from digits: 1⅓ is not 11/3. */
function standIn(token: Examined, cells: readonly TextCell[]): readonly TextCell[] {
  const { character, before, after } = token;
  const text = cells.map((cell) => cell.character).join('');
  const gap = (needed: boolean): TextCell[] => (needed ? [NO_BREAK_SPACE] : []);
  const all = [
    ...gap(/^\d/.test(text) && NUMERAL.test(before)),
    ...cells,
    ...gap(/\d\.?$/.test(text) && /\p{Nd}/u.test(after)),
  ];
  const [first, ...rest] = all;
  if (!first) return token.cells;
  const shownAs = all.map((cell) => cell.character).join('');
  const { controls } = token.cells[0] ?? {};
  return [{ ...first, controls, standIn: { character, shownAs } }, ...rest];
}
