import { dmd110 } from 'web-vfd';
import { redefinition } from '../check/common.js';
import { cp437Question } from '../check/pages.js';
import { lastCellEnd, nationalSet, POLE_RATES, rowEnd } from '../check/poles.js';
import { FLAG, FLAG_CELL, FLIPPED_CELL, type Interview, type Question } from '../check/question.js';
import { joinBytes } from '../workbench/bytes.js';
import type { Profile } from '../workbench/profile.js';

const { codePage, defineGlyph, deleteGlyph } = dmd110.commands;

const mixedPages: Question = {
  topic: 'Changing the page',
  about: 'Code 80 was written twice in CP866, and twice in Windows-1252.',
  probe: joinBytes(codePage(17), [0x80, 0x80], codePage(16), [0x80, 0x80]),
  choices: [
    { caption: 'The halves differ', picture: ['АА€€'], finding: 'cells stay' },
    { caption: 'All are euros', picture: ['€€€€'], finding: 'cells repaint', isUnexpected: true },
  ],
};

const glyphs: Question = {
  topic: 'Glyphs',
  about: 'A glyph was stored in place of A and written, then deleted, and A written again.',
  probe: joinBytes(defineGlyph(0x41, FLAG), 'A', deleteGlyph(0x41), 'A'),
  choices: [
    { caption: 'A flag on a pole', picture: [`${FLAG_CELL}A`], finding: 'work' },
    {
      caption: 'It is upside down',
      picture: [`${FLIPPED_CELL}A`],
      finding: 'have bit 0 at the top: use escpos',
      isUnexpected: true,
    },
    {
      caption: 'Two letters',
      picture: ['AA'],
      finding: 'do not stay: use escpos',
      isUnexpected: true,
    },
  ],
};

function* interview(): Interview {
  yield nationalSet;
  yield rowEnd(dmd110, { isReliedOn: true });
  yield lastCellEnd(dmd110, { isReliedOn: true });
  yield cp437Question(dmd110);
  yield mixedPages;
  yield glyphs;
  yield redefinition(dmd110);
}

export const profile: Profile = {
  rank: 1,
  knownAs: 'Epson’s own, serial or USB',
  housing: 'case',
  makers: ['Epson'],
  baudRates: POLE_RATES,
  passesFor: 'escpos',
  interview,
};
