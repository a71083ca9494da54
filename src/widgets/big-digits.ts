import { asText, fields, inRange, invalid, oneOf } from '../screen/arguments.js';
import { SPACE, type FrameCell } from '../screen/frame.js';
import { range } from '../screen/range.js';
import { Widget, type CutDrawing } from '../screen/widget.js';
import { toCells } from '../text/cells.js';
import { canonical } from '../text/look-alikes.js';
import { BUILT_IN } from '../text/typeface.js';
import { block } from './blocks.js';
import { MAX_WIDTH } from './width.js';

export interface BigDigitsOptions {
  /** The height in rows. The default is 2. */
  readonly rows?: 2 | 4;
}

const CHARACTERS = "0123456789-:., '";

/** CHARACTERS in the font's blocks, with a | between them, and what parts two digits. */
const FACES = {
  // Seven segments. The uprights keep to the inner side of their cells, so digits need no gap.
  2: {
    gap: '',
    rows: [
      "▐▔▍|  ▍| 〓▍| 〓▍|▐▂▍|▐〓 |▐〓 | ▔▍|▐〓▍|▐〓▍|▂|▪| | | |'",
      '▐▂▍|  ▍|▐▂ | ▂▍|  ▍| ▂▍|▐▂▍|  ▍|▐▂▍| ▂▍| |▪|.|,| | ',
    ],
  },
  // The colon is made of periods, which every ROM has, to keep to eight glyph slots.
  4: {
    gap: ' ',
    rows: [
      "▛▜| ▜|▔▜|▔▜|▍▐|▛▔|▛▔|▔▜|▛▜|▛▜|  | | | | |'",
      '▍▐| ▐|▂▟|▂▟|▙▟|▙▂|▙▂| ▐|▙▟|▙▟|▂ |.| | | | ',
      '▍▐| ▐|▍ | ▐| ▐| ▐|▍▐| ▐|▍▐| ▐|  |.| | | | ',
      '▙▟| ▐|▙▂|▂▟| ▐|▂▟|▙▟| ▐|▙▟|▂▟|  | |.|,| | ',
    ],
  },
};

/**
 * Large digits, with `-`, `:`, `.`, `,`, `'` and spaces, as any locale writes them. Gives a widget
 * for each row, from the top. All digits are equally wide, and so are a space and a colon.
 * `12:34:56` fits 20 columns.
 */
export function bigDigits(text: string | number, options: BigDigitsOptions = {}): Widget[] {
  const { rows = 2 } = fields('options', options, ['rows']);
  const face = FACES[oneOf('rows', rows, [2, 4] as const)];
  const given = asText('text', text);
  inRange('The length of text', given.length, 0, MAX_WIDTH);
  const plain = toAscii(given);

  return face.rows.map((row, index) => {
    const slices = row.split('|');
    const draw = (part: string): FrameCell[] => {
      const spaced = part.replace(/\d(?=\d)/g, `$&${face.gap}`);
      const blocks = Array.from(spaced, (each) => slices[CHARACTERS.indexOf(each)]).join('');
      return Array.from(blocks, block);
    };
    const cells = draw(plain);
    const width = draw(plain.trimEnd()).length;

    /** Keeps whole digits only, as part of one can look like another. */
    function cut(room: number, mark: FrameCell): CutDrawing | undefined {
      if (room >= width) return;
      let kept = plain.slice(0, room);
      while (kept && draw(kept).length >= room) kept = kept.slice(0, -1);
      const end = index === rows - 1 ? mark : SPACE;
      const shown = [...draw(kept), end, ...range(room).map(() => SPACE)].slice(0, room);
      return { cells: shown, text: given, shownAs: room > 0 ? kept + mark.character : '' };
    }
    return new Widget({ width: cells.length, draw: () => cells, cut });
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
