import { finite } from '../../screen/arguments.js';
import { VfdError } from '../../screen/error.js';
import type { Size } from '../../screen/frame.js';
import type { Module } from '../core/module.js';
import { configurable, type Encoders } from './assemble.js';
import type { Commands, ModuleTable } from './definition.js';

/** The size of a module that is made in several. `module.sizes` lists them. */
export interface SizeOptions {
  /** If only one of the two is given, the first size that has it is taken. */
  readonly rows?: number | undefined;
  readonly columns?: number | undefined;
}

/** The definition of one size, without what `family` fills in. */
export type SizedTable<Named extends Commands> = Omit<ModuleTable<Named>, 'name' | keyof Size>;

/** What the sizes of a family have in common. */
interface Family<Named extends Commands, Options> {
  readonly name: string;
  /** The default comes first. */
  readonly sizes: readonly Size[];
  /** The names of its options besides `rows` and `columns`. */
  readonly options?: readonly (keyof Options & string)[];
  define(size: Size, options: Partial<Options>): SizedTable<Named>;
}

/** A module whose options choose one of several sizes. */
export function family<Named extends Commands, Options extends SizeOptions>(
  given: Family<Named, Options>,
): Module<Encoders<Named>, Options> {
  const { name, sizes, options = [] } = given;
  const module = configurable<Named, Options>(['rows', 'columns', ...options], (chosen) => {
    const size = chooseSize(name, sizes, chosen);
    return { ...given.define(size, chosen), name, ...size };
  });
  return { ...module, sizes };
}

function chooseSize(name: string, sizes: readonly Size[], wanted: SizeOptions): Size {
  const given = (['columns', 'rows'] as const).filter((key) => wanted[key] !== undefined);
  for (const key of given) finite(key, wanted[key]);
  const size = sizes.find((each) => given.every((key) => each[key] === wanted[key]));
  if (size) return size;

  const asked = given.map((key) => `${key}: ${String(wanted[key])}`).join(' and ');
  const made = sizes.map(({ rows, columns }) => `${columns}x${rows}`).join(', ');
  const message = `The ${name} is not made with ${asked}. Its sizes are ${made} (columns x rows).`;
  throw new VfdError('invalid-argument', message);
}
