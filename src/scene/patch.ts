import type { Settings } from '../modules/memory.js';
import type { Position } from '../screen/frame.js';
import type { Layout } from '../text/layout.js';

/** A change to what the screen should be. Patches that wait for the line merge into one. */
export interface Patch extends Layout {
  readonly settings: Partial<Settings>;
  cursor: Partial<Position> | undefined;
  /** It had cells, which were dropped because a later patch covers the whole screen. */
  superseded?: boolean;
}

export function toPatch(parts: Partial<Patch> = {}): Patch {
  return { cells: new Map(), loops: [], settings: {}, cursor: undefined, ...parts };
}

/** Whether it only asks for the scene to be drawn again as it is. */
export function isEmpty({ cells, settings, cursor }: Patch): boolean {
  return cells.size === 0 && !cursor && Object.keys(settings).length === 0;
}

/** Draws `later` over `earlier`. A marquee stops if any of its cells is drawn over. */
export function overlay(earlier: Layout, later: Layout): void {
  const covered = [...later.cells.keys()];
  const untouched = earlier.loops.filter(
    ({ start, width }) => !covered.some((cell) => cell >= start && cell < start + width),
  );
  earlier.loops = [...untouched, ...later.loops];
  later.cells.forEach((cell, index) => earlier.cells.set(index, cell));
}

export function merge(earlier: Patch, later: Patch): void {
  overlay(earlier, later);
  Object.assign(earlier.settings, later.settings);
  if (later.cursor) earlier.cursor = { ...earlier.cursor, ...later.cursor };
}
