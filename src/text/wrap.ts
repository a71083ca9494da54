import { SPACE, type FrameCell, type Size } from '../screen/frame.js';
import { toCells, UNITS_PER_CELL, type TextRules } from './characters.js';

/** Breaks a line at its spaces, and inside a word only when that is longer than a row. */
export function wrap(text: string, rules: Size & TextRules): FrameCell[][] {
  const { rows, columns } = rules;
  // With no gap wider than a row, twice a screenful is enough to fill the screen.
  const narrowed = text
    .slice(0, rows * columns * UNITS_PER_CELL)
    .replace(/\s+/g, (gap) => gap.slice(0, columns));
  const cells = toCells(narrowed, 2 * rows * columns, rules);

  const lines: FrameCell[][] = [];
  let start = 0;
  do {
    const line = firstLine(cells.slice(start, start + columns + 1), columns);
    lines.push(line);
    for (start += line.length; cells[start] === SPACE;) start++;
  } while (start < cells.length);
  return lines;
}

function firstLine(cells: FrameCell[], columns: number): FrameCell[] {
  const next = cells[columns];
  if (!next) return cells;
  const space = cells.lastIndexOf(SPACE);
  const afterWord = space > cells.findIndex((cell) => cell !== SPACE);
  if (afterWord) return cells.slice(0, space);
  // A voicing mark stays with its kana.
  return cells.slice(0, /[ﾞﾟ]/.test(next.character) && columns > 1 ? columns - 1 : columns);
}
