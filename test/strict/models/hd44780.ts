// From Samsung's 20T202DA2JA, Futaba's M202MD15FA, Newhaven's M0216MD and Noritake's CU20025ECPB.
// Taken as settled: a module that has just been switched on has done its own function set.

import {
  BLANK,
  marks,
  type Reader,
  type Repainting,
  type StrictCell,
  StrictDecoder,
  type Written,
} from '../decoder.js';
import { HD44780_VFD } from '../roms.js';
import { question, type Sheet } from '../sheet.js';

interface Reading extends Repainting {
  /** Every sheet shows two bytes in a pulse. None says what becomes of a longer one. */
  longPulse: 'dropped' | 'first-byte' | 'every-byte';
  /** Only Futaba's table has a shift of the picture change the address too. */
  shiftMovesAddress: boolean;
}

interface Unit {
  rows?: number;
  columns?: number;
  dimming?: 'standard' | 'noritake';
}

const LEVELS = [1, 0.75, 0.5, 0.25];
const ROW_STARTS = [0x00, 0x40, 0x14, 0x54];
const EMPTY = '.'.repeat(35);

/** `memory` and `position` are by the controller's addresses: 00-27 and 40-67. */
class Hd44780 extends StrictDecoder<Reading> {
  override readonly slots = 8;

  readonly #isNoritake: boolean;
  /** How far the picture has moved to the left. */
  #shift = 0;
  #rises = true;
  #shiftsOnWrite = false;
  #inGlyphs = false;
  #afterFunctionSet = false;

  constructor(reading: Reading, { rows = 2, columns = 20, dimming }: Unit) {
    super(reading, rows, columns);
    this.rom = HD44780_VFD;
    this.#isNoritake = dimming === 'noritake';
  }

  /** Each call is one strobe pulse. */
  override feed(pulse: Iterable<number>): this {
    const bytes = (this.bytes = [...pulse]);
    if (bytes.length === 0) return this;
    const [start, ...rest] = bytes;
    if (rest.length !== 1) this.forbid('a pulse has two bytes');
    const taken = { dropped: 0, 'first-byte': 1, 'every-byte': Infinity }[this.reading.longPulse];
    if (start !== 0xf8 && start !== 0xfa) this.forbid('no start byte that writes');
    else {
      for (const byte of rest.length > 1 ? rest.slice(0, taken) : rest) {
        if (start === 0xf8) this.#instruction(byte);
        else this.#data(byte);
      }
    }
    this.bytes = [];
    this.onCommand?.(bytes);
    return this;
  }

  // eslint-disable-next-line require-yield
  protected *command(): Reader {
    throw new Error('This module reads whole pulses.');
  }

  override get cells(): StrictCell[] {
    const byAddress = super.cells;
    return this.#shownAddresses().map((address) => byAddress[address]);
  }

  override get cursor() {
    const cell = this.#inGlyphs ? -1 : this.#shownAddresses().indexOf(this.position);
    const [row, column] = [Math.floor(cell / this.columns), cell % this.columns];
    return { row, column, style: cell < 0 ? ('off' as const) : this.cursorStyle };
  }

  #shownAddresses(): number[] {
    return ROW_STARTS.slice(0, this.rows).flatMap((start) =>
      Array.from(
        { length: this.columns },
        (_, column) => (start & 0x40) + (((start & 0x3f) + column + this.#shift) % 40),
      ),
    );
  }

  protected powerOn(): void {
    this.#clear();
    this.#shiftsOnWrite = this.#afterFunctionSet = false;
    this.override = 'all-off';
    this.cursorStyle = 'off';
    this.brightness = 1;
  }

  #clear(): void {
    this.memory = Array<Written>(0x68).fill(BLANK);
    this.#rises = true;
    this.#home();
  }

  #home(): void {
    this.position = this.#shift = 0;
    this.#inGlyphs = false;
  }

  /** The highest bit that is set names the instruction. */
  #instruction(byte: number): void {
    const bit = (number: number) => Boolean((byte >> number) & 1);
    this.#afterFunctionSet = false;
    switch (31 - Math.clz32(byte)) {
      case 0:
        return this.#clear();
      case 1:
        return this.#home();
      case 2:
        [this.#rises, this.#shiftsOnWrite] = [bit(1), bit(0)];
        return;
      case 3:
        this.override = bit(2) ? undefined : 'all-off';
        this.cursorStyle = bit(0) ? 'blink' : bit(1) ? 'on' : 'off';
        return;
      case 4:
        if (this.#inGlyphs) this.forbid('only Futaba says what this does after a glyph address');
        if (bit(3)) this.avoid('the sheets disagree on the address after a shift');
        if (bit(3)) this.#shiftPicture(bit(2) ? -1 : 1);
        if (!bit(3) || this.reading.shiftMovesAddress) this.#count(bit(2));
        return;
      case 5:
        if (!bit(3)) return this.forbid('one line');
        this.#afterFunctionSet = true;
        if (!this.#isNoritake) this.brightness = LEVELS[byte & 3];
        return;
      case 6:
        [this.#inGlyphs, this.position] = [true, byte & 0x3f];
        return;
      case 7:
        if ((byte & 0x3f) > 0x27) return this.forbid('no such address');
        [this.#inGlyphs, this.position] = [false, byte & 0x7f];
        return;
      default:
        this.forbid('no such instruction');
    }
  }

  #data(byte: number): void {
    const setsBrightness = this.#afterFunctionSet;
    this.#afterFunctionSet = false;
    if (setsBrightness && this.#isNoritake) {
      if (byte > 3) this.forbid('no such brightness');
      this.brightness = LEVELS[byte & 3];
      return;
    }
    if (setsBrightness) this.avoid('a Noritake would take this for its brightness');
    if (this.#inGlyphs) this.#setGlyphRow(this.position >> 3, this.position & 7, byte);
    else {
      this.memory[this.position] = this.print(byte < 0x10 ? byte & 7 : byte);
      if (this.#shiftsOnWrite) this.#shiftPicture(this.#rises ? 1 : -1);
    }
    this.#count(this.#rises);
  }

  #setGlyphRow(slot: number, row: number, byte: number): void {
    if (row === 7 && byte & 0x1f) this.avoid('the eighth row lights the cursor');
    const rows = (this.glyphs.get(slot) ?? EMPTY).match(/.{5}/g);
    rows[row] = marks([byte], 'msb-first').slice(3).join('');
    this.glyphs.set(slot, rows.slice(0, 7).join(''));
  }

  #shiftPicture(left: number): void {
    this.#shift = (this.#shift + left + 40) % 40;
  }

  #count(up: boolean): void {
    const next = this.position + (up ? 1 : -1);
    const overflows = { [0x28]: 0x40, [0x68]: 0x00, [0x3f]: 0x27, [-1]: 0x67 };
    this.position = this.#inGlyphs ? next & 0x3f : (overflows[next] ?? next);
  }
}

export default {
  pulsed: true,
  switches: {
    tableRepaints: question([false], ''),
    glyphRepaints: question([true, false], 'F8 40 | FA 1F | F8 80 | FA 00 | F8 40 | FA 00'),
    longPulse: question(['dropped', 'first-byte', 'every-byte'], 'FA "AB"'),
    shiftMovesAddress: question([false, true], 'F8 1C | FA "A"'),
  },
  create: (reading, unit) => new Hd44780(reading, unit),
  jump: (cell) => [0xf8, 0x80 + ROW_STARTS[Math.floor(cell / 20)] + (cell % 20)],
  letter: (code) => [0xfa, code],
  // A clear and a home need a pause, and a step is as long as a move.
  steps: [],
  levels: [0.25, 0.5, 0.75, 1],
  units: [{ columns: 16 }, { rows: 4, columns: 20, dimming: 'noritake' }],
  shapes: [
    'FA 20-7D',
    'FA 20-7D',
    'FA ??',
    'FA 00-1F',
    'F8 01-1F',
    'F8 20-7F',
    'F8 80-A8|C0-E8',
    'F8 90-94|A6-A7|E6-E7',
    'F8|FA ??*2',
  ],
  interrupted: ['F8 18', 'F8 05', 'F8 08', 'F8 3B', 'F8 40', 'F8 30'],
  start: 'F8 0C',
} satisfies Sheet<Reading, Unit>;
