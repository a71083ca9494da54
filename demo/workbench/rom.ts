import type { Display, Module, RomTable } from 'web-vfd';
import { range } from './lists.js';
import { createDisplay, type ModelId, type ModuleOptions } from './models.js';

export interface RomCell {
  readonly code: number;
  readonly character: string;
  readonly dots: string;
  readonly certainty: 'sure' | 'unsure' | 'unknown';
}

/** On a framed module, the dialect marks the start of each command with -1. This drops the marks. */
export function toBytes(fromDialect: Iterable<number>): Uint8Array {
  return Uint8Array.from([...fromDialect].filter((byte) => byte >= 0));
}

/** The codes of the ROM map. It leaves out those that would be read as a command. */
export function romCodes({ decoder, dialect, tables }: Module): number[] {
  // Where each command has a frame of its own, no character code can be taken for a command.
  if (decoder.framed) return range(0x100);
  const memory = decoder.powerOn();
  const hasPicture = (code: number): boolean =>
    tables.some(({ characters }) => /[^ \uFFFD]/.test(characters.charAt(code)));
  return range(0xe0, 0x20).filter(
    (code) =>
      hasPicture(code) ||
      (decoder.decode([code], memory).name === 'Character' && !dialect.slots.includes(code)),
  );
}

/** The indices of the tables that can be selected. The mirror may know more, for other programs' bytes. */
export function shownTables({ tables, dialect }: Module): number[] {
  return range(tables.length).filter(
    (index) => index === 0 || [...dialect.selectTable(index)].length > 0,
  );
}

export function certaintyOf(table: RomTable, code: number): RomCell['certainty'] {
  if (table.characters[code] === '\uFFFD') return 'unknown';
  return table.unsure?.includes(code) || (table.guessed && code > 0x7f) ? 'unsure' : 'sure';
}

/** The bytes that write one character of a table at the display's write position. */
export function romBytes({ module, state }: Display, table: number, code: number): Uint8Array {
  const { decoder, dialect } = module;
  const { row, column } = state.cursor;
  // On a framed module, a character must follow its address in the same command.
  const move = decoder.framed ? dialect.moves.to(row * module.columns + column) : [];
  return toBytes([...dialect.selectTable(table), ...move, ...dialect.put({ code })]);
}

/** The bytes that move to the first cell and write “Hi” on this module. */
export function sampleBytes({ dialect, tables }: Module): Uint8Array {
  const codes = Array.from('Hi', (letter) => tables[0]?.characters.indexOf(letter, 0x20) ?? 0x20);
  return toBytes([...dialect.moves.to(0), ...codes.flatMap((code) => [...dialect.put({ code })])]);
}

/** Gets a table's pictures by writing each code to a display that has no device. */
export async function readRom(
  model: ModelId,
  options: ModuleOptions,
  index: number,
): Promise<RomCell[]> {
  const display = createDisplay(model, options);
  const table = display.module.tables[index];
  if (!table) return [];

  const cells: RomCell[] = [];
  const { dialect } = display.module;
  const start = [...dialect.selectTable(index), ...dialect.moves.to(0)];
  for (const code of romCodes(display.module)) {
    await display.send(toBytes([...start, ...dialect.put({ code })]));
    const { character = ' ', dots = '' } =
      display.state.cells.at(display.module.reversed ? -1 : 0) ?? {};
    cells.push({ code, character, dots, certainty: certaintyOf(table, code) });
  }
  return cells;
}
