// Finds out whether a clone can draw glyphs, in which format, which way up, and how many.
//
// Some clones write each glyph to EEPROM, which wears out. So only one glyph is sent, and nothing is
// recommended, until the owner has confirmed that the unit forgets it without power.

import type { Glyph, Module } from 'web-vfd';
import { joinBytes } from '../workbench/bytes.js';
import { range } from '../workbench/lists.js';
import type { ModuleOptions } from '../workbench/models.js';
import type { OptionField } from '../workbench/profile.js';
import { configured } from './configured.js';
import {
  CHECKER,
  CHECKER_CELL,
  FLAG,
  FLAG_CELL,
  FLIPPED_CELL,
  SOLID,
  SOLID_CELL,
} from './question.js';
import type { Choice, Interview, Question } from './question.js';

/** One way in which units of a command set take a glyph. */
export interface GlyphFormat {
  /** The heading of its question. */
  readonly topic: string;
  /** The options that select it. */
  readonly options: ModuleOptions;
  /** The `bitOrder` to pass if the glyph comes out upside down, where makers disagree on it. */
  readonly otherBitOrder?: string;
  /** How many glyphs `glyphs: true` means in this format. */
  readonly usualCapacity: number;
}

export const EPSON_FORMAT: GlyphFormat = {
  topic: 'Glyphs',
  options: {},
  otherBitOrder: 'lsb-top',
  usualCapacity: 11,
};

export const LD220_FORMAT: GlyphFormat = {
  topic: 'Glyphs in the HP LD220’s format',
  options: { glyphFormat: 'ld220' },
  otherBitOrder: 'msb-top',
  usualCapacity: 9,
};

export const LOGIC_CONTROLS_FORMAT: GlyphFormat = {
  topic: 'Glyphs',
  options: {},
  usualCapacity: 1,
};

const STEP = 'Glyphs';

/** The check looks for no more than this, the most that any driver is known to load in a clone. */
const MOST_GLYPHS = 11;

export const BIT_ORDER_FIELD: OptionField = {
  name: 'bitOrder',
  label: 'Bit order',
  choices: [
    [undefined, 'The usual one'],
    ['msb-top', 'Bit 6 at the top (Epson)'],
    ['lsb-top', 'Bit 0 at the top'],
  ],
};

/** Lets the mirror draw the pages that have been found, and any other character as a glyph. */
export function clonePictureOptions({ codePages }: ModuleOptions): ModuleOptions {
  // No picture is longer than one row, so 20 glyphs are enough.
  return { codePages, glyphs: 20 };
}

interface GlyphBytes {
  readonly define: Uint8Array;
  /** Writes the glyphs' codes in parentheses, on a blank screen. */
  readonly write: Uint8Array;
  /** What the ROM has at the first glyph's code. */
  readonly romCharacter: string;
}

function bytesFor(module: Module, format: GlyphFormat, glyphs: readonly Glyph[]): GlyphBytes {
  const { dialect } = configured(module, { ...format.options, glyphs: glyphs.length });
  const { slots, moves } = dialect;
  const dots = new Map(slots.map((slot, index) => [slot, glyphs[index]?.join('') ?? '']));
  const blankRow = (row: number): Uint8Array => joinBytes(moves.to(20 * row), ' '.repeat(20));
  return {
    define: joinBytes(
      dialect.defineAll?.(dots) ??
        joinBytes(...Array.from(dots, (entry) => dialect.define(...entry))),
    ),
    // A unit with no glyphs has shown the definitions as text, and one that was off may show a
    // welcome message. A reset would remove both, but also the glyphs.
    write: joinBytes(
      joinBytes(dialect.filler, dialect.prepare, blankRow(1), blankRow(0), moves.to(0)),
      joinBytes('(', ...slots.map((code) => dialect.put({ code })), ')'),
    ),
    romCharacter: String.fromCharCode(dialect.hiding?.code(slots[0] ?? 0) ?? 0),
  };
}

function supportQuestion(module: Module, format: GlyphFormat): Question {
  const { define, write } = bytesFor(module, format, [FLAG]);
  const upright: Choice = {
    caption: 'A flag on a pole',
    picture: [`(${FLAG_CELL})`],
    finding: 'work',
  };
  const flipped: Choice = {
    caption: 'It is upside down',
    picture: [`(${FLIPPED_CELL})`],
    finding: 'work, with the other bit order',
  };
  return {
    topic: format.topic,
    step: STEP,
    about:
      'The button sends one glyph. Some clones are said to write each glyph to their EEPROM: skip this if you would rather not. Every dot must match.',
    probe: joinBytes('Press the button'),
    followUp: { label: 'Draw a glyph', bytes: joinBytes(define, write) },
    choices: format.otherBitOrder ? [upright, flipped] : [upright],
    otherwise: { finding: 'do not work', options: { glyphs: undefined } },
  };
}

/** @param options - What to recommend if the unit has forgotten the glyph. */
function storageQuestion(
  { write, romCharacter }: GlyphBytes,
  flag: Choice,
  options: ModuleOptions,
): Question {
  const reason =
    'A unit that still shows the flag saves glyphs in EEPROM. That would wear it out, so glyphs then stay off.';
  return {
    topic: 'Glyphs without power',
    step: STEP,
    about: `Turn the display off and on, and press the button. ${reason}`,
    probe: joinBytes('Turn me off and on'),
    // A display that USB powers was off meanwhile. One with its own supply may not have been.
    afterReconnection: {
      about: `If the display was just without power, press the button. If it stayed lit, turn it off and on first. ${reason}`,
      probe: joinBytes('Connected again'),
    },
    followUp: { label: 'Look for the glyph', bytes: write },
    choices: [
      {
        caption: 'The flag is gone',
        picture: [`(${romCharacter})`],
        finding: 'are forgotten',
        options,
      },
      {
        caption: 'The flag is still there',
        picture: flag.picture,
        finding: 'are stored, so they are left off',
        options: { glyphs: undefined },
      },
    ],
    otherwise: { finding: 'may be stored, so they are left off', options: { glyphs: undefined } },
  };
}

/** `glyphs: true` for the usual capacity, and otherwise the number. */
function glyphsOption(format: GlyphFormat, count: number): ModuleOptions {
  return { glyphs: count === format.usualCapacity ? true : count };
}

function capacityQuestion(module: Module, format: GlyphFormat, count: number): Question {
  const alternating = <Item>(even: Item, odd: Item): Item[] =>
    range(count).map((index) => (index % 2 ? odd : even));
  const { define, write } = bytesFor(module, format, alternating(CHECKER, SOLID));
  return {
    topic: `Room for ${count} glyphs`,
    step: STEP,
    about: `This finds how many glyphs your unit holds. Count them: there should be ${count}, with no other character between the parentheses.`,
    probe: joinBytes(define, write),
    choices: [
      {
        caption: `All ${count}, alternating`,
        picture: [`(${alternating(CHECKER_CELL, SOLID_CELL).join('')})`],
        finding: 'yes',
        options: glyphsOption(format, count),
      },
    ],
    otherwise: { finding: 'no' },
  };
}

/** Tries the usual capacity first, and then halves the range. A Posiflex gets 11, 6, 3 and 4. */
function* findCapacity(module: Module, format: GlyphFormat): Interview {
  let [fits, tooMany] = [1, MOST_GLYPHS + 1];
  let count = Math.max(2, format.usualCapacity);
  while (fits < count) {
    const question = capacityQuestion(module, format, count);
    const outcome = yield question;
    if (!outcome) return;
    if (outcome === question.choices[0]) fits = count;
    else tooMany = count;
    count = Math.floor((fits + tooMany) / 2);
  }
}

/** @param formats - The formats that units of this command set may have, the likeliest first. */
export function* findGlyphs(module: Module, formats: readonly GlyphFormat[]): Interview {
  for (const format of formats) {
    const support = supportQuestion(module, format);
    const outcome = yield support;
    // An owner who skips the first glyph wants none to be sent.
    if (!outcome) return;
    const flag = support.choices.find((choice) => choice === outcome);
    if (!flag) continue;

    const isUpright = flag === support.choices[0];
    const storage = storageQuestion(bytesFor(module, format, [FLAG]), flag, {
      ...format.options,
      ...glyphsOption(format, 1),
      ...(format.otherBitOrder && { bitOrder: isUpright ? undefined : format.otherBitOrder }),
    });
    if ((yield storage) === storage.choices[0]) yield* findCapacity(module, format);
    return;
  }
}
