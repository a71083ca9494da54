import { fields, inRange, invalid, oneOf } from '../screen/arguments.js';
import type { FrameCell } from '../screen/frame.js';
import { toCells } from '../text/layout/cells.js';
import { cutMark } from '../text/layout/cut.js';
import { blank, placeLine, reportCut, type Draft, type Field } from '../text/layout/fields.js';
import { canonical } from '../text/substitute/look-alikes.js';
import { placeContent } from '../text/layout/row.js';
import { BUILT_IN } from '../text/font/typeface.js';
import { Widget } from '../text/widget.js';
import { MAX_WIDTH, textArgument } from './arguments.js';
import { CHARACTERS, FACES } from './big-digit-faces.js';
import { block } from './blocks.js';

export interface BigDigitsOptions {
  /** The height in rows. The default is 2. */
  readonly rows?: 2 | 4;
  /**
   * `regular`, the default, fits `12:34:56` in 20 columns. `bold` is made of solid blocks, to be read
   * from across a room, and takes 19 columns for `12:34`.
   */
  readonly style?: 'regular' | 'bold';
}

/**
 * Large digits, with `-`, `:`, `.`, `,`, `'` and spaces, as any locale writes them. Gives a widget
 * for each row, from the top. All digits are equally wide, and so are a space and a colon.
 * With too few rows or glyph slots, it is plain text.
 */
export function bigDigits(text: string | number, options: BigDigitsOptions = {}): Widget[] {
  const { rows = 2, style = 'regular' } = fields('options', options, ['rows', 'style']);
  const heights = FACES[oneOf('style', style, ['regular', 'bold'] as const)];
  const face = heights[oneOf('rows', rows, [2, 4] as const)];
  const given = textArgument(text);
  inRange('The length of text', given.length, 0, MAX_WIDTH);
  const plain = toAscii(given);
  const blocks = Array.from(new Set(face.rows.join('')), block);

  return face.rows.map((row, index) => {
    const slices = row.split('|');
    const draw = (part: string): FrameCell[] => {
      const line = Array.from(part, (each, at) => {
        const gap = /\d\d/.test(part.slice(at, at + 2)) ? face.gap : 0;
        return `${slices[CHARACTERS.indexOf(each)]}${' '.repeat(gap)}`;
      });
      return Array.from(line.join(''), block);
    };
    // Only the top row is listed in `clipped`, and it holds the plain text if that is needed.
    const reported = index === 0 ? given : '';

    /** Keeps whole digits only, as part of one can look like another. */
    function cut(field: Field, draft: Draft): FrameCell[] {
      const mark = cutMark(draft.rules);
      let kept = plain.slice(0, field.width);
      while (kept && draw(kept).length >= field.width) kept = kept.slice(0, -1);
      if (reported) reportCut(reported, field.width > 0 ? kept + mark.character : '', field, draft);
      return index === rows - 1 ? [...draw(kept), mark] : draw(kept);
    }

    function place(field: Field, draft: Draft): void {
      const { rules } = draft;
      blank(field, draft);
      // With no lower half, or in ASCII strokes, a 0 looks like an 8 or a 9.
      if (
        field.row - index + rows > rules.rows ||
        blocks.some((each) => rules.lastResort?.(each))
      ) {
        placeContent(reported, field, draft);
      } else {
        const cells = draw(plain.trimEnd()).length > field.width ? cut(field, draft) : draw(plain);
        placeLine(cells.slice(0, field.width), { ...field, indent: 0 }, draft);
      }
    }
    return new Widget({ width: draw(plain).length, text: reported, place });
  });
}

function toAscii(text: string): string {
  const characters = toCells(text, Infinity, { typeface: BUILT_IN }).map(({ character }) =>
    CHARACTERS.includes(canonical(character))
      ? canonical(character)
      : invalid('Each character of text', "a digit, a space or one of - : . , '", character),
  );
  return characters.join('');
}
