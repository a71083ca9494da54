import type { FrameCell } from '../screen/frame.js';
import type { Romanisation } from './substitute/romanisation.js';
import type { Typeface } from './font/typeface.js';

/** A cell of a layout, with what the text's later stages need to know of it. */
export interface TextCell extends FrameCell {
  /** A space at which no line breaks and no number ends. */
  readonly noBreak?: boolean;
  /** On the first cell of a stand-in that was chosen before layout: the original, and the stand-in. */
  readonly standIn?: { readonly character: string; readonly shownAs: string };
  /** The invisible direction marks that came before it. */
  readonly controls?: string;
  /** Its bidirectional embedding level, if the text has right-to-left letters. Odd is right to left. */
  readonly level?: number;
  /** On a marquee's edge that cuts a number: the mark to show here if the marquee stands still. */
  readonly restingMark?: TextCell;
  /** On a cell that is blank while it blinks or waits to be typed: the cell as it is when lit. */
  readonly heldBack?: TextCell;
}

/** The Unicode bidirectional algorithm, over cells. */
export interface Direction {
  /** Gives the cells of `text` their levels, if it has a right-to-left letter. */
  resolve(cells: TextCell[], text: string): TextCell[];
  /** Turns a line from reading order to the order of the glass, or back. */
  reorder(cells: readonly TextCell[]): TextCell[];
  /** The text of a line of the glass, in reading order and plain letters. */
  read(cells: readonly TextCell[]): string;
}

/** The font, scripts and module abilities that decide how text becomes cells. */
export interface TextRules {
  readonly typeface: Typeface;
  /** The characters that the caller has drawn. They are taken as they are. */
  readonly defined?: { has(character: string): boolean };
  /** `.` and `,` light the previous cell's own period and comma. */
  readonly foldPunctuation?: boolean | undefined;
  /** Gives letters the forms that their neighbours call for. */
  readonly letterForms?: (graphemes: string[]) => string[];
  /** How the letters of the display's scripts are spelled where the module lacks them. */
  readonly romanisations?: readonly Romanisation[];
  readonly direction?: Direction | undefined;
  /** The ASCII character that the module would show for a cell that it has nothing better for. */
  readonly lastResort?: (cell: FrameCell) => string | undefined;
  /** The caller's text for characters that would be shown as `?`, or for a script's letters. */
  readonly transliterate?: ((text: string) => string | undefined) | undefined;
}
