// FD, FE and FF are never probed: each starts a glyph on this chip, and a new mode on an M66005.

import { m66004 } from 'web-vfd';
import { doubtfulCells, redefinition } from '../check/common.js';
import { NOT_RELIED_ON, type Interview, type Question } from '../check/question.js';
import { joinBytes } from '../workbench/bytes.js';
import { range } from '../workbench/lists.js';
import type { Profile } from '../workbench/profile.js';

const { commands } = m66004;

const LENGTHS = range(8, 9).reverse();
const LETTERS = 'ABCDEFGHIJKLMNOP';

/** Turns a row as it was written into the row as this glass shows it. */
type Arrange = (row: string, digits?: number) => string;

const backwards = (row: string): string => Array.from(row).reverse().join('');

const direction: Question = {
  topic: 'First digit',
  about: 'FLY was written from the first digit. Your glass may be shorter than these.',
  probe: joinBytes('FLY'),
  choices: [
    { caption: 'At the left', picture: ['FLY'], finding: 'left', options: { reversed: false } },
    {
      caption: 'At the right, backwards',
      picture: ['YLF'.padStart(16)],
      finding: 'right',
      options: { reversed: true },
    },
  ],
};

function length(arrange: Arrange): Question {
  return {
    topic: 'Digits',
    about: 'The alphabet was written to all 16 digits. How far does it get?',
    probe: joinBytes(LETTERS),
    choices: LENGTHS.map((digits) => ({
      caption: `Up to ${LETTERS.charAt(digits - 1)}`,
      picture: [arrange(LETTERS.slice(0, digits), digits)],
      finding: `${digits}`,
      options: { digits },
    })),
  };
}

function wrapping(digits: number, arrange: Arrange): Question {
  const last = 'X'.padStart(digits - 1);
  return {
    topic: 'After the last digit',
    step: 'Digits',
    about: `With ${digits} digits set, XY was written across the last.`,
    probe: joinBytes(commands.digitLength(digits), commands.moveTo(digits - 1), 'XY'),
    choices: [
      { caption: 'Both letters', picture: [arrange(`Y${last}`)], finding: 'wraps' },
      { caption: 'Only X', picture: [arrange(` ${last}`)], finding: 'counts on to 16' },
    ],
  };
}

function resetPin(arrange: Arrange): Question {
  return {
    topic: 'Characters after a reset',
    about:
      'KEPT was written. Pull the RESET pin low for a moment with the power on, then light the digits again. Skip this if you cannot reach the pin.',
    probe: joinBytes('KEPT'),
    followUp: {
      label: 'Light the digits',
      bytes: joinBytes(commands.digitLength(16), commands.lamps('normal')),
    },
    choices: [
      { caption: 'It is back', picture: [arrange('KEPT')], finding: 'kept' },
      { caption: 'Blank', picture: [], finding: 'erased' },
    ],
    otherwise: NOT_RELIED_ON,
  };
}

function* interview(): Interview {
  const reversed = (yield direction)?.options?.reversed;
  let digits = 16;
  const arrange: Arrange = (row, width = digits) => (reversed ? backwards(row.padEnd(width)) : row);

  digits = Number((yield length(arrange))?.options?.digits ?? digits);
  if (digits < 16) yield wrapping(digits, arrange);
  yield redefinition(m66004, arrange);
  yield* doubtfulCells(m66004, arrange);
  yield resetPin(arrange);
}

export const profile: Profile = {
  rank: 9,
  knownAs: 'controller chip, 9 to 16 digits',
  housing: 'bare',
  baudRates: [],
  options: [
    { name: 'digits', label: 'Digits', choices: LENGTHS.map((digits) => [digits, `${digits}`]) },
    { name: 'reversed', label: 'The first digit is at the right' },
  ],
  interview,
  pictureOptions: ({ digits = 16 }) => ({ digits }),
};
