import { DARK, drawDots, type Dots } from '../screen/glyph.js';
import { range } from '../screen/range.js';
import type { Cell, DisplayState } from '../screen/state.js';
import type { Typeface } from '../text/typeface.js';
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
    (code >= BLANK.code && tables[memory.table]?.characters[code] !== UNKNOWN) ||
    decoder.decode([code], memory).name === decoder.decode([BLANK.code], memory).name
  );
}

export function faceOf(
  module: Module,
  memory: Memory,
  { code, table }: Stored = BLANK,
  { characterOf, dotsOf }: Typeface,
): Face {
  const glyph = memory.glyphs.get(code);
  if (glyph) return { character: characterOf(glyph) ?? UNKNOWN, dots: glyph };
  // Outside the ROM's codes, a cell can only hold a glyph that is gone or was never defined.
  const inRom = readsAsCharacter(module, memory, code);
  const character = (inRom ? module.tables[table]?.characters[code] : undefined) ?? ' ';
  return { character, dots: dotsOf(character) ?? UNKNOWN_DOTS };
}

/**
 * Freezes a module's memory. Every dot comes from the memory alone. `meant`, by address, only
 * settles what a picture is called, as when Latin A and Cyrillic А share one.
 */
export function snapshot(
  module: Module,
  memory: Memory,
  meant: readonly (Face | undefined)[],
  typeface: Typeface,
): DisplayState {
  const { rows, columns, glass } = module;
  const { scroll, position } = memory;
  const scanned = module.decoder.scanned?.(memory) ?? Infinity;

  const toCell = (stored: Stored = BLANK, address = -1): Cell => {
    const face = faceOf(module, memory, stored, typeface);
    const named = meant[address]?.dots === face.dots ? meant[address] : face;
    const lit = address < scanned;
    return Object.freeze({
      character: lit ? named.character : ' ',
      dots: lit ? face.dots : DARK,
      period: stored.period ?? false,
      comma: stored.comma ?? false,
      underline: lit && (memory.underlines[address] ?? false),
      blinking: memory.blinking[address] ?? false,
    });
  };
  const cells = range(rows * columns).map((index) => {
    const address = addressOf(module, index);
    return toCell(memory.cells[address], address);
  });
  const line = (row: number): string =>
    cells
      .slice(row * columns, (row + 1) * columns)
      .map((cell) => cell.character)
      .join('');
  const annunciators = (lit: readonly boolean[]): boolean[] =>
    range(glass.annunciators ? columns : 0).map((column) => lit[column] ?? false);
  const cursor = addressOf(module, Math.min(position, cells.length - 1));

  return deepFreeze({
    rows,
    columns,
    lines: range(rows).map(line),
    cells,
    brightness: memory.brightness,
    cursor: {
      row: Math.floor(cursor / columns),
      column: cursor % columns,
      style: memory.underlines[position] ? 'on' : memory.cursor,
      shape: glass.cursor,
    },
    blinkPeriod: memory.blinkPeriod,
    table: module.tables[memory.table]?.name ?? '',
    bars: annunciators(memory.bars),
    triangles: annunciators(memory.triangles),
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

function deepFreeze<T>(value: T): T {
  if (!Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
