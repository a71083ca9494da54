// A program that pads its own rows counts € as one cell. Where it becomes EUR, the padding gives way.

import type { TextCell } from '../rules.js';
import {
  graphemes,
  UNITS_PER_CELL,
  visiblePart,
  withoutTerminalCodes,
} from '../unicode/graphemes.js';
import type { Passage } from './cut.js';

/** A run of spaces in one of the passages. */
interface Gap {
  readonly passage: Passage;
  readonly start: number;
  /** How many of its spaces can go. */
  spare: number;
  taken: number;
}

/**
 * Narrows the widest gaps in texts that stand side by side, if they fit `room` as they were written
 * but not as they are spelled. Words keep one space between them.
 *
 * @returns The passages that have changed, by the ones that they replace.
 */
export function withLessPadding(passages: readonly Passage[], room: number): Map<Passage, Passage> {
  const all = passages.flatMap(({ cells }) => cells);
  const needed = all.findLastIndex(({ character }) => character !== ' ') + 1;
  if (needed <= room || writtenWidth(passages, all, room) > room) return new Map();

  const gaps = findGaps(passages, needed);
  for (let excess = needed - room; excess > 0; excess--) {
    const most = Math.max(0, ...gaps.map(({ spare }) => spare));
    const widest = gaps.findLast(({ spare }) => spare === most);
    if (!widest || most === 0) break;
    widest.spare--;
    widest.taken++;
  }
  const isTaken = (passage: Passage, at: number): boolean =>
    gaps.some((gap) => gap.passage === passage && at >= gap.start && at < gap.start + gap.taken);
  return new Map(
    passages.map((each) => [
      each,
      { ...each, cells: each.cells.filter((_, at) => !isTaken(each, at)) },
    ]),
  );
}

/** The cells that the texts would take with one for each character. It stops soon after `room`. */
function writtenWidth(
  passages: readonly Passage[],
  cells: readonly TextCell[],
  room: number,
): number {
  const folded = cells.filter(({ period, comma }) => period ?? comma).length;
  const start = passages.map(({ text }) => text.slice(0, room * UNITS_PER_CELL)).join('');
  let width = -folded;
  for (const grapheme of graphemes(withoutTerminalCodes(start).trimEnd())) {
    if (visiblePart(grapheme) && ++width > room) break;
  }
  return width;
}

/** The gaps among the first `count` cells of the passages. */
function findGaps(passages: readonly Passage[], count: number): Gap[] {
  let before = 0;
  return passages.flatMap((passage) => {
    const { cells } = passage;
    const shape = cells.map(({ character }) => (character === ' ' ? ' ' : 'x')).join('');
    const runs = shape.slice(0, Math.max(0, count - before)).matchAll(/ +/g);
    const gaps = Array.from(runs, ({ 0: { length }, index: start }) => {
      const isIndent = before + start === 0;
      return { passage, start, spare: isIndent ? length : length - 1, taken: 0 };
    });
    before += cells.length;
    return gaps;
  });
}
