import { m0420sd } from 'web-vfd';
import * as common from '../check/common.js';
import { atRight, NOT_RELIED_ON, type Interview, type Question } from '../check/question.js';
import { lastWordCell, PAUSE } from '../finder/greeting.js';
import { joinBytes } from '../workbench/bytes.js';
import { FIVE_VOLT_CAUTION, type Profile } from '../workbench/profile.js';

const { commands } = m0420sd;
const { moveTo, writeMode } = commands;

/** The datasheet is unclear on these, so the library does without them. */
const CONTROLS: Question[] = [
  {
    topic: 'After a row’s end',
    about: 'ABCD was written across the end of the second row.',
    probe: joinBytes(moveTo(38), 'ABCD'),
    choices: [
      { caption: 'CD on the next row', picture: ['', atRight('AB'), 'CD'], finding: 'next row' },
      {
        caption: 'CD on the same row',
        picture: ['', `CD${'AB'.padStart(18)}`],
        finding: 'same row',
      },
      { caption: 'CD at the top', picture: ['CD', atRight('AB')], finding: 'top left' },
    ],
  },
  {
    topic: 'Line feed',
    about: 'AB, a line feed and CD were written on the second row.',
    probe: joinBytes(moveTo(20), 'AB', commands.lineFeed(), 'CD'),
    choices: [
      { caption: 'AB is gone', picture: ['', '  CD'], finding: 'clears the screen' },
      { caption: 'CD is a row lower', picture: ['', 'AB', '  CD'], finding: 'moves down a row' },
    ],
  },
  {
    topic: 'Carriage return',
    about: 'ABCD, a carriage return and XY were written on the second row.',
    probe: joinBytes(moveTo(20), 'ABCD', commands.carriageReturn(), 'XY'),
    choices: [
      { caption: 'XY at the top', picture: ['XY', 'ABCD'], finding: 'to the first cell' },
      { caption: 'XY on the same row', picture: ['', 'XYCD'], finding: 'to the row’s start' },
    ],
  },
  {
    topic: 'Back space at a row’s start',
    about: 'A back space and X were sent at the start of the second row.',
    probe: joinBytes(moveTo(20), commands.backspace(), 'X'),
    choices: [
      { caption: 'X on the second row', picture: ['', 'X'], finding: 'stays' },
      { caption: 'X ends the first row', picture: [atRight('X')], finding: 'to the row above' },
    ],
  },
  {
    topic: 'DC2',
    about: 'The write mode DC2 was selected, and ABC was written across the last cell.',
    probe: joinBytes(writeMode('overwrite'), moveTo(78), 'ABC'),
    choices: [
      { caption: 'C replaced B', picture: ['', '', '', atRight('AC')], finding: 'overwrites' },
      {
        caption: 'The rows moved up',
        picture: ['', '', atRight('AB'), 'C'],
        finding: 'scrolls up',
      },
    ],
  },
  {
    topic: 'DC3',
    about:
      'With 12345678 on the third row, the write mode DC3 was selected, and ABCD was written at the last cell.',
    probe: joinBytes(moveTo(40), '12345678', writeMode('scroll'), moveTo(79), 'ABCD'),
    choices: [
      {
        caption: 'The digits stayed',
        picture: ['', '', '12345678', atRight('ABCD')],
        finding: 'shifts the row',
      },
      {
        caption: 'The digits moved',
        picture: ['', atRight('1234'), '5678', atRight('ABCD')],
        finding: 'shifts the screen',
      },
      {
        caption: 'BCD at the top',
        picture: ['BCD', '', '12345678', atRight('A')],
        finding: 'is ignored',
      },
    ],
  },
];

function* interview(): Interview {
  for (const question of CONTROLS) yield { ...question, otherwise: NOT_RELIED_ON };
  yield common.tableAfterReset(m0420sd, 0xc4);
  yield common.tableChange(m0420sd, 0xc4);
  yield common.glyphCodes(m0420sd);
  yield common.glyphsAfterReset(m0420sd);
  yield common.redefinition(m0420sd);
  yield* common.doubtfulCells(m0420sd);
}

export const profile: Profile = {
  rank: 7,
  knownAs: 'bare module',
  housing: 'bare',
  makers: ['Newhaven'],
  baudRates: [19200, 9600, 4800, 2400, 1200, 600, 300],
  serialCaution: FIVE_VOLT_CAUTION,
  greeting: (first, last) =>
    joinBytes(commands.clear(), PAUSE, moveTo(lastWordCell(m0420sd)), last, moveTo(0), first),
  interview,
};
