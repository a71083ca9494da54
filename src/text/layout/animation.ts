// Cells that depend on time: marquees, blinking and typing.

import type { TextCell } from '../rules.js';

/** `width` cells of the screen, from the index `start`. They may run on into the next row. */
export interface CellRange {
  readonly start: number;
  readonly width: number;
}

/** Cells that change in steps. The steps count up from 0, and do not start again at a new lap. */
export interface Animation extends CellRange {
  /** Animations with equal keys share one step, so one that is shown again carries on. */
  readonly key: string;
  /** Without this, it stands still after its `end`. */
  readonly repeats: boolean;
  /** Without this, it keeps time while the line is busy, and so may skip steps. */
  readonly showsEachStep?: boolean;
  /** The first step by which all of its text has been in view. */
  end(): number;
  /** The milliseconds that a step stays. */
  durationOf(step: number): number;
  /** @param beneath - What is in its cells so far, such as the text that is to blink. */
  draw(step: number, beneath: readonly TextCell[]): readonly TextCell[];
  onStep?(step: number): void;
}

/** The milliseconds that it takes to read a row. */
export const READING_TIME = 1500;

/** A blank cell that remembers the one which it holds back. */
export function darkened(cell: TextCell): TextCell {
  const { character, level, standIn } = cell;
  return character === ' ' && !cell.dots
    ? cell
    : { character: ' ', level, standIn, heldBack: cell };
}

/** The cell as it is when it neither blinks nor waits to be typed. */
export function lit(cell: TextCell): TextCell {
  return cell.heldBack ?? cell;
}

/** What a cell shows when nothing moves: it is lit, or it marks a number that a marquee cuts. */
export function atRest(cell: TextCell): TextCell {
  return lit(cell).restingMark ?? lit(cell);
}
