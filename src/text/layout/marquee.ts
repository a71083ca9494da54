// Text that moves: a marquee, laid out as an animation.

import { SPACE } from '../../screen/frame.js';
import { range } from '../../screen/range.js';
import { atRest, READING_TIME } from './animation.js';
import { toCells } from './cells.js';
import { cutMark, overflows, placeStill, type Passage } from './cut.js';
import { blank, reportCut, startOf, type Draft, type Field } from './fields.js';
import { put, spaces } from './layout.js';
import { findNumbers, type NumberSpan } from './numbers.js';
import type { TextCell, TextRules } from '../rules.js';

/** Text that moves through its field when it is too long for it, or always. */
export interface Marquee {
  readonly text: string;
  /** Milliseconds for each step. */
  readonly interval: number;
  /** Blank cells between the text's end and its next start. */
  readonly gap: number;
  /** Milliseconds to hold still at the start of each lap. */
  readonly pause: number;
  /** Whether it moves even if it fits. */
  readonly always: boolean;
}

export const MARQUEE_DEFAULTS = { interval: 250, gap: 3, pause: 0, always: false };

/** The most UTF-16 units that go round. At the default speed, that is a lap of 17 minutes. */
export const MAX_MARQUEE = 4096;

/** A cell of a marquee's tape: its whole text, in the order in which the cells come into view. */
interface TapeCell extends TextCell {
  /** The number that it is part of. */
  readonly number?: NumberSpan;
}

/** The marquee for a passage, if it does not fit and the caller wants it to move then. */
export function overflowMarquee(passage: Passage, field: Field, draft: Draft): Marquee | undefined {
  const { text, cells, fitting = field.width } = passage;
  if (draft.overflow !== 'scroll' || !overflows(cells, fitting)) return;
  return { ...MARQUEE_DEFAULTS, text, pause: READING_TIME };
}

/** @param skipped - How many cells at the start of its text are on the rows above. */
export function placeMarquee(marquee: Marquee, field: Field, draft: Draft, skipped = 0): void {
  const { interval, gap, pause, always } = marquee;
  const { layout, rules } = draft;
  const { width } = field;
  const isCut = marquee.text.length > MAX_MARQUEE;
  const text = isCut ? `${marquee.text.slice(0, MAX_MARQUEE - 1)}…` : marquee.text;
  const read = (count: number): TextCell[] => toCells(text, skipped + count, rules).slice(skipped);
  const opening = read(width + 1);
  blank(field, draft);
  const moves = opening.length > width || (always && overflows(opening, 0));
  if (width === 0 || !moves) {
    placeStill({ text: marquee.text, cells: opening }, field, draft);
    return;
  }
  if (isCut) reportCut(marquee.text, text, field, draft);

  // Right-to-left text starts at its right end, so it is reversed to move, and reversed again.
  const backward = Math.min(...opening.map(({ level = 0 }) => level)) % 2 === 1;
  const turn = (cells: TapeCell[]): TapeCell[] => (backward ? cells.reverse() : cells);
  const toTape = (cells: TextCell[]): TapeCell[] => {
    const tape = withNumbers(cells);
    return turn(rules.direction?.reorder(tape) ?? tape);
  };
  const windowOn = (tape: TapeCell[], step: number): TextCell[] =>
    turn(cellsInView(tape, step, width, rules));

  // A text that fits is still in view only once.
  const withGap = (cells: TapeCell[]): TapeCell[] => [
    ...cells,
    ...spaces(Math.max(gap, width - cells.length)),
  ];

  const first = windowOn(withGap(toTape(opening)), 0).map(atRest);
  // The rest is read only when the text starts to move.
  let tape: TapeCell[] | undefined;
  const whole = (): TapeCell[] => (tape ??= withGap(toTape(read(Infinity))));
  const end = (): number =>
    Math.max(0, whole().findLastIndex(({ character }) => character !== ' ') + 1 - width);
  const durationOf = (step: number): number =>
    interval + (step === 0 || step % whole().length === 0 ? pause : 0);
  const start = startOf(field, draft);
  put(layout, start, first);
  layout.animations.push({
    start,
    width,
    key: [start, width, interval, gap, pause, skipped, text].join(),
    repeats: true,
    end,
    durationOf,
    draw(step) {
      // The first step is at rest too: a text that keeps changing never gets past it.
      if (step === 0) return first;
      const cells = windowOn(whole(), step);
      const canBeRead = durationOf(step) > interval || interval >= READING_TIME;
      return canBeRead ? cells.map(atRest) : cells;
    },
  });
}

function withNumbers(cells: readonly TextCell[]): TapeCell[] {
  const tape: TapeCell[] = [...cells];
  for (const number of findNumbers(cells)) {
    for (let at = number.start; at < number.end; at++) tape[at] = { ...SPACE, ...tape[at], number };
  }
  return tape;
}

/** The cells in view at a step. Where an edge cuts a number, its cell gets a mark to show at rest. */
function cellsInView(
  tape: readonly TapeCell[],
  step: number,
  width: number,
  rules: TextRules,
): TextCell[] {
  return range(width, step).map((position, column) => {
    const at = position % tape.length;
    const { number, ...cell }: TapeCell = tape[at] ?? SPACE;
    const isCut =
      (column === 0 && tape[at - 1]?.number === number) ||
      (column === width - 1 && tape[at + 1]?.number === number);
    if (!number || !isCut) return cell;
    return { ...cell, restingMark: { ...cutMark(rules), level: cell.level } };
  });
}
