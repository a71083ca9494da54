import { SPACE, type FrameCell } from '../screen/frame.js';

/** Breaks a line at its spaces, and inside a word only when that is longer than a row. */
export function wrap(cells: readonly FrameCell[], columns: number): FrameCell[][] {
  const rows: FrameCell[][] = [];
  let start = 0;
  do {
    const limit = start + columns;
    const space = limit < cells.length ? cells.lastIndexOf(SPACE, limit) : -1;
    const end = space > start ? space : limit;
    rows.push(cells.slice(start, end));
    for (start = end; cells[start] === SPACE;) start++;
  } while (start < cells.length);
  return rows;
}
