import type { Memory } from '../core/memory.js';
import type { Parameter } from './parameters.js';
import type { Role } from './role.js';

/** A command's bytes as its datasheet lists them: fixed ones, and parameters. */
export type Pattern = readonly (number | Parameter)[];

/** The arguments of all the parameters in a pattern. */
export type Arguments<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? [...(First extends Parameter<infer Args> ? Args : []), ...Arguments<Rest>]
  : [];

/** What a command does to the mirror, where no role says it. */
export type Effect<Args extends unknown[]> = (memory: Memory, ...args: Args) => void;

export interface CommandOptions<Args extends unknown[]> {
  /** What it does besides its role. */
  readonly also?: Effect<Args>;
  /**
   * What the mirror does in place of the role's effect. Use it where the role is true whenever the
   * library sends the command, and the display does something else in other modes.
   */
  readonly instead?: Effect<Args>;
  /**
   * Milliseconds to leave the module alone afterwards. An update avoids such a clear or step, and
   * waits after any other command.
   */
  readonly pause?: number;
  /** It writes memory that wears out, so connecting rations it: see `Instruction.stored`. */
  readonly stored?: boolean;
}

/** What `command` was told. */
export interface CommandDefinition extends CommandOptions<unknown[]> {
  readonly pattern: Pattern;
  readonly role?: Role;
}

/**
 * One command of a module. When called, it checks its arguments and returns the command's bytes.
 */
export interface Encoder<Args extends unknown[] = never> {
  (...args: Args): Uint8Array;
  readonly definition: CommandDefinition;
}

/** Accepts only a pattern that is known to have two arguments or more. */
type SeveralArguments<Parts> =
  Arguments<Parts> extends [unknown, unknown, ...unknown[]] ? unknown : never;

/** No definition accepts this as a command, so the compiler's error names it. */
interface MoveMustTakeOneArgument {
  readonly mistake: 'A move takes one argument, the cell';
}

/**
 * @deprecated A move takes one argument, the cell. If the display wants a row and a column, make
 * both from the cell: `number('cell', 0, 39, (cell) => [cell % 20, Math.floor(cell / 20)])`.
 */
export function command<const Parts extends Pattern>(
  pattern: Parts & SeveralArguments<Parts>,
  does: 'move',
  options?: CommandOptions<Arguments<Parts>>,
): MoveMustTakeOneArgument;
/**
 * Describes one command. With a role, the emulator knows what it does and the library may use it.
 * With a function or neither, only the caller sends it.
 */
export function command<const Parts extends Pattern>(
  pattern: Parts,
  does?: Role | Effect<Arguments<Parts>>,
  options?: CommandOptions<Arguments<Parts>>,
): Encoder<Arguments<Parts>>;
export function command(
  pattern: Pattern,
  does?: Role | Effect<never>,
  options?: CommandOptions<never>,
): unknown {
  const encode = (...args: unknown[]): Uint8Array => {
    const bytes: number[] = [];
    for (const part of pattern) {
      if (typeof part === 'number') {
        bytes.push(part);
        continue;
      }
      for (const byte of part.encode(...args)) bytes.push(byte);
      args.splice(0, part.encode.length);
    }
    return new Uint8Array(bytes);
  };
  const effect = typeof does === 'function' ? { also: does } : { role: does };
  return Object.assign(encode, {
    definition: { pattern, ...effect, ...options } as CommandDefinition,
  });
}

/** The values that a command's first parameter takes, if they can be listed. */
export function valuesOf(command: Encoder | undefined): readonly unknown[] {
  return command?.definition.pattern.find((part) => typeof part === 'object')?.values ?? [];
}

/** Whether a command accepts these arguments. */
export function takes(command: Encoder<unknown[]>, ...args: unknown[]): boolean {
  try {
    command(...args);
    return true;
  } catch {
    return false;
  }
}

/** How many arguments a command has. */
export function argumentCount({ definition }: Encoder): number {
  return definition.pattern.reduce<number>(
    (sum, part) => sum + (typeof part === 'number' ? 0 : part.encode.length),
    0,
  );
}

/** Whether this byte can be the first of a command. */
export function canStartWith({ definition }: Encoder, byte: number): boolean {
  return match(definition.pattern, [byte])?.args !== undefined;
}

/**
 * Reads `bytes` as this pattern. For the pattern `[0x1b, 0x48, cell]`, the bytes `1B` give
 * `{ length: 3, args: [] }`, and `1B 48 05` give `{ length: 3, args: [5] }`.
 *
 * @returns Nothing if a fixed byte differs. Otherwise the least length of the whole command, and
 *   the arguments so far, unless one of them is out of range.
 */
export function match(
  pattern: Pattern,
  bytes: readonly number[],
): { length: number; args: unknown[] | undefined } | undefined {
  let length = 0;
  let args: unknown[] | undefined = [];
  for (const part of pattern) {
    const start = length;
    if (typeof part === 'number') {
      if ((bytes[length++] ?? part) !== part) return;
      continue;
    }
    length += typeof part.length === 'number' ? part.length : part.length(bytes, start);
    if (length > bytes.length) continue;
    const decoded = part.decode(bytes.slice(start, length));
    args = args && decoded && [...args, ...decoded];
  }
  return { length, args };
}
