// Lays out a whole screen for `show`, or part of one for `write`.

import type { Position } from '../../screen/frame.js';
import { range } from '../../screen/range.js';
import {
  ALIGNMENTS,
  Paragraph,
  toArray,
  wordsOf,
  type Alignment,
  type Content,
  type Row,
} from '../content.js';
import { applyEffects, unwrapText, withEffects, type Unwrapped } from './effects.js';
import { blank, reportCut, type Draft, type Field, type Overflow } from './fields.js';
import { isBlank, LINE_BREAK, UNITS_TO_JUDGE, withoutTerminalCodes } from '../unicode/graphemes.js';
import { emptyLayout, put, spaces, type Layout, type LayoutRules } from './layout.js';
import { INDENTS, placeContent, placeRow } from './row.js';
import type { TextCell } from '../rules.js';
import { placeWrapped } from './wrap.js';

export interface ShowOptions {
  /**
   * Continues a row of plain text on the next row. It breaks at spaces, but not at no-break ones,
   * and a number goes whole to the next row. `overflow` then acts on the screen's last row.
   */
  readonly wrap?: boolean;
  /**
   * What becomes of text that does not fit. `'clip'`, the default, cuts it. `'ellipsis'` cuts it and
   * ends it in a mark. `'scroll'` holds it for 1.5 s and then runs its first 4096 UTF-16 units as a
   * marquee.
   */
  readonly overflow?: Overflow;
  /** The side for rows that name none: `'left'` by default. */
  readonly align?: Alignment;
}

export interface WriteOptions extends Partial<Position>, Omit<ShowOptions, 'wrap'> {
  /**
   * How many cells the field has. They are blanked first. With only `align`, the field runs to the
   * row's end.
   *
   * With neither, `write` changes only the cells that the new text covers: writing 99 over 100
   * leaves 990. So give a `width` for any value that can get shorter.
   */
  readonly width?: number;
}

/**
 * How many rows below the screen are searched for text to report in `clipped`. That reaches past a
 * few blank rows, and keeps a whole file from being read.
 */
const ROWS_BELOW = 8;

export function layOut(
  screen: Row | readonly Row[],
  rules: LayoutRules,
  { wrap, overflow = 'clip', align = 'left' }: ShowOptions = {},
): Layout {
  const { rows, columns } = rules;
  const draft = { layout: emptyLayout(), rules, overflow };
  const field = { row: 0, column: 0, width: columns, indent: INDENTS[align] };
  put(draft.layout, 0, spaces(rows * columns));
  const placeLine = (content: Row, row: number): number => {
    const [side, inner] = withSide(content, align);
    const text = wrap ? unwrapText(inner) : undefined;
    if (!text) {
      placeRow(content, row, align, draft);
      return row + 1;
    }
    const next = placeWrapped(text.inner, { ...field, row, indent: INDENTS[side] }, draft);
    applyEffects(text.effects, { start: row * columns, width: (next - row) * columns }, draft);
    return next;
  };
  const lines = toLines(screen, rows);
  const end = fillRows(lines?.inner ?? toArray<Row>(screen), field, draft, placeLine);
  applyEffects(lines?.effects ?? [], { start: 0, width: end * columns }, draft);
  return draft.layout;
}

/** Lays out part of the screen. Each further line of a text starts in the same column. */
export function layOutAt(content: Content, rules: LayoutRules, options: WriteOptions): Layout {
  const { row = 0, column = 0, width = rules.columns - column, align, overflow = 'clip' } = options;
  const draft = { layout: emptyLayout(), rules, overflow };
  const field = { row, column, width, indent: INDENTS[align ?? 'left'] };
  const lines = toLines(content, rules.rows);
  const contents = lines?.inner.map((line) => withEffects(line, lines.effects)) ?? [content];
  fillRows(contents, field, draft, (line, row) => {
    if (options.width ?? align) blank({ ...field, row }, draft);
    placeContent(line, { ...field, row }, draft);
    return row + 1;
  });
  return draft.layout;
}

/** The rows of a whole screen in reading order, if any of it runs right to left. */
export function readingLines(
  cells: readonly (TextCell | undefined)[],
  { rows, columns, direction }: LayoutRules,
): string[] | undefined {
  if (!direction || !cells.some((cell) => cell?.level)) return;
  return range(rows).map((row) =>
    direction.read(cells.slice(row * columns, (row + 1) * columns).filter((cell) => !!cell)),
  );
}

/** A paragraph's own side and its text. Any other row keeps the screen's side. */
function withSide(row: Row, align: Alignment): [Alignment, Row] {
  if (!(row instanceof Paragraph)) return [align, row];
  const side = ALIGNMENTS.find((each) => each in row) ?? align;
  return [side, row[side]];
}

/** The lines of a text that has several. */
function toLines(content: unknown, rows: number): Unwrapped<string[]> | undefined {
  const text = unwrapText(content);
  const lines = text?.inner.split(LINE_BREAK, rows + ROWS_BELOW) ?? [];
  return text && lines.length > 1 ? { ...text, inner: lines } : undefined;
}

/**
 * @param place - Places one line, and returns the row for the next.
 * @returns The row after the last.
 */
function fillRows<Line extends Row>(
  lines: readonly Line[],
  field: Field,
  draft: Draft,
  place: (line: Line, row: number) => number,
): number {
  let { row } = field;
  let count = 0;
  while (count < lines.length && row < draft.rules.rows) row = place(lines[count++] as Line, row);
  const below = Array.from(lines.slice(count, count + ROWS_BELOW), wordsOf);
  const first = below.findIndex(
    (text) => !isBlank(withoutTerminalCodes(text.slice(0, UNITS_TO_JUDGE))),
  );
  const text = below[first];
  if (text) reportCut(text, '', { ...field, row: row + first, width: 0 }, draft);
  return row;
}
