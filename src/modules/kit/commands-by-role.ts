import { NEW_COMMAND } from '../core/emulator.js';
import type { Memory } from '../core/memory.js';
import { takes, valuesOf, type Encoder } from './command.js';
import type { Role } from './role.js';
import type { ModuleTable } from './definition.js';

type Registers = Memory['registers'];
type AnyEncoder = Encoder<unknown[]>;

/** Finds a definition's commands by their roles. Only the `safe` ones count. */
export class CommandsByRole {
  readonly #all: readonly [name: string, AnyEncoder][];
  readonly #safe: readonly [name: string, AnyEncoder][];
  /** What goes ahead of each command. */
  readonly #marker: readonly number[];
  readonly #writers = new Map<number, AnyEncoder | undefined>();

  constructor({ commands, safe, spiFormat }: ModuleTable) {
    this.#all = Object.entries(commands) as [string, AnyEncoder][];
    this.#safe = this.#all.filter(([name]) => safe?.includes(name) ?? true);
    this.#marker = spiFormat?.selectPerCommand ? [NEW_COMMAND] : [];
  }

  /** The commands with this role, in the definition's order. */
  withRole(role: Role): AnyEncoder[] {
    return this.#safe.map(([, each]) => each).filter(({ definition }) => definition.role === role);
  }

  /** The first command with this role. */
  find(role: Role): AnyEncoder | undefined {
    return this.#safe.find(([, each]) => each.definition.role === role)?.[1];
  }

  /** A command's bytes as the dialect needs them, or no bytes if there is no command. */
  bytesOf(command: AnyEncoder | undefined, ...args: unknown[]): number[] {
    return command ? [...this.#marker, ...command(...args)] : [];
  }

  /** The bytes of the first command with this role. */
  encode(role: Role, ...args: unknown[]): number[] {
    return this.bytesOf(this.find(role), ...args);
  }

  /** The first command with this role that accepts this argument. */
  taking(role: Role, argument: unknown): AnyEncoder | undefined {
    return this.withRole(role).find((command) => takes(command, argument));
  }

  /** The command that writes this code. With none, the code is sent by itself. */
  writerOf(code: number): AnyEncoder | undefined {
    if (!this.#writers.has(code)) this.#writers.set(code, this.taking('character', code));
    return this.#writers.get(code);
  }

  /** The bytes that write the character at a code. */
  write(code: number): number[] {
    const writer = this.writerOf(code);
    return writer ? this.bytesOf(writer, code) : [code];
  }

  /** The values that the mode of this name can be set to. */
  modeValues(name: string): readonly Registers[string][] {
    const [, command] = this.#safe.find(([each]) => each === name) ?? [];
    return command?.definition.role === 'mode' ? (valuesOf(command) as Registers[string][]) : [];
  }

  /**
   * Sets the modes that differ between `current` and `wanted`, safe or not: only raw bytes can have
   * changed an unsafe one. Without `current`, it sets all the safe modes.
   */
  setModes(wanted: Registers, current?: Registers): number[] {
    return (current ? this.#all : this.#safe)
      .filter(
        ([name, { definition }]) => definition.role === 'mode' && wanted[name] !== current?.[name],
      )
      .flatMap(([name, command]) => this.bytesOf(command, wanted[name]));
  }
}
