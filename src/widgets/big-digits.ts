import { fields, inRange, invalid, oneOf, string } from '../screen/arguments.js';
import { Widget } from '../screen/widget.js';
import { block } from './blocks.js';
import { MAX_WIDTH } from './width.js';

export interface BigDigitsOptions {
  /** The height in rows. The default is 2. */
  readonly rows?: 2 | 4;
}

const CHARACTERS = '0123456789-:., ';

/** CHARACTERS in the font's blocks, with a | between them, and what parts two digits. */
const FACES = {
  // Seven segments. The uprights keep to the inner side of their cells, so digits need no gap.
  2: {
    gap: '',
    rows: [
      '▐▔▍|  ▍| 〓▍| 〓▍|▐▂▍|▐〓 |▐〓 | ▔▍|▐〓▍|▐〓▍|▂|▪| | | ',
      '▐▂▍|  ▍|▐▂ | ▂▍|  ▍| ▂▍|▐▂▍|  ▍|▐▂▍| ▂▍| |▪|.|,| ',
    ],
  },
  // The colon is made of periods, which every ROM has, to keep to eight glyph slots.
  4: {
    gap: ' ',
    rows: [
      '▛▜| ▜|▔▜|▔▜|▍▐|▛▔|▛▔|▔▜|▛▜|▛▜|  | | | | ',
      '▍▐| ▐|▂▟|▂▟|▙▟|▙▂|▙▂| ▐|▙▟|▙▟|▂ |.| | | ',
      '▍▐| ▐|▍ | ▐| ▐| ▐|▍▐| ▐|▍▐| ▐|  |.| | | ',
      '▙▟| ▐|▙▂|▂▟| ▐|▂▟|▙▟| ▐|▙▟|▂▟|  | |.|,| ',
    ],
  },
};

/**
 * Large digits, with `-`, `:`, `.`, `,` and spaces. Gives a widget for each row, from the top.
 * All digits are equally wide, and so are a space and a colon. `12:34:56` fits 20 columns.
 */
export function bigDigits(text: string, options: BigDigitsOptions = {}): Widget[] {
  const { rows = 2 } = fields('options', options, ['rows']);
  const face = FACES[oneOf('rows', rows, [2, 4] as const)];
  inRange('The length of text', string('text', text).length, 0, MAX_WIDTH);
  for (const character of text) {
    if (!CHARACTERS.includes(character)) {
      invalid('Each character of text', 'a digit, a space or one of - : . ,', character);
    }
  }
  const spaced = text.replace(/\d(?=\d)/g, `$&${face.gap}`);
  return face.rows.map((row) => {
    const slices = row.split('|');
    const blocks = Array.from(spaced, (each) => slices[CHARACTERS.indexOf(each)]).join('');
    return new Widget({ width: blocks.length, draw: () => Array.from(blocks, block) });
  });
}
