import {
  BLANK,
  marks,
  type Reader,
  type Repainting,
  type StrictCell,
  StrictDecoder,
  take,
  type Written,
} from '../decoder.js';
import { JIS_C_6220, UNSURE } from '../roms.js';
import { DARK as NO_DOTS, LIT, question, type Sheet } from '../sheet.js';

interface M66004Reading extends Repainting {
  /** Nothing says what the RAM and the settings hold when the power comes. */
  powerOn: 'blank' | 'junk';
  /** Auto-increment returns to digit 1 after the set length, or only after digit 16. */
  wrapsAfter: 'length' | 'sixteen';
}

/** Sixteenths of a digit's time. */
const DUTY = [1, 2, 4, 6, 8, 10, 12, 14];
const JUNK: Written = { code: 0xff, face: { character: UNSURE } };
const DARK: StrictCell = {
  character: ' ',
  period: false,
  comma: false,
  blinking: false,
  underline: false,
};

class M66004 extends StrictDecoder<M66004Reading> {
  /** How many digits the chip scans, which need not be how many the glass has. */
  length = 16;

  #increments = true;
  #underlined: boolean[] = [];
  /** It has run off the end of a short display, so the readings disagree on the digit. */
  #adrift = false;
  readonly #reversed: boolean;

  constructor(reading: M66004Reading, digits = 16, reversed = false) {
    super(reading, 1, digits);
    this.#reversed = reversed;
  }

  override get cells(): StrictCell[] {
    const cells = super.cells
      .slice(0, this.columns)
      .map((cell, digit) =>
        digit < this.length ? { ...cell, underline: this.#underlined[digit] } : DARK,
      );
    return this.#reversed ? cells.reverse() : cells;
  }

  /** The leftmost lit cursor segment; with none, the write position and `'off'`. */
  override get cursor() {
    const column = this.cells.findIndex((cell) => cell.underline);
    if (column >= 0) return { row: 0, column, style: 'on' as const };
    const place = this.#reversed ? this.columns - 1 - this.position : this.position;
    return { row: 0, column: place, style: 'off' as const };
  }

  protected powerOn(): void {
    const junk = this.reading.powerOn === 'junk';
    this.rom = JIS_C_6220;
    this.override = 'all-off';
    this.memory = Array<Written>(16).fill(junk ? JUNK : BLANK);
    this.#underlined = Array<boolean>(16).fill(junk);
    this.#increments = !junk;
    this.#adrift = false;
    this.length = junk ? 11 : 16;
    this.position = junk ? 5 : 0;
    this.brightness = junk ? 6 / 14 : 1;
  }

  protected *command(first: number): Reader {
    const low = first & 0x0f;
    // There is no reset command; the start-up order begins with all-off.
    if (first === 0xf0) this.forgiveFiller();
    if (first < 0x08) this.length = 9 + low;
    else if (first < 0x10) this.brightness = DUTY[low - 8] / 14;
    else if (first < 0x20) this.#underlined[low] = true;
    else if (first < 0x80) this.#write(first);
    else if (first < 0x90) this.#underlined[low] = false;
    else if (first < 0xe0) this.#write(first);
    else if (first < 0xf0) [this.position, this.#adrift] = [low, false];
    else if (first < 0xf4)
      this.override = (['all-off', undefined, 'all-off', 'all-on'] as const)[low];
    else if (first < 0xf6) this.#increments = first === 0xf5;
    else if (first >= 0xfc) yield* this.#define(first);
  }

  *#define(first: number): Reader {
    if (first !== 0xfc) this.forbid('switches an M66005 to another mode');
    const [slot, ...columns] = yield* take(6);
    if (slot > 0x0f) this.forbid('no such slot');
    const byColumn = marks(columns, 'msb-first');
    let dots = '';
    for (let row = 0; row < 7; row++) {
      for (let column = 0; column < 5; column++) dots += byColumn[column * 8 + row];
    }
    this.glyphs.set(0x90 + (slot & 0x0f), dots);
  }

  #write(code: number): void {
    if (this.#adrift) this.forbid('no digit was set after the last of fewer than 16');
    this.memory[this.position] = this.print(code);
    if (!this.#increments) return;
    const atEnd = this.position === this.length - 1;
    this.#adrift ||= atEnd && this.length < 16;
    this.position = atEnd && this.reading.wrapsAfter === 'length' ? 0 : (this.position + 1) % 16;
  }
}

export default {
  switches: {
    tableRepaints: question([false], ''),
    glyphRepaints: question([true, false], `FC 00 ${LIT} 90 FC 00 ${NO_DOTS}`),
    powerOn: question(['junk', 'blank'], 'F1'),
    wrapsAfter: question(['length', 'sixteen'], '00 F5 E8 "AB"'),
  },
  create: (reading, { digits, reversed }) => new M66004(reading, digits, reversed),
  jump: (cell) => [0xe0 + cell],
  steps: [],
  levels: DUTY.map((duty) => duty / 14),
  units: [{ digits: 12, reversed: true }],
  shapes: ['FC 00-02 ??*5', '90-92', 'E0-FB'],
  mirrored: { powerOn: 'blank' },
  start: 'F1',
} satisfies Sheet<M66004Reading, { digits?: number; reversed?: boolean }>;
