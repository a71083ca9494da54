import type { Repainting, StrictDecoder } from './decoder.js';

/** An open question: its answers, and bytes in `wire` notation that look different under each. */
export interface Switch<Value> {
  values: readonly Value[];
  shownBy: string;
}

export type Switches<Reading> = { [Name in keyof Reading]: Switch<Reading[Name]> };

/** All that the tests know of one model. It is the default export of `models/<id>.ts`. */
export interface Sheet<Reading extends Repainting = Repainting, Unit = object> {
  switches: Switches<Reading>;
  /**
   * Chip select ends each command, so the decoder takes each `feed` as one pulse. Bytes in this
   * sheet then have `|` between their pulses.
   */
  pulsed?: boolean;
  /** @param unit - Facts about one unit, in the options that its owner gives the library. */
  create(reading: Reading, unit: Unit): StrictDecoder;
  /** The brightness levels. */
  levels: number[];
  /** The command that moves to a cell, for the search for the fewest bytes. */
  jump(cell: number): number[];
  /** The command that writes a code, where that is more than the code itself. */
  letter?(code: number): number[];
  /** The other commands that move or blank, which that search uses wherever they are safe. */
  steps: string[];
  /** Bytes that must follow the cells of every update. That search adds them to its count. */
  closing?: string;
  /** The units to test besides the plain one. */
  units?: Unit[];
  /** A unit that can do more than the library is told. */
  richest?: Unit;
  /** Likely commands, as `shapes.ts` reads them. Some are malformed, and none stores anything. */
  shapes: string[];
  /** Other programs' commands that connecting must recover from, whole or cut anywhere. */
  interrupted?: string[];
  /** The reading that the emulator follows, where it is not the first of each switch. */
  mirrored?: Partial<Reading>;
  /** Bytes after which the emulator and the decoder are in the same state. */
  start?: string;
}

export const question = <const Value>(values: Value[], shownBy: string): Switch<Value> => ({
  values,
  shownBy,
});

export const LIT = 'FF FF FF FF FF';
export const DARK = '00 00 00 00 00';
