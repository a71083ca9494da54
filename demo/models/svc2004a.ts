import { svc2004a } from 'web-vfd';
import * as common from '../check/common.js';
import {
  atRight,
  CHECKER,
  CHECKER_CELL,
  type Interview,
  type Question,
} from '../check/question.js';
import { lastWordCell, PAUSE } from '../finder/greeting.js';
import { toHex } from '../formats/hex.js';
import { joinBytes } from '../workbench/bytes.js';
import { FIVE_VOLT_CAUTION, type Profile } from '../workbench/profile.js';

const { commands, dialect } = svc2004a;
const { moveTo, defineGlyph } = commands;

/** Ä in the European table, Ω in the other. */
const TABLE_TEST_CODE = 0x8e;
/** A code that is safe for a glyph, and that is no command if it is taken for a character. */
const SPARE = 0xfe;
const blankSpare = defineGlyph(SPARE, Array<string>(7).fill('.....'));

const reset: Question = {
  topic: 'Code 1F',
  about: 'OLD, code 1F and NEW were sent.',
  probe: joinBytes('OLD', commands.reset(), 'NEW'),
  choices: [
    { caption: 'OLD is gone', picture: ['NEW'], finding: 'resets' },
    { caption: 'Both words', picture: ['OLDNEW'], finding: 'is ignored', isUnexpected: true },
  ],
};

// On similar modules 1B starts a glyph. So six bytes follow it here, and the first is a safe code.
// Even on such a module, the command then ends and replaces no character.
const escape: Question = {
  topic: 'Code 1B',
  about: 'OLD, code 1B, a blank and 12345 were sent.',
  probe: joinBytes(blankSpare, 'OLD', 0x1b, SPARE, '12345'),
  choices: [
    { caption: 'All of it', picture: ['OLD 12345'], finding: 'is ignored' },
    { caption: 'OLD is gone', picture: [' 12345'], finding: 'resets' },
    { caption: 'The digits are gone', picture: ['OLD'], finding: 'takes six more bytes' },
  ],
};

function defining(code: 0x03 | 0x43): Question {
  const isUsed = code === 0x03;
  const pattern = defineGlyph(SPARE, CHECKER).subarray(1);
  return {
    topic: `Code ${toHex([code])}`,
    about: 'A chequered glyph was sent after this code, and then written.',
    probe: joinBytes(isUsed ? [] : blankSpare, code, pattern, SPARE),
    choices: [
      {
        caption: 'The glyph',
        picture: [CHECKER_CELL],
        finding: 'defines a glyph',
        isUnexpected: !isUsed,
      },
      {
        caption: 'Letters',
        picture: [isUsed ? ' UUUU@' : 'C UUUU@'],
        finding: 'does not define a glyph',
        isUnexpected: isUsed,
      },
    ],
  };
}

function fontCodes(europeanCode: number, katakanaCode: number): Question {
  const { european, katakana } = common.lettersAt(svc2004a, TABLE_TEST_CODE);
  return {
    topic: `Codes ${toHex([europeanCode])} and ${toHex([katakanaCode])}`,
    about: `From the European table, code ${toHex([katakanaCode])} was sent, and then code 8E four times.`,
    probe: joinBytes(dialect.selectTable(0), katakanaCode, Array<number>(4).fill(TABLE_TEST_CODE)),
    choices: [
      { caption: 'Omegas', picture: [katakana], finding: 'select the table' },
      { caption: 'Umlauts', picture: [european], finding: 'are ignored' },
    ],
  };
}

const afterLastCell: Question = {
  topic: 'After the last cell',
  about: 'ABC was written across the last cell.',
  probe: joinBytes(moveTo(78), 'ABC'),
  choices: [
    { caption: 'AB is gone', picture: ['C'], finding: 'the next character clears the screen' },
    { caption: 'AB is there', picture: ['C', '', '', atRight('AB')], finding: 'it wraps' },
  ],
};

const moveAfterLastCell: Question = {
  topic: 'A move after the last cell',
  about: 'AB was written up to the last cell, and C after a move to the first.',
  probe: joinBytes(moveTo(78), 'AB', moveTo(0), 'C'),
  choices: [
    { caption: 'AB is there', picture: ['C', '', '', atRight('AB')], finding: 'keeps the screen' },
    { caption: 'AB is gone', picture: ['C'], finding: 'still clears', isUnexpected: true },
  ],
};

// The library blanks the last cell in this way, so that no clear is left pending.
const backToLastCell: Question = {
  topic: 'Back space in the first cell',
  about: 'AB was written up to the last cell, and a back space was sent in the first.',
  probe: joinBytes(moveTo(78), 'AB', moveTo(0), commands.backspace()),
  choices: [
    { caption: 'B is gone', picture: ['', '', '', atRight('A ')], finding: 'blanks the last cell' },
    {
      caption: 'AB is there',
      picture: ['', '', '', atRight('AB')],
      finding: 'leaves the last cell',
      isUnexpected: true,
    },
  ],
};

function* interview(): Interview {
  yield reset;
  yield defining(0x03);
  yield defining(0x43);
  yield escape;
  yield fontCodes(0x18, 0x19);
  yield fontCodes(0x1d, 0x1e);
  yield afterLastCell;
  yield moveAfterLastCell;
  yield backToLastCell;
  yield common.tableAfterReset(svc2004a, TABLE_TEST_CODE);
  yield common.tableChange(svc2004a, TABLE_TEST_CODE);
  yield common.glyphCodes(svc2004a);
  yield common.redefinition(svc2004a);
  yield* common.doubtfulCells(svc2004a);
}

export const profile: Profile = {
  rank: 8,
  knownAs: 'bare Samsung module',
  housing: 'bare',
  makers: ['Samsung'],
  baudRates: [1200, 9600, 4800, 2400],
  serialCaution: FIVE_VOLT_CAUTION,
  greeting: (first, last) =>
    joinBytes(commands.reset(), PAUSE, moveTo(lastWordCell(svc2004a)), last, moveTo(0), first),
  interview,
  // One of the questions is whether its reset works, so spaces blank the screen too. The last cell
  // goes first, because on some units it may leave a clear pending that would spoil the probe.
  blanking: joinBytes(moveTo(79), ' ', moveTo(0), ' '.repeat(79)),
};
