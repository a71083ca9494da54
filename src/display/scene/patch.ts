import type { Settings } from '../../modules/core/memory.js';
import type { Position } from '../../screen/frame.js';
import { emptyLayout, overlay, type Layout } from '../../text/layout/layout.js';

/** What hides the main screen. Sleep is on top of a flash, and a flash on top of `idle`. */
export interface OverlayState {
  asleep: boolean;
  flash: Layout | undefined;
  idle: Layout | undefined;
}

export const NO_OVERLAYS: Readonly<OverlayState> = {
  asleep: false,
  flash: undefined,
  idle: undefined,
};

/** A change to what the screen should be. Patches that wait for the line merge into one. */
export interface Patch extends Layout {
  readonly settings: Partial<Settings>;
  readonly overlays: Partial<OverlayState>;
  cursor: Partial<Position> | undefined;
  /** It had cells, which were dropped because a later patch sets the whole screen. */
  superseded?: boolean;
}

export function toPatch(parts: Partial<Patch> = {}): Patch {
  return { settings: {}, overlays: {}, cursor: undefined, ...emptyLayout(), ...parts };
}

export function hasOverlay({ asleep, flash, idle }: Partial<OverlayState>): boolean {
  return !!(asleep || flash || idle);
}

/** Whether it puts something on the glass, and so takes the screen from raw bytes. */
export function draws({ cells, overlays }: Patch): boolean {
  return cells.size > 0 || hasOverlay(overlays);
}

/** Whether it changes a setting or the cursor. */
export function adjusts({ settings, cursor }: Patch): boolean {
  return !!cursor || Object.keys(settings).length > 0;
}

export function merge(earlier: Patch, later: Patch): void {
  overlay(earlier, later);
  earlier.stopsAnimations ||= later.stopsAnimations;
  Object.assign(earlier.settings, later.settings);
  Object.assign(earlier.overlays, later.overlays);
  if (later.cursor) earlier.cursor = { ...earlier.cursor, ...later.cursor };
}
