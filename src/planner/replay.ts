// Bytes that bring a module to the state of the mirror, without relying on what it shows now.

import { BLANK, type Memory } from '../modules/core/memory.js';
import type { Module } from '../modules/core/module.js';
import { readsAsCharacter } from '../modules/core/to-state.js';
import { range } from '../screen/range.js';
import { BLANK_KEY, blankKeys, toKey, type Keys } from './cell-keys.js';
import { route } from './route/route.js';
import { encodeSettings, frozenSettings } from './settings.js';

/** How much of the mirror to send. */
export interface ReplayScope {
  /** The module has just been reset, so it is blank and no hardware scroll is running. */
  readonly afterReset?: boolean;
  /** The addresses to write. The default is all of them. */
  readonly addresses?: readonly number[];
  /** The modes, the settings and the ROM table are taken to be right already. */
  readonly cellsOnly?: boolean;
}

/**
 * The bytes that put `memory` into a module, all but its glyphs. Nothing is blanked on the way, so
 * a module that is already right does not flicker.
 */
export function replay(module: Module, memory: Memory, scope: ReplayScope = {}): number[] {
  const { dialect } = module;
  const { afterReset, cellsOnly, addresses = range(module.rows * module.columns) } = scope;
  const frozen = afterReset ? [] : frozenSettings(memory);
  // A cursor would sweep across the glass, and some kinds erase what they land on.
  const whileWriting: Memory = { ...memory, cursor: 'off' };
  const known = afterReset ? blankKeys(module) : [];
  return [
    ...(cellsOnly ? [] : selectModes(module, memory)),
    ...encodeSettings(dialect, whileWriting, cellsOnly ? memory : undefined, frozen),
    ...writeCells(module, memory, addresses, known, cellsOnly ? memory.table : undefined),
    ...(addresses.length > 0 ? (dialect.afterWriting?.(memory) ?? []) : []),
    ...dialect.moves.to(memory.position),
    ...encodeSettings(dialect, memory, whileWriting, frozen),
    ...dialect.resume(afterReset ? memory : { ...memory, scroll: undefined }),
  ];
}

/** Selects the modes that the library writes in. */
export function selectModes({ dialect }: Module, memory: Memory): number[] {
  return [...dialect.prepare, ...(dialect.suspend?.(memory) ?? [])];
}

/**
 * Writes cells, each under its own ROM table, and ends with the mirror's table selected.
 *
 * @param selected - The table that is selected at the start, if that is known.
 */
function writeCells(
  module: Module,
  memory: Memory,
  addresses: readonly number[],
  known: Keys,
  selected: number | undefined,
): number[] {
  const { dialect, tables } = module;
  const cells = addresses.map((address) => {
    const cell = memory.cells[address] ?? BLANK;
    const scrolling = Math.floor(address / module.columns) === memory.scroll?.row;
    // The code of a glyph that has been evicted may be a command again.
    const key = readsAsCharacter(module, memory, cell.code) ? toKey(cell.code, cell) : BLANK_KEY;
    const read = (table: number): unknown => tables[table]?.characters[cell.code];
    const fits = memory.glyphs.has(cell.code) || read(cell.table) === read(memory.table);
    const rewrite = dialect.rewrite?.(cell, memory);
    return {
      address,
      key: scrolling || rewrite ? undefined : key,
      rewrite,
      table: fits ? memory.table : cell.table,
    };
  });

  const others = new Set(cells.map(({ table }) => table).filter((table) => table !== memory.table));
  return [...others, memory.table].flatMap((table, index) => {
    const group = cells.filter((cell) => cell.table === table);
    const keys = new Map(group.map(({ address, key }) => [address, key]));
    const wanted = range(module.rows * module.columns).map((address) => keys.get(address));
    return [
      ...(index === 0 && table === selected ? [] : dialect.selectTable(table)),
      ...group.flatMap(({ address, rewrite }) =>
        rewrite ? [...dialect.moves.to(address), ...rewrite] : [],
      ),
      ...route(module, { known, wanted, from: undefined }).bytes,
    ];
  });
}
