// What each role does to the mirror.

import { DARK, type Dots, type Glyph } from '../../screen/glyph.js';
import type { CursorStyle } from '../../screen/state.js';
import { dotsOf } from '../../text/font.js';
import { BLANK, blankMemory, type Memory, type Stored } from '../memory.js';
import { MOTIONS, type Screen } from './motions.js';
import type { Table } from './table.js';

/** Added to a glyph's code in the memory, to tell it from the character that it hides. */
export const GLYPH = 0x100;

export function powerOn({ rows, columns, registers }: Table): Memory {
  return blankMemory(rows * columns, { ...registers });
}

/** The font's picture of the ROM character at a glyph's code. */
export function hiddenPicture({ codePages }: Table, code: number): Dots {
  return dotsOf(codePages[0]?.characters[code % GLYPH] ?? '') ?? DARK;
}

/** What a code would put in a cell now. */
export function toStored(memory: Memory, table: Pick<Table, 'look'>, byte: number): Stored {
  const { glyphs, registers } = memory;
  const code = registers.useGlyphs !== false && glyphs.has(GLYPH + byte) ? GLYPH + byte : byte;
  return { code, table: memory.table, ...table.look?.(code, registers) };
}

export function writeCharacter(
  memory: Memory,
  table: Screen & Pick<Table, 'look'>,
  byte: number,
  marks?: Partial<Stored>,
): void {
  memory.cells[memory.position] = { ...toStored(memory, table, byte), ...marks };
  MOTIONS.right(memory, table);
}

/** Changes the cells that depend on a code. */
function repaint(memory: Memory, code: number, change: Partial<Stored>): void {
  memory.cells = memory.cells.map((cell) =>
    cell.code === code && !cell.dots ? { ...cell, ...change } : cell,
  );
}

function defineGlyph(memory: Memory, table: Table, code: number, dots: Dots): void {
  if (code >= BLANK.code && dots === hiddenPicture(table, code)) {
    // With no command to delete a glyph, this is how a character is given back.
    memory.glyphs.delete(GLYPH + code);
    repaint(memory, GLYPH + code, { code });
    return;
  }
  memory.glyphs.set(GLYPH + code, dots);
  // A module that cannot turn its glyphs off has no way to tell the two apart.
  if (!('useGlyphs' in memory.registers)) repaint(memory, code, { code: GLYPH + code });
}

function blankToRowEnd({ cells, position }: Memory, { columns }: Table): void {
  cells.fill(BLANK, position, position - (position % columns) + columns);
}

export const ROLES = {
  ...MOTIONS,
  move: (memory, _, cell: number) => (memory.position = cell),
  character: (memory, table, code: number) => writeCharacter(memory, table, code),
  erase(memory, table) {
    MOTIONS.left(memory, table);
    memory.cells[memory.position] = BLANK;
  },
  blank: ({ cells }) => cells.fill(BLANK),
  clear(memory) {
    memory.cells.fill(BLANK);
    memory.position = 0;
  },
  clearRow(memory, table) {
    MOTIONS.rowStart(memory, table);
    blankToRowEnd(memory, table);
  },
  clearToRowEnd: blankToRowEnd,
  reset: (memory, table) => Object.assign(memory, powerOn(table)),
  brightness: (memory, _, percent: number) => (memory.brightness = percent / 100),
  cursor: (memory, _, style: CursorStyle) => (memory.cursor = style),
  codePage(memory, { codePages }, number: number) {
    // A page with no number stands for all those that the table does not list.
    const index = codePages.findIndex((page) => (page.number ?? number) === number);
    if (index >= 0) memory.table = index;
  },
  defineGlyph: (memory, table, first: number, ...pictures: Glyph[]) =>
    pictures.forEach((rows, index) => defineGlyph(memory, table, first + index, rows.join(''))),
  deleteGlyph(memory, _, code: number) {
    repaint(memory, GLYPH + code, { dots: memory.glyphs.get(GLYPH + code) });
    memory.glyphs.delete(GLYPH + code);
  },
} satisfies Record<string, (memory: Memory, table: Table, ...args: never[]) => unknown>;

/** The things that the kit knows a command to do. The manual describes each. */
export type Role = keyof typeof ROLES | 'mode';
