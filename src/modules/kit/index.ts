import type { Module } from '../core/module.js';
import { assemble, type Encoders } from './assemble.js';
import { checkDefinition } from './check-definition.js';
import { checkModule } from './check-module.js';
import type { Commands, ModuleTable } from './definition.js';

export { charset } from '../core/charset.js';
export type { Glyph } from '../../screen/glyph.js';
export type { Module } from '../core/module.js';
export type { Encoders } from './assemble.js';
export { command, type Encoder } from './command.js';
export {
  choice,
  columnBits,
  decimalCell,
  glyph,
  glyphRows,
  number,
  type Parameter,
} from './parameters.js';
export type { Role } from './role.js';
export type { CodePage, ModuleTable } from './definition.js';

/**
 * The names that `safe` may hold. Names written in place must be those of commands. A list that is
 * only known as `string[]` is accepted, and checked when `defineModule` runs.
 */
type SafeNames<Named, Name> = readonly (string extends Name ? string : keyof Named)[];

/**
 * Makes a module from a definition of its commands. Its encoders, its emulator and what the library
 * sends by itself all follow from that.
 *
 * @throws VfdError `invalid-argument`, if the definition is incomplete or contradicts itself.
 */
export function defineModule<Named extends Commands, Name extends string = string>(
  definition: ModuleTable<Named> & {
    readonly safe?: readonly Name[] & NoInfer<SafeNames<Named, Name>>;
  },
): Module<Encoders<Named>> {
  checkDefinition(definition);
  const module = assemble<Named>(definition);
  checkModule(definition, module);
  return module;
}
