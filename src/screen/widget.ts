import type { FrameCell } from './frame.js';

/** How a widget is laid out and drawn. */
export interface Drawing {
  /** Its cells. Without a width it takes the room that the rest of the row leaves. */
  readonly width?: number | undefined;
  /** Exactly `width` cells. */
  readonly draw: (width: number) => FrameCell[];
  /** For a number: the `room` cells to show in place of its start, if some of it would be lost. */
  readonly cut?: (room: number, mark: FrameCell) => CutDrawing | undefined;
}

export interface CutDrawing {
  readonly cells: FrameCell[];
  readonly text: string;
  readonly shownAs: string;
}

/** Text that moves through a window when it is too long for it. */
export interface Ticker {
  readonly width?: number | undefined;
  readonly text: string;
  /** Milliseconds for each step. */
  readonly interval: number;
  /** Blank cells between the text's end and its next start. */
  readonly gap: number;
  /** Milliseconds to hold still at the start of each lap. */
  readonly pause: number;
}

export const TICKER_DEFAULTS = { interval: 250, gap: 3, pause: 0 };

/** The most UTF-16 units that go round. */
export const MAX_TICKER = 4096;

/** A part of one row, made by `bar`, `sparkline`, `marquee` and the like. */
export class Widget {
  /** @internal */
  readonly part: Drawing | Ticker;

  // Makes the type nominal: its one member is left out of the published declarations.
  declare private readonly brand: never;

  /** @internal */
  constructor(part: Drawing | Ticker) {
    this.part = part;
  }
}
