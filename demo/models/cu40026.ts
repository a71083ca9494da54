import { cu40026 } from 'web-vfd';
import * as common from '../check/common.js';
import { configured } from '../check/configured.js';
import {
  CHECKER,
  CHECKER_CELL,
  SOLID,
  SOLID_CELL,
  type Interview,
  type Question,
} from '../check/question.js';
import { findSize, RULER, sizeFound } from '../check/size.js';
import { LAST_WORD_COLUMN, PAUSE } from '../finder/greeting.js';
import { joinBytes } from '../workbench/bytes.js';
import { FIVE_VOLT_CAUTION, type Profile } from '../workbench/profile.js';

const { carriageReturn, clear, lineFeed, moveTo, tab } = cu40026.commands;

function lastCell({ rows, columns, commands }: typeof cu40026): Question {
  const picture = ['CD', ...Array<string>(rows - 2).fill(''), 'AB'.padStart(columns)];
  return {
    topic: 'After the last cell',
    about: 'ABCD was written across the end of the last row.',
    probe: joinBytes(commands.moveTo(rows * columns - 2), 'ABCD'),
    choices: [{ caption: 'CD at the top', picture, finding: 'home' }],
  };
}

/** The library mixes the tables on one screen, so it relies on written cells staying. */
function tableChange(): Question {
  const question = common.tableChange(cu40026, 0xc4);
  const choices = question.choices.map((choice, index) => ({ ...choice, isUnexpected: index > 0 }));
  return { ...question, choices };
}

function glyphCount(): Question {
  const { dialect } = configured(cu40026, { glyphs: 16 });
  const definitions = dialect.slots.map((slot, index) =>
    dialect.define(slot, (index % 2 ? SOLID : CHECKER).join('')),
  );
  const picture = (count: number): string[] => [
    `[${(CHECKER_CELL + SOLID_CELL).repeat(count / 2)}]`,
  ];
  return {
    topic: 'Glyphs',
    about: 'Sixteen glyphs were stored, and written between brackets. How many show?',
    probe: joinBytes(
      ...definitions,
      '[',
      ...dialect.slots.map((code) => dialect.put({ code })),
      ']',
    ),
    choices: [
      { caption: 'All 16', picture: picture(16), finding: 'holds 16', options: { glyphs: 16 } },
      {
        caption: 'Only 8',
        picture: picture(8),
        finding: 'holds 8',
        options: { glyphs: undefined },
      },
    ],
  };
}

function* interview(): Interview {
  yield lastCell(yield* findSize(cu40026, joinBytes(RULER)));
  yield common.tableAfterReset(cu40026, 0xc4);
  yield tableChange();
  yield glyphCount();
  yield common.redefinition(cu40026);
}

export const profile: Profile = {
  rank: 8.6,
  knownAs: 'CU40026, CU20026 or CU20045, with a T in its suffix',
  housing: 'bare',
  makers: ['Noritake'],
  baudRates: [19200, 9600, 4800, 2400, 1200, 600],
  serialCaution: FIVE_VOLT_CAUTION,
  options: [
    {
      name: 'glyphs',
      label: 'Glyphs',
      choices: [
        [undefined, '8'],
        [16, '16'],
      ],
    },
  ],
  // Steps reach the last word on any width. A display that ignores the clear keeps NO.
  greeting: (first, last) =>
    joinBytes(
      joinBytes('NO', clear(), PAUSE, moveTo(0), first, carriageReturn(), lineFeed()),
      // An NCR prints every step. Without these, a row's end could cut both words there.
      ...Array<Uint8Array>(5).fill(carriageReturn()),
      ...Array<Uint8Array>(LAST_WORD_COLUMN).fill(tab()),
      last,
    ),
  interview,
  pictureOptions: sizeFound,
};
