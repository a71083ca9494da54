import { BLANK, type Memory } from '../modules/memory.js';
import type { Module } from '../modules/module.js';
import { readsAsCharacter } from '../modules/to-state.js';
import { range } from '../screen/range.js';
import { BLANK_KEY, blankKeys, toKey } from './keys.js';
import { route } from './route.js';
import { encodeSettings, frozenSettings } from './settings.js';

/**
 * The bytes that put all of `memory` but its glyphs into a module, whatever settings and modes
 * that has. Nothing is blanked on the way, so a module that is already right does not flicker.
 *
 * @param afterReset - The module is surely blank. Otherwise a scroll is taken to be running still.
 */
export function replay(module: Module, memory: Memory, afterReset: boolean): number[] {
  const { dialect, tables } = module;
  const known = afterReset ? blankKeys(module) : [];
  const cells = range(module.rows * module.columns).map((address) => {
    const cell = memory.cells[address] ?? BLANK;
    const scrolling = Math.floor(address / module.columns) === memory.scroll?.row;
    // The code of a glyph that has been evicted may be a command again.
    const key = readsAsCharacter(module, memory, cell.code) ? toKey(cell.code, cell) : BLANK_KEY;
    const read = (table: number): unknown => tables[table]?.characters[cell.code];
    const fits = memory.glyphs.has(cell.code) || read(cell.table) === read(memory.table);
    const own = dialect.rewrite?.(cell, memory);
    return {
      key: scrolling || own ? undefined : key,
      own,
      table: fits ? memory.table : cell.table,
    };
  });

  // Raw commands can leave cells from several tables on the glass. The selected one goes last.
  const others = new Set(cells.map((cell) => cell.table).filter((table) => table !== memory.table));
  const writes = [...others, memory.table].flatMap((table) => {
    const wanted = cells.map((cell) => (cell.table === table ? cell.key : undefined));
    const { bytes } = route(module, { known, wanted, from: undefined });
    const rewrites = cells.flatMap((cell, address) =>
      cell.own && cell.table === table ? [...dialect.moves.to(address), ...cell.own] : [],
    );
    return [...dialect.selectTable(table), ...rewrites, ...bytes];
  });
  const frozen = afterReset ? [] : frozenSettings(memory);
  const meanwhile: Memory =
    memory.cursor === dialect.erasingCursor ? { ...memory, cursor: 'off' } : memory;
  return [
    ...dialect.prepare,
    ...(dialect.suspend?.(memory) ?? []),
    ...encodeSettings(dialect, meanwhile, undefined, frozen),
    ...writes,
    ...dialect.moves.to(memory.position),
    ...encodeSettings(dialect, memory, meanwhile, frozen),
    ...dialect.resume(afterReset ? memory : { ...memory, scroll: undefined }),
  ];
}
