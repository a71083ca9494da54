import { fields } from '../../screen/arguments.js';
import { charset } from '../charset.js';
import { bytes, characterCode } from '../encoding.js';
import type { Module } from '../module.js';
import { serialLine } from '../serial-line.js';
import { deriveDecoder } from './decoder.js';
import { deriveDialect } from './dialect.js';
import type { Commands, ModuleTable, Table } from './table.js';

/** The encoders of a table's commands, and one for characters. */
export type Encoders<Named> = {
  /**
   * Writes the character at a code, or the glyph that is in force there.
   * @example character(0x41)
   */
  readonly character: (code: number) => Uint8Array;
} & Named;

export function withDefaults(table: ModuleTable): Table {
  return { ...table, codePages: table.codePages ?? [{ name: 'ascii', characters: charset({}) }] };
}

/** Makes a module of a table that is known to be sound. */
export function assemble<Named extends Commands>(
  given: ModuleTable<Named>,
): Module<Encoders<Named>> {
  const table = withDefaults(given);
  const { id, name, rows, columns, serial, hid, glass } = table;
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
      ...glass,
    },
    wiring: { name, serial: { ...serialLine(9600), ...serial }, ...(hid && { hid }) },
    tables: table.codePages,
    commands: { character: (code: number) => bytes(characterCode(code)), ...given.commands },
    decoder: deriveDecoder(table),
    dialect: deriveDialect(table),
  };
}

/**
 * A module whose table depends on options.
 *
 * @param describe - Checks the options' values, and returns the table for them.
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
      // These are not the options' to set, and a caller's copy of the module may have its own.
      const { id, name, glass, wiring } = this;
      return { ...this, ...next, id, name, glass, wiring };
    },
  };
}
