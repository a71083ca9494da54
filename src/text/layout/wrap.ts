import { toCells } from './cells.js';
import { overflows, placeStill } from './cut.js';
import { placeLine, type Draft, type Field } from './fields.js';
import { UNITS_PER_CELL } from '../unicode/graphemes.js';
import { overflowMarquee, placeMarquee } from './marquee.js';
import { splitNumber } from './numbers.js';
import { withLessPadding } from './padding.js';
import type { TextCell } from '../rules.js';

/**
 * Breaks a line at its spaces, and inside a word or a number only when that is longer than a row.
 *
 * @returns The row after its last.
 */
export function placeWrapped(text: string, field: Field, draft: Draft): number {
  const { rows, columns } = draft.rules;
  // Once no gap is wider than a row, two screenfuls of cells are enough to fill the screen.
  const readable = rows * columns * UNITS_PER_CELL;
  const narrowed = text.slice(0, readable).replace(/\s+/g, (gap) => gap.slice(0, columns));
  const whole = { text: narrowed, cells: toCells(narrowed, 2 * rows * columns, draft.rules) };
  const tighter = withLessPadding([whole], columns).get(whole);
  const { cells } = tighter && !overflows(tighter.cells, columns) ? tighter : whole;

  let { row } = field;
  let start = 0;
  do {
    const rest = cells.slice(start);
    const passage = { text, cells: rest, fitting: firstLine(rest, columns) };
    const line = { ...field, row };
    const marquee = overflowMarquee(passage, line, draft);
    if (row < rows - 1) placeLine(rest.slice(0, passage.fitting), line, draft);
    else if (marquee) placeMarquee({ ...marquee, text: narrowed }, line, draft, start);
    else placeStill(passage, line, draft);
    for (start += passage.fitting; isGap(cells[start]);) start++;
  } while (++row < rows && start < cells.length);
  return row;
}

function isGap(cell: TextCell | undefined): boolean {
  return cell?.character === ' ' && !cell.noBreak;
}

/** How many of the cells go on the first row. */
function firstLine(cells: readonly TextCell[], columns: number): number {
  const next = cells[columns];
  if (!next) return cells.length;
  const firstWord = cells.findIndex((cell) => !isGap(cell));
  const gap = cells.slice(0, columns + 1).findLastIndex(isGap);
  // A voicing mark stays with its kana.
  const full = /[ﾞﾟ]/.test(next.character) && columns > 1 ? columns - 1 : columns;
  const end = gap > firstWord ? gap : full;
  const number = splitNumber(cells.slice(0, 2 * columns), end) ?? 0;
  // A number moves whole to the next row, unless it starts this one and would not fit there either.
  if (number <= firstWord) return end;
  return isGap(cells[number - 1]) ? number - 1 : number;
}
