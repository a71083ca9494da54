// Taken as settled: 1F resets, 03 defines a glyph, and LF above the last row moves down.

import { BLANK, marks, type Reader, take } from '../decoder.js';
import { type FourRowReading, FourRows, glyphSwitches } from '../four-rows.js';
import { FA, FB } from '../roms.js';
import { question, type Sheet } from '../sheet.js';

interface Svc2004aReading extends FourRowReading {
  /** The pair that selects a table. The other pair is ignored. */
  fontCodes: '18/19' | '1D/1E';
  /**
   * A move does not cancel the clear that follows the last cell. This is not among the switches: on
   * such a unit, no program can keep a character in the last cell while it changes another.
   */
  moveKeepsClear?: boolean;
}

const SAFE_GLYPH_CODES = [
  0, 1, 2, 5, 6, 7, 0x0b, 0x0c, 0x0e, 0x0f, 0x16, 0x17, 0x1a, 0x1c, 0xfe, 0xff,
];

const TWINS: Record<number, number> = { 0x18: 0x1d, 0x19: 0x1e };

class Svc2004a extends FourRows<Svc2004aReading> {
  #scrolls = false;
  /** The last cell was written in DC1, so the next character clears the screen. */
  #full = false;
  #previous = 0;
  /** Only one code of a pair came, so the readings disagree on the table. */
  #halfSelected = false;

  protected powerOn(): void {
    this.erase();
    this.position = 0;
    this.#full = false;
    this.#scrolls = false;
    this.#halfSelected = false;
    this.cursorStyle = 'off';
    this.brightness = 1;
    this.rom = this.reading.jumper === 'european' ? FA : FB;
  }

  protected *command(first: number): Reader {
    this.#checkTable(first);
    if (first >= 0x20 || this.glyphs.has(first)) return this.#write(first);
    switch (first) {
      case 0x03: {
        const [code, ...pattern] = yield* take(6);
        const dots = marks(pattern, 'msb-first').slice(0, 35).join('');
        return this.store(code, dots, SAFE_GLYPH_CODES);
      }
      case 0x04:
        this.brightness = [0.2, 0.2, 0.4, 0.6][(yield) >> 5] ?? 1;
        return;
      case 0x08:
        this.#step((this.position + 79) % 80);
        this.memory[this.position] = BLANK;
        return;
      case 0x09:
        return this.#step(this.position === 79 && this.#scrolls ? 60 : (this.position + 1) % 80);
      case 0x0a:
        if (this.position < 60) return this.#step(this.position + 20);
        this.#step(this.position);
        return this.scrollUp();
      case 0x0d:
        return this.#step(this.position - this.column);
      case 0x10: {
        const cell = yield;
        return cell < 80 ? this.#moveTo(cell) : this.forbid('no such position');
      }
      case 0x11:
      case 0x12:
        this.#scrolls = first === 0x12;
        return;
      case 0x13:
      case 0x14:
      case 0x15:
        this.cursorStyle = (['on', 'off', 'blink'] as const)[first - 0x13];
        return;
      case 0x18:
      case 0x19:
        if (this.reading.fontCodes === '18/19') this.rom = first === 0x18 ? FA : FB;
        return;
      case 0x1d:
      case 0x1e:
        if (this.reading.fontCodes === '1D/1E') this.rom = first === 0x1d ? FA : FB;
        return;
      case 0x1b:
        return this.forbid('may reset the module, or swallow six bytes');
      case 0x1f:
        this.forgiveFiller();
        return this.powerOn();
    }
  }

  #checkTable(code: number): void {
    if ([0x18, 0x19, 0x1d, 0x1e].includes(code)) {
      this.#halfSelected = TWINS[this.#previous] !== code;
    } else if (this.#halfSelected && code > 0x20 && !this.glyphs.has(code)) {
      this.forbid('a table needs 18 1D or 19 1E');
    }
    this.#previous = code;
  }

  #moveTo(cell: number): void {
    this.position = cell;
    if (!this.reading.moveKeepsClear) this.#full = false;
  }

  #step(cell: number): void {
    if (this.#full) this.forbid('no position was set after the last cell');
    this.#moveTo(cell);
  }

  #write(code: number): void {
    if (this.#full) {
      this.#step(0);
      this.#full = false;
      this.erase();
    }
    this.memory[this.position] = this.print(code);
    if (this.position < 79) {
      this.position++;
    } else if (this.#scrolls) {
      this.scrollUp();
      this.position = 60;
    } else {
      this.#full = true;
    }
  }
}

export default {
  switches: {
    tableRepaints: question([false, true], '80 19 1E'),
    ...glyphSwitches('03'),
    jumper: question(['european', 'katakana'], '1F 80'),
    fontCodes: question(['18/19', '1D/1E'], '19 80'),
  },
  create: (reading) => new Svc2004a(reading),
  jump: (cell) => [0x10, cell],
  steps: ['08', '09', '0A', '0D'],
  levels: [0.2, 0.4, 0.6, 1],
  shapes: ['03 00-02|?? ??*5', '04 ??', '10 00-51|4B-4F', '18 1D', '19 1E'],
} satisfies Sheet<Svc2004aReading>;
