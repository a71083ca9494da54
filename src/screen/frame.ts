import type { Dots } from './glyph.js';

/** What one cell should show. */
export interface FrameCell {
  /** One character as a reader sees it. */
  readonly character: string;
  /**
   * A widget's exact picture. It gets a glyph slot before any text does, unless the ROM has
   * `character` and the font draws that with these very dots.
   */
  readonly dots?: Dots;
  /** The first choice of stand-in, if it cannot be shown as it is. */
  readonly fallback?: string;
  readonly period?: boolean;
  readonly comma?: boolean;
  /** On a cell that is blank for a moment, as when it blinks: what it will show again. */
  readonly heldBack?: FrameCell;
}

/** What the screen should show, row by row. A missing cell is left as it is. */
export type Frame = readonly (FrameCell | undefined)[];

export const SPACE: FrameCell = { character: ' ' };

/** A zero-based place on the screen. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}
