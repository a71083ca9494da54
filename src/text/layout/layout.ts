import { SPACE, type Position, type Size } from '../../screen/frame.js';
import { range } from '../../screen/range.js';
import type { TextCell, TextRules } from '../rules.js';
import { atRest, type Animation, type CellRange } from './animation.js';

export type LayoutRules = Size & TextRules;

/**
 * A text or number that did not fit. The position is where it starts, or would have started.
 *
 * Trailing spaces and the text of a marquee are not listed. Of the rows below the screen, the first
 * that has text is listed, if it is one of the next eight.
 */
export interface Clipped extends Position {
  /** The whole text, as it was given. */
  readonly text: string;
  /** The part that is on the glass, in reading order. */
  readonly shownAs: string;
}

/** Some cells of the screen, by index, with the animations and the cuts among them. */
export interface Layout {
  readonly cells: Map<number, TextCell>;
  /** In the order in which they are drawn, so that an effect comes after what it acts on. */
  animations: Animation[];
  /** Drawn onto another layout, it stops all of that one's animations, not just those it covers. */
  stopsAnimations?: boolean;
  /** Each cut with the index of its cell. It is dropped when that cell is drawn over or cut again. */
  cuts: [number, Clipped][];
}

export function emptyLayout(): Layout {
  return { cells: new Map(), animations: [], cuts: [] };
}

export function put(layout: Layout, start: number, cells: readonly TextCell[]): void {
  cells.forEach((cell, index) => layout.cells.set(start + index, cell));
}

export function spaces(count: number): TextCell[] {
  return Array<TextCell>(count).fill(SPACE);
}

export function cellsIn({ cells }: Layout, { start, width }: CellRange): TextCell[] {
  return range(width, start).map((index) => cells.get(index) ?? SPACE);
}

/** Draws `later` onto `earlier`, which it changes. An animation stops if any of its cells is covered. */
export function overlay(earlier: Layout, later: Layout): void {
  const stops = ({ start, width }: Animation): boolean =>
    !!later.stopsAnimations || range(width, start).some((index) => later.cells.has(index));
  const stopped = earlier.animations.filter(stops);
  for (const each of stopped) put(earlier, each.start, cellsIn(earlier, each).map(atRest));
  const running = earlier.animations.filter((each) => !stopped.includes(each));
  earlier.animations = [...running, ...later.animations];
  const cutAgain = new Map(later.cuts);
  const standing = earlier.cuts.filter(([cell]) => !later.cells.has(cell) && !cutAgain.has(cell));
  earlier.cuts = [...standing, ...later.cuts];
  later.cells.forEach((cell, index) => earlier.cells.set(index, cell));
}
