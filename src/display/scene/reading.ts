// Adds to the mirror's state what its bytes cannot tell: how the text reads.

import { linesOf } from '../../modules/core/to-state.js';
import type { Frame } from '../../screen/frame.js';
import { DARK, type Dots } from '../../screen/glyph.js';
import type { DisplayState } from '../../screen/state.js';
import { lit } from '../../text/layout/animation.js';
import { readingLines } from '../../text/layout/arrange.js';
import type { LayoutRules } from '../../text/layout/layout.js';
import type { TextCell } from '../../text/rules.js';

type Cells = readonly (TextCell | undefined)[];

/** What decides the pictures of cells that are not on the glass. */
export interface PictureSource {
  readonly defined: ReadonlyMap<string, Dots>;
  /** The character that each of these cells would be shown as. */
  preview(cells: Frame): readonly (string | undefined)[];
}

/** The state with `readingLines` and `steady`, where `frame` calls for them. */
export function withReading(
  state: DisplayState,
  frame: Cells,
  rules: LayoutRules,
  pictures: PictureSource,
): DisplayState {
  const now = withReadingLines(state, frame, rules);
  if (!frame.some((cell) => cell?.heldBack)) return now;

  const litFrame = frame.map((cell) => cell && lit(cell));
  const shownAs = pictures.preview(litFrame);
  const cells = state.cells.map((dark, at) => {
    const wanted = frame[at]?.heldBack;
    if (!wanted) return dark;
    const { period = false, comma = false } = wanted;
    const character = shownAs[at] ?? wanted.character;
    const own = character === wanted.character ? wanted.dots : undefined;
    const dots = own ?? pictures.defined.get(character) ?? rules.typeface.dotsOf(character);
    return Object.freeze({ ...dark, character, dots: dots ?? DARK, period, comma });
  });
  const lines = linesOf(cells, state);
  const steady = { ...state, cells: Object.freeze(cells), lines: Object.freeze(lines) };
  return Object.freeze({
    ...now,
    steady: withReadingLines(Object.freeze(steady), litFrame, rules),
  });
}

function withReadingLines(state: DisplayState, frame: Cells, rules: LayoutRules): DisplayState {
  const lines = readingLines(frame, rules);
  return lines ? Object.freeze({ ...state, readingLines: Object.freeze(lines) }) : state;
}
