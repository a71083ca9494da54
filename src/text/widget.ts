import type { Animation, CellRange } from './layout/animation.js';
import type { Draft, Field } from './layout/fields.js';

/** A text or widget, ready for its place in a row. */
export interface Piece {
  /** In cells. Without a width it takes a share of the room that the rest of the row leaves. */
  readonly width: number | undefined;
  /** Its text, for `clipped` if it falls below the screen. */
  readonly text?: string;
  /** The field is narrower than `width` where the row ends first. */
  place(field: Field, draft: Draft): void;
}

/** Content that is laid out as it would be alone, and then made to change with time. */
export interface Effect {
  readonly runs: readonly (string | Widget)[];
  /** The text of its runs, for `clipped` if it falls below the screen. */
  readonly text: string;
  /** @param range - Cells that one of its runs has just been placed in. At least one. */
  animate(range: CellRange, draft: Draft): Animation;
}

/** A part of one row, made by `bar`, `sparkline`, `marquee` and the like. */
export class Widget {
  /** @internal */
  readonly piece: Piece | Effect;

  // Makes the type nominal: its one member is left out of the published declarations.
  declare private readonly brand: never;

  /** @internal */
  constructor(piece: Piece | Effect) {
    this.piece = piece;
  }

  /**
   * Goes by shape, since a page with two script files has two copies of this class.
   *
   * @internal
   */
  static [Symbol.hasInstance](value: unknown): boolean {
    const { piece } = Object(value) as { piece?: Partial<Piece & Effect> };
    return typeof (piece?.place ?? piece?.animate) === 'function';
  }
}
