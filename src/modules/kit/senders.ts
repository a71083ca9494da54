import type { Memory } from '../memory.js';
import type { Encoder } from './command.js';
import type { Role } from './roles.js';
import type { Table } from './table.js';

type Registers = Memory['registers'];

/** A table's commands, by what they do. */
export interface Senders {
  /** The first safe command with this role. */
  readonly find: (role: Role) => Encoder<unknown[]> | undefined;
  /** Its bytes, or none if there is no such command. */
  readonly send: (role: Role, ...args: unknown[]) => number[];
  /** The arguments that its first parameter takes. */
  readonly values: (role: Role) => readonly unknown[];
  /** Sets the modes that differ from `current`, or without that, all the safe ones. */
  readonly modes: (wanted: Registers | undefined, current?: Registers) => number[];
}

export function senders({ commands, safe }: Table): Senders {
  const all = Object.entries(commands) as [string, Encoder<unknown[]>][];
  const usable = all.filter(([name]) => safe?.includes(name) ?? true);
  const byRole = new Map(usable.map(([, each]) => [each.definition.role, each] as const).reverse());
  return {
    find: (role) => byRole.get(role),
    send: (role, ...args) => [...(byRole.get(role)?.(...args) ?? [])],
    values: (role) =>
      byRole.get(role)?.definition.pattern.find((part) => typeof part === 'object')?.values ?? [],
    modes: (wanted, current) =>
      (current ? all : usable).flatMap(([name, encode]) =>
        encode.definition.role === 'mode' && wanted?.[name] !== current?.[name]
          ? [...encode(wanted?.[name])]
          : [],
      ),
  };
}
