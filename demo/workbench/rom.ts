import type { Module, RomTable } from 'web-vfd';
import { range } from './lists.js';
import { createDisplay, MODELS, type ModelId, type ModuleOptions } from './models.js';

export interface RomCell {
  readonly code: number;
  readonly character: string;
  readonly dots: string;
  readonly certainty: 'sure' | 'unsure' | 'unknown';
}

/** The codes that show a cell of the ROM. On the M66004 the rest are commands and glyph slots. */
export function romCodes(model: ModelId): number[] {
  return model === 'm66004' ? [...range(0x60, 0x20), ...range(0x40, 0xa0)] : range(0xe0, 0x20);
}

export function certaintyOf(table: RomTable, code: number): RomCell['certainty'] {
  if (table.characters[code] === '\uFFFD') return 'unknown';
  return table.unsure?.includes(code) || (table.guessed && code > 0x7f) ? 'unsure' : 'sure';
}

/** The bytes that write one cell of a table at the write position. */
export function romBytes({ dialect }: Module, table: number, code: number): Uint8Array {
  return Uint8Array.of(...dialect.selectTable(table), code);
}

/** Reads a table's pictures off the glass of a display that has no device. */
export async function readRom(
  model: ModelId,
  { cyrillic }: ModuleOptions,
  index: number,
): Promise<RomCell[]> {
  const display = createDisplay(model, cyrillic ? { cyrillic } : {});
  const table = display.module.tables[index];
  if (!table) return [];

  const cells: RomCell[] = [];
  const home = MODELS[model].commands.moveTo(0);
  for (const code of romCodes(model)) {
    await display.send(Uint8Array.of(...home, ...romBytes(display.module, index, code)));
    const { character = ' ', dots = '' } = display.state.cells[0] ?? {};
    cells.push({ code, character, dots, certainty: certaintyOf(table, code) });
  }
  return cells;
}
