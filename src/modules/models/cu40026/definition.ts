import { oneOf } from '../../../screen/arguments.js';
import type { Size } from '../../../screen/frame.js';
import { range } from '../../../screen/range.js';
import { tables } from '../../code-pages/noritake.js';
import type { Memory } from '../../core/memory.js';
import { canStartWith, type Encoder } from '../../kit/command.js';
import type { SizedTable, SizeOptions } from '../../kit/family.js';
import { GLYPH_OFFSET } from '../../kit/role-effects.js';
import {
  commandsFor,
  ESC,
  EURO_CODE,
  MOST_GLYPHS,
  WITHHELD,
  type Cu40026Commands,
} from './commands.js';

export interface Cu40026Options extends SizeOptions {
  /** How many glyphs the unit holds. The default is 8, as on older units. Newer ones hold 16. */
  readonly glyphs?: 8 | 16 | undefined;
}

/** The unassigned control codes but 00, which is the filler, and three cells that text never uses. */
const GLYPH_CODES = [...range(7, 0x01), 0x0b, 0x10, ...range(4, 0x1c), ...range(3, 0x95)];

export function definition(
  size: Size,
  { glyphs = 8 }: Cu40026Options,
): SizedTable<Cu40026Commands> {
  const slotCount = oneOf('glyphs', glyphs, [8, MOST_GLYPHS]);
  const commands = commandsFor(size);
  const all: Partial<Record<string, Encoder>> = { ...commands, ...WITHHELD };

  /** Whether a glyph has taken the code with which this command starts. */
  function isHidden(memory: Memory, name = ''): boolean {
    const command = all[name];
    const codes = [...memory.glyphs.keys()].map((slot) => slot - GLYPH_OFFSET);
    return !!command && codes.some((code) => canStartWith(command, code));
  }

  return {
    id: 'cu40026',
    serial: { baudRate: 19200, parity: 'even' },
    glass: { cellWidth: 3.3, cellHeight: 5.05, columnPitch: 4.75, rowPitch: 9.95 },
    rowEnd: 'wraps',
    screenEdge: 'wraps',
    codePages: tables.map((table, index) => ({ ...table, number: 0x18 + index })),
    commands,
    withheld: WITHHELD,
    // The dialect chooses the glyphs' codes. The kit would take each for a character from the start.
    safe: Object.keys(commands).filter((name) => name !== 'defineGlyph'),
    registers: { writeMode: 'overwrite', katakana: false, euro: false, flickerless: false },
    look: (code, { euro, katakana }) =>
      code === EURO_CODE && euro && !katakana ? { character: '€' } : undefined,
    hears: (memory, name) => !isHidden(memory, name),
    admits({ position, registers }, name) {
      const isSideways = registers.writeMode === 'horizontal';
      if (name === 'backspace') return (isSideways ? position % size.columns : position) > 0;
      return name !== 'lineFeed' || !isSideways;
    },
    dialect: (derived) => ({
      slots: GLYPH_CODES.slice(0, slotCount).map((code) => GLYPH_OFFSET + code),
      hiding: undefined,
      mixesTables: true,
      evictsOldestGlyph: slotCount === MOST_GLYPHS,
      lockingCode: GLYPH_OFFSET + ESC,
      reset: () => [...commands.reset(), ...commands.cursor('off')],
      resume: (memory) => [...derived.resume(memory), ...commands.blinkPeriod(memory.blinkPeriod)],
      // Selecting the European table would blank each €.
      isBusy: (memory) =>
        !!(memory.registers.euro || memory.registers.flickerless) ||
        Object.keys(all).some((name) => isHidden(memory, name)),
      // A clear takes up to 900 µs, and a byte as little as 521. So the mode in force follows it.
      moves: {
        ...derived.moves,
        clear: { bytes: [...commands.clear(), ...derived.prepare], homes: false },
      },
    }),
  };
}
