import { toCells } from './cells.js';
import { UNITS_PER_CELL } from './graphemes.js';
import { placeLine, placeText, type Field, type Job } from './pieces.js';
import type { TextCell } from './rules.js';

/**
 * Breaks a line at its spaces, and inside a word only when that is longer than a row.
 *
 * @returns The row after its last.
 */
export function placeWrapped(text: string, field: Field, job: Job): number {
  const { rows, columns } = job.rules;
  // With no gap wider than a row, twice a screenful is enough to fill the screen.
  const readable = rows * columns * UNITS_PER_CELL;
  const narrowed = text.slice(0, readable).replace(/\s+/g, (gap) => gap.slice(0, columns));
  const cells = toCells(narrowed, 2 * rows * columns, job.rules);

  let { row } = field;
  let start = 0;
  do {
    const rest = cells.slice(start);
    const length = firstLine(rest, columns);
    if (row < rows - 1) placeLine(rest.slice(0, length), { ...field, row }, job);
    else placeText(narrowed, rest, { ...field, row }, job, start, length);
    for (start += length; isGap(cells[start]);) start++;
  } while (++row < rows && start < cells.length);
  return row;
}

function isGap(cell: TextCell | undefined): boolean {
  return cell?.character === ' ' && !cell.noBreak;
}

function firstLine(cells: readonly TextCell[], columns: number): number {
  const next = cells[columns];
  if (!next) return cells.length;
  const gap = cells.slice(0, columns + 1).findLastIndex(isGap);
  if (gap > cells.findIndex((cell) => !isGap(cell))) return gap;
  // A voicing mark stays with its kana.
  return /[ﾞﾟ]/.test(next.character) && columns > 1 ? columns - 1 : columns;
}
