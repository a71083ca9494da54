import { oneOf } from '../../../screen/arguments.js';
import { range } from '../../../screen/range.js';
import { charset, KATAKANA } from '../../core/charset.js';
import { zeros } from '../../core/encoding.js';
import type { CodePage, ModuleTable } from '../../kit/definition.js';
import { COLUMNS } from '../pole/parameters.js';
import { brightness, commands, moveTo, WITHHELD } from './commands.js';

export interface MatrixOrbitalOptions {
  /**
   * The argument of the brightness command that is brightest on this unit: 0 by default. Set it to
   * 3 if `setBrightness(1)` is dim.
   */
  readonly brightest?: 0 | 3;
}

/** The HD44780's Japanese set, as the VK202-25's manual pictures it. */
const ROM: CodePage = {
  name: 'japanese',
  characters: charset({
    0x10: ' '.repeat(16),
    0x5c: '¥',
    0x7e: `→←${' '.repeat(33)}${KATAKANA}`,
    0xe0: 'αäβεμσρ?√???¢?ñö',
    0xf0: '??θ∞ΩüΣπ??千万円÷?█',
  }),
  // The glass comes from several makers, whose sets agree only in ASCII and katakana.
  unsure: [...range(16, 0x10), ...range(35, 0x7e), ...range(32, 0xe0)],
};

/**
 * Turns storing off, or a unit that another program left with it on would store every repaint.
 * The spare 00 stands in if the one before it is lost: any other argument might turn storing on.
 */
const SET_UP = [...commands.rememberOff(), 0x00];

/**
 * For connecting with no reset, where ten bytes of 00 would show in ten cells. The first byte must
 * still be 00, in case an earlier page stopped after FE 93. Three moves finish any longer command.
 */
const QUIET_FILLER = [0x00, ...range(3).flatMap(() => [...commands.moveTo(0)])];

export function matrixOrbitalDefinition(
  model: Pick<ModuleTable, 'id' | 'name' | 'rows'>,
  { brightest = 0 }: MatrixOrbitalOptions,
): ModuleTable<typeof commands> {
  return {
    ...model,
    columns: COLUMNS,
    serial: { baudRate: 19200 },
    glass: { cellWidth: 2.4, cellHeight: 4.7, columnPitch: 3.6, rowPitch: 6.1 },
    rowEnd: 'wraps',
    screenEdge: 'wraps',
    codePages: [ROM],
    commands: {
      ...commands,
      moveTo: moveTo(model.rows),
      brightness: brightness(oneOf('brightest', brightest, [0, 3] as const)),
    },
    withheld: WITHHELD,
    // If a two-byte command loses its second byte, the next character becomes a command, and "9"
    // stores a baud rate. So text never follows one: there are no steps, and a move follows a
    // clear.
    safe: [
      ...['clear', 'moveTo', 'writeMode', 'lineWrap', 'underlineCursor', 'blockCursor'],
      ...['defineGlyph', 'brightness', 'displayOn'],
    ],
    registers: {
      writeMode: 'vertical',
      lineWrap: true,
      remember: false,
      builtInGlyphs: false,
      timer: false,
    },
    needs: { writeMode: 'overwrite' },
    dialect: (derived) => ({
      // The longest command that the library sends, a glyph's, has ten bytes after FE.
      filler: zeros(10),
      repaint: { filler: QUIET_FILLER },
      mayLoseGlyphs: true,
      movesAfterCursorChange: true,
      isBusy: ({ registers: { writeMode, remember, builtInGlyphs, timer } }) =>
        writeMode !== 'overwrite' || [remember, builtInGlyphs, timer].includes(true),
      setUp: SET_UP,
      reset: (memory) => [...SET_UP, ...derived.reset(memory)],
      moves: {
        ...derived.moves,
        // Only one of the two manuals says that a clear goes to the first cell.
        clear: { bytes: commands.clear(), homes: true, losesPlace: true },
      },
    }),
  };
}
