import { oneOf } from '../../../screen/arguments.js';
import type { Size } from '../../../screen/frame.js';
import { toGlyph } from '../../../screen/glyph.js';
import { range } from '../../../screen/range.js';
import { NEW_COMMAND } from '../../core/emulator.js';
import { BLANK } from '../../core/memory.js';
import type { Bytes } from '../../core/module.js';
import type { SizeOptions, SizedTable } from '../../kit/family.js';
import { glyphRows } from '../../kit/parameters.js';
import { ROM } from './charset.js';
import { commandsFor, PERCENTS, type Hd44780Commands } from './commands.js';
import { CELLS, GLYPH_ROWS, GLYPHS } from './ram.js';

export interface Hd44780Options extends SizeOptions {
  /**
   * `'noritake'` for a Noritake CU-U, whose brightness the default, `'standard'`, cannot change. On
   * any other module `'noritake'` prints stray characters.
   */
  readonly dimming?: 'standard' | 'noritake' | undefined;
}

const REGISTERS = { entryMode: 'right', shift: 0, glyphRow: false, awaitsBrightness: false };

const picture = glyphRows({ leftBit: 4, rightBit: 0, length: GLYPH_ROWS });

const pulses = (...commands: Bytes[]): number[] =>
  commands.flatMap((bytes) => [NEW_COMMAND, ...bytes]);

export function definition(
  size: Size,
  { dimming = 'standard' }: Hd44780Options,
): SizedTable<Hd44780Commands> {
  const isNoritake = oneOf('dimming', dimming, ['standard', 'noritake']) === 'noritake';
  const commands = commandsFor(size, isNoritake);
  const { character, entryMode, functionSet, home, moveToAny } = commands;

  // An instruction comes last. A Noritake that lacks its option would take text for the brightness.
  function brightness(level: number): number[] {
    const bits = PERCENTS.findIndex((percent) => percent === level * 100);
    const dim = isNoritake
      ? [functionSet(100), character(bits)]
      : [functionSet(PERCENTS[bits] ?? 100)];
    return pulses(...dim, entryMode('right'));
  }

  return {
    id: 'hd44780',
    spi: true,
    spiFormat: { selectPerCommand: true, maxClockRate: 2_000_000 },
    glass: { cellWidth: 2.4, cellHeight: 4.7, columnPitch: 3.6, rowPitch: 6.1 },
    addresses: CELLS,
    codePages: [ROM],
    commands,
    registers: REGISTERS,
    admits({ registers }, name) {
      if (name !== 'character') registers.awaitsBrightness = false;
      return true;
    },
    dialect: (derived) => ({
      slots: range(GLYPHS),
      hiding: undefined,
      define: (slot, dots) =>
        pulses(
          commands.glyphAddress(slot * GLYPH_ROWS),
          ...Array.from(picture.encode(toGlyph(dots)), (row) => character(row)),
        ),
      set: { ...derived.set, brightness },
      // A character in a row's last column leaves the position on a hidden cell.
      moves: { ...derived.moves, to: (cell) => pulses(moveToAny(cell)) },
      // Only a home or a clear undoes a shift, which a damaged byte may have made.
      suspend: ({ cursor, position }) =>
        cursor === 'off'
          ? pulses(home())
          : pulses(commands.cursor('off'), home(), moveToAny(position), commands.cursor(cursor)),
      // The function set must be the first instruction after power-on, when the screen is dark.
      reset: (memory) => [
        ...brightness(memory.brightness),
        ...pulses(commands.clear(), commands.cursor('off')),
      ],
      rest: (reason) => (reason === 'sleep' ? pulses(commands.displayOff()) : []),
      resume: ({ lamps, cursor }) =>
        pulses(lamps === 'normal' ? commands.cursor(cursor) : commands.displayOff()),
      // A refresh sets the cursor, which would light a dark screen for a moment.
      isBusy: ({ registers, lamps, cells }) =>
        (lamps !== 'normal' && cells.some(({ code }) => code !== BLANK.code)) ||
        Object.entries(REGISTERS).some(([name, value]) => registers[name] !== value),
    }),
  };
}
