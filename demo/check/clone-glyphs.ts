// Finds out whether a clone can draw glyphs, which way up, how many, and at what cost to itself.

import type { Glyph, Module } from 'web-vfd';
import { range } from '../workbench/lists.js';
import type { OptionField } from '../workbench/profile.js';
import {
  CHECKER,
  CHECKER_CELL,
  FLAG,
  FLAG_CELL,
  FLIPPED_CELL,
  SOLID,
  SOLID_CELL,
  wire,
} from './question.js';
import type { Choice, Interview, Question } from './question.js';

/** What `glyphs: true` counts on, and then what is worth having. */
const CAPACITIES = [11, 4];

export const GLYPHS_FIELD: OptionField = {
  name: 'glyphs',
  label: 'Glyphs',
  choices: [
    [false, 'None'],
    [true, 'Up to 11'],
  ],
};

export const BIT_ORDER_FIELD: OptionField = {
  name: 'bitOrder',
  label: 'Bit order',
  choices: [
    ['msb-top', 'As Epson’s'],
    ['lsb-top', 'Upside down'],
  ],
};

/** The mirror draws what the unit may turn out to have in a page. */
export const withManyGlyphs = (): { glyphs: number } => ({ glyphs: 20 });

/** The bytes that store these glyphs, and those that write them in parentheses. */
function bytesFor(module: Module, glyphs: readonly Glyph[]): Record<'store' | 'show', Uint8Array> {
  const { dialect } = module.configure?.({ glyphs: CAPACITIES[0] }) ?? module;
  const slots = dialect.slots.slice(0, glyphs.length);
  const blankRow = (row: number): Uint8Array => wire(dialect.moves.to(20 * row), ' '.repeat(20));
  return {
    store: wire(...slots.map((slot, index) => dialect.define(slot, glyphs[index]?.join('') ?? ''))),
    // A unit with no glyphs has taken the definitions for text, and one that was off may greet.
    show: wire(
      wire(dialect.filler, dialect.prepare, blankRow(1), blankRow(0), dialect.moves.to(0)),
      wire('(', ...slots.map((code) => dialect.put({ code })), ')'),
    ),
  };
}

function support(module: Module, mayFlip: boolean): Question {
  const { store, show } = bytesFor(module, [FLAG]);
  const upright: Choice = {
    caption: 'A flag on a pole',
    picture: [`(${FLAG_CELL})`],
    finding: 'work',
    options: { glyphs: 1, ...(mayFlip && { bitOrder: undefined }) },
  };
  const flipped: Choice = {
    caption: 'It is upside down',
    picture: [`(${FLIPPED_CELL})`],
    finding: 'work, with bit 0 at the top',
    options: { glyphs: 1, bitOrder: 'lsb-top' },
  };
  return {
    topic: 'Glyphs',
    about:
      'The button puts a glyph in place of one rare character. Some clones are said to write each glyph to their EEPROM: skip this if you would rather not.',
    probe: wire('Press the button'),
    followUp: { label: 'Draw a glyph', bytes: wire(store, show) },
    choices: mayFlip ? [upright, flipped] : [upright],
    otherwise: { finding: 'do not work', options: { glyphs: undefined } },
  };
}

function storage(module: Module, seen: Choice): Question {
  return {
    topic: 'Glyphs without power',
    about:
      'Turn the display off and on, and press the button. A unit that keeps its glyphs would wear out, as the library redraws them all day.',
    probe: wire('Turn me off and on'),
    followUp: { label: 'Write its code', bytes: bytesFor(module, [FLAG]).show },
    likeliest: 'neither',
    choices: [
      {
        caption: 'The flag is still there',
        picture: seen.picture,
        finding: 'are stored, so they are left off',
        options: { glyphs: undefined },
      },
    ],
    otherwise: { finding: 'are forgotten' },
  };
}

function capacity(module: Module, count: number): Question {
  const byTurns = <Item>(even: Item, odd: Item): Item[] =>
    range(count).map((index) => (index % 2 ? odd : even));
  const { store, show } = bytesFor(module, byTurns(CHECKER, SOLID));
  return {
    topic: `Room for ${count} glyphs`,
    about: 'They were stored, and written in parentheses.',
    probe: wire(store, show),
    choices: [
      {
        caption: `All ${count}, by turns`,
        picture: [`(${byTurns(CHECKER_CELL, SOLID_CELL).join('')})`],
        finding: 'yes',
        options: { glyphs: count === CAPACITIES[0] || count },
      },
    ],
    otherwise: { finding: 'no' },
  };
}

/** @param mayFlip - Makers of this command set disagree on the order of a glyph's bits. */
export function* findGlyphs(module: Module, { mayFlip }: { mayFlip: boolean }): Interview {
  const first = support(module, mayFlip);
  const outcome = yield first;
  const seen = first.choices.find((choice) => choice === outcome);
  if (!seen) return;
  const second = storage(module, seen);
  if ((yield second) === second.choices[0]) return;
  for (const count of CAPACITIES) {
    const question = capacity(module, count);
    if ((yield question) === question.choices[0]) return;
  }
}
