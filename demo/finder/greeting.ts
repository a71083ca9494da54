// The finder's usual probe is a greeting: two words in opposite corners. A display draws it only if
// it understands that command set's clear and move.
//
// A probe reaches unknown displays at unknown rates. So it must hold no command that any display
// would store, and no 01, which hands a Logic Controls display's line to its printer.

import type { Module } from 'web-vfd';
import { joinBytes } from '../workbench/bytes.js';
import type { Size } from '../workbench/models.js';
import type { Greeting } from '../workbench/profile.js';

/** Five capitals each. No digits: after a stray FE, a Matrix Orbital stores 3, 4 and 9. */
export type Words = readonly [first: string, last: string];

export const SEARCH_WORDS: Words = ['HELLO', 'WORLD'];

/** A display that ignores a probe keeps its last picture, so each confirmation has new words. */
export const CONFIRMATION_WORDS: readonly Words[] = [
  ['AGAIN', 'CHECK'],
  ['FINAL', 'PROOF'],
];

/** Where the last word starts. It stays clear of the row's end, where displays differ most. */
export const LAST_WORD_COLUMN = 13;

export function lastWordCell({ rows, columns }: Size): number {
  return (rows - 1) * columns + LAST_WORD_COLUMN;
}

/** The greeting of a display that has a home command, and needs no pause after a clear. */
export function usualGreeting(
  module: Module<{ clear(): Uint8Array; home(): Uint8Array; moveTo(cell: number): Uint8Array }>,
): Greeting {
  const { commands } = module;
  const toLastWord = commands.moveTo(lastWordCell(module));
  return (first, last) => joinBytes(commands.clear(), toLastWord, last, commands.home(), first);
}

/** The picture that a greeting should draw. */
export function greetingRows({ rows }: Size, [first, last]: Words): string[] {
  return [first, ...Array<string>(rows - 2).fill(''), ' '.repeat(LAST_WORD_COLUMN) + last];
}

const zeros = (length: number): Uint8Array => new Uint8Array(length);

/** Gives a module time after a reset or a clear: 10 ms at 19200 baud. */
export const PAUSE = zeros(20);

// At a wrong rate, the last byte that a display hears of one probe may start a storing command. So
// the first byte that it hears of the next must not complete one. These two patterns see to that at
// every pair of line settings. They were found by a search with the receiver in test/demo/uart.ts,
// so run test/demo/probe-safety.test.ts after any change to a probe.

/** Decides the first byte that most displays hear. A printer prints none of it. */
const LEAD_IN = [0x00, 0x00, 0x00, 0x00, 0x00, 0x0d, 0x0d, 0x0d, 0x00, 0x0d, 0x0d];

/** Decides it for a display that drops faulty bytes, and so has heard nothing up to here. */
const RESYNC = Array<number>(7).fill(0x80);

/** Goes before each probe, to undo what junk from an earlier try may have started. */
export const WAKE_UP = joinBytes(
  LEAD_IN,
  // Completes a half-read command, of which a Futaba's scroll is the longest, and ends a string.
  zeros(62),
  0x0d,
  // Takes the line from a printer on an Epson-mode display. An SVC2004A may read this as the start
  // of a glyph, which the zeros complete.
  [0x1b, 0x3d, 0x02],
  zeros(4),
  // Takes the line from a printer on a Logic Controls display.
  [0x21, 0x23, 0x02],
  // Lights an NCR, which starts dark. A SurePOS may read 05 as a marquee, which the 0D ends.
  [0x1b, 0x05, 0x0d],
  RESYNC,
  // Resets the models on which nothing else ends a marquee or a lamp test.
  [0x1f, ...PAUSE],
  // Leaves a BA63's last column, and a CD5220's string mode.
  [0x0d, 0x0c],
);
