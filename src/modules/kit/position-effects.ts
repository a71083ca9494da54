// How the write position moves, and what moving it off the screen does.

import { BLANK, type Memory, type Stored } from '../core/memory.js';
import type { ModuleTable } from './definition.js';

export type Geometry = Pick<ModuleTable, 'rows' | 'columns' | 'rowEnd' | 'screenEdge'>;

/** A character that horizontal mode has put in the last column. The next one pushes it left. */
interface LastInRow extends Stored {
  readonly fillsRow: true;
}

/** Moves the cells from `start` up to `end` back by `count`, and blanks the rest of them. */
function shift({ cells }: Memory, start: number, end: number, count: number): void {
  cells.slice(start, end).forEach((_, index, before) => {
    cells[start + index] = before[index + count] ?? BLANK;
  });
}

/** Moves up or down. Past the screen's edge it does what the write mode says, or else the definition. */
function changeRow(memory: Memory, { rows, columns, screenEdge }: Geometry, step: number): void {
  const size = rows * columns;
  const next = memory.position + step * columns;
  const { writeMode } = memory.registers;
  if (next >= 0 && next < size) memory.position = next;
  else if (writeMode === 'horizontal') return;
  else if (writeMode === 'vertical' || screenEdge === 'scrolls') {
    shift(memory, 0, size, step * columns);
  } else if (screenEdge === 'wraps') memory.position = (next + size) % size;
}

/** Moves left or right. Past the row's end it shifts the row, changes row or stays. */
function changeColumn(memory: Memory, screen: Geometry, step: number): void {
  const { columns, rowEnd } = screen;
  const start = memory.position - (memory.position % columns);
  const next = memory.position + step;
  if (next >= start && next < start + columns) memory.position = next;
  else if (memory.registers.writeMode === 'horizontal') shift(memory, start, start + columns, step);
  else if (rowEnd !== 'stays') {
    memory.position = next - step * columns;
    // The position must be somewhere, even where `rowEnd` does not say. The library moves first.
    changeRow(memory, { ...screen, screenEdge: 'wraps' }, step);
  }
}

export const POSITION_EFFECTS = {
  left: (memory, screen) => changeColumn(memory, screen, -1),
  right: (memory, screen) => changeColumn(memory, screen, 1),
  up: (memory, screen) => changeRow(memory, screen, -1),
  down: (memory, screen) => changeRow(memory, screen, 1),
  home: (memory) => (memory.position = 0),
  lastCell: (memory, { rows, columns }) => (memory.position = rows * columns - 1),
  rowStart: (memory, { columns }) => (memory.position -= memory.position % columns),
  rowEnd: (memory, { columns }) => (memory.position += columns - 1 - (memory.position % columns)),
} satisfies Record<string, (memory: Memory, screen: Geometry) => unknown>;

/**
 * Puts a character at the write position, and moves on. In horizontal mode a full row shifts left
 * first, so the newest character stands in the last column: 21 letters from `a` show `b` to `u`.
 */
export function writeAndAdvance(memory: Memory, screen: Geometry, character: Stored): void {
  const { cells, position, registers } = memory;
  if (registers.writeMode === 'horizontal' && (position + 1) % screen.columns === 0) {
    if ('fillsRow' in (cells[position] ?? BLANK)) POSITION_EFFECTS.right(memory, screen);
    const last: LastInRow = { ...character, fillsRow: true };
    cells[position] = last;
  } else {
    cells[position] = character;
    POSITION_EFFECTS.right(memory, screen);
  }
}
