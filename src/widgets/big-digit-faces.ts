/** What big digits can show, in the order in which each face draws it. */
export const CHARACTERS = "0123456789-:., '";

/** One style at one height. */
export interface Face {
  /** The dark cells between two digits. */
  readonly gap: number;
  /** CHARACTERS in the font's blocks, with a | between them. */
  readonly rows: readonly string[];
}

/** By style and by height. No face has more than eight blocks, since many modules have eight slots. */
export const FACES: Record<'regular' | 'bold', Record<2 | 4, Face>> = {
  regular: {
    // Seven segments. The uprights keep to the inner side of their cells, so digits need no gap.
    // The 1 is centred, or it would look like a part of the next digit.
    2: {
      gap: 0,
      rows: [
        "▐▀▋| ▋ | 〓▋| 〓▋|▐▄▋|▐〓 |▐〓 | ▀▋|▐〓▋|▐〓▋|▄|▪| | | |'",
        '▐▄▋| ▋ |▐▄ | ▄▋|  ▋| ▄▋|▐▄▋|  ▋|▐▄▋| ▄▋| |▪|.|,| | ',
      ],
    },
    // The colon is made of periods, which every ROM has, to keep to eight glyph slots.
    4: {
      gap: 1,
      rows: [
        "▛▜| ▐|▀▜|▀▜|▋▐|▛▀|▛▀|▀▜|▛▜|▛▜|  | | | | |'",
        '▋▐| ▐|▄▟|▄▟|▙▟|▙▄|▙▄| ▐|▙▟|▙▟|▄ |.| | | | ',
        '▋▐| ▐|▋ | ▐| ▐| ▐|▋▐| ▐|▋▐| ▐|  |.| | | | ',
        '▙▟| ▐|▙▄|▄▟| ▐|▄▟|▙▟| ▐|▙▟|▄▟|  | |.|,| | ',
      ],
    },
  },
  // Two dark cells part the digits. With one, they would be no further apart than their own strokes.
  bold: {
    2: {
      gap: 2,
      rows: [
        '█▀█|▀█ |〓〓█|〓〓█|█▄█|█〓〓|█〓〓|▀▀█|█〓█|█〓█|▄▄ | ▪ |   |   |   | ▀ ',
        '█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|   | ▪ | ▄ | ▟ |   |   ',
      ],
    },
    // Code page 437 has all of these, so a pole display needs no glyph slots for them.
    // The 6 and the 9 each lack a corner, or one cell alone would tell them from 5 and 8.
    4: {
      gap: 2,
      rows: [
        '███|██ |███|███|█ █|███| ██|███|███|███|   |   |   |   |   | ▀ ',
        '█ █| █ |▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄ | ■ |   |   |   |   ',
        '█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|   | ■ |   |   |   |   ',
        '███|███|███|███|  █|███|███|  █|███|██ |   |   | ▄ | , |   |   ',
      ],
    },
  },
};
