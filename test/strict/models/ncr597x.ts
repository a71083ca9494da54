// From NCR's 5972 User's Guide, chapter 4.

import { codePage } from '../code-pages.js';
import type { Reader, Repainting, StrictCell, Written } from '../decoder.js';
import { anyOf, Pole } from '../pole.js';
import { question, type Sheet } from '../sheet.js';

interface Reading extends Repainting {
  /** The guide says both that a move out of range is ignored and that the cursor moves. */
  outOfRange: 'stays' | 'moves';
  /** The 5977's guide gives two levels for power-on. */
  firstLevel: 5 | 2;
}

const PAGES = { 0x20: 'cp858', 0x21: 'katakana', 0x22: 'cp866' };
/** Left, right, up and down, in cells forward. All four wrap. */
const STEPS = { 0x0f: 39, 0x10: 1, 0x11: 20, 0x12: 20 };
const SUBSET = anyOf('1B (0[256789CDEF]|1[012]|2[012]|13 ..|17 ..)');

class Ncr597x extends Pole<Reading> {
  override readonly slots = 0;
  /** After five idle minutes the glass goes dark, or its text walks. */
  saverArmed = true;
  #blinks = false;
  readonly #blinking = new WeakSet<Written>();

  override get cells(): StrictCell[] {
    return super.cells.map((cell, index) => ({
      ...cell,
      blinking: this.#blinking.has(this.memory[index]),
    }));
  }

  protected get subset(): RegExp {
    return SUBSET;
  }

  protected override isFiller(byte: number): boolean {
    return byte === 0x20;
  }

  protected powerOn(): void {
    this.erase();
    this.position = 0;
    this.override = 'all-off';
    this.saverArmed = true;
    this.cursorStyle = 'off';
    this.#blinks = false;
    this.rom = codePage(PAGES[0x20]);
    this.brightness = this.reading.firstLevel / 5;
  }

  protected *obey(first: number): Reader {
    // Every other byte is a character, 00 and 0D too.
    if (first !== 0x1b) return this.#write(first);
    this.forgiveFiller();
    const second = yield;
    if (STEPS[second]) this.position = (this.position + STEPS[second]) % 40;
    else if (PAGES[second]) this.rom = codePage(PAGES[second]);
    else if (second === 0x13) this.#moveTo(yield);
    else if (second === 0x17) this.#dim(yield);
    else this.#plainCommand(second);
  }

  #plainCommand(code: number): void {
    switch (code) {
      case 0x01:
        this.forbid('a self-test, during which bytes may be lost');
        return this.powerOn();
      case 0x02:
        this.position = 0;
        return this.erase();
      case 0x04:
      case 0x0b:
        this.override = 'scroll';
        return this.forbid('its picture is not modelled');
      case 0x05:
      case 0x06:
        this.override = code === 0x05 ? undefined : 'all-off';
        return;
      case 0x07:
      case 0x08:
        this.cursorStyle = code === 0x07 ? 'blink' : 'off';
        return;
      case 0x09:
      case 0x0a:
      case 0x0c:
        this.saverArmed = code !== 0x0c;
        return;
      case 0x0d:
      case 0x0e:
        this.#blinks = code === 0x0d;
        return;
      case 0x1b:
        return this.#write(code);
      default:
        if (code < 0x23 || code > 0x32) return this.avoid('a query, or an unknown command');
        this.rom = codePage(undefined);
        this.forbid('a page that needs an extra ROM');
    }
  }

  #moveTo(cell: number): void {
    if (cell >= 40) this.forbid('no such position');
    if (cell < 40 || this.reading.outOfRange === 'moves') this.position = cell % 40;
  }

  #dim(level: number): void {
    if (level >= 1 && level <= 5) this.brightness = level / 5;
    else this.forbid('no such level');
  }

  #write(code: number): void {
    if (this.saverArmed && code !== 0x20) this.avoid('the screen saver will hide it');
    const cell = this.print(code);
    if (this.#blinks) this.#blinking.add(cell);
    this.memory[this.position] = cell;
    this.position = (this.position + 1) % 40;
  }
}

export default {
  switches: {
    // The guide says that shown cells keep their page, and there are no glyphs.
    tableRepaints: question([false], ''),
    glyphRepaints: question([false], ''),
    outOfRange: question(['stays', 'moves'], '1B 13 29'),
    firstLevel: question([5, 2], ''),
  },
  create: (reading) => new Ncr597x(reading),
  jump: (cell) => [0x1b, 0x13, cell],
  steps: ['1B 02', '1B 0F', '1B 10', '1B 11', '1B 12'],
  levels: [0.2, 0.4, 0.6, 0.8, 1],
  shapes: ['1B 01-12|18-1B', '1B 13 00-29|26-27', '1B 17 00-06', '1B 20-23 80-FF*3', '1B 0D text'],
  interrupted: ['1B 04', '1B 06', '1B 0B', '1B 0D', '1B 22'],
  start: '1B 05 1B 0C 1B 02',
} satisfies Sheet<Reading>;
