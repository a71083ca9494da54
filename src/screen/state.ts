import type { Position, Size } from './frame.js';
import type { Dots } from './glyph.js';

export type CursorStyle = 'off' | 'on' | 'blink';

/** The lamp test and its opposite. Both hide the cells and leave them stored. */
export type Lamps = 'normal' | 'all-on' | 'all-off';

/** One character place on the glass. */
export interface Cell {
  /** What the dots read as, or U+FFFD for a picture that has no name. */
  readonly character: string;
  /** 35 characters, row by row: `#` for a lit dot and `.` for a dark one. */
  readonly dots: Dots;
  /** The separate segments beside the dots (M202MD20CY). */
  readonly period: boolean;
  readonly comma: boolean;
  /** The separate cursor segment under the dots (M66004). */
  readonly underline: boolean;
  readonly blinking: boolean;
}

export interface Cursor extends Position {
  readonly style: CursorStyle;
  /**
   * `'underline'` lights the bottom dots over the character, `'lone-underline'` hides the character
   * too, `'block'` lights every dot, and `'segment'` is drawn by `Cell.underline` alone.
   */
  readonly shape: 'underline' | 'lone-underline' | 'block' | 'segment';
}

/** A message that the module scrolls by itself. Times are in milliseconds. */
export interface Scroll<Character = Cell> {
  readonly row: number;
  readonly direction: 'left' | 'right';
  readonly interval: number;
  /** On the clock of `performance.now()`. */
  readonly startedAt: number;
  readonly steps: readonly ({ readonly show: Character } | { readonly pause: number } | 'clear')[];
}

/** An immutable snapshot of a module, decoded from the bytes that it was sent. */
export interface DisplayState extends Size {
  /**
   * One string for each row, with one character for each cell. Do not pass it back to `show`: it lacks
   * folded periods and commas, and right-to-left text is in the order of the glass.
   */
  readonly lines: readonly string[];
  /** With right-to-left text on the glass, its rows in reading order and plain letters. */
  readonly readingLines?: readonly string[];
  /** While `blink` or `typewriter` keeps some text dark: the same state with that text lit. */
  readonly steady?: DisplayState;
  /** Row by row, from the top left. */
  readonly cells: readonly Cell[];
  /** From 0 to 1. */
  readonly brightness: number;
  readonly cursor: Cursor;
  /** Milliseconds from one blink to the next. */
  readonly blinkPeriod: number;
  /** The name of the selected ROM table. */
  readonly table: string;
  /** One for each column; empty on a module that has none. */
  readonly bars: readonly boolean[];
  readonly triangles: readonly boolean[];
  readonly lamps: Lamps;
  /** While it runs, its row is blank in `lines` and `cells`: `pictureAt` shows it. */
  readonly scroll: Scroll | undefined;
  /** The settings that only this model has, as its page in the manual lists them. */
  readonly registers: Readonly<Record<string, string | number | boolean>>;
}

/** The measures of a module's glass, in millimetres. */
export interface Glass {
  /** The 5x7 dots of one cell. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** From one cell to the next. */
  readonly columnPitch: number;
  readonly rowPitch: number;
  readonly cursor: Cursor['shape'];
  /** Each cell has its own period and comma. */
  readonly punctuation?: boolean;
  /** Each column has a bar under the first row and a triangle under the last. */
  readonly annunciators?: boolean;
  /** For a glass with only one kind of those marks. The default of each is `annunciators`. */
  readonly bars?: boolean;
  readonly triangles?: boolean;
}
