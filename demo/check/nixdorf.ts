// The BA63 and the BA66 differ only in their rows.

import type { ba63 } from 'web-vfd';
import { usualGreeting } from '../finder/greeting.js';
import { joinBytes } from '../workbench/bytes.js';
import type { Profile } from '../workbench/profile.js';
import { cp437Question, findPages } from './pages.js';
import { nationalSet } from './poles.js';
import { atRight, NOT_RELIED_ON, type Interview, type Question } from './question.js';

type Nixdorf = typeof ba63;

function lastColumn({ commands }: Nixdorf): Question {
  return {
    topic: 'After a row’s end',
    about: 'ABCD was written across the end of the first row.',
    probe: joinBytes(commands.moveTo(18), 'ABCD'),
    choices: [
      { caption: 'D replaced B', picture: [atRight('AD')], finding: 'stays' },
      {
        caption: 'CD on the next row',
        picture: [atRight('AB'), 'CD'],
        finding: 'next row',
        isUnexpected: true,
      },
    ],
  };
}

function lastRowFeed({ commands, rows }: Nixdorf): Question {
  const above = Array<string>(rows - 2).fill('');
  return {
    topic: 'Line feed on the last row',
    about: 'AB and a line feed were sent on the last row.',
    probe: joinBytes(commands.moveTo(20 * (rows - 1)), 'AB', commands.lineFeed()),
    choices: [
      { caption: 'One row up', picture: [...above, 'AB'], finding: 'scrolls' },
      { caption: 'On the first row', picture: ['AB'], finding: 'copies it to the first' },
    ],
    otherwise: NOT_RELIED_ON,
  };
}

function setChange({ commands }: Nixdorf): Question {
  return {
    topic: 'Changing the set',
    about: 'Brackets were written in the German set, and again in plain ASCII.',
    probe: joinBytes(commands.nationalSet(2), '[][]', commands.nationalSet(0), '[][]'),
    choices: [
      { caption: 'The halves differ', picture: ['ÄÜÄÜ[][]'], finding: 'cells stay' },
      { caption: 'All are brackets', picture: ['[][][][]'], finding: 'cells repaint' },
    ],
  };
}

function* interview(module: Nixdorf): Interview {
  yield nationalSet;
  yield cp437Question(module);
  yield* findPages(module, [['cp858', 0x34]], { usb: { cp858: 0x34 } });
  yield setChange(module);
  yield lastColumn(module);
  // On two rows, both answers would look the same.
  if (module.rows > 2) yield lastRowFeed(module);
}

export function nixdorfProfile(module: Nixdorf): Omit<Profile, 'rank'> {
  return {
    knownAs: 'Diebold Nixdorf, Siemens',
    housing: 'case',
    makers: ['Wincor or Nixdorf'],
    baudRates: [9600, 4800, 2400, 1200],
    options: [
      {
        name: 'codePages',
        label: 'Code pages',
        choices: [
          [undefined, 'Those of every unit'],
          ['usb', 'Also CP858, with the euro'],
        ],
      },
    ],
    greeting: usualGreeting(module),
    interview: () => interview(module),
    pictureOptions: () => ({ codePages: 'usb' }),
  };
}
