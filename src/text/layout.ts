import { fields, invalid } from '../screen/arguments.js';
import { SPACE, type FrameCell, type Position, type Size } from '../screen/frame.js';
import { Widget, type Drawing, type Ticker } from '../screen/widget.js';
import { toCells, toLines, type TextRules } from './characters.js';
import { wrap } from './wrap.js';

/** Text and widgets, side by side. */
export type Content = string | Widget | readonly (string | Widget)[];

/** When room is short, `right` is kept whole, then `left`, then `center`. */
export interface AlignedRow {
  readonly left?: Content | undefined;
  readonly center?: Content | undefined;
  readonly right?: Content | undefined;
}

export type Row = Content | AlignedRow;

/** Text that goes round and round through `width` cells, from the cell `start`. */
export interface Loop {
  readonly start: number;
  readonly width: number;
  readonly interval: number;
  readonly cells: readonly FrameCell[];
  /** The same for the same marquee at the same place. */
  readonly key: string;
}

/** Some cells of the screen, by index, and the marquees among them. */
export interface Layout {
  readonly cells: Map<number, FrameCell>;
  loops: Loop[];
}

export type LayoutRules = Size & TextRules;

/** A text or widget, ready to be given its place. With no width, it takes a share of what is left. */
interface Piece {
  readonly width: number | undefined;
  place(layout: Layout, start: number, width: number, alignment: number): void;
}

const LEFT = 0;
const CENTER = 0.5;
const RIGHT = 1;

/** Lays out a whole screen. What does not fit is clipped, and never read. */
export function layOut(screen: Row | readonly Row[], rules: LayoutRules, wraps = false): Layout {
  const { rows, columns } = rules;
  const layout: Layout = { cells: new Map(), loops: [] };
  put(layout, 0, spaces(rows * columns));

  const given = typeof screen === 'string' ? toLines(screen, rows) : toArray<Row>(screen);
  let row = 0;
  for (const content of given) {
    if (row === rows) break;
    if (wraps && typeof content === 'string') {
      for (const line of wrap(content, rules).slice(0, rows - row))
        put(layout, row++ * columns, line);
    } else {
      placeRow(layout, row++ * columns, content, rules);
    }
  }
  return layout;
}

/** Lays out part of a screen. Each further line of a text starts in the same column. */
export function layOutAt(content: Content, { row, column }: Position, rules: LayoutRules): Layout {
  const { rows, columns } = rules;
  const layout: Layout = { cells: new Map(), loops: [] };
  const lines = typeof content === 'string' ? toLines(content, rows - row) : [content];
  lines.forEach((line, index) => {
    const start = (row + index) * columns + column;
    placePieces(layout, start, columns - column, toPieces(line, rules), LEFT);
  });
  return layout;
}

function placeRow(layout: Layout, start: number, row: Row, rules: LayoutRules): void {
  const isContent = typeof row === 'string' || Array.isArray(row) || row instanceof Widget;
  const given = isContent
    ? { left: row as Content }
    : fields('A row that is not text', row as AlignedRow, ['left', 'center', 'right']);
  const [right, left, center] = [given.right, given.left, given.center].map((content = []) => {
    const pieces = toPieces(content, rules);
    return { pieces, width: fixedWidth(pieces), grows: pieces.some(isFlexible) };
  }) as [Part, Part, Part];

  // One blank cell parts each from the next. `room` starts one over, as the last needs none.
  let room = rules.columns + 1;
  for (const part of [right, left, center]) {
    part.width = Math.max(0, Math.min(part.width, room - 1));
    if (part.width > 0 || part.grows) room -= part.width + 1;
  }
  const growing = [left, center, right].filter((part) => part.grows);
  growing.forEach((part, index) => (part.width += share(room, growing.length, index)));

  const taken = ({ width }: Part): number => width && width + 1;
  const spare = rules.columns - center.width;
  const middle = Math.max(taken(left), Math.min(Math.floor(spare / 2), spare - taken(right)));
  placePieces(layout, start, left.width, left.pieces, LEFT);
  placePieces(layout, start + middle, center.width, center.pieces, CENTER);
  placePieces(layout, start + rules.columns - right.width, right.width, right.pieces, RIGHT);
}

interface Part {
  readonly pieces: Piece[];
  readonly grows: boolean;
  width: number;
}

function placePieces(
  layout: Layout,
  start: number,
  room: number,
  pieces: Piece[],
  alignment: number,
): void {
  const end = start + room;
  const flexible = pieces.filter(isFlexible).length;
  const spare = room - fixedWidth(pieces);
  let shared = 0;
  for (const piece of pieces) {
    const wanted = piece.width ?? share(spare, flexible, shared++);
    const width = Math.min(wanted, end - start);
    if (width > 0) piece.place(layout, start, width, alignment);
    start += width;
  }
}

function toPieces(content: Content, rules: LayoutRules): Piece[] {
  const pieces: Piece[] = [];
  let width = 0;
  for (const item of toArray<unknown>(content)) {
    if (typeof item !== 'string' && !(item instanceof Widget)) {
      invalid('Content', 'a string or a widget', item);
    }
    if (width > rules.columns) continue;
    const piece = toPiece(item, rules);
    pieces.push(piece);
    width += piece.width ?? 0;
  }
  return pieces;
}

function toPiece(item: string | Widget, rules: LayoutRules): Piece {
  if (item instanceof Widget) {
    return 'draw' in item.part ? drawingPiece(item.part) : tickerPiece(item.part, rules);
  }
  const cells = toCells(item, rules.columns, rules);
  return drawingPiece({ width: cells.length, draw: () => cells });
}

function drawingPiece({ width, draw }: Drawing): Piece {
  return {
    width,
    place: (layout, start, room) => put(layout, start, draw(width ?? room).slice(0, room)),
  };
}

function tickerPiece({ text, interval, gap, ...ticker }: Ticker, rules: TextRules): Piece {
  return {
    width: ticker.width,
    place(layout, start, width, alignment) {
      const cells = toCells(text, Infinity, rules);
      const indent = Math.floor(Math.max(0, width - cells.length) * alignment);
      put(layout, start, spaces(width));
      put(layout, start + indent, cells.slice(0, width));
      if (cells.length <= width) return;
      const key = [start, width, interval, gap, text].join();
      layout.loops.push({ start, width, interval, cells: [...cells, ...spaces(gap)], key });
    },
  };
}

function spaces(count: number): FrameCell[] {
  return Array<FrameCell>(count).fill(SPACE);
}

function put(layout: Layout, start: number, cells: readonly FrameCell[]): void {
  cells.forEach((cell, index) => layout.cells.set(start + index, cell));
}

function isFlexible(piece: Piece): boolean {
  return piece.width === undefined;
}

function fixedWidth(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + (piece.width ?? 0), 0);
}

/** The `index`th of `count` near-equal shares that add up to `room`. */
function share(room: number, count: number, index: number): number {
  return Math.floor((Math.max(0, room) + index) / count);
}

function toArray<T>(items: T | readonly T[]): readonly T[] {
  return Array.isArray(items) ? (items as readonly T[]) : [items as T];
}
