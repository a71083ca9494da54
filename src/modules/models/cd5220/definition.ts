import { EPSON_PAGES, type EpsonPage } from '../../code-pages/epson.js';
import { distrustCp866At, PARTNER_PAGES, type PartnerPage } from '../../code-pages/partner.js';
import { selectPages, type PageNumbers } from '../../code-pages/selection.js';
import { zeros } from '../../core/encoding.js';
import { command } from '../../kit/command.js';
import { choice } from '../../kit/parameters.js';
import type { ModuleTable } from '../../kit/definition.js';
import type { Memory } from '../../core/memory.js';
import {
  ESC,
  hears,
  padTrailingEscape,
  startsActivity,
  STORING,
  US,
} from '../../families/pole/common.js';
import {
  maskStoringCommands,
  glyphRange,
  glyphSlots,
  type GlyphOptions,
} from '../../families/pole/glyphs.js';
import { SIZE, skipped } from '../../families/pole/parameters.js';
import { withYen } from '../../families/pole/yen.js';
import { commands, look } from './commands.js';

export interface Cd5220Options extends GlyphOptions {
  /** The code pages that the unit has: Partner Tech's preset, or the code of each one's letter. */
  readonly codePages?: 'partner' | PageNumbers<EpsonPage | PartnerPage>;
}

const PARTNER = {
  cp437: 0x41,
  katakana: 0x4a,
  cp858: 0x50,
  cp1252: 0x57,
  partnerSlavonic: 0x4c,
  partnerRussian: 0x52,
};

/** The commands that all the clones' manuals agree on. */
const SAFE = [
  'select',
  'reset',
  'clear',
  'moveTo',
  'writeMode',
  'cursor',
  'brightness',
  'nationalSet',
  'codePage',
];

/** Some clones take these of Epson's commands too. */
const FROM_EPSON = {
  epsonWriteMode: command(
    [US, choice('', ['overwrite', 1], ['vertical', 2], ['horizontal', 3])],
    ({ registers }, mode) => (registers.writeMode = mode),
  ),
  epsonUp: command([US, 0x0a], 'up'),
  epsonRowEnd: command([US, 0x0d], 'rowEnd'),
  epsonLastCell: command([US, 0x42], 'lastCell'),
  epsonBlink: command([US, 0x45, skipped(1)], startsActivity('blink')),
};

/** Any command ends a marquee, and only `clear` and `clearRow` end string mode. */
function admits(memory: Memory, name?: string): boolean {
  const { registers } = memory;
  if (memory.scroll) Object.assign(memory, { scroll: undefined, position: 0 });
  if (name === 'clear' || name === 'clearRow') registers.stringMode = false;
  return !registers.stringMode || name === 'writeString';
}

export function definition({
  codePages,
  glyphs,
  bitOrder = 'msb-top',
}: Cd5220Options): ModuleTable<typeof commands> {
  const slots = glyphSlots(glyphs);
  const attention = commands.select('display');
  const clear = [...attention, ...commands.clear()];
  const pages = { ...EPSON_PAGES, ...PARTNER_PAGES };
  const plain: ModuleTable<typeof commands> = {
    id: 'cd5220',
    name: 'Partner Tech CD5220',
    ...SIZE,
    screenEdge: 'wraps',
    codePages: selectPages(
      { pages, usual: PARTNER, certain: {}, presets: { partner: PARTNER } },
      codePages,
    ).map(distrustCp866At(PARTNER.partnerRussian)),
    commands: {
      ...commands,
      defineGlyph: command([ESC, 0x26, 0x01, glyphRange(bitOrder, 0xff)], 'defineGlyph'),
    },
    withheld: { ...STORING, ...FROM_EPSON },
    safe: slots.length > 0 ? [...SAFE, 'useGlyphs'] : SAFE,
    registers: {
      select: 'display',
      writeMode: 'overwrite',
      nationalSet: 'A',
      useGlyphs: false,
      stringMode: false,
      activity: 'none',
    },
    needs: { useGlyphs: slots.length > 0 },
    look,
    hears,
    admits,
    dialect: (derived) => ({
      slots,
      define: (slot, dots) => maskStoringCommands(derived.define(slot, dots)),
      selectTable: (table) => padTrailingEscape(derived.selectTable(table)),
      // Nine zeros complete a glyph's definition, and 0D ends the text of a string or a marquee.
      filler: [...zeros(9), 0x0d],
      attention,
      selectPrinter: commands.select('printer'),
      mayStoreGlyphs: true,
      isBusy: ({ registers, scroll }) =>
        registers.select !== 'display' ||
        !!registers.stringMode ||
        !!scroll ||
        registers.activity !== 'none',
      // The first clear ends string mode, and the last removes a stored welcome message.
      reset: () => [...clear, ...attention, ...commands.reset(), ...clear],
      moves: {
        ...derived.moves,
        clear: { bytes: commands.clear(), homes: true, losesPlace: true },
      },
    }),
  };
  return withYen(plain, slots, { usa: 'A', japan: 'J' });
}
