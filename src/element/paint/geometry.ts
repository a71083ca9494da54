import type { Size } from '../../screen/frame.js';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from '../../screen/glyph.js';
import type { Glass } from '../../screen/state.js';

/** A piece of glass and the cells on it. */
export interface Tube extends Size {
  readonly glass: Glass;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** From one dot to the next, in whole pixels. */
export interface DotPitch {
  readonly dotX: number;
  readonly dotY: number;
}

/** Where a tube's cells fall on a canvas. Every measure is in whole pixels. */
export interface Geometry extends Extent, DotPitch {
  readonly tube: Tube;
  /** The first dot of each column and of each row. */
  readonly lefts: readonly number[];
  readonly tops: readonly number[];
}

/**
 * Dark glass beside the cells, and above and below them, in cell widths. Both are chosen for looks.
 */
const MARGIN_X = 1.7;
const MARGIN_Y = 1.36;
/** Dots with fewer pixels than this run together, so we draw larger and the browser scales it down. */
const SMALLEST_DOT = 1.65;
/** Mobile Safari leaves a larger canvas blank. */
export const MAX_PIXELS = 4096 * 4096;

export function sameTube(a: Tube, b: Tube): boolean {
  return a.glass === b.glass && a.rows === b.rows && a.columns === b.columns;
}

/** The size of the glass in millimetres, with its dark margin. */
export function glassSize({ glass, rows, columns }: Tube): Extent {
  const { cellWidth, cellHeight, columnPitch, rowPitch } = glass;
  return {
    width: (columns - 1) * columnPitch + cellWidth + 2 * MARGIN_X * cellWidth,
    height: (rows - 1) * rowPitch + cellHeight + 2 * MARGIN_Y * cellWidth,
  };
}

/** Centres the tube in a box of device pixels, with every dot on the pixel grid. */
export function fit(tube: Tube, box: Extent): Geometry {
  const { cellWidth, cellHeight, columnPitch, rowPitch } = tube.glass;
  const size = glassSize(tube);
  const natural = Math.min(box.width / size.width, box.height / size.height);
  const zoom = Math.min(
    Math.ceil((SMALLEST_DOT * GLYPH_WIDTH) / (cellWidth * natural)),
    Math.sqrt(MAX_PIXELS / (box.width * box.height)),
  );
  const scale = natural * zoom;
  const width = Math.floor(box.width * zoom);
  const height = Math.floor(box.height * zoom);

  // Rounds down more often than up, to leave room for the period and comma between the cells.
  const snap = (pixels: number): number => Math.max(1, Math.floor(pixels + 0.35));
  const dotX = snap((cellWidth * scale) / GLYPH_WIDTH);
  const dotY = snap((cellHeight * scale) / GLYPH_HEIGHT);
  const slack = cellWidth * scale;
  return {
    tube,
    width,
    height,
    dotX,
    dotY,
    lefts: centredPositions(tube.columns, columnPitch * scale, width - GLYPH_WIDTH * dotX, slack),
    tops: centredPositions(tube.rows, rowPitch * scale, height - GLYPH_HEIGHT * dotY, slack),
  };
}

/**
 * Centres `count` positions in `room`. Equal gaps look best, so the pitch is rounded to whole pixels,
 * unless that changes the total length by `slack` or more.
 */
function centredPositions(count: number, pitch: number, room: number, slack: number): number[] {
  const whole = Math.round(pitch);
  const step = Math.abs(whole - pitch) * count < slack ? whole : pitch;
  const first = (room - step * (count - 1)) / 2;
  return Array.from({ length: count }, (_, index) => Math.round(first + index * step));
}
