import type { Settings } from '../modules/memory.js';
import type { Position } from '../screen/frame.js';
import { emptyLayout, overlay, type Layout } from '../text/layout.js';

/** What lies over the screen, which goes on beneath it. */
export interface Covers {
  flash: Layout | undefined;
  asleep: boolean;
}

/** A change to what the screen should be. Patches that wait for the line merge into one. */
export interface Patch extends Layout {
  readonly settings: Partial<Settings>;
  readonly covers: Partial<Covers>;
  cursor: Partial<Position> | undefined;
  /** It had cells, which were dropped because a later patch covers the whole screen. */
  superseded?: boolean;
}

export function toPatch(parts: Partial<Patch> = {}): Patch {
  return { ...emptyLayout(), settings: {}, covers: {}, cursor: undefined, ...parts };
}

/** Whether it puts something on the glass, and so takes the screen from raw bytes. */
export function draws({ cells, covers }: Patch): boolean {
  return cells.size > 0 || !!covers.flash || !!covers.asleep;
}

/** Whether it changes a setting or the cursor. */
export function adjusts({ settings, cursor }: Patch): boolean {
  return !!cursor || Object.keys(settings).length > 0;
}

export function merge(earlier: Patch, later: Patch): void {
  overlay(earlier, later);
  Object.assign(earlier.settings, later.settings);
  Object.assign(earlier.covers, later.covers);
  if (later.cursor) earlier.cursor = { ...earlier.cursor, ...later.cursor };
}
