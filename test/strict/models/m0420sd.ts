// Taken as settled: a reset forgets the glyphs.

import { BLANK, marks, type Reader, take } from '../decoder.js';
import { type FourRowReading, FourRows, glyphSwitches } from '../four-rows.js';
import { CT0, CT1 } from '../roms.js';
import { question, type Sheet } from '../sheet.js';

interface M0420sdReading extends FourRowReading {
  /** BS, LF, CR and DC2 as the datasheet words them, or as compatible modules do them. */
  controls: 'datasheet' | 'siblings';
  /** Where "the most significant digit" is, after a row's end. */
  afterRowEnd: 'next-row' | 'same-row' | 'top-left';
  /** The datasheet's list of what a reset does leaves the brightness out. */
  resetKeepsBrightness: boolean;
}

const SAFE_GLYPH_CODES = [
  0, 1, 2, 3, 4, 5, 6, 7, 0x0b, 0x0f, 0x10, 0x17, 0x1a, 0x1c, 0x1d, 0x1e, 0x1f,
];

class M0420sd extends FourRows<M0420sdReading> {
  #mode: 'DC1' | 'DC2' | 'DC3' = 'DC1';
  /** The cursor has left a row's end, so the readings disagree on where it is. */
  #adrift = false;

  protected powerOn(): void {
    this.brightness = 1;
    this.#reset();
  }

  protected *command(first: number): Reader {
    if (first >= 0x20 || this.glyphs.has(first)) return this.#write(first);
    switch (first) {
      case 0x08:
        return this.#back();
      case 0x09:
        this.#needPosition();
        if (this.column === 19) this.forbid('HT at the end of a row');
        return this.#advance();
      case 0x0a:
        this.forbid('LF');
        return this.#lineFeed();
      case 0x0c:
        return this.#moveTo(0);
      case 0x0d:
        this.forbid('CR');
        return this.#moveTo(this.#likeSiblings ? this.position - this.column : 0);
      case 0x0e:
        return this.erase();
      case 0x11:
        return this.#setMode('DC1');
      case 0x12:
        return this.#setMode('DC2');
      case 0x13:
        return this.#setMode('DC3');
      case 0x14:
      case 0x15:
      case 0x16:
      case 0x17:
        if (first === 0x14 || first === 0x17) this.avoid('it shows the cursor on close relatives');
        this.cursorStyle = first === 0x15 ? 'blink' : 'off';
        return;
      case 0x18:
      case 0x19:
        this.rom = first === 0x18 ? CT0 : CT1;
        return;
      case 0x1b:
        yield* this.#escape(yield);
    }
  }

  *#escape(letter: number): Reader {
    switch (letter) {
      case 0x43: {
        const [code, ...pattern] = yield* take(6);
        const dots = marks(pattern, 'lsb-first').slice(0, 35).join('');
        return this.store(code, dots, SAFE_GLYPH_CODES);
      }
      case 0x48: {
        const cell = yield;
        return cell < 80 ? this.#moveTo(cell) : this.forbid('no such position');
      }
      case 0x49:
        this.forgiveFiller();
        return this.#reset();
      case 0x4c:
        this.brightness = [0.25, 0.5, 0.75, 1][(yield) >> 6];
        return;
      case 0x54:
        yield;
        return;
      default:
        this.forbid('no such escape sequence');
    }
  }

  get #likeSiblings(): boolean {
    return this.reading.controls === 'siblings';
  }

  #reset(): void {
    this.erase();
    this.glyphs.clear();
    this.#moveTo(0);
    this.#mode = 'DC1';
    this.cursorStyle = 'off';
    this.rom = this.reading.jumper === 'european' ? CT0 : CT1;
    if (!this.reading.resetKeepsBrightness) this.brightness = 1;
  }

  #setMode(mode: 'DC1' | 'DC2' | 'DC3'): void {
    if (mode !== 'DC1') this.forbid(mode);
    else if (this.#mode === 'DC3' && this.column === 19) this.position -= 19;
    this.#mode = mode;
  }

  #moveTo(cell: number): void {
    this.position = cell;
    this.#adrift = false;
  }

  #needPosition(): void {
    if (this.#adrift) this.forbid("no position was set after a row's end");
  }

  #write(code: number): void {
    this.#needPosition();
    if (this.#mode === 'DC3' && this.column === 19) {
      this.#shiftRow();
      this.memory[this.position] = this.print(code);
    } else {
      this.memory[this.position] = this.print(code);
      this.#advance();
    }
  }

  #advance(): void {
    if (this.column < 19) {
      this.position++;
      return;
    }
    this.#adrift = true;
    if (this.#mode === 'DC3') {
      this.#shiftRow();
    } else if (this.#mode === 'DC1') {
      const places = {
        'next-row': (this.position + 1) % 80,
        'same-row': this.position - 19,
        'top-left': 0,
      };
      this.position = places[this.reading.afterRowEnd];
    } else if (this.#likeSiblings) {
      this.position -= 19;
      this.#lineFeed();
    }
  }

  #back(): void {
    this.#needPosition();
    if (this.column === 0) this.forbid('BS at the start of a row');
    if (this.#likeSiblings ? this.position > 0 : this.column > 0) this.position--;
  }

  #lineFeed(): void {
    if (!this.#likeSiblings) this.erase();
    else if (this.position >= 60 && this.#mode === 'DC2') this.scrollUp();
    else this.position = (this.position + 20) % 80;
  }

  #shiftRow(): void {
    this.memory.copyWithin(this.position - 19, this.position - 18, this.position + 1);
    this.memory[this.position] = BLANK;
  }
}

export default {
  switches: {
    tableRepaints: question([false, true], 'C0 19'),
    ...glyphSwitches('1B 43'),
    jumper: question(['european', 'katakana'], '1B 49 C0'),
    controls: question(['datasheet', 'siblings'], '"A" 0A'),
    afterRowEnd: question(['next-row', 'same-row', 'top-left'], '1B 48 27 "AB"'),
    resetKeepsBrightness: question([false, true], '1B 4C 00 1B 49'),
  },
  create: (reading) => new M0420sd(reading),
  jump: (cell) => [0x1b, 0x48, cell],
  // A clear needs a pause, which one more byte gives.
  steps: ['08', '09', '0C', '0E 11'],
  levels: [0.25, 0.5, 0.75, 1],
  shapes: ['1B 43 00-03|?? ??*5', '1B 48 00-51|4B-4F', '1B 4C|54 ??', '1B 48-4A'],
  interrupted: ['1B 54 14'],
} satisfies Sheet<M0420sdReading>;
