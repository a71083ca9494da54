// What each role does to the mirror.

import { DARK, type Dots, type Glyph } from '../../screen/glyph.js';
import type { CursorStyle } from '../../screen/state.js';
import { dotsOf } from '../../text/font/font.js';
import { UNKNOWN } from '../core/charset.js';
import { BLANK, blankMemory, type Memory, type Stored } from '../core/memory.js';
import { lightMarks } from './marks.js';
import { POSITION_EFFECTS, writeAndAdvance, type Geometry } from './position-effects.js';
import type { Role } from './role.js';
import type { Definition } from './definition.js';

/** Added to a glyph's code in the memory, to tell it from the character that it hides. */
export const GLYPH_OFFSET = 0x100;

/** Whether a value of the `useGlyphs` register lets glyphs show. */
export const showsGlyphs = (useGlyphs: unknown): boolean =>
  useGlyphs !== false && useGlyphs !== 0 && useGlyphs !== 'off';

/** The memory of a blank display that the library has set up. The mirror starts with it. */
export function startingMemory({ rows, columns, addresses, needs }: Definition): Memory {
  return blankMemory(addresses ?? rows * columns, { ...needs });
}

/** The font's picture of the ROM character at a glyph's code. */
export function hiddenPicture({ codePages }: Pick<Definition, 'codePages'>, code: number): Dots {
  return dotsOf(codePages[0]?.characters[code % GLYPH_OFFSET] ?? '') ?? DARK;
}

/** What a code would put in a cell now. */
export function toStored(
  memory: Memory,
  definition: Pick<Definition, 'look'>,
  byte: number,
): Stored {
  const { glyphs, registers } = memory;
  const code =
    showsGlyphs(registers.useGlyphs) && glyphs.has(GLYPH_OFFSET + byte)
      ? GLYPH_OFFSET + byte
      : byte;
  return { code, table: memory.table, ...definition.look?.(code, registers) };
}

export function writeCharacter(
  memory: Memory,
  definition: Geometry & Pick<Definition, 'look'>,
  byte: number,
  marks?: Partial<Stored>,
): void {
  writeAndAdvance(memory, definition, { ...toStored(memory, definition, byte), ...marks });
}

/**
 * Changes the cells that show a code. A cell that keeps a deleted glyph's picture is left alone.
 */
function changeCells(memory: Memory, code: number, change: Partial<Stored>): void {
  memory.cells = memory.cells.map((cell) =>
    cell.code === code && !cell.dots ? { ...cell, ...change } : cell,
  );
}

/** Forgets a glyph. The cells that showed it show the ROM's character again. */
export function dropGlyph(memory: Memory, key: number): void {
  memory.glyphs.delete(key);
  changeCells(memory, key, { code: key - GLYPH_OFFSET });
}

/** Puts a glyph at a code. One more than `capacity` pushes out the oldest. */
export function storeGlyphAt(memory: Memory, code: number, dots: Dots, capacity = Infinity): void {
  memory.glyphs.set(GLYPH_OFFSET + code, dots);
  // A module that cannot turn its glyphs off has no way to tell the glyph from the character.
  if (!('useGlyphs' in memory.registers)) changeCells(memory, code, { code: GLYPH_OFFSET + code });
  const [oldest = GLYPH_OFFSET + code] = memory.glyphs.keys();
  if (memory.glyphs.size > capacity) dropGlyph(memory, oldest);
}

function defineGlyph(memory: Memory, definition: Definition, code: number, dots: Dots): void {
  const { codePages, glyphCodes, glyphCapacity } = definition;
  // With no command to delete a glyph, the library removes one by drawing the character that it
  // hides. In a slot that hides none, that picture is just a dark glyph.
  const hidesNothing = glyphCodes.includes(code) && codePages[0]?.characters[code] === UNKNOWN;
  if (!hidesNothing && dots === hiddenPicture(definition, code)) {
    dropGlyph(memory, GLYPH_OFFSET + code);
    return;
  }
  storeGlyphAt(memory, code, dots, glyphCapacity);
}

function blankToRowEnd({ cells, position }: Memory, { columns }: Definition): void {
  cells.fill(BLANK, position, position - (position % columns) + columns);
}

export const ROLE_EFFECTS = {
  ...POSITION_EFFECTS,
  move: (memory, _, cell: number) => (memory.position = cell),
  character: (memory, definition, code: number) => writeCharacter(memory, definition, code),
  erase(memory, definition) {
    POSITION_EFFECTS.left(memory, definition);
    memory.cells[memory.position] = BLANK;
  },
  blank: ({ cells }) => cells.fill(BLANK),
  clear(memory) {
    memory.cells.fill(BLANK);
    memory.position = 0;
  },
  clearRow(memory, definition) {
    POSITION_EFFECTS.rowStart(memory, definition);
    blankToRowEnd(memory, definition);
  },
  clearToRowEnd: blankToRowEnd,
  reset: (memory, definition) =>
    Object.assign(memory, blankMemory(memory.cells.length, { ...definition.registers })),
  displayOn: (memory) => (memory.lamps = 'normal'),
  displayOff: (memory) => (memory.lamps = 'all-off'),
  brightness: (memory, _, percent: number) => (memory.brightness = percent / 100),
  cursor: (memory, _, style: CursorStyle) => (memory.cursor = style),
  bars: lightMarks('bars'),
  triangles: lightMarks('triangles'),
  codePage(memory, { codePages }, number: number) {
    // A page with no number stands for all those that the definition does not list.
    const index = codePages.findIndex((page) => (page.number ?? number) === number);
    if (index >= 0) memory.table = index;
  },
  defineGlyph: (memory, definition, first: number, ...pictures: Glyph[]) =>
    pictures.forEach((rows, index) =>
      defineGlyph(memory, definition, first + index, rows.join('')),
    ),
  deleteGlyph(memory, _, code: number) {
    changeCells(memory, GLYPH_OFFSET + code, { dots: memory.glyphs.get(GLYPH_OFFSET + code) });
    memory.glyphs.delete(GLYPH_OFFSET + code);
  },
} satisfies Record<
  Exclude<Role, 'mode'>,
  (memory: Memory, definition: Definition, ...args: never[]) => unknown
>;
