// The roles `'bars'` and `'triangles'`. Their command sets all the columns, or one at a time.

import type { Size } from '../../screen/frame.js';
import { range } from '../../screen/range.js';
import type { Memory } from '../core/memory.js';
import { argumentCount, takes, type Encoder } from './command.js';
import type { CommandsByRole } from './commands-by-role.js';

export const MARKS = ['bars', 'triangles'] as const;
type Marks = (typeof MARKS)[number];
type Flags = readonly boolean[];

/** The role's effect on the mirror. */
export const lightMarks =
  (kind: Marks) =>
  (memory: Memory, { columns }: Size, ...args: unknown[]): void => {
    const [lit] = args;
    memory[kind] = range(columns).map((column) => {
      if (Array.isArray(lit)) return lit.includes(column);
      return args.includes(column) ? args.includes(true) : (memory[kind][column] ?? false);
    });
  };

/** The arguments with which a command lights one column's mark, or makes it dark. */
export function markArguments(command: Encoder<unknown[]>, column: number, on: boolean): unknown[] {
  if (argumentCount(command) === 1) return [on ? [column] : []];
  return takes(command, column, on) ? [column, on] : [on, column];
}

/** The dialect's encoder for one kind of marks, if a safe command has that role. */
export function deriveMarks(
  safe: CommandsByRole,
  kind: Marks,
  columns: number,
): ((wanted: Flags, current?: Flags) => number[]) | undefined {
  const command = safe.find(kind);
  if (!command) return;
  if (argumentCount(command) === 1) {
    return (wanted) =>
      safe.bytesOf(
        command,
        range(columns).filter((column) => wanted[column]),
      );
  }
  return (wanted, current) =>
    range(columns).flatMap((column) => {
      const on = wanted[column] ?? false;
      const isRight = current && (current[column] ?? false) === on;
      return isRight ? [] : safe.bytesOf(command, ...markArguments(command, column, on));
    });
}
