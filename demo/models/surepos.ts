import { surepos } from 'web-vfd';
import { redefinition } from '../check/common.js';
import { cp437Question } from '../check/pages.js';
import { lastCellEnd } from '../check/poles.js';
import { atRight, FLAG, FLAG_CELL } from '../check/question.js';
import type { Interview, Question } from '../check/question.js';
import { joinBytes } from '../workbench/bytes.js';
import { range } from '../workbench/lists.js';
import type { Profile } from '../workbench/profile.js';

const { codePage, commandSet, cursor, defineGlyph, moveTo, writeMode } = surepos.commands;

const GLYPH_CODE = 0x15;
/** The pages of the option `codePages: 'ibm'`, which are numbered from 1 in this order. */
const PAGES = ['katakana', 'cp858', 'cp852', 'cp855', 'cp857', 'cp862', 'cp863'];
/** Sources disagree on what CP858 has here, so the library never uses it. */
const EURO_CODE = 0xd5;

/** Takes a mirror from power-on to the modes in which each probe runs. */
const IBM_MODE = joinBytes(commandSet('ibm'), writeMode('overwrite'), cursor('off'));

const glyph: Question = {
  topic: 'Glyphs',
  about: 'A flag was stored as a glyph, and written between brackets.',
  probe: joinBytes(defineGlyph(GLYPH_CODE, FLAG), IBM_MODE, '[', GLYPH_CODE, ']'),
  choices: [{ caption: 'The same flag', picture: [`[${FLAG_CELL}]`], finding: 'work' }],
  otherwise: { finding: 'do not work: it may be a Logic Controls display', isUnexpected: true },
};

const modesAfterGlyph: Question = {
  topic: 'Modes after a glyph',
  about: 'A glyph was stored, and ABC written across the last cell. A cursor does not count.',
  probe: joinBytes(defineGlyph(GLYPH_CODE, FLAG), moveTo(38), 'ABC'),
  choices: [
    { caption: 'C at the top', picture: ['C', atRight('AB')], finding: 'kept' },
    { caption: 'AB moved up', picture: [atRight('AB'), 'C'], finding: 'reset' },
  ],
};

const cursorAfterText: Question = {
  topic: 'Cursor after writing',
  about: 'The cursor was hidden, and then ABC was written.',
  probe: joinBytes(cursor('off'), 'ABC'),
  choices: [
    { caption: 'No cursor', picture: ['ABC'], finding: 'stays hidden' },
    {
      caption: 'A cursor follows',
      picture: joinBytes('ABC', cursor('on')),
      finding: 'shown again',
    },
  ],
};

/** Up to 20 codes, spread evenly over the letters that a page has and CP437 does not have there. */
function sampleOf(page: string): number[] {
  const at = (name: string, code: number): string =>
    surepos.tables.find((table) => table.name === name)?.characters[code] ?? '';
  const codes = range(0x80, 0x80).filter(
    (code) =>
      code !== EURO_CODE && /\p{L}/u.test(at(page, code)) && at(page, code) !== at('cp437', code),
  );
  const step = Math.ceil(codes.length / surepos.columns);
  return codes.filter((_, index) => index % step === 0);
}

/** IBM calls its pages "modified", so only those that the owner confirms become the option. */
function* findIbmPages(): Interview {
  let confirmed: Record<string, number> = {};
  for (const [index, page] of PAGES.entries()) {
    const withThis = { ...confirmed, [page]: index + 1 };
    const codePages = Object.keys(withThis).length === PAGES.length ? 'ibm' : withThis;
    const probe = joinBytes(codePage(index + 1), sampleOf(page));
    const outcome = yield {
      topic: `Code page ${page}`,
      about: `Page ${index + 1} was selected, and some of its letters were written. Compare each one.`,
      probe,
      choices: [
        {
          caption: 'The same',
          picture: joinBytes(IBM_MODE, probe),
          finding: 'works',
          options: { codePages },
        },
      ],
      otherwise: { finding: 'differs' },
    };
    if (outcome?.options) confirmed = withThis;
  }
}

function* interview(): Interview {
  yield lastCellEnd(surepos, { isReliedOn: false });
  yield cursorAfterText;
  yield glyph;
  yield modesAfterGlyph;
  yield redefinition(surepos);
  yield cp437Question(surepos);
  yield* findIbmPages();
}

export const profile: Profile = {
  rank: 3.3,
  knownAs: 'Toshiba, Futaba M202MD10C',
  housing: 'case',
  makers: ['IBM or Toshiba', 'Futaba'],
  baudRates: [9600],
  serialCaution:
    'IBM’s cable 54Y2454 carries 12 V on pin 1 of its plug, which can destroy an adapter. Connect only pins 3 and 5 to the adapter.',
  options: [
    {
      name: 'codePages',
      label: 'Code pages',
      choices: [
        [undefined, 'Only CP437'],
        ['ibm', 'IBM’s'],
      ],
    },
  ],
  // It starts by emulating an LD9000. The finder does not try the 00 01 that selects its own mode,
  // because a real LD9000 would then hand the line to its printer.
  passesFor: 'ld9000',
  interview,
};
