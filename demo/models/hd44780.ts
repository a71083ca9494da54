// One `send` may hold several of this module's commands: the library gives each its own pulse.

import { hd44780, type Glyph } from 'web-vfd';
import { brightnessChange } from '../check/brightness.js';
import { redefinition } from '../check/common.js';
import {
  CHECKER,
  FLAG,
  FLAG_CELL,
  SOLID,
  type Interview,
  type Outcome,
  type Question,
} from '../check/question.js';
import { findSize, RULER, sizeFound } from '../check/size.js';
import { joinBytes } from '../workbench/bytes.js';
import type { Profile } from '../workbench/profile.js';
import { toBytes } from '../workbench/rom.js';

const { character, clear, cursor, entryMode, functionSet, moveTo } = hd44780.commands;

/** As text, this shows the glyph in slot 0. */
const GLYPH = '\x00';

const write = (codes: string): Uint8Array =>
  joinBytes(...Array.from(codes, (each) => character(each.charCodeAt(0))));

/** Stores glyph 0, and then moves, since text would go on into the next glyph. */
const define = (glyph: Glyph, cell: number): Uint8Array =>
  joinBytes(toBytes(hd44780.dialect.define(0, glyph.join(''))), moveTo(cell));

const NO_DIMMING: Outcome = { finding: 'cannot be set', isUnexpected: true };

function dimming(bytes: Uint8Array, dimmer: Outcome, same: Outcome): Question {
  const change = joinBytes(bytes, entryMode('right'));
  const question = brightnessChange(joinBytes(), change, { dimmer, same, brighter: NO_DIMMING });
  return { ...question, probe: write('WATCH') };
}

const standardDimming = dimming(
  functionSet(25),
  { finding: 'standard', options: { dimming: undefined } },
  { finding: 'not standard' },
);

const noritakeDimming: Question = {
  ...dimming(
    joinBytes(functionSet(100), character(3)),
    { finding: 'works', options: { dimming: 'noritake' } },
    NO_DIMMING,
  ),
  topic: 'Noritake’s brightness',
  step: standardDimming.topic,
};

const glyphs: Question = {
  topic: 'Glyphs',
  about: 'A flag was stored as a glyph, and written between brackets.',
  probe: joinBytes(define(FLAG, 0), write(`[${GLYPH}]`)),
  choices: [{ caption: 'The flag is there', picture: [`[${FLAG_CELL}]`], finding: 'work' }],
};

const characterSet: Question = {
  topic: 'Character set',
  about: 'Some bars, European letters and katakana were written from the ROM.',
  probe: write('\x10\x12\x14\x80\x8b\x92\xb1\xe1\xf4'),
  choices: [{ caption: 'The same', picture: ['▎▋█Äü£ｱäΩ'], finding: 'Japanese' }],
  otherwise: { finding: 'another ROM: only ASCII will be right', isUnexpected: true },
};

function* interview(): Interview {
  yield* findSize(hd44780, write(RULER));
  if (!(yield standardDimming)?.options) yield noritakeDimming;
  yield glyphs;
  const four = write(GLYPH.repeat(4));
  yield {
    ...redefinition(hd44780),
    probe: joinBytes(define(CHECKER, 0), four, define(SOLID, 4), four),
  };
  yield characterSet;
}

export const profile: Profile = {
  rank: 8.5,
  knownAs: 'Samsung 20T202, Futaba M202MD15 and M402SD10, Newhaven M0216MD, Noritake CU-U',
  housing: 'bare',
  baudRates: [],
  spiCaution:
    'This module needs 5 V signals, and must be in serial mode. Most leave the factory in parallel mode: the manual’s page on it names the jumpers.',
  options: [
    {
      name: 'dimming',
      label: 'Dimming',
      choices: [
        [undefined, 'Standard'],
        ['noritake', 'Noritake CU-U'],
      ],
    },
  ],
  // The 00 gives a Noritake its full brightness. Any other module prints it, and is then cleared.
  blankingCommands: [functionSet(100), character(0), entryMode('right'), clear(), cursor('off')],
  interview,
  pictureOptions: sizeFound,
};
