import { ld9000 } from 'web-vfd';
import { clonePictureOptions, findGlyphs, LOGIC_CONTROLS_FORMAT } from '../check/clone-glyphs.js';
import { findPages, hasAll, pagesOf, type PageGuess } from '../check/pages.js';
import { lastCellEnd, rowEnd } from '../check/poles.js';
import { NOT_RELIED_ON, type Interview, type Question } from '../check/question.js';
import { lastWordCell, PAUSE } from '../finder/greeting.js';
import { joinBytes } from '../workbench/bytes.js';
import type { Profile } from '../workbench/profile.js';

const { brightness, carriageReturn, moveTo, reset, writeMode } = ld9000.commands;

/** A unit with no pages reads the page number as a command. 6 is a harmless one, so it goes first. */
const FIRST_PAGE: PageGuess[] = [['cp852', 6]];
const OTHER_PAGES: PageGuess[] = [
  ['cp437', 1],
  ['cp850', 2],
  ['cp858', 3],
  ['cp863', 4],
  ['cp865', 5],
];

const PRESETS = { ldx: pagesOf(...FIRST_PAGE, ...OTHER_PAGES) };

const brightnessCommand: Question = {
  topic: 'Brightness command',
  about: 'The display was told to dim, between brackets. A unit in UTC mode has no such command.',
  probe: joinBytes(moveTo(0), '[', brightness(40), ']'),
  choices: [
    { caption: 'Only the brackets', picture: ['[]'], finding: 'is understood' },
    {
      caption: 'There is an @',
      picture: ['[@]'],
      finding: 'is shown as text: set the unit’s switches to Epson mode, and use escpos',
      isUnexpected: true,
    },
  ],
};

const afterReset: Question = {
  topic: 'Position after a reset',
  about: 'OLD, a reset and NEW were sent. A cursor does not count.',
  probe: joinBytes('OLD', reset(), 'NEW'),
  choices: [
    { caption: 'On the first row', picture: ['NEW'], finding: 'home' },
    { caption: 'On the second row', picture: ['', 'NEW'], finding: 'the second row' },
  ],
};

const scrollCode: Question = {
  topic: 'Carriage return in scroll mode',
  about: 'AB and a carriage return were sent on the second row.',
  probe: joinBytes(writeMode('vertical'), moveTo(20), 'AB', carriageReturn()),
  choices: [
    { caption: 'AB stayed', picture: ['', 'AB'], finding: 'only returns' },
    { caption: 'AB moved up', picture: ['AB'], finding: 'scrolls' },
  ],
  otherwise: NOT_RELIED_ON,
};

function* interview(): Interview {
  yield rowEnd(ld9000, { isReliedOn: true });
  yield lastCellEnd(ld9000, { isReliedOn: true });
  yield brightnessCommand;
  yield afterReset;
  yield scrollCode;
  const pages = yield* findPages(ld9000, FIRST_PAGE, PRESETS);
  if (hasAll(pages, FIRST_PAGE)) yield* findPages(ld9000, OTHER_PAGES, PRESETS, pages);
  yield* findGlyphs(ld9000, [LOGIC_CONTROLS_FORMAT]);
}

export const profile: Profile = {
  rank: 3,
  knownAs: 'Bematech, PD3000, LDX9, LTX9000',
  housing: 'case',
  makers: ['Logic Controls', 'Bematech'],
  baudRates: [9600, 19200, 2400, 4800, 1200],
  options: [
    {
      name: 'codePages',
      label: 'Code pages',
      choices: [
        [undefined, 'Only ASCII'],
        ['ldx', 'The LDX models’'],
      ],
    },
    {
      name: 'glyphs',
      label: 'Glyphs',
      choices: [
        [false, 'None'],
        [true, '1, all that it holds'],
      ],
    },
  ],
  greeting: (first, last) =>
    joinBytes(
      joinBytes(reset(), PAUSE, writeMode('overwrite'), moveTo(lastWordCell(ld9000)), last),
      // A Futaba has the same move command, but a carriage return clears its screen. The second one
      // shifts the words, whose bits would otherwise form a storing command at some wrong rates.
      joinBytes(moveTo(0), carriageReturn(), carriageReturn(), first),
    ),
  interview,
  pictureOptions: clonePictureOptions,
};
