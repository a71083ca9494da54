// Stand-ins of several cells. They change a text's width, so they are chosen before it is laid out.

import { currencyCode } from './currency-words.js';
import { isAscii } from './graphemes.js';
import type { TextCell, TextRules } from './rules.js';
import { NO_BREAK_SPACE } from './shape.js';
import { spelling } from './spellings.js';

/** A character of a text, and its cells. */
export interface Letter {
  readonly character: string;
  readonly cells: readonly TextCell[];
}

const GREEK = /\p{sc=Grek}/u;

/** Half in its own letters and half in Latin ones, Спасибо would read Cpacibo. */
const ALPHABETS = [/\p{sc=Cyrl}/u, GREEK];

const is =
  (kind: RegExp) =>
  (letter: Letter | undefined): boolean =>
    kind.test(letter?.character ?? '');
const [isNumber, isDigit, isCapital, isGreek] = [
  is(/\p{N}/u),
  is(/\p{Nd}/u),
  is(/\p{Lu}/u),
  is(GREEK),
];

/**
 * Replaces the letters that the module has nothing good for.
 *
 * @param read - Makes letters of what `transliterate` returns.
 */
export function spell(
  letters: readonly Letter[],
  rules: TextRules,
  read: (text: string) => readonly Letter[],
): readonly Letter[] {
  const resorts = letters.map(({ character, cells }) =>
    rules.defined?.has(character)
      ? undefined
      : cells.map((cell) => rules.lastResort?.(cell)).find(Boolean),
  );
  if (!resorts.some(Boolean)) return letters;
  const romanised = ALPHABETS.filter((alphabet) =>
    letters.some(({ character }, at) => (resorts[at] ?? '?') !== '?' && alphabet.test(character)),
  );

  const spellings = letters.map(({ character }, at) => {
    const resort = resorts[at];
    const [before, after] = [letters[at - 1], letters[at + 1]];
    // As a unit, and spelled O, it would make 10Ω read as 100.
    if (resort && character === 'Ω' && ![before, after].some(isGreek)) return 'Ohm';
    if (romanised.some((alphabet) => alphabet.test(character))) {
      return spelling(character) ?? rules.typeface.fallbacks(character).find(isAscii);
    }
    // A code page may have the letters of a ligature, and not the ligature.
    const parts = Array.from(resort === '?' ? character.normalize('NFKC') : '');
    const isShown = (part: string): boolean =>
      /\p{L}/u.test(part) && !isAscii(part) && !rules.lastResort?.({ character: part });
    if (parts.length > 1 && parts.every(isShown)) return parts.join('');
    // With no other number near, m² can be m2. And the £ of E£ is not GBP.
    const loneDigit = /\d/.test(resort ?? '') && ![before, after].some(isNumber);
    const partOfSign = resort !== '?' && isCapital(before) && /\p{Sc}/u.test(character);
    return resort && !loneDigit && !partOfSign
      ? (currencyCode(character) ?? spelling(character))
      : undefined;
  });
  const isUnknown = (at: number): boolean => resorts[at] === '?' && !spellings[at];

  return letters.flatMap((letter, at) => {
    const text = spellings[at];
    if (text) return standIn(letter.character, inContext(text, letters, at, spellings[at - 1]));
    if (!isUnknown(at) || !rules.transliterate) return letter;
    if (isUnknown(at - 1)) return [];
    let end = at;
    while (isUnknown(end)) end++;
    const run = letters.slice(at, end);
    const unknown = run.map(({ character }) => character).join('');
    const answer = read(rules.transliterate(unknown.normalize('NFKC')) ?? '');
    const cells = answer.flatMap((each) => each.cells);
    return cells.length > 0 ? standIn(unknown, cells) : run;
  });
}

/** Fits a spelling to its neighbours: BORSHCH, 10^12, and 1 1/3 where 11/3 would be wrong. */
function inContext(
  text: string,
  letters: readonly Letter[],
  at: number,
  previous: string | undefined,
): TextCell[] {
  const [before, after] = [letters[at - 1], letters[at + 1]];
  if (isCapital(letters[at]) && [before, after].some(isCapital)) text = text.toUpperCase();
  const continues = /^[_^]./.test(text) && previous?.[0] === text[0];
  const cells: TextCell[] = Array.from(text.slice(+continues), (character) => ({ character }));
  if (/^\d/.test(text) && isNumber(before)) cells.unshift(NO_BREAK_SPACE);
  if (/\d$/.test(text) && isDigit(after)) cells.push(NO_BREAK_SPACE);
  return cells;
}

function standIn(character: string, cells: readonly TextCell[]): Letter {
  const shownAs = cells.map((cell) => cell.character).join('');
  const mark = (cell: TextCell, at: number): TextCell =>
    at === 0 ? { ...cell, standIn: { character, shownAs } } : cell;
  return { character, cells: cells.map(mark) };
}
