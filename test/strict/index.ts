// A second opinion on what bytes do to a module. It shares no code and no tables with src/, and
// each question that the datasheets leave open is a switch. What the library sends by itself must
// give the same picture under every reading, with no violations.
//
// Taken as settled: unassigned codes are ignored; the M202MD20CY's European table is CP1252; a
// reset makes the M0420SD forget its glyphs; and on the SVC2004A 1F resets, 03 defines a glyph, LF
// above the last row moves down, and `10 p` cancels the clear that follows the last cell.

import type { StrictDecoder } from './decoder.js';
import { M0420sd, type M0420sdReading } from './m0420sd.js';
import { type Cyrillic, M202md20cy, type M202md20cyReading } from './m202md20cy.js';
import { M66004, type M66004Reading } from './m66004.js';
import { Svc2004a, type Svc2004aReading } from './svc2004a.js';

export { GLYPH, type StrictCell, type StrictDecoder } from './decoder.js';
export { UNSURE } from './roms.js';

interface Readings {
  m202md20cy: M202md20cyReading;
  m0420sd: M0420sdReading;
  svc2004a: Svc2004aReading;
  m66004: M66004Reading;
}

export type ModelId = keyof Readings;

/** Facts about one unit, which its owner tells the library too. No bytes could suit both values. */
export interface StrictOptions {
  /** M66004: how many digits the glass has. */
  digits?: number;
  /** M66004: digit 1 is at the right end. */
  reversed?: boolean;
  /** M202MD20CY: the layout of the Cyrillic table. Without it, 80-FF are unsure there. */
  cyrillic?: Cyrillic;
}

const REPAINTING = { tableRepaints: [false, true], glyphRepaints: [true, false] };

const FOUR_ROWS = {
  ...REPAINTING,
  ageFrom: ['first-definition', 'last-definition'],
  jumper: ['european', 'katakana'],
} as const;

const SWITCHES: {
  [Id in ModelId]: { [Name in keyof Readings[Id]]: readonly Readings[Id][Name][] };
} = {
  m202md20cy: {
    ...REPAINTING,
    clearErasesAnnunciators: [false, true],
    badScrollDropped: ['at-end', 'at-once'],
    scrollRowBit: [0, 1],
  },
  m0420sd: {
    ...FOUR_ROWS,
    controls: ['datasheet', 'siblings'],
    afterRowEnd: ['next-row', 'same-row', 'top-left'],
    resetKeepsBrightness: [false, true],
  },
  svc2004a: { ...FOUR_ROWS, fontCodes: ['18/19', '1D/1E'] },
  m66004: {
    ...REPAINTING,
    tableRepaints: [false],
    powerOn: ['junk', 'blank'],
    wrapsAfter: ['length', 'sixteen'],
  },
};

/** Every combination of a model's switches. */
export function readings<Id extends ModelId>(model: Id): Readings[Id][] {
  let all = [{}];
  for (const [name, values] of Object.entries<readonly unknown[]>(SWITCHES[model])) {
    all = all.flatMap((reading) => values.map((value) => ({ ...reading, [name]: value })));
  }
  return all as Readings[Id][];
}

/** A module that has just been switched on. */
export function strictDecoder<Id extends ModelId>(
  model: Id,
  reading: Readings[Id] = readings(model)[0],
  { digits, reversed, cyrillic }: StrictOptions = {},
): StrictDecoder {
  const make: { [Model in ModelId]: (reading: Readings[Model]) => StrictDecoder } = {
    m202md20cy: (reading) => new M202md20cy(reading, cyrillic),
    m0420sd: (reading) => new M0420sd(reading),
    svc2004a: (reading) => new Svc2004a(reading),
    m66004: (reading) => new M66004(reading, digits, reversed),
  };
  return make[model](reading).powerCycle();
}
