import type { Bytes, Module } from '../modules/module.js';
import { BLANK_KEY } from './keys.js';
import type { Update } from './openings.js';

/**
 * The same update, with a command in place of the blanks at each row's end where that is shorter.
 * If the command has to start further left, what it blanks there is written again.
 */
export function withErasures({ dialect, columns }: Module, task: Update): Update | undefined {
  const { wanted, stays, from = -1, to = -1 } = task;
  const known = wanted.map((_, address) => task.known[address]);
  const erasures = new Map<number, Bytes>();

  for (let row = 0; dialect.moves.clearToRowEnd && row < wanted.length; row += columns) {
    let tail = row + columns;
    while (tail > row && wanted[tail - 1] === BLANK_KEY) tail--;
    const stale = known.slice(tail, row + columns).findLastIndex((key) => key !== BLANK_KEY) + 1;

    for (let start = tail; stale > 0 && start >= row; start--) {
      if (stays[start] || wanted[start] === undefined) break;
      const [...bytes] = dialect.moves.clearToRowEnd(start) ?? [];
      if (bytes.length >= stale) break;
      if (bytes.length > 0) {
        erasures.set(start, bytes);
        known.fill(undefined, start, tail).fill(BLANK_KEY, tail, row + columns);
        break;
      }
      // A run breaks at these two, and its second part might then be written before the erasure.
      if (start < tail && (start === from || start === to)) break;
    }
  }
  return erasures.size > 0 ? { ...task, known, erasures } : undefined;
}
