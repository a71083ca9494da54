// Tries bytes on a copy of the mirror, to learn what they would do without sending them.

import { Emulator, type Decoded } from '../modules/core/emulator.js';
import { copyMemory, type Memory } from '../modules/core/memory.js';
import type { Bytes, Module } from '../modules/core/module.js';

export interface DryRun {
  readonly commands: Decoded[];
  /** The copy of the memory, after the commands. */
  readonly memory: Memory;
}

export function dryRun({ decoder }: Module, memory: Memory, bytes: Bytes): DryRun {
  const emulator = new Emulator(decoder);
  emulator.memory = copyMemory(memory);
  const commands = [...emulator.feed(bytes, memory.time)];
  return { commands, memory: emulator.memory };
}

/** Whether these bytes would change more of the mirror than its write position. */
export function changesMoreThanPosition(module: Module, memory: Memory, bytes: Bytes): boolean {
  const describe = (each: Memory): string =>
    JSON.stringify({ ...each, glyphs: [...each.glyphs], position: 0, time: 0 });
  return describe(dryRun(module, memory, bytes).memory) !== describe(memory);
}
