// From Futaba's M202SD01HA. Taken as settled: the 40x2 obeys the same sheet, and `10 p` cancels the
// clear that follows the last cell.

import { BLANK, type Reader, type Repainting, StrictDecoder } from '../decoder.js';
import { FUTABA_KATAKANA } from '../roms.js';
import { question, type Sheet } from '../sheet.js';

interface Reading extends Repainting {
  /** The character under the steady cursor is "eliminated": for the while, or for good. */
  litCursor: 'hides' | 'erases';
  /** The sheet does not say what the other codes below 20 do. Its table draws them blank. */
  unassigned: 'ignored' | 'blank';
}

const LEVELS = { 0x00: 0, 0x20: 0.2, 0x40: 0.4, 0x60: 0.6, 0x80: 0.8, 0xff: 1 };
const CURSORS = { 0x00: 'off', 0x88: 'blink', 0xff: 'on' };

class M202sd extends StrictDecoder<Reading> {
  override readonly slots = 0;

  /** The last cell was written, so the next character clears the screen. */
  #full = false;

  override get cursor() {
    return { ...super.cursor, shape: 'lone-underline' };
  }

  protected powerOn(): void {
    this.erase();
    this.#moveTo(0);
    this.rom = FUTABA_KATAKANA;
    this.cursorStyle = 'off';
    this.brightness = 1;
    this.override = undefined;
  }

  protected *command(first: number): Reader {
    yield* this.#obey(first);
    if (this.cursorStyle === 'on' && this.reading.litCursor === 'erases') {
      this.memory[this.position] = BLANK;
    }
  }

  *#obey(first: number): Reader {
    const { length } = this.memory;
    if (first >= 0x20) return this.#write(first);
    switch (first) {
      case 0x04:
        this.brightness = this.#lookUp(LEVELS, yield) ?? this.brightness;
        return;
      case 0x08:
        this.#step(length - 1);
        this.memory[this.position] = BLANK;
        return;
      case 0x09:
        return this.#step(1);
      case 0x0d:
        this.erase();
        return this.#moveTo(0);
      case 0x0f:
        this.avoid('it lights every dot until a reset');
        [this.override, this.brightness] = ['all-on', 1];
        return;
      case 0x10: {
        const cell = yield;
        return cell < length ? this.#moveTo(cell) : this.forbid('no such position');
      }
      case 0x17:
        this.cursorStyle = this.#lookUp(CURSORS, yield) ?? this.cursorStyle;
        return;
      case 0x1f:
        this.forgiveFiller();
        return this.powerOn();
      default:
        this.forbid('no such command');
        if (this.reading.unassigned === 'blank') this.#write(0x20);
    }
  }

  #lookUp(values, byte: number) {
    if (!(byte in values)) this.forbid('no such argument');
    return values[byte];
  }

  #moveTo(cell: number): void {
    this.position = cell;
    this.#full = false;
  }

  #step(count: number): void {
    if (this.#full) this.forbid('no position was set after the last cell');
    this.#moveTo((this.position + count) % this.memory.length);
  }

  #write(code: number): void {
    if (this.#full) {
      this.avoid('it clears the screen');
      this.erase();
    }
    this.memory[this.position] = this.print(code);
    this.position = (this.position + 1) % this.memory.length;
    this.#full = this.position === 0;
  }
}

export default {
  switches: {
    tableRepaints: question([false], ''),
    glyphRepaints: question([false], ''),
    litCursor: question(['hides', 'erases'], '"A" 10 00 17 FF 17 00'),
    unassigned: question(['ignored', 'blank'], '01 "A"'),
  },
  create: (reading, { columns = 20 }) => new M202sd(reading, 2, columns),
  // With its first byte lost, 10 0F would light every dot until a reset.
  jump: (cell) => (cell === 0x0f ? [0x10, 0x0e, 0x09] : [0x10, cell]),
  steps: ['08', '09', '0D'],
  levels: [0, 0.2, 0.4, 0.6, 0.8, 1],
  units: [{ columns: 40 }],
  shapes: ['04 00|20|40|60|80|FF|??', '10 00-28|24-27', '17 00|88|FF|??', '08|09|0D'],
} satisfies Sheet<Reading, { columns?: number }>;
