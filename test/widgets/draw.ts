import { expect } from 'vitest';
import { DARK, toGlyph } from '../../src/screen/glyph.js';

/** A widget's cells, given `room` if it has no width of its own. */
export const cellsOf = ({ part }, room?) => part.draw(part.width ?? room);

export const textOf = (widget, room?) =>
  cellsOf(widget, room)
    .map((cell) => cell.character)
    .join('');

/** The seven lines of dots across some cells. */
export const linesOf = (cells) =>
  Array.from({ length: 7 }, (_, row) =>
    cells.map((cell) => toGlyph(cell.dots ?? DARK)[row]).join(''),
  );

export const failure = (code, message = /./) =>
  expect.objectContaining({ name: 'VfdError', code, message: expect.stringMatching(message) });
