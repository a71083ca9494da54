import { fields } from '../../screen/arguments.js';
import { bytes, characterCode } from '../core/encoding.js';
import type { Module } from '../core/module.js';
import { serialLine } from '../core/serial-line.js';
import { CommandsByRole } from './commands-by-role.js';
import { deriveDecoder } from './decoder.js';
import { withDefaults } from './defaults.js';
import { deriveDialect } from './dialect.js';
import type { Commands, ModuleTable } from './definition.js';
import { MARKS } from './marks.js';

/** The encoders of a definition's commands, and one for characters. */
export type Encoders<Named> = {
  /**
   * Writes the character at a code, or the glyph that is in force there.
   * @example character(0x41)
   */
  readonly character: (code: number) => Uint8Array;
} & Named;

/** Makes a module from a definition without checking it. Tests check the package's own. */
export function assemble<Named extends Commands>(
  given: ModuleTable<Named>,
): Module<Encoders<Named>> {
  const definition = withDefaults(given);
  const { id, name, rows, columns, serial, hid, spi, spiFormat, glass } = definition;
  const dialect = deriveDialect(definition);
  const all = new CommandsByRole({ ...given, safe: undefined });
  const marks = MARKS.filter((kind) => all.find(kind) ?? dialect.set[kind]);
  const character = (code: number): Uint8Array =>
    all.writerOf(code)?.(code) ?? bytes(characterCode(code));
  return {
    id,
    name,
    rows,
    columns,
    glass: {
      cellWidth: 5,
      cellHeight: 9,
      columnPitch: 7.5,
      rowPitch: 12.5,
      cursor: 'underline',
      ...Object.fromEntries(marks.map((kind) => [kind, true])),
      ...glass,
    },
    wiring: {
      name,
      ...((serial ?? !spi) && { serial: { ...serialLine(9600), ...serial } }),
      ...(hid && { hid }),
      ...(spi && { spi, spiFormat }),
    },
    tables: definition.codePages,
    commands: { character, ...given.commands },
    decoder: deriveDecoder(definition),
    dialect,
  };
}

/**
 * A module whose definition depends on options.
 *
 * @param describe - Checks the options' values, and returns the definition for them.
 */
export function configurable<Named extends Commands, Options extends object>(
  names: readonly (keyof Options & string)[],
  describe: (options: Partial<Options>) => ModuleTable<Named>,
  chosen: Partial<Options> = {},
): Module<Encoders<Named>, Options> {
  return {
    ...assemble(describe(chosen)),
    configure(options, otherNames = []) {
      fields('options', options, [...otherNames, ...names]);
      const given = Object.entries(options).filter(([, value]) => value !== undefined);
      if (given.length === 0) return this;
      const next = configurable(names, describe, { ...chosen, ...Object.fromEntries(given) });
      // A caller's copy of the module may have its own of these. Options change only a family's size.
      const { id, name, glass, wiring } = this;
      const { rows, columns } = this.sizes ? next : this;
      return { ...this, ...next, id, name, rows, columns, glass, wiring };
    },
  };
}
