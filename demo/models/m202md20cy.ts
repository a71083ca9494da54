import { m202md20cy } from 'web-vfd';
import { doubtfulCells, redefinition, tableChange } from '../check/common.js';
import { NOT_RELIED_ON, type Interview, type Question } from '../check/question.js';
import { lastWordCell, PAUSE } from '../finder/greeting.js';
import { toHex } from '../formats/hex.js';
import { joinBytes } from '../workbench/bytes.js';
import { range } from '../workbench/lists.js';
import type { Profile } from '../workbench/profile.js';

const { commands } = m202md20cy;
const { moveTo } = commands;

/** The first and the last byte of a scroll command. */
const SCR = 0x0b;
const END = 0x02;
/** It reads the same in both directions, so only its movement differs. */
const MESSAGE = 'HOH   ';

const cyrillic: Question = {
  topic: 'Cyrillic table',
  about: 'These are codes C0 to C7. The datasheet’s picture of this table is lost.',
  probe: joinBytes(commands.cyrillicFont(), range(8, 0xc0)),
  choices: [
    {
      caption: 'From А to З',
      picture: ['АБВГДЕЖЗ'],
      finding: 'CP1251',
      options: { cyrillic: 'cp1251' },
    },
    {
      caption: 'From Р to Ч',
      picture: ['РСТУФХЦЧ'],
      finding: 'ISO-8859-5',
      options: { cyrillic: 'iso-8859-5' },
    },
  ],
  otherwise: { ...NOT_RELIED_ON, options: { cyrillic: undefined } },
};

const european: Question = {
  topic: 'European table',
  about: 'These are codes 80, 8C, A3, C4, DF and E9.',
  probe: joinBytes(commands.europeanFont(), [0x80, 0x8c, 0xa3, 0xc4, 0xdf, 0xe9]),
  choices: [
    { caption: 'Six characters', picture: ['€Œ£Äßé'], finding: 'CP1252' },
    { caption: 'Two blanks first', picture: ['  £Äßé'], finding: 'ISO-8859-1', isUnexpected: true },
  ],
};

const ROW = 'selects the row';
const DIRECTION = 'selects the direction';

function scrollBit(bit: number): Question {
  const scrolling = (row: 0 | 1, direction: 'left' | 'right'): Uint8Array =>
    commands.scroll(MESSAGE, { row, direction, interval: 200 });
  return {
    topic: `Scroll mode, bit ${bit}`,
    step: 'Scroll mode',
    about: `A scroll was started with mode ${toHex([1 << bit])}. If nothing moves, press None of these.`,
    probe: joinBytes(SCR, 1 << bit, 2, MESSAGE, END),
    choices: [
      { caption: 'Top row, leftwards', picture: scrolling(0, 'left'), finding: ROW },
      { caption: 'Bottom row, rightwards', picture: scrolling(1, 'right'), finding: DIRECTION },
      { caption: 'Bottom row, leftwards', picture: scrolling(1, 'left'), finding: 'does nothing' },
    ],
    otherwise: NOT_RELIED_ON,
  };
}

function* scrollBits(): Interview {
  const found = new Set<string | undefined>();
  for (const bit of range(8)) {
    found.add((yield scrollBit(bit))?.finding);
    if (found.has(ROW) && found.has(DIRECTION)) return;
  }
}

const badScroll: Question = {
  topic: 'A bad scroll frame',
  about: 'A scroll command with an invalid speed was sent between brackets.',
  probe: joinBytes('[', SCR, 0, 0x80, 'TEXT', END, ']'),
  choices: [
    { caption: 'Only the brackets', picture: ['[]'], finding: 'dropped at its end' },
    { caption: 'Its text is written', picture: ['[TEXT]'], finding: 'dropped at the bad byte' },
  ],
  otherwise: NOT_RELIED_ON,
};

const marks = joinBytes(commands.bars(range(20)), commands.triangles(range(20)));

const clearing: Question = {
  topic: 'Bars and triangles after a clear',
  about: 'Every bar and triangle was lit, and the screen cleared.',
  probe: joinBytes(marks, commands.clear(), 'CLEARED'),
  choices: [
    { caption: 'They are still lit', picture: joinBytes(marks, 'CLEARED'), finding: 'kept' },
    { caption: 'They are dark', picture: ['CLEARED'], finding: 'erased' },
  ],
};

const litCursor: Question = {
  topic: 'Under a lit cursor',
  about: 'AB was written, and the cursor lit on the A and put out again.',
  probe: joinBytes('AB', moveTo(0), commands.cursor('on'), commands.cursor('off')),
  choices: [
    { caption: 'The A is back', picture: ['AB'], finding: 'the character is hidden' },
    { caption: 'The A is gone', picture: [' B'], finding: 'the character is erased' },
  ],
};

const scroll = commands.scroll(MESSAGE, { interval: 200 });

const ignoredArgument: Question = {
  topic: 'An ignored command’s argument',
  about: 'During a scroll, the module was told to dim. It ignores that, and the argument is an @.',
  probe: joinBytes(scroll, moveTo(0), commands.brightness(40)),
  choices: [
    { caption: 'The top row is blank', picture: scroll, finding: 'is swallowed' },
    {
      caption: 'There is an @',
      picture: joinBytes(scroll, moveTo(0), '@'),
      finding: 'is read as text',
    },
  ],
  otherwise: NOT_RELIED_ON,
};

function* interview(): Interview {
  yield cyrillic;
  yield european;
  yield tableChange(m202md20cy, 0xc4);
  yield redefinition(m202md20cy);
  yield* scrollBits();
  yield badScroll;
  yield ignoredArgument;
  yield litCursor;
  yield clearing;
  yield* doubtfulCells(m202md20cy);
}

export const profile: Profile = {
  rank: 6,
  knownAs: 'bare module with USB',
  housing: 'bare',
  makers: ['Futaba'],
  baudRates: [9600],
  options: [
    {
      name: 'cyrillic',
      label: 'Cyrillic table',
      choices: [
        [undefined, 'Unknown: draw the letters'],
        ['cp1251', 'CP1251'],
        ['iso-8859-5', 'ISO-8859-5'],
      ],
    },
    { name: 'foldPunctuation', label: 'Fold . and , into the cell before' },
  ],
  greeting: (first, last) =>
    joinBytes(
      // A Logic Controls display has the same move command, but it ignores the clear and keeps NO.
      joinBytes(commands.reset(), PAUSE, moveTo(10), 'NO', commands.clear(), PAUSE),
      joinBytes(moveTo(lastWordCell(m202md20cy)), last, moveTo(0), first),
    ),
  interview,
};
