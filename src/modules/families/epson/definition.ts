import { nationalLook } from '../../code-pages/national-sets.js';
import type { ModuleTable } from '../../kit/definition.js';
import { zeros } from '../../core/encoding.js';
import type { Dialect } from '../../core/module.js';
import { hears, STORING } from '../pole/common.js';
import { maskStoringCommands } from '../pole/glyphs.js';
import { SIZE } from '../pole/parameters.js';
import { EPSON } from './commands.js';

/** The part of the definition that all displays in Epson mode share. */
export function epsonDefinition(
  slots: readonly number[],
  dialect: (derived: Dialect) => Partial<Dialect>,
): Omit<ModuleTable, 'id' | 'name' | 'commands'> {
  const attention = EPSON.select('display');
  return {
    ...SIZE,
    screenEdge: 'wraps',
    withheld: STORING,
    registers: {
      select: 'display',
      writeMode: 'overwrite',
      nationalSet: 0,
      useGlyphs: false,
      reverse: false,
      blink: 0,
      recording: false,
      activity: 'none',
    },
    needs: { useGlyphs: slots.length > 0 },
    look: nationalLook,
    hears,
    dialect: (derived) => ({
      slots,
      define: (slot, dots) => maskStoringCommands(derived.define(slot, dots)),
      // The library's longest command is a glyph's definition, with nine bytes after `1B 26`.
      filler: zeros(9),
      attention,
      selectPrinter: EPSON.select('printer'),
      isBusy: ({ registers }) =>
        registers.select !== 'display' || !!registers.recording || registers.activity !== 'none',
      // Stored switches decide what a reset selects, and whether a welcome message follows it.
      reset: ({ registers }) => [
        ...attention,
        ...(registers.recording ? [...EPSON.recordMacro(), ...attention] : []),
        ...EPSON.reset(),
        ...attention,
        ...EPSON.clear(),
      ],
      ...dialect(derived),
    }),
  };
}
