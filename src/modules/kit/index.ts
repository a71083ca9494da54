import type { Module } from '../module.js';
import { assemble, type Encoders } from './assemble.js';
import { checkModule, checkTable } from './check.js';
import type { Commands, ModuleTable } from './table.js';

export { charset } from '../charset.js';
export { command, type Encoder } from './command.js';
export { choice, glyph, number, type Parameter } from './parameters.js';
export type { Role } from './roles.js';
export type { CodePage, ModuleTable } from './table.js';

/**
 * Makes a module from a table of its commands. Its encoders, its emulator and what the library
 * sends by itself all follow from that.
 *
 * @throws VfdError `invalid-argument`, if the table is incomplete or contradicts itself.
 */
export function defineModule<Named extends Commands>(
  table: ModuleTable<Named>,
): Module<Encoders<Named>> {
  checkTable(table);
  const module = assemble(table);
  checkModule(table, module);
  return module;
}
