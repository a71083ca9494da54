import { m202sd } from 'web-vfd';
import { NOT_RELIED_ON, type Interview, type Question } from '../check/question.js';
import { findSize, RULER, sizeFound } from '../check/size.js';
import { joinBytes } from '../workbench/bytes.js';
import { FIVE_VOLT_CAUTION, type Profile } from '../workbench/profile.js';

function lastCell({ columns, commands: { moveTo } }: typeof m202sd): Question[] {
  const fill = joinBytes(moveTo(2 * columns - 2), 'AB');
  const kept = ['C', 'AB'.padStart(columns)];
  return [
    {
      topic: 'After the last cell',
      about: 'ABC was written across the end of the second row.',
      probe: joinBytes(fill, 'C'),
      choices: [
        { caption: 'Only C', picture: ['C'], finding: 'the next character clears the screen' },
        { caption: 'AB is still there', picture: kept, finding: 'home' },
      ],
      otherwise: NOT_RELIED_ON,
    },
    {
      topic: 'A move after the last cell',
      about:
        'AB was written at the end of the second row, and then C after a move to the first cell.',
      probe: joinBytes(fill, moveTo(0), 'C'),
      choices: [
        { caption: 'AB is still there', picture: kept, finding: 'keeps the screen' },
        { caption: 'Only C', picture: ['C'], finding: 'clears the screen', isUnexpected: true },
      ],
    },
  ];
}

const { cursor, moveTo } = m202sd.commands;

const QUESTIONS: Question[] = [
  {
    topic: 'Under a lit cursor',
    about: 'ABC was written. The steady cursor was shown on the B, and turned off again.',
    probe: joinBytes('ABC', moveTo(1), cursor('on'), cursor('off')),
    choices: [
      { caption: 'B is back', picture: ['ABC'], finding: 'the character is hidden' },
      { caption: 'B is gone', picture: ['A C'], finding: 'the character is erased' },
    ],
  },
  {
    topic: 'Character set',
    about: 'Some Greek letters, katakana and German letters were written from the ROM.',
    probe: joinBytes([0x80, 0x8e, 0x90, 0xb1, 0xf8, 0xfd]),
    choices: [{ caption: 'The same', picture: ['αΩ£ｱÄü'], finding: 'as on the M202SD01HA' }],
    otherwise: { finding: 'another ROM: only ASCII will be right', isUnexpected: true },
  },
];

function* interview(): Interview {
  const module = yield* findSize(m202sd, joinBytes(RULER));
  for (const question of [...lastCell(module), ...QUESTIONS]) yield question;
}

export const profile: Profile = {
  rank: 8.7,
  knownAs: 'bare module, also M402SD07',
  housing: 'bare',
  makers: ['Futaba M202SD'],
  baudRates: [9600, 4800, 2400, 1200],
  serialCaution: FIVE_VOLT_CAUTION,
  passesFor: 'm202md20cy',
  interview,
  pictureOptions: sizeFound,
};
