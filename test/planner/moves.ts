// What a model's safe commands do, found by trying each on its strict decoder.

import { play, sheetOf, strictDecoder } from '../strict/index.js';
import { wire } from '../strict/notation.js';

/** The position, where the readings disagree on it. */
export const LOST = -1;

const FIRST_MARK = 0x21;
const PROBE = 0x7a;

export interface Move {
  bytes: number;
  next: number;
  /** For each cell, the cell that its content comes from, or -1 for none. Missing if all stay. */
  sources?: number[];
}

export class Moves {
  readonly #id: string;
  readonly #size: number;
  /** Puts a different letter in each cell. */
  readonly #fill: number[][][];
  readonly #known = new Map<number, { afterLetter?: number; others: Move[] }>();
  /** Bytes that lose the position, and leave the letters as they are. */
  #losing: number[][] | undefined;

  /** The bytes that move to a cell from anywhere. */
  readonly jump: (cell: number) => number[];
  /** The bytes that write one code. */
  readonly letter: (code: number) => number[];

  constructor({ id, rows, columns }) {
    const { jump, letter = (code) => [code] } = sheetOf(id);
    this.#id = id;
    this.#size = rows * columns;
    this.jump = jump;
    this.letter = letter;
    this.#fill = Array.from({ length: rows }, (_, row) => [
      jump(row * columns),
      ...Array.from({ length: columns }, (_, column) =>
        letter(FIRST_MARK + row * columns + column),
      ),
    ]);
    const last = this.#size - 1;
    if (this.from(last).afterLetter === LOST)
      this.#losing = [jump(last), letter(FIRST_MARK + last)];
  }

  /** Where a letter leaves the position, and every safe command but a jump. */
  from(place: number) {
    if (!this.#known.has(place)) {
      const there = place === LOST ? this.#losing : [this.jump(place)];
      const others = sheetOf(this.#id).steps.map((step) => this.#try(there, [...wire(step)]));
      const afterLetter = place === LOST ? undefined : this.#try(there, this.letter(0x20)).next;
      this.#known.set(place, { afterLetter, others: others.filter(Boolean) });
    }
    return this.#known.get(place);
  }

  #try(there: number[][] | undefined, command: number[]): Move | undefined {
    if (!there) return;
    const { mirrored, start = '', letter } = sheetOf(this.#id);
    const glassAfter = (...commands: number[][]) => {
      const glass = play(strictDecoder(this.#id, mirrored), start);
      // A letter that is no command of its own needs its move in the same chip-select pulse.
      for (const run of [...this.#fill, [...there, ...commands]]) {
        for (const pulse of letter ? run : [run.flat()]) glass.feed(pulse);
      }
      return glass;
    };
    let glass = glassAfter(command);
    if (glass.violations.length > 0) return;
    const codes = () => Array.from(glass.lines.join(''), (letter) => letter.charCodeAt(0));
    const before = codes();
    const sources = before.map((code) => (code === 0x20 ? -1 : code - FIRST_MARK));
    glass = glassAfter(command, this.letter(PROBE));
    const lost = glass.violations.length > 0 || !codes().includes(PROBE);
    return {
      bytes: command.length,
      next: lost ? LOST : codes().indexOf(PROBE),
      ...(sources.some((source, cell) => source !== cell) && { sources }),
    };
  }
}
