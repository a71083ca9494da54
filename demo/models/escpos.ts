import { escpos } from 'web-vfd';
import {
  BIT_ORDER_FIELD,
  clonePictureOptions,
  EPSON_FORMAT,
  findGlyphs,
  LD220_FORMAT,
} from '../check/clone-glyphs.js';
import { findDefaultPage, findPages, hasAll, pagesOf, type PageGuess } from '../check/pages.js';
import { lastCellEnd, nationalSet, POLE_RATES, rowEnd } from '../check/poles.js';
import type { Interview } from '../check/question.js';
import { usualGreeting } from '../finder/greeting.js';
import type { Profile } from '../workbench/profile.js';

/** What a unit may show as page 0, if a switch fixes its page. */
const FIXED: PageGuess[] = [
  ['cp866', 0, 'partnerRussian'],
  ['cp858', 0],
  ['cp850', 0],
  ['cp1252', 0],
  ['cp1251', 0],
  ['cp852', 0, 'partnerSlavonic'],
  ['cp860', 0],
  ['cp863', 0],
  ['cp865', 0],
  ['katakana', 0],
];

const EPSON: PageGuess[] = [
  ['cp858', 19],
  ['cp1252', 16],
  ['cp866', 17],
  ['cp852', 18],
  ['cp850', 2],
  ['katakana', 1],
  ['cp860', 3],
  ['cp863', 4],
  ['cp865', 5],
];

/** The pages that Bixolon adds to Epson's. The rest are tried only if the unit has the first. */
const BIXOLON_FIRST: PageGuess[] = [['cp1251', 15]];
const BIXOLON_REST: PageGuess[] = [
  ['cp1250', 14],
  ['cp862', 21],
  ['cp1254', 25],
  ['cp1257', 26],
  ['cp864', 27],
  ['cp775', 28],
  ['cp737', 29],
  ['cp1253', 30],
  ['cp857', 31],
  ['cp1255', 33],
  ['cp855', 36],
  ['cp1256', 40],
  ['cp1258', 41],
];

/** Where Partner Tech, Posiflex and HP have pages that Epson has elsewhere. */
const OTHER_MAKERS: PageGuess[] = [
  ['cp866', 7, 'partnerRussian'],
  ['cp852', 6, 'partnerSlavonic'],
  ['cp866', 6],
  ['katakana', 2],
  ['cp863', 1],
];

const PRESETS = {
  epson: pagesOf(...EPSON),
  bixolon: pagesOf(...EPSON, ...BIXOLON_FIRST, ...BIXOLON_REST),
  partner: { katakana: 1, cp850: 2, partnerSlavonic: 6, partnerRussian: 7, cp1252: 16, cp858: 19 },
};

/** Epson's format is the default. Its `undefined` removes a `glyphFormat` that was saved before. */
const GLYPH_FORMATS = [{ ...EPSON_FORMAT, options: { glyphFormat: undefined } }, LD220_FORMAT];

function* findAllPages(): Interview {
  let pages = yield* findDefaultPage(escpos, FIXED);
  pages = yield* findPages(escpos, EPSON, PRESETS, pages);
  const next = hasAll(pages, EPSON) ? BIXOLON_FIRST : OTHER_MAKERS;
  pages = yield* findPages(escpos, next, PRESETS, pages);
  if (hasAll(pages, BIXOLON_FIRST)) yield* findPages(escpos, BIXOLON_REST, PRESETS, pages);
}

function* interview(): Interview {
  yield nationalSet;
  yield rowEnd(escpos, { isReliedOn: true });
  yield lastCellEnd(escpos, { isReliedOn: false });
  yield* findAllPages();
  yield* findGlyphs(escpos, GLYPH_FORMATS);
}

export const profile: Profile = {
  rank: 0,
  knownAs: 'Epson mode, Bixolon, HP LD220, Posiflex, unbranded',
  housing: 'case',
  makers: ['Bixolon', 'HP', 'Posiflex'],
  baudRates: POLE_RATES,
  canHaveSevenBits: true,
  options: [
    {
      name: 'codePages',
      label: 'Code pages',
      choices: [
        [undefined, 'Only CP437'],
        ['epson', 'Epson’s'],
        ['bixolon', 'Bixolon’s'],
        ['partner', 'Partner Tech’s'],
      ],
    },
    {
      name: 'glyphs',
      label: 'Glyphs',
      choices: [
        [false, 'None'],
        [1, '1'],
        [3, '3 (Posiflex)'],
        [true, 'Up to 11, or 9 on an LD220'],
      ],
    },
    {
      name: 'glyphFormat',
      label: 'Glyph format',
      choices: [
        ['epson', 'Epson’s'],
        ['ld220', 'HP LD220’s'],
      ],
    },
    BIT_ORDER_FIELD,
  ],
  // The first word goes last, because a SurePOS reads the move as a reset and loses a letter.
  greeting: usualGreeting(escpos),
  interview,
  pictureOptions: clonePictureOptions,
};
