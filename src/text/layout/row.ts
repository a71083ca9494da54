// Divides the cells of one row among its left, centre and right parts, and their texts and widgets.

import { toCells } from './cells.js';
import { toAlignedRow, toRuns, type Alignment, type Content, type Row } from '../content.js';
import { placeStill, type Passage } from './cut.js';
import { applyEffects, unwrap, type Unwrapped } from './effects.js';
import { startOf, type Draft, type Field } from './fields.js';
import { overflowMarquee, placeMarquee } from './marquee.js';
import { withLessPadding } from './padding.js';
import { keepsLeftWhole } from './row-priority.js';
import type { Piece } from '../widget.js';

export const INDENTS: Record<Alignment, number> = { left: 0, center: 0.5, right: 1 };

/** A text with its cells, or a widget's piece. */
type Segment = Unwrapped<Passage | Piece>;

interface Part {
  readonly segments: Segment[];
  readonly grows: boolean;
  width: number;
}

export function placeRow(content: Row, row: number, align: Alignment, draft: Draft): void {
  const { columns } = draft.rules;
  const given = toAlignedRow(content, align);
  const [right, left, center] = [given.right, given.left, given.center].map((part) => {
    const segments = toSegments(part, draft);
    const pieces = segments.map(({ inner }) => toPiece(inner, draft));
    return { segments, width: fixedWidth(pieces), grows: pieces.some(isFlexible) };
  }) as [Part, Part, Part];

  // Each part takes its cells and a blank one after it. The last needs no blank, hence the + 1.
  let room = columns + 1;
  for (const part of keepsLeftWhole(given) ? [left, right, center] : [right, left, center]) {
    part.width = Math.max(0, Math.min(part.width, room - 1));
    if (part.width > 0 || part.grows) room -= part.width + 1;
  }
  const growing = [left, center, right].filter((part) => part.grows);
  growing.forEach((part, index) => (part.width += share(room, growing.length, index)));

  const taken = ({ width }: Part): number => width && width + 1;
  const spare = columns - center.width;
  const middle = Math.max(taken(left), Math.min(Math.floor(spare / 2), spare - taken(right)));
  const place = ({ segments, width }: Part, column: number, indent: number): void =>
    placeSegments(segments, { row, column, width, indent }, draft);
  place(left, 0, INDENTS.left);
  place(center, Math.min(middle, spare), INDENTS.center);
  place(right, columns - right.width, INDENTS.right);
}

export function placeContent(content: Content, field: Field, draft: Draft): void {
  placeSegments(toSegments(content, draft), field, draft);
}

function placeSegments(segments: readonly Segment[], field: Field, draft: Draft): void {
  const pieces = fitted(segments, field.width, draft);
  const end = field.column + field.width;
  const flexible = pieces.filter(isFlexible).length;
  const spare = Math.max(0, field.width - fixedWidth(pieces));
  let column = field.column + (flexible ? 0 : Math.floor(spare * field.indent));
  let shared = 0;
  pieces.forEach((piece, index) => {
    const width = Math.min(piece.width ?? share(spare, flexible, shared++), end - column);
    const own = { ...field, column, width };
    piece.place(own, draft);
    applyEffects(segments[index]?.effects ?? [], { start: startOf(own, draft), width }, draft);
    column += width;
  });
}

function toSegments(content: Content, draft: Draft): Segment[] {
  const { rules } = draft;
  const segments: Segment[] = [];
  let width = 0;
  for (const { inner: run, effects } of unwrap(toRuns(content))) {
    if (run === '') continue;
    const inner =
      typeof run === 'string' ? { text: run, cells: toCells(run, rules.columns, rules) } : run;
    segments.push({ inner, effects });
    // Stop at the first text that is wholly outside the row. It is kept so that it gets reported.
    if (width >= rules.columns && inner.text) break;
    width += toPiece(inner, draft).width ?? 0;
  }
  return segments;
}

/** The segments' pieces, with less padding if their spellings need the room. */
function fitted(segments: readonly Segment[], width: number, draft: Draft): Piece[] {
  const all = segments.map(({ inner }) => inner);
  const room = width - fixedWidth(all.filter((each) => 'place' in each));
  const narrowed = withLessPadding(
    all.filter((each) => 'cells' in each),
    room,
  );
  return all.map((each) => toPiece('cells' in each ? (narrowed.get(each) ?? each) : each, draft));
}

function toPiece(inner: Passage | Piece, { rules }: Draft): Piece {
  if ('place' in inner) return inner;
  return {
    width: Math.min(inner.cells.length, rules.columns),
    place(field, draft) {
      const marquee = overflowMarquee(inner, field, draft);
      if (marquee) placeMarquee(marquee, field, draft);
      else placeStill(inner, field, draft);
    },
  };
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
