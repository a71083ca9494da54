// From Noritake's CU40026-TW200A. Taken as settled: the other sizes obey the same sheet, and a reset
// forgets the glyphs.

import {
  BLANK,
  marks,
  type Reader,
  type Repainting,
  StrictDecoder,
  take,
  type Written,
} from '../decoder.js';
import { glyphSwitches } from '../four-rows.js';
import { CT0, CT1, type Rom } from '../roms.js';
import { question, type Sheet } from '../sheet.js';

interface Reading extends Repainting {
  /** Whether a glyph's age, which decides who is evicted, counts from its first definition. */
  ageFrom: 'first-definition' | 'last-definition';
  /** The table that a reset selects. */
  jumper: 'european' | 'katakana';
}

interface Unit {
  rows?: number;
  columns?: number;
  glyphs?: number;
}

/** Unassigned control codes, and three cells of which no table's picture has a name. */
const SAFE_GLYPH_CODES = [
  0, 1, 2, 3, 4, 5, 6, 7, 0x0b, 0x10, 0x1c, 0x1d, 0x1e, 0x1f, 0x95, 0x96, 0x97,
];

class Cu40026 extends StrictDecoder<Reading> {
  override readonly slots: number;

  #mode: 'DC1' | 'DC2' | 'DC3' = 'DC1';
  /** In DC3, the cursor has passed its row's end. */
  #overflowed = false;
  #hasEuro = false;
  /** The table under which each cell was written. */
  readonly #tables = new WeakMap<Written, Rom>();

  constructor(reading: Reading, { rows = 2, columns = rows === 4 ? 20 : 40, glyphs = 8 }: Unit) {
    super(reading, rows, columns);
    this.slots = glyphs;
  }

  get #rowStart(): number {
    return this.position - (this.position % this.columns);
  }

  protected powerOn(): void {
    this.erase();
    this.glyphs.clear();
    this.#moveTo(0);
    this.#mode = 'DC1';
    this.#hasEuro = false;
    this.cursorStyle = 'on';
    this.brightness = 1;
    this.rom = this.reading.jumper === 'european' ? CT0 : CT1;
  }

  protected *command(first: number): Reader {
    if (first >= 0x20 || this.glyphs.has(first)) return this.#write(first);
    if (this.#overflowed && first > 0x07 && first < 0x14) {
      this.forbid('the sheet hardly describes a cursor that has overflowed');
    }
    switch (first) {
      case 0x08:
        return this.#moveTo(Math.max(this.position - 1, this.#mode === 'DC3' ? this.#rowStart : 0));
      case 0x09:
        if (this.#mode === 'DC3') this.forbid('HT in DC3');
        return this.#advance();
      case 0x0a:
        if (this.position + this.columns >= this.memory.length) this.avoid('LF on the last row');
        return this.#mode === 'DC3' ? undefined : this.#down();
      case 0x0c:
        return this.#moveTo(0);
      case 0x0d:
        return this.#moveTo(this.#rowStart);
      case 0x0e:
        return this.erase();
      case 0x0f:
        this.memory.fill(BLANK, this.#rowStart, this.#rowStart + this.columns);
        return;
      case 0x11:
      case 0x12:
      case 0x13:
        this.#mode = (['DC1', 'DC2', 'DC3'] as const)[first - 0x11];
        this.#overflowed = false;
        return;
      case 0x14:
      case 0x15:
      case 0x16:
      case 0x17:
        this.cursorStyle = (['on', 'blink', 'off', 'blink'] as const)[first - 0x14];
        return;
      case 0x18:
      case 0x19:
        this.rom = first === 0x18 ? CT0 : CT1;
        this.#hasEuro &&= first === 0x19;
        return;
      case 0x1a:
        this.avoid('older units may lack the euro sign');
        this.#hasEuro = true;
        return;
      case 0x1b:
        yield* this.#escape(yield);
    }
  }

  *#escape(letter: number): Reader {
    switch (letter) {
      case 0x43: {
        const [code, ...pattern] = yield* take(6);
        return this.#store(code, marks(pattern, 'lsb-first'));
      }
      case 0x48: {
        const cell = yield;
        return cell < this.memory.length ? this.#moveTo(cell) : this.forbid('no such position');
      }
      case 0x49:
        this.forgiveFiller();
        return this.powerOn();
      case 0x4c:
        this.brightness = [0.25, 0.5, 0.75, 1][(yield) >> 6];
        return;
      case 0x53:
        return this.avoid('flickerless mode can lose serial bytes');
      case 0x54:
        yield;
        return;
      default:
        this.forbid('no such escape sequence');
    }
  }

  #store(code: number, dots: string[]): void {
    if (!SAFE_GLYPH_CODES.includes(code)) this.forbid('not a safe code for a glyph');
    if (dots[35] === '#') this.avoid('it lights the underline');
    if (this.reading.ageFrom === 'last-definition') this.glyphs.delete(code);
    this.glyphs.set(code, dots.slice(0, 35).join(''));
    if (this.glyphs.size > this.slots) this.glyphs.delete([...this.glyphs.keys()][0]);
  }

  #moveTo(cell: number): void {
    this.position = cell;
    this.#overflowed = false;
  }

  #write(code: number): void {
    if (this.#overflowed)
      this.memory.copyWithin(this.#rowStart, this.#rowStart + 1, this.position + 1);
    this.memory[this.position] = this.print(code);
    this.#tables.set(this.memory[this.position], this.rom);
    this.#advance();
  }

  #advance(): void {
    if (this.position - this.#rowStart < this.columns - 1) this.position++;
    else if (this.#mode === 'DC3') {
      this.guesses++;
      this.#overflowed = true;
    } else {
      this.position = this.#rowStart;
      this.#down();
    }
  }

  #down(): void {
    const { length } = this.memory;
    if (this.position + this.columns < length || this.#mode === 'DC1') {
      this.position = (this.position + this.columns) % length;
    } else {
      this.memory = [
        ...this.memory.slice(this.columns),
        ...Array<Written>(this.columns).fill(BLANK),
      ];
    }
  }

  protected override look(written: Written) {
    const isEuro = this.#hasEuro && written.code === 0xad && this.#tables.get(written) === CT0;
    return isEuro && !this.glyphs.has(0xad) ? { character: '€' } : super.look(written);
  }
}

export default {
  switches: {
    // The sheet says that characters of both tables can be on the screen.
    tableRepaints: question([false], ''),
    ...glyphSwitches('1B 43'),
    jumper: question(['european', 'katakana'], '1B 49 C0'),
  },
  create: (reading, unit) => new Cu40026(reading, unit),
  jump: (cell) => [0x1b, 0x48, cell],
  // A clear needs a pause, which one more byte gives.
  steps: ['08', '09', '0A', '0C', '0D', '0E 11'],
  levels: [0.25, 0.5, 0.75, 1],
  units: [{ rows: 4, columns: 20, glyphs: 16 }],
  richest: { glyphs: 16 },
  shapes: ['1B 43 00-03|?? ??*5', '1B 48 00-51|4B-4F', '1B 4C|54 ??', '1B 48-4A|53', '1A AD'],
  interrupted: ['1B 54 14', '1B 53'],
  start: '16',
} satisfies Sheet<Reading, Unit>;
