// `data-effect="big"`.

import { invalid } from '../../screen/arguments.js';
import type { Size } from '../../screen/frame.js';
import { placeContent } from '../../text/layout/row.js';
import { Widget, type Piece } from '../../text/widget.js';
import { bigDigits } from '../../widgets/big-digits.js';
import { blink } from '../../widgets/blink.js';
import type { Line, Run } from './runs.js';

/** In rows. */
export type BigHeight = 2 | 4;

export const isBig = ({ effect, fill }: Run): boolean => effect === 'big' && fill === undefined;

/** Four rows if every line then fits on the glass, or else two. */
export function bigHeight(lines: readonly Line[], { rows, columns }: Size): BigHeight {
  const bigLines = lines.filter(({ runs }) => runs.some(isBig));
  const widthOf = (run: Run): number => (isBig(run) ? digitsWidth(run.text, 4) : run.text.length);
  const fits = ({ runs }: Line): boolean =>
    runs.reduce((sum, run) => sum + widthOf(run), 0) <= columns;
  return lines.length + 3 * bigLines.length <= rows && bigLines.every(fits) ? 4 : 2;
}

/** All the rows of big digits as one widget, so that text beside the top row cannot shift it alone. */
export function tallDigits({ text, blinks }: Run, height: BigHeight): Widget {
  const slices = slicesOf(text, height).map((slice) => (blinks ? blink(slice) : slice));
  return new Widget({
    text,
    width: digitsWidth(text, height),
    place(field, draft) {
      slices
        .slice(0, draft.rules.rows - field.row)
        .forEach((slice, index) =>
          placeContent(slice, { ...field, row: field.row + index }, draft),
        );
    },
  });
}

function digitsWidth(text: string, height: BigHeight): number {
  return (slicesOf(text, height)[0]?.piece as Piece).width ?? 0;
}

function slicesOf(text: string, rows: BigHeight): Widget[] {
  try {
    return bigDigits(text, { rows, style: 'bold' });
  } catch {
    // The widget's own message would speak of an argument that the markup does not have.
    return invalid('Text with data-effect="big"', "digits, spaces and - : . , '", text);
  }
}
