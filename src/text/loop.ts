// Text that moves: a marquee, laid out as a loop.

import { SPACE } from '../screen/frame.js';
import { range } from '../screen/range.js';
import { toCells } from './cells.js';
import { overflows, placeStill, type Passage } from './cut.js';
import { blank, reportCut, startOf, type Draft, type Field } from './draft.js';
import { put, spaces } from './layout.js';
import type { TextCell } from './rules.js';

/** Text that moves through its field when it is too long for it. */
export interface Marquee {
  readonly text: string;
  /** Milliseconds for each step. */
  readonly interval: number;
  /** Blank cells between the text's end and its next start. */
  readonly gap: number;
  /** Milliseconds to hold still at the start of each lap. */
  readonly pause: number;
}

export const MARQUEE_DEFAULTS = { interval: 250, gap: 3, pause: 0 };

/** The most UTF-16 units that go round. */
export const MAX_MARQUEE = 4096;

/** How long an overflowing text holds still, so that its start can be read. */
const SCROLL_PAUSE = 1500;

/** The marquee for a passage, if it does not fit and the caller wants it to move then. */
export function overflowMarquee(passage: Passage, field: Field, draft: Draft): Marquee | undefined {
  const { text, cells, fitting = field.width } = passage;
  if (draft.overflow !== 'scroll' || !overflows(cells, fitting)) return;
  return { ...MARQUEE_DEFAULTS, text, pause: SCROLL_PAUSE };
}

/** @param skipped - The cells at the start of its text that are on the rows above. */
export function placeMarquee(marquee: Marquee, field: Field, draft: Draft, skipped = 0): void {
  const { interval, gap, pause } = marquee;
  const { layout, rules } = draft;
  const { width } = field;
  const isCut = marquee.text.length > MAX_MARQUEE;
  const text = isCut ? `${marquee.text.slice(0, MAX_MARQUEE - 1)}…` : marquee.text;
  const read = (count: number): TextCell[] => toCells(text, skipped + count, rules).slice(skipped);
  const opening = read(width + 1);
  blank(field, draft);
  if (width === 0 || opening.length <= width) {
    placeStill({ text: marquee.text, cells: opening }, field, draft);
    return;
  }
  if (isCut) reportCut(marquee.text, text, field, draft);

  // Right-to-left text starts at its right end, so it is reversed to move, and reversed again.
  const backward = Math.min(...opening.map(({ level = 0 }) => level)) % 2 === 1;
  const turn = (cells: TextCell[]): TextCell[] => (backward ? cells.reverse() : cells);
  const toTape = (cells: TextCell[]): TextCell[] => turn(rules.direction?.reorder(cells) ?? cells);
  const windowOn = (tape: TextCell[], step: number): TextCell[] =>
    turn(range(width, step).map((at) => tape[at % tape.length] ?? SPACE));

  const first = windowOn(toTape(opening), 0);
  // The rest is read only when the text starts to move.
  let tape: TextCell[] | undefined;
  const whole = (): TextCell[] => (tape ??= [...toTape(read(Infinity)), ...spaces(gap)]);
  const start = startOf(field, draft);
  put(layout, start, first);
  layout.loops.push({
    start,
    width,
    interval,
    pause,
    key: [start, width, interval, gap, pause, skipped, text].join(),
    lap: () => whole().length,
    cellsAt: (step) => (step === 0 && !tape ? first : windowOn(whole(), step)),
  });
}
