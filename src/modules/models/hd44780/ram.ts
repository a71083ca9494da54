// The controller has two lines of 40 characters, however few of them the glass shows. The mirror
// keeps all 80 in `cells`: first those that show, row by row, and then the hidden ones.

import type { Size } from '../../../screen/frame.js';
import { DARK, drawDots, GLYPH_WIDTH } from '../../../screen/glyph.js';
import { range } from '../../../screen/range.js';
import { BLANK, store, type Memory } from '../../core/memory.js';

const LINE = 40;
export const CELLS = 2 * LINE;
/** The address at which the second line starts. */
const SECOND_LINE = 0x40;

export const GLYPHS = 8;
/** Each glyph has seven rows of dots, and an eighth for the cursor. */
export const GLYPH_ROWS = 8;

/** What follows a character in each entry mode: a step of the address, and a shift to the left. */
const ENTRY_MODES = {
  right: { step: 1, shift: 0 },
  left: { step: -1, shift: 0 },
  'scroll-left': { step: 1, shift: 1 },
  'scroll-right': { step: -1, shift: -1 },
};

const entryMode = ({ registers }: Memory) =>
  ENTRY_MODES[registers.entryMode as keyof typeof ENTRY_MODES];

const modulo = (value: number, count: number): number => (value + count) % count;

/** What the instructions do to the memory of a glass of one size. */
export class Ram {
  /** For each cell, its place among the 80 characters while the picture is not shifted. */
  readonly #places: readonly number[];

  constructor({ rows, columns }: Size) {
    // On a glass with four rows, the third goes on from the first, and the fourth from the second.
    const shown = range(rows).flatMap((row) =>
      range(columns, (row % 2) * LINE + Math.floor(row / 2) * columns),
    );
    this.#places = [...new Set([...shown, ...range(CELLS)])];
  }

  /** The address of a cell, which may be a hidden one. */
  addressOf(cell: number): number {
    const place = this.#places[cell] ?? 0;
    return place < LINE ? place : SECOND_LINE + place - LINE;
  }

  /** Sets the address to that of a cell. A shifted picture shows it in another. */
  moveTo(memory: Memory, cell: number): void {
    memory.position = this.#alongLine(cell, -Number(memory.registers.shift));
    memory.registers.glyphRow = false;
  }

  /** Adds to the address. Each line's end leads to the start of the other. */
  step(memory: Memory, count: number): void {
    const unshifted = this.#alongLine(memory.position, Number(memory.registers.shift));
    const place = modulo((this.#places[unshifted] ?? 0) + count, CELLS);
    this.moveTo(memory, this.#places.indexOf(place));
  }

  /** Moves the picture and the cursor `count` cells to the left. Each line is a ring. */
  shift(memory: Memory, count: number): void {
    const { cells, registers } = memory;
    memory.cells = cells.map((_, cell) => cells[this.#alongLine(cell, count)] ?? BLANK);
    memory.position = this.#alongLine(memory.position, -count);
    registers.shift = modulo(Number(registers.shift) + count, LINE);
  }

  home(memory: Memory): void {
    this.shift(memory, -Number(memory.registers.shift));
    this.moveTo(memory, 0);
  }

  clear(memory: Memory): void {
    this.home(memory);
    memory.cells.fill(BLANK);
    memory.registers.entryMode = entryMode(memory).shift ? 'scroll-left' : 'right';
  }

  /** A data byte is a character, or a row of a glyph if the latest address was one's. */
  write(memory: Memory, byte: number): void {
    const { glyphRow } = memory.registers;
    const { step, shift } = entryMode(memory);
    if (typeof glyphRow === 'number') {
      storeGlyphRow(memory, glyphRow, byte);
      memory.registers.glyphRow = modulo(glyphRow + step, GLYPHS * GLYPH_ROWS);
      return;
    }
    // The codes 08 to 0F show the glyphs too.
    store(memory, byte < 2 * GLYPHS ? byte % GLYPHS : byte);
    this.step(memory, step);
    if (shift) this.shift(memory, shift);
  }

  /** The cell that is `count` further right on the same line. */
  #alongLine(cell: number, count: number): number {
    const place = this.#places[cell] ?? 0;
    return this.#places.indexOf(place - (place % LINE) + modulo((place % LINE) + count, LINE));
  }
}

/** Bit 4 is the left dot. The mirror has no dots for the eighth row. */
function storeGlyphRow({ glyphs }: Memory, address: number, byte: number): void {
  const slot = Math.floor(address / GLYPH_ROWS);
  const old = glyphs.get(slot) ?? DARK;
  const isLit = (column: number, row: number): boolean =>
    row === address % GLYPH_ROWS
      ? (byte & (0x10 >> column)) !== 0
      : old[row * GLYPH_WIDTH + column] === '#';
  glyphs.set(slot, drawDots(isLit));
}
