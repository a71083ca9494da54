// The bytes of a repaint, which mends what a lost, changed or added byte has done to the glass.

import { Emulator } from '../modules/core/emulator.js';
import { copyMemory, type Memory } from '../modules/core/memory.js';
import type { Bytes, Module } from '../modules/core/module.js';
import { DARK, type Dots } from '../screen/glyph.js';
import { range } from '../screen/range.js';
import { replay, selectModes } from './replay.js';
import { glyphCommands } from './glyphs/slots.js';

/**
 * One part of a repaint, about as long as a row. It is encoded when its turn comes, and leaves the
 * module as the mirror has it, so an update may go out between any two.
 */
export type Piece = (memory: Memory) => Bytes;

/** The pieces in order: the end of any half-sent command, the glyphs, the modes, and each row. */
export function repaintPieces(given: Module, memory: Memory): Piece[] {
  const module = forRepaint(given);
  const { rows, columns } = module;
  return [
    (now) => endHalfCommand(given, now),
    ...glyphPieces(module, glyphsToRepaint(module, memory)),
    (now) => replay(module, now, { addresses: [] }),
    ...range(rows).map(
      (row): Piece =>
        (now) =>
          replay(module, now, { addresses: range(columns, row * columns), cellsOnly: true }),
    ),
  ];
}

/**
 * Whether raw bytes have selected a mode of their own, such as a blinking screen. A repaint would
 * have to end that mode and start it again, which could show.
 */
export function hasRawModes(module: Module, memory: Memory): boolean {
  return changesMore(module, memory, selectModes(forRepaint(module), memory));
}

/** Ends any half-sent command and takes the line from a printer, with no trace on the glass. */
export function endHalfCommand(module: Module, memory: Memory): number[] {
  const { filler, attention = [], moves } = forRepaint(module).dialect;
  // A filler that would show is left out. It is tried on a screen full of ?, where spaces show too.
  const full = { ...memory, cells: memory.cells.map(() => ({ code: 0x3f, table: 0 })) };
  const bytes = [...(changesMore(module, full, filler) ? [] : filler), ...attention];
  const moved = run(module, memory, bytes).position !== memory.position;
  return moved ? [...bytes, ...moves.to(memory.position)] : bytes;
}

/** Defines the glyphs at these codes again. An unused slot is filled to push out a stray glyph. */
export function glyphPieces({ decoder, dialect }: Module, codes: readonly number[]): Piece[] {
  const groups = dialect.defineAll && codes.length > 0 ? [codes] : codes.map((code) => [code]);
  return groups.map((group) => ({ glyphs, position }) => {
    const changes = new Map<number, Dots>();
    for (const code of group) {
      const fills = dialect.evictsOldestGlyph && dialect.slots.includes(code);
      const dots = glyphs.get(code) ?? (fills ? DARK : undefined);
      if (dots) changes.set(code, dots);
    }
    const bytes = glyphCommands(dialect, glyphs, changes);
    // On a framed module, a definition may lose the write position.
    return decoder.framed ? [...bytes, ...dialect.moves.to(position)] : bytes;
  });
}

/** A glyph that no cell shows can wait: the update that shows it brings a repaint of its own. */
function glyphsToRepaint({ dialect }: Module, { glyphs, cells }: Memory): readonly number[] {
  if (dialect.mayStoreGlyphs) return [];
  if (dialect.evictsOldestGlyph) return dialect.slots;
  return [...glyphs.keys()].filter((code) => cells.some((cell) => cell.code === code));
}

function forRepaint(module: Module): Module {
  return { ...module, dialect: { ...module.dialect, ...module.dialect.repaint } };
}

/** Whether these bytes would change more of the mirror than its write position. */
function changesMore(module: Module, memory: Memory, bytes: Bytes): boolean {
  const describe = (each: Memory): string =>
    JSON.stringify({ ...each, glyphs: [...each.glyphs], position: 0, time: 0 });
  return describe(run(module, memory, bytes)) !== describe(memory);
}

/** A copy of `memory` after these bytes. */
function run({ decoder }: Module, memory: Memory, bytes: Bytes): Memory {
  const emulator = new Emulator(decoder);
  emulator.memory = copyMemory(memory);
  Array.from(emulator.feed(bytes, memory.time));
  return emulator.memory;
}
