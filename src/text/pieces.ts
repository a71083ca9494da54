// Puts one text or widget in the place that its row has given it.

import {
  MAX_TICKER,
  TICKER_DEFAULTS,
  Widget,
  type Drawing,
  type Ticker,
} from '../screen/widget.js';
import { toCells } from './cells.js';
import type { Overflow } from './content.js';
import { cutMark, marked, overflows, splitsNumber } from './cut.js';
import { put, spaces, type Layout, type LayoutRules } from './layout.js';
import type { TextCell } from './rules.js';

/** A layout in the making. */
export interface Job {
  readonly layout: Layout;
  readonly rules: LayoutRules;
  readonly overflow: Overflow;
}

/** Some cells of one row. */
export interface Field {
  readonly row: number;
  readonly column: number;
  readonly width: number;
  /** The share of the spare cells that go before the text: 0, 0.5 or 1. */
  readonly indent: number;
}

/** A text or widget, ready for its place. With no width, it takes a share of what is left. */
export interface Piece {
  readonly width: number | undefined;
  place(field: Field): void;
}

/** How long an overflowing text holds still, so that its start can be read. */
const SCROLL_PAUSE = 1500;

export function toPiece(run: string | Widget, job: Job): Piece {
  if (run instanceof Widget) {
    const { part } = run;
    const place = (field: Field): void =>
      'draw' in part ? placeDrawing(part, field, job) : placeTicker(part, field, job);
    return { width: part.width, place };
  }
  const cells = toCells(run, job.rules.columns, job.rules);
  return {
    width: Math.min(cells.length, job.rules.columns),
    place: (field) => placeText(run, cells, field, job),
  };
}

/**
 * Places the cells of `text` that start at `skipped`.
 *
 * @param fitting - How many of them to show if not all fit.
 */
export function placeText(
  text: string,
  cells: readonly TextCell[],
  field: Field,
  job: Job,
  skipped = 0,
  fitting = field.width,
): void {
  const { width } = field;
  const { rules, overflow } = job;
  const fits = cells.slice(0, fitting);
  if (!overflows(cells, fitting)) {
    placeLine(fits, field, job);
  } else if (overflow === 'scroll' && width > 0) {
    placeTicker({ ...TICKER_DEFAULTS, text, pause: SCROLL_PAUSE }, field, job, skipped);
  } else {
    const needsMark = overflow === 'ellipsis' || splitsNumber(cells, fitting);
    const shown = needsMark ? marked(fits, width, rules) : fits;
    reportCut(text, shown.map(({ character }) => character).join(''), field, job);
    placeLine(shown, field, job);
  }
}

/** Places cells that fit and are in reading order. */
export function placeLine(cells: readonly TextCell[], field: Field, { layout, rules }: Job): void {
  const indent = Math.floor((field.width - cells.length) * field.indent);
  put(layout, startOf(field, rules) + indent, rules.direction?.reorder(cells) ?? cells);
}

export function reportCut(text: string, shownAs: string, field: Field, job: Job): void {
  const { row, column } = field;
  const { rows, columns } = job.rules;
  const last = Math.min(column + Math.max(0, field.width - 1), columns - 1);
  job.layout.cuts.push([Math.min(row, rows - 1) * columns + last, { text, shownAs, row, column }]);
}

export function startOf({ row, column }: Field, { columns }: LayoutRules): number {
  return row * columns + column;
}

function placeDrawing({ width, draw, cut }: Drawing, field: Field, job: Job): void {
  const less = cut?.(field.width, cutMark(job.rules));
  if (less) reportCut(less.text, less.shownAs, field, job);
  if (field.width === 0) return;
  const cells = less?.cells ?? draw(width ?? field.width).slice(0, field.width);
  put(job.layout, startOf(field, job.rules), cells);
}

function placeTicker(ticker: Ticker, field: Field, job: Job, skipped = 0): void {
  const { interval, gap, pause } = ticker;
  const { layout, rules } = job;
  const { width } = field;
  const start = startOf(field, rules);
  const isCut = ticker.text.length > MAX_TICKER;
  const text = isCut ? `${ticker.text.slice(0, MAX_TICKER - 1)}…` : ticker.text;
  const read = (count: number): TextCell[] => toCells(text, skipped + count, rules).slice(skipped);
  const opening = read(width + 1);
  put(layout, start, spaces(width));
  if (width === 0 || opening.length <= width) {
    placeText(text, opening, field, job);
    return;
  }
  if (isCut) reportCut(ticker.text, text, field, job);

  // Right-to-left text starts at its right end, so it is reversed to move, and reversed again.
  const backward = Math.min(...opening.map(({ level = 0 }) => level)) % 2 === 1;
  const turn = (cells: TextCell[]): TextCell[] => (backward ? cells.reverse() : cells);
  const toTape = (cells: TextCell[]): TextCell[] => turn(rules.direction?.reorder(cells) ?? cells);
  const first = turn(toTape(opening).slice(0, width));
  // The rest is read only when the text starts to move.
  let tape: TextCell[] | undefined;
  const whole = (): TextCell[] => (tape ??= [...toTape(read(Infinity)), ...spaces(gap)]);
  put(layout, start, first);
  layout.loops.push({
    start,
    width,
    interval,
    pause,
    key: [start, width, interval, gap, pause, skipped, text].join(),
    lap: () => whole().length,
    cellsAt: (step) =>
      step === 0 && !tape ? first : turn(whole().slice(step).concat(whole()).slice(0, width)),
  });
}
