import type { Size } from '../../screen/frame.js';
import { DARK, drawDots, type Dots } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import type { Cell, DisplayState } from '../../screen/state.js';
import type { Typeface } from '../../text/font/typeface.js';
import { UNKNOWN } from './charset.js';
import { BLANK, type Memory, type Stored } from './memory.js';
import type { Module } from './module.js';

/** A picture, and the character that it reads as. */
export type Face = Pick<Cell, 'character' | 'dots'>;

/** What the mirror draws for a ROM cell whose picture is not known. */
export const UNKNOWN_DOTS: Dots = drawDots((column, row) => column % 2 === 0 && row % 2 === 0);

/** Converts a cell's index on the screen to its address in the module, and back. */
export function addressOf({ reversed, rows, columns }: Module, index: number): number {
  return reversed ? rows * columns - 1 - index : index;
}

/** Whether the module, as it is now, would read this code as a character and not as a command. */
export function readsAsCharacter(
  { decoder, tables }: Module,
  memory: Memory,
  code: number,
): boolean {
  return (
    !!decoder.framed ||
    (code >= BLANK.code && tables[memory.table]?.characters[code] !== UNKNOWN) ||
    decoder.decode([code], memory).name === decoder.decode([BLANK.code], memory).name
  );
}

/** The ROM's character in a cell. One whose glyph is gone or was never defined is blank. */
function romCharacter(module: Module, memory: Memory, { code, table, character }: Stored): string {
  const inRom = readsAsCharacter(module, memory, code);
  return character ?? (inRom ? module.tables[table]?.characters[code] : undefined) ?? ' ';
}

const glyphIn = ({ glyphs }: Memory, { code, dots }: Stored): Dots | undefined =>
  dots ?? glyphs.get(code);

/** The picture in a cell. */
export function dotsIn(module: Module, memory: Memory, stored = BLANK, typeface: Typeface): Dots {
  const dots =
    glyphIn(memory, stored) ??
    typeface.dotsOf(romCharacter(module, memory, stored)) ??
    UNKNOWN_DOTS;
  return stored.reverse ? dots.replace(/./g, (dot) => (dot === '#' ? '.' : '#')) : dots;
}

/** What a cell reads as. For a glyph this searches the whole font, so it is the last resort. */
function characterIn(module: Module, memory: Memory, stored: Stored, typeface: Typeface): string {
  const glyph = glyphIn(memory, stored);
  return glyph ? (typeface.characterOf(glyph) ?? UNKNOWN) : romCharacter(module, memory, stored);
}

/**
 * Makes an immutable snapshot of a module's memory. Every dot comes from the memory alone.
 *
 * @param intended - The characters that the library wrote, by address. They only name a picture
 *   that several characters share, such as Latin A and Cyrillic А.
 */
export function toState(
  module: Module,
  memory: Memory,
  intended: readonly (Face | undefined)[],
  typeface: Typeface,
): DisplayState {
  const { rows, columns, glass } = module;
  const { scroll, position } = memory;
  const scanned = module.decoder.scanned?.(memory) ?? Infinity;

  const toCell = (stored: Stored = BLANK, address = -1): Cell => {
    const dots = dotsIn(module, memory, stored, typeface);
    const named = intended[address]?.dots === dots ? intended[address] : undefined;
    const lit = address < scanned;
    return Object.freeze({
      character: lit ? (named?.character ?? characterIn(module, memory, stored, typeface)) : ' ',
      dots: lit ? dots : DARK,
      period: stored.period ?? false,
      comma: stored.comma ?? false,
      underline: lit && (memory.underlines[address] ?? false),
      blinking: stored.blinking ?? memory.blinking[address] ?? false,
    });
  };
  const cells = range(rows * columns).map((index) => {
    const address = addressOf(module, index);
    return toCell(memory.cells[address], address);
  });
  const annunciators = (kind: 'bars' | 'triangles'): boolean[] =>
    range((glass[kind] ?? glass.annunciators) ? columns : 0).map(
      (column) => memory[kind][column] ?? false,
    );
  const cursor = addressOf(module, Math.min(position, cells.length - 1));

  return deepFreeze({
    rows,
    columns,
    lines: linesOf(cells, module),
    cells: Object.freeze(cells),
    brightness: memory.brightness,
    cursor: {
      row: Math.floor(cursor / columns),
      column: cursor % columns,
      style: memory.underlines[position] ? 'on' : memory.cursor,
      shape: glass.cursor,
    },
    blinkPeriod: memory.blinkPeriod,
    table: module.tables[memory.table]?.name ?? '',
    bars: annunciators('bars'),
    triangles: annunciators('triangles'),
    lamps: memory.lamps,
    scroll: scroll && {
      ...scroll,
      steps: scroll.steps.map((step) =>
        step !== 'clear' && 'show' in step ? { show: toCell(step.show) } : step,
      ),
    },
    registers: { ...memory.registers },
  });
}

/** The characters of each row. */
export function linesOf(cells: readonly Face[], { rows, columns }: Size): string[] {
  const characters = cells.map(({ character }) => character);
  return range(rows).map((row) => characters.slice(row * columns, (row + 1) * columns).join(''));
}

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value) as object).forEach(deepFreeze);
  }
  return value;
}
