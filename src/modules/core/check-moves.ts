import { VfdError } from '../../screen/error.js';
import { range } from '../../screen/range.js';
import { Emulator } from './emulator.js';
import type { Module } from './module.js';

/** A page may make fifty displays of one model, and one check does for them all. */
const checked = new WeakSet<Module>();

/** A character that every module has, and that differs from a blank cell. */
const QUESTION_MARK = 0x3f;

/**
 * Refuses a module whose moves do not reach all its cells, such as a 20x2 model that has been
 * copied with more rows.
 *
 * @throws VfdError `invalid-argument`
 */
export function checkMoves(module: Module): void {
  if (module.glassOnly || checked.has(module)) return;
  const { name, rows, columns } = module;
  // From the end, because the last cell is the likeliest to be out of reach.
  for (const address of range(rows * columns).reverse()) {
    let cause: unknown;
    try {
      if (reaches(module, address)) continue;
    } catch (error) {
      cause = error;
    }
    const message =
      `The ${name} is said to have ${rows} rows of ${columns} cells, but its commands cannot move ` +
      `to cell ${address}. For a display of another size, use defineModule from web-vfd/module.`;
    throw new VfdError('invalid-argument', message, { cause });
  }
  checked.add(module);
}

/** Tries the move on the module's own emulator. */
function reaches({ decoder, dialect }: Module, address: number): boolean {
  const emulator = new Emulator(decoder);
  const { memory } = emulator;
  if (address >= memory.cells.length) return false;
  Array.from(emulator.feed(dialect.moves.to(address), 0));
  if (memory.position === address) return true;

  // Some decoders act on a move only when text follows, and on text only when a command follows.
  // So write a character, move away, and see where the character has landed.
  const before = memory.cells[address];
  Array.from(emulator.feed([...dialect.put({ code: QUESTION_MARK }), ...dialect.moves.to(0)], 0));
  return memory.cells[address]?.code !== before?.code;
}
