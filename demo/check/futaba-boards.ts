// What the 8-MD-06INKM and the 16-SD-13GINK share. Each command needs its own chip-select pulse, so
// every probe is a list of commands.

import type { md06inkm } from 'web-vfd';
import { joinBytes } from '../workbench/bytes.js';
import type { Profile } from '../workbench/profile.js';
import { redefinition } from './common.js';
import { CHECKER, FLAG, FLAG_CELL, FLIPPED_CELL, NOT_RELIED_ON, SOLID } from './question.js';
import type { Interview, Question } from './question.js';

type FutabaBoard = typeof md06inkm;

const LETTERS = 'ABCDEFGHIJKLMNOP';
/** As text, this shows the glyph in slot 0. */
const GLYPH = '\x00';

function digitOrder({ columns, commands }: FutabaBoard): Question {
  const letters = LETTERS.slice(0, columns);
  return {
    topic: 'Digits',
    about: `${columns} letters were written. They should fill the glass exactly.`,
    probe: [commands.write(0, letters)],
    choices: [
      { caption: 'In order', picture: [letters], finding: `${columns}, from the left` },
      {
        caption: 'Backwards',
        picture: [Array.from(letters).reverse().join('')],
        finding: `${columns}, from the right`,
        isUnexpected: true,
      },
    ],
    otherwise: { finding: 'differ: check the wiring, and the model’s size', isUnexpected: true },
  };
}

function glyphDirection({ commands }: FutabaBoard): Question {
  return {
    topic: 'Glyphs',
    about: 'A flag was stored as a glyph, and written between brackets.',
    probe: [commands.defineGlyph(0, FLAG), commands.write(0, `[${GLYPH}]`)],
    choices: [
      { caption: 'Upright', picture: [`[${FLAG_CELL}]`], finding: 'bit 0 is the top dot' },
      {
        caption: 'Upside down',
        picture: [`[${FLIPPED_CELL}]`],
        finding: 'bit 0 is the bottom dot',
        isUnexpected: true,
      },
    ],
  };
}

/** The usual question, with a probe of one command for each pulse. */
function framedRedefinition(module: FutabaBoard): Question {
  const { defineGlyph, write } = module.commands;
  const four = GLYPH.repeat(4);
  return {
    ...redefinition(module),
    probe: [defineGlyph(0, CHECKER), write(0, four), defineGlyph(0, SOLID), write(4, four)],
  };
}

function halfSentCommand({ commands }: FutabaBoard): Question {
  return {
    topic: 'A half-sent command',
    about: 'Chip select rose in the middle of a glyph, and then OK was written.',
    probe: [commands.defineGlyph(0, SOLID).slice(0, 3), commands.write(0, 'OK')],
    choices: [{ caption: 'OK is there', picture: ['OK'], finding: 'ends with chip select' }],
    otherwise: { finding: 'takes the next command’s bytes', isUnexpected: true },
  };
}

function upperCodes({ commands }: FutabaBoard): Question {
  return {
    topic: 'Character set',
    about: 'The codes E4, E6, DC and B0 were written. The two boards differ in these.',
    probe: [joinBytes(commands.moveTo(0), [0xe4, 0xe6, 0xdc, 0xb0])],
    choices: [
      { caption: 'Cyrillic and Greek', picture: ['ФЧДα'], finding: 'as in the 8-digit datasheet' },
      { caption: 'Accented letters', picture: ['äæÜ°'], finding: 'Latin-1' },
    ],
    otherwise: NOT_RELIED_ON,
  };
}

export function futabaBoardProfile(module: FutabaBoard, rank: number): Profile {
  const { columns, commands } = module;
  return {
    rank,
    knownAs: 'a board with 3.3 V logic',
    housing: 'bare',
    makers: ['Futaba'],
    baudRates: [],
    spiCaution:
      'This board takes 3.3 V signals, and 5 V can damage it. With a 5 V Arduino or MCP2210, fit the resistors shown in the manual’s wiring page.',
    blankingCommands: [
      commands.standby(false),
      commands.digits(columns),
      commands.brightness(100),
      commands.write(0, ' '.repeat(columns)),
      commands.displayOn(),
    ],
    *interview(): Interview {
      yield digitOrder(module);
      yield glyphDirection(module);
      yield framedRedefinition(module);
      yield halfSentCommand(module);
      yield upperCodes(module);
    },
  };
}
