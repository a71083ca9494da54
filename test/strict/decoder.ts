import { type Rom, UNSURE } from './roms.js';

/** What `lines` has for a cell that shows a glyph. */
export const GLYPH = '\uFFFC';

/** A ROM cell, or the 35 dots of a glyph. */
export type Face = { character: string; dots?: never } | { dots: string; character?: never };

export type StrictCell = Face & {
  period: boolean;
  comma: boolean;
  blinking: boolean;
  underline: boolean;
  /** Dark dots on a lit ground. */
  reversed?: true;
};

export interface Repainting {
  /** Whether a table change alters cells that are already written. */
  tableRepaints: boolean;
  /** Whether a glyph's redefinition does. */
  glyphRepaints: boolean;
}

/** A written cell: its code, and what it looked like then. */
export interface Written {
  code: number;
  face: Face;
  period?: boolean;
  comma?: boolean;
  reversed?: boolean;
}

/** Reads the rest of one command: each `yield` gives its next byte. */
export type Reader<Result = void> = Generator<void, Result, number>;

export const BLANK: Written = { code: 0x20, face: { character: ' ' } };

const toHex = (byte: number) => byte.toString(16).padStart(2, '0').toUpperCase();
const HEX = Array.from({ length: 256 }, (_, byte) => toHex(byte));

export const hex = (bytes: Iterable<number>) =>
  [...bytes].map((byte) => HEX[byte] ?? toHex(byte)).join(' ');

export function* take(count: number): Reader<number[]> {
  const bytes: number[] = [];
  while (bytes.length < count) bytes.push(yield);
  return bytes;
}

/** Five bytes as 40 marks, in the order that their bits are numbered. */
export function marks(bytes: number[], order: 'msb-first' | 'lsb-first'): string[] {
  const bits = order === 'msb-first' ? [7, 6, 5, 4, 3, 2, 1, 0] : [0, 1, 2, 3, 4, 5, 6, 7];
  const all: string[] = [];
  for (const byte of bytes) for (const bit of bits) all.push((byte >> bit) & 1 ? '#' : '.');
  return all;
}

/** A module under one reading of its datasheet. */
export abstract class StrictDecoder<Reading extends Repainting = Repainting> {
  /**
   * What was sent that the library must never send by itself. Empty it (`length = 0`) after raw
   * bytes, or after bytes that followed a `powerCycle` which the library could not know about.
   */
  readonly violations: string[] = [];
  /** How many commands had an effect that this reading only guesses at. */
  guesses = 0;
  /** The kinds of command that it has begun, and that filler and a reset may not undo. */
  readonly traps = new Set<string>();
  /** The commands that wrote non-volatile memory, or changed the line or the command set. */
  readonly stored: string[] = [];
  /** The bytes that a receipt printer on the same line would have acted on. */
  readonly printed: number[] = [];
  /** How many glyphs it holds. */
  readonly slots: number = 16;
  readonly hasCursor: boolean = true;
  /** Called after each complete command, a character included. */
  onCommand: ((bytes: readonly number[]) => void) | undefined;

  /** From 0 to 1, where 1 is the module's brightest. */
  brightness = 1;
  /** Set while the glass shows something other than `cells`. */
  override: 'all-on' | 'all-off' | 'scroll' | 'clock' | 'window' | undefined;
  /** One for each column; empty on a module that has none. */
  bars: boolean[] = [];
  triangles: boolean[] = [];

  /** The command that is being read, so far. */
  protected bytes: number[] = [];
  protected memory: Written[] = [];
  protected position = 0;
  protected cursorStyle: 'off' | 'on' | 'blink' = 'off';
  protected rom: Rom = [];
  /** By code, the next to be evicted first. */
  protected glyphs = new Map<number, string>();

  #reader: Reader | undefined;
  #fromFiller = 0;

  constructor(
    readonly reading: Reading,
    readonly rows: number,
    readonly columns: number,
  ) {}

  protected abstract powerOn(): void;
  protected abstract command(first: number): Reader;
  /** Sees each byte before it is read. */
  protected hear?(byte: number): void;

  feed(bytes: Iterable<number>): this {
    for (const byte of bytes) {
      const before = this.violations.length;
      this.bytes.push(byte);
      this.hear?.(byte);
      this.#reader ??= this.command(byte);
      if (!this.#reader.next(byte).done) continue;
      const command = this.bytes;
      this.#reader = undefined;
      this.bytes = [];
      const added = Math.max(0, this.violations.length - before);
      this.#fromFiller = this.isFiller(byte) ? this.#fromFiller + added : 0;
      this.onCommand?.(command);
    }
    return this;
  }

  /** Cuts the power and brings it back: glyphs, settings and a half-read command are lost. */
  powerCycle(): this {
    this.#reader = undefined;
    this.bytes = [];
    this.glyphs.clear();
    this.powerOn();
    return this;
  }

  get midCommand(): boolean {
    return this.#reader !== undefined;
  }

  /** Row by row, from the top left of the glass. */
  get cells(): StrictCell[] {
    return this.memory.map((written) => {
      const { character, dots } = this.look(written);
      const { period = false, comma = false } = written;
      return dots === undefined
        ? { character, period, comma, blinking: false, underline: false }
        : { dots, period, comma, blinking: false, underline: false };
    });
  }

  /** One string for each row, with `GLYPH` for a glyph and `UNSURE` for a doubtful ROM cell. */
  get lines(): string[] {
    const characters = this.cells.map((cell) => cell.character ?? GLYPH);
    return Array.from({ length: this.rows }, (_, row) =>
      characters.slice(row * this.columns, (row + 1) * this.columns).join(''),
    );
  }

  get cursor() {
    const column = this.position % this.columns;
    return { row: (this.position - column) / this.columns, column, style: this.cursorStyle };
  }

  /** For a command whose effect is in doubt. */
  protected forbid(reason: string): void {
    this.guesses++;
    this.avoid(reason);
  }

  /** For one whose effect is clear under this reading, but which is not the library's to send. */
  protected avoid(reason: string): void {
    this.violations.push(`${hex(this.bytes)}: ${reason}`);
  }

  protected isFiller(byte: number): boolean {
    return byte === 0x00;
  }

  /** For a reset: whatever the filler right before it completed or printed does not count. */
  protected forgiveFiller(): void {
    this.violations.length = Math.max(0, this.violations.length - this.#fromFiller);
  }

  protected erase(): void {
    this.memory = Array<Written>(this.rows * this.columns).fill(BLANK);
  }

  /** The cell that `code` makes now. */
  protected print(code: number): Written {
    const face = this.face(code);
    if (face.character === UNSURE) this.forbid('an unsure ROM cell, or a glyph never defined');
    return { code, face };
  }

  protected face(code: number): Face {
    const dots = this.glyphs.get(code);
    return dots === undefined ? { character: this.rom[code] ?? UNSURE } : { dots };
  }

  protected look({ code, face }: Written): Face {
    const isGlyph = face.dots !== undefined || this.glyphs.has(code);
    const repaints = isGlyph ? this.reading.glyphRepaints : this.reading.tableRepaints;
    return repaints ? this.face(code) : face;
  }
}
