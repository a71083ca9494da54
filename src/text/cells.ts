import { graphemesAndCurrencies } from './currency-words.js';
import { isBlank, undecorated, UNITS_PER_CELL, visiblePart } from './graphemes.js';
import type { TextCell, TextRules } from './rules.js';
import { shape } from './shape.js';
import { spell, type Letter } from './spell.js';

/** Enough to tell whether a number goes on, as in `1 234`. */
const LOOK_AHEAD = 6;

/**
 * The cells of a line of text, in reading order: all of them, or else `wanted` and enough of the
 * rest to tell what a cut there would hide.
 */
export function toCells(text: string, wanted: number, rules: TextRules): TextCell[] {
  const letters = toLetters(text, wanted, rules);
  const plainer = { ...rules, transliterate: undefined };
  const read = (answer: string): readonly Letter[] =>
    spell(toLetters(answer, wanted, plainer), plainer, read);

  const cells: TextCell[] = [];
  for (const letter of spell(letters, rules, read)) {
    for (const cell of letter.cells) {
      const folded = fold(cells.at(-1), cell.character, rules);
      if (folded) cells[cells.length - 1] = folded;
      else cells.push(cell);
    }
  }
  return rules.direction?.resolve(cells) ?? cells;
}

function toLetters(text: string, wanted: number, rules: TextRules): Letter[] {
  // Two characters may share a cell: a digit and its period, or a ligature's parts.
  const enough = (rules.foldPunctuation || rules.letterForms ? 2 : 1) * wanted + LOOK_AHEAD;
  const start: string[] = [];
  let count = 0;
  const readable = undecorated(text.slice(0, wanted * UNITS_PER_CELL));
  for (const grapheme of graphemesAndCurrencies(readable, rules)) {
    start.push(grapheme);
    if (visiblePart(grapheme) && ++count > enough && !isBlank(grapheme)) break;
  }

  const letters: Letter[] = [];
  let controls = '';
  for (const grapheme of rules.letterForms?.(start) ?? start) {
    const character = visiblePart(grapheme);
    if (!character) {
      controls += grapheme;
      continue;
    }
    const cells = rules.defined?.has(character)
      ? [{ character }]
      : shape(character, rules.typeface);
    letters.push({
      character,
      cells: controls ? cells.map((cell) => ({ ...cell, controls })) : cells,
    });
    controls = '';
  }
  return letters;
}

/** A glyph cannot carry a mark, so only the ASCII that every ROM table has takes one. */
function fold(
  previous: TextCell | undefined,
  mark: string,
  rules: TextRules,
): TextCell | undefined {
  if (!rules.foldPunctuation || !previous || previous.period || previous.comma) return;
  if (!/^(?![.,\\])[!-~]$/.test(previous.character) || rules.defined?.has(previous.character))
    return;
  if (mark === '.') return { ...previous, period: true };
  if (mark === ',') return { ...previous, comma: true };
}
