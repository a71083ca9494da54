import { SPACE, type FrameCell } from '../screen/frame.js';
import { dotsOf } from './font.js';

/** What shapes text into cells, besides the text. */
export interface TextRules {
  /** The characters that the caller has drawn. They are taken as they are. */
  readonly defined?: { has(character: string): boolean };
  /** `.` and `,` light the previous cell's own period and comma. */
  readonly foldPunctuation?: boolean | undefined;
}

/** No more than this many UTF-16 units are read for each cell, so hidden text costs nothing. */
export const UNITS_PER_CELL = 64;

/** It looks like `SPACE`, but is another object, so that word wrap can tell them apart. */
const NO_BREAK_SPACE: FrameCell = { character: ' ' };

const LINE_BREAK = /\r\n|[\n-\r\x85\u2028\u2029]/;

let segmenter: Intl.Segmenter | undefined;
let halfWidthKana: Map<string, string> | undefined;

/** The first `limit` lines. */
export function toLines(text: string, limit: number): string[] {
  return text.split(LINE_BREAK, limit);
}

/** Splits text into what readers see as characters, with invisible ones taken out. */
export function* graphemes(text: string): Generator<string> {
  if (/^[ -~]*$/.test(text)) return yield* text;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    // Joiners inside an emoji sequence stay, so that it is still one character.
    const visible = segment.replace(/(?<!\p{DI})\p{DI}+$/u, '');
    if (visible) yield visible.normalize();
  }
}

/** The first `limit` cells of a line of text. */
export function toCells(text: string, limit: number, rules: TextRules): FrameCell[] {
  const cells: FrameCell[] = [];
  for (const grapheme of graphemes(text.slice(0, limit * UNITS_PER_CELL))) {
    for (const cell of rules.defined?.has(grapheme) ? [{ character: grapheme }] : shape(grapheme)) {
      const folded = fold(cells.at(-1), cell.character, rules);
      if (folded) cells[cells.length - 1] = folded;
      else if (cells.push(cell) > limit) return cells.slice(0, limit);
    }
  }
  return cells;
}

/** A glyph cannot carry a mark, so only the ASCII that every ROM table has takes one. */
function fold(
  previous: FrameCell | undefined,
  mark: string,
  rules: TextRules,
): FrameCell | undefined {
  if (!rules.foldPunctuation || !previous || previous.period || previous.comma) return;
  if (!/^(?![.,\\])[!-~]$/.test(previous.character) || rules.defined?.has(previous.character))
    return;
  if (mark === '.') return { ...previous, period: true };
  if (mark === ',') return { ...previous, comma: true };
}

function shape(character: string): FrameCell[] {
  if (/^[\xa0\u2007\u202f]$/.test(character)) return [NO_BREAK_SPACE];
  if (/^\p{White_Space}+$/u.test(character)) return [SPACE];
  if (dotsOf(character)) return [{ character }];
  if (/^[、-ヿ｡-ﾟ]/.test(character)) return kana(character);

  // Full-width forms and ligatures are only other ways to write plain text. Other compatibility
  // forms may change the meaning (10⁵ is not 105), so theirs is a stand-in, and is reported.
  const plain = character.normalize('NFKC');
  if (plain === character) return [{ character }];
  if (/^[ﬀ-ﬆǄ-ǌ！-～￠-￮]$/.test(character))
    return Array.from(plain, (part) => ({ character: part }));
  // A part cannot stand in for the whole: ⅓ is not 1.
  return [plain.length === 1 ? { character, fallback: plain } : { character }];
}

/** The ROMs have half-width katakana only, with each voicing mark in a cell of its own. */
function kana(character: string): FrameCell[] {
  halfWidthKana ??= new Map(
    Array.from({ length: 63 }, (_, index) => {
      const half = String.fromCharCode(0xff61 + index);
      return [half.normalize('NFKC'), half];
    }),
  );
  const table = halfWidthKana;
  return Array.from(character.normalize('NFKD').trim(), (part): FrameCell => {
    const half = table.get(part);
    if (half) return { character: half };
    const katakana = /[ぁ-ゖ]/.test(part) && String.fromCharCode(part.charCodeAt(0) + 0x60);
    return { character: part, fallback: katakana ? (table.get(katakana) ?? katakana) : undefined };
  });
}
