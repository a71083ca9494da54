import { EPSON_PAGES, type EpsonPage } from '../../code-pages/epson.js';
import { selectPages, type PageNumbers } from '../../code-pages/selection.js';
import { command } from '../../kit/command.js';
import type { ModuleTable } from '../../kit/definition.js';
import type { Memory } from '../../core/memory.js';
import { forgetOtherGlyphs, glyphSlots } from '../../families/pole/glyphs.js';
import { SIZE } from '../../families/pole/parameters.js';
import { commands, DEFINE_GLYPH, REGISTERS } from './commands.js';

export interface Ld9000Options {
  /**
   * Draws a character that the code pages lack. Logic Controls' displays hold one glyph, which is
   * what `true` means. Give a higher number only for a unit that is known to hold that many.
   */
  readonly glyphs?: boolean | number;
  /** The code pages that the unit has: the LDX models' preset, or the number of each. */
  readonly codePages?: 'ldx' | PageNumbers<EpsonPage>;
}

const LDX = { cp437: 1, cp850: 2, cp858: 3, cp863: 4, cp865: 5, cp852: 6 };

const SAFE = ['writeMode', 'moveTo', 'cursor', 'brightness'];

/**
 * 0D ends a marquee's text, and is the only harmless byte that every manual describes. Six of them
 * complete a glyph's definition.
 */
const FILLER = Array<number>(6).fill(0x0d);

/**
 * If the 10 of a move is lost, the cell's number is read as a command. No repaint undoes these
 * three: 01 passes the line to a printer, 03 replaces a character, and 05 starts a marquee.
 */
const HARMFUL_CELLS = [0x01, 0x03, 0x05];

const moveTo = (cell: number): number[] =>
  HARMFUL_CELLS.includes(cell)
    ? [...commands.moveTo(cell - 1), ...commands.tab()]
    : [...commands.moveTo(cell)];

const defineOnlyGlyph = command(DEFINE_GLYPH, 'defineGlyph', { also: forgetOtherGlyphs });

export function definition({ codePages, glyphs }: Ld9000Options): ModuleTable<typeof commands> {
  const slots = glyphSlots(glyphs, 1);
  // Raw bytes have used glyphs or pages, and no option says that the unit has them. If it has not,
  // it has read their arguments as commands, and may have passed the line to a printer.
  const mayHaveMisread = ({ glyphs, registers }: Memory): boolean =>
    (slots.length === 0 && glyphs.size > 0) || (codePages === undefined && !!registers.paged);
  return {
    id: 'ld9000',
    name: 'Logic Controls LD9000',
    ...SIZE,
    rowEnd: 'wraps',
    screenEdge: 'wraps',
    codePages: selectPages(
      {
        // The upper half of the maker's own page was not seen.
        pages: { ...EPSON_PAGES, maker: () => ({}) },
        usual: { maker: 0, ...LDX },
        certain: {},
        presets: { ldx: LDX },
      },
      codePages,
    ),
    commands: slots.length > 1 ? commands : { ...commands, defineGlyph: defineOnlyGlyph },
    // A unit with no pages would show the command's argument.
    safe: codePages === undefined ? SAFE : [...SAFE, 'codePage'],
    registers: REGISTERS,
    hears: ({ registers }, name) => registers.passThrough === (name === 'endPassThrough'),
    dialect: ({ hiding, prepare, moves }) => ({
      slots,
      moves: { ...moves, to: moveTo },
      mayLoseGlyphs: true,
      mayStoreGlyphs: true,
      filler: FILLER,
      selectPrinter: commands.passThrough(),
      deselectPrinter: commands.endPassThrough(),
      isBusy: (memory) =>
        !!(memory.registers.passThrough || memory.registers.clock || memory.scroll) ||
        mayHaveMisread(memory),
      reset(memory) {
        const { glyphs } = memory;
        // A reset may keep the glyphs, even an earlier page's, so each character is put back first.
        const hidden = [...new Set([...slots, ...glyphs.keys()])];
        return [
          // An earlier page may have left the line with the printer. If not, this shows as `!#`.
          ...commands.endPassThrough(),
          ...hidden.flatMap((slot) => [...(hiding?.release(slot) ?? [])]),
          ...(mayHaveMisread(memory) ? [...FILLER, ...commands.endPassThrough()] : []),
          ...commands.reset(),
          ...prepare,
          ...commands.cursor('off'),
        ];
      },
    }),
  };
}
