// From Matrix Orbital's VK202-25 manual, revision 4.1.

import {
  BLANK,
  hex,
  marks,
  type Reader,
  type Repainting,
  StrictDecoder,
  take,
  type Written,
} from './decoder.js';
import { anyOf, coordinates } from './pole.js';
import { HD44780, UNSURE } from './roms.js';
import { question, type Sheet } from './sheet.js';

interface Reading extends Repainting {
  /** Only the older manual says that a clear also goes home. */
  clearHomes: boolean;
  /** With scrolling on, the last cell scrolls the screen at once, or when a character follows. */
  scrollsAt: 'last-cell' | 'next-character';
  /** An earlier owner may have stored other settings, and left storing switched on. */
  settings: 'factory' | 'stored';
  /** The older firmware takes shorter data for FE 34 and FE 40. */
  firmware: 'new' | 'old';
}

interface Unit {
  /** The argument of FE 59 that is brightest. It differs between revisions. */
  brightest?: 0 | 3;
}

/** How many bytes follow each command that has any. */
const ARGUMENTS = {
  ...{ 0x33: 1, 0x34: 16, 0x39: 1, 0x3d: 2, 0x40: 80, 0x42: 1, 0x47: 2, 0x4e: 9, 0x55: 1 },
  ...{ 0x56: 1, 0x57: 1, 0x59: 1, 0x6f: 3, 0x7c: 4, 0x7e: 1, 0x91: 1, 0x93: 1, 0xa0: 1, 0xa4: 2 },
  ...{ 0xc0: 1, 0xc1: 10, 0xc2: 9, 0xc3: 2, 0xc8: 1, 0xca: 3, 0xcb: 3, 0xd5: 50 },
};
// The manual's command summary lists these as remembered "Always", and as "Remember On".
const ALWAYS_STORED = [0x33, 0x34, 0x39, 0x40, 0x91, 0xa4, 0xc1, 0xc2, 0xc3, 0xcb, 0xd5];
const STORED_IF_REMEMBERING = [
  ...[0x41, 0x42, 0x43, 0x44, 0x46, 0x4a, 0x4b, 0x4e, 0x4f, 0x51, 0x52, 0x53, 0x54, 0x55, 0x59],
  ...[0x60, 0x7e, 0xa0, 0xca],
];
/** Each loads eight glyphs from the unit's own memory. */
const BANK_LOADS = [0x68, 0x6d, 0x73, 0x76, 0xc0];
const SUBSET = anyOf('FE (4[38AB]|5[2348]|42 00|93 00|47 .*|4E .*|59 ..)');
const GREETING: Written = { code: 0xff, face: { character: UNSURE } };

class MatrixOrbital extends StrictDecoder<Reading> {
  override readonly slots = 8;
  /** Each FE 93, which is needed once but costs a write to EEPROM every time. */
  readonly wear: string[] = [];

  readonly #brightest: number;
  /** It is itself stored, so it outlasts a power cut. */
  #remembers: boolean;
  #scrolls = true;
  #scrollDue = false;
  #rowsInOrder = true;
  #underline = false;
  #block = false;
  /** A clear has left the position in doubt. */
  #adrift = false;
  /** Set from a 00 to the next other character. Moves may come in between. */
  #afterFiller = false;

  constructor(reading: Reading, rows: number, { brightest = 0 }: Unit) {
    super(reading, rows, 20);
    this.#brightest = brightest;
    this.#remembers = reading.settings === 'stored';
  }

  override get cursor() {
    const style = this.#block ? 'blink' : this.#underline ? 'on' : 'off';
    return { ...super.cursor, style } as const;
  }

  protected powerOn(): void {
    const stored = this.reading.settings === 'stored';
    this.rom = HD44780;
    this.memory = Array<Written>(this.rows * 20).fill(GREETING);
    this.#moveTo(0);
    this.#scrolls = true;
    this.#rowsInOrder = !stored;
    this.#underline = this.#block = stored;
    this.override = stored ? 'all-off' : undefined;
    this.brightness = stored ? 0.5 : 1;
  }

  protected *command(first: number): Reader {
    if (first === 0xfe) return yield* this.#escape(yield);
    this.#afterFiller = first === 0x00;
    if (first === 0x0c) this.#clear();
    if (first >= 0x08 && first < 0x20) return this.forbid('a control that the manual only names');
    if (first > 0x7d && (first < 0xa1 || first > 0xdf)) this.avoid('not in the safe subset');
    this.#write(first);
  }

  *#escape(code: number): Reader {
    // There is no reset command. These come before the clear that erases the filler's glyphs.
    if ([0x93, 0x52, 0x58].includes(code)) this.forgiveFiller();
    // A connect with no reset also starts with 00, and then writes every cell.
    if (code === 0x93 && this.#afterFiller && this.violations.at(-1)?.startsWith('00:')) {
      this.violations.pop();
    }
    const old = this.reading.firmware === 'old' && { 0x34: 2, 0x40: this.rows * 20 }[code];
    const data = yield* take(old || (ARGUMENTS[code] ?? 0));
    const stores =
      ALWAYS_STORED.includes(code) ||
      (code === 0x93 && data[0] !== 0) ||
      (this.#remembers && STORED_IF_REMEMBERING.includes(code));
    if (stores) this.stored.push(hex(this.bytes));
    if (code === 0x93) this.wear.push(hex(this.bytes));

    const before = this.violations.length;
    this.#run(code, data);
    if (this.violations.length > before) return;
    if (!SUBSET.test(hex(this.bytes))) this.avoid('not in the safe subset');
  }

  #run(code: number, [first, ...rest]: number[]): void {
    const size = this.memory.length;
    switch (code) {
      case 0x42:
      case 0x46:
        this.override = code === 0x46 ? 'all-off' : undefined;
        if (first > 0) this.forbid('it goes dark after some minutes');
        return;
      case 0x43:
      case 0x44:
        this.#rowsInOrder = code === 0x43;
        return;
      case 0x47: {
        const [column, row] = [first - 1, rest[0] - 1];
        const exists = column >= 0 && column < 20 && row >= 0 && row < this.rows;
        return exists ? this.#moveTo(row * 20 + column) : this.forbid('no such position');
      }
      case 0x48:
        return this.#moveTo(0);
      case 0x4a:
      case 0x4b:
        this.#underline = code === 0x4a;
        return;
      case 0x4c:
        if (this.#here % 20 === 0) this.forbid('where it lands is not stated');
        return this.#moveTo((this.position + size - 1) % size);
      case 0x4d:
        if (this.#here % 20 === 19) this.forbid('where it lands is not stated');
        return this.#moveTo((this.position + 1) % size);
      case 0x4e: {
        if (first > 7) return this.forbid('no such slot');
        // Bit 4 is the left dot. The glass has no eighth row.
        const dots = rest.slice(0, 7).flatMap((row) => marks([row], 'msb-first').slice(3));
        return void this.glyphs.set(first, dots.join(''));
      }
      case 0x51:
      case 0x52:
        this.#scrolls = code === 0x51;
        return;
      case 0x53:
      case 0x54:
        this.#block = code === 0x53;
        return;
      case 0x58:
        return this.#clear();
      case 0x59:
        if (first > 3) return this.forbid('no such level');
        this.brightness = 1 - Math.abs(first - this.#brightest) / 4;
        return;
      case 0x56:
      case 0x57:
        return this.avoid('it switches an output pin');
      case 0x93:
        this.#remembers = first !== 0;
        return;
      default:
        if (BANK_LOADS.includes(code)) this.glyphs.clear();
        this.forbid('an unknown command, or one whose effect is not modelled');
    }
  }

  get #here(): number {
    if (this.#adrift) this.forbid('no move came after the clear');
    return this.position;
  }

  #moveTo(cell: number): void {
    this.position = cell;
    this.#adrift = this.#scrollDue = false;
  }

  #clear(): void {
    this.erase();
    this.#moveTo(this.reading.clearHomes ? 0 : this.position);
    this.#adrift = true;
  }

  #write(code: number): void {
    if (this.#scrollDue) this.#scroll();
    const [cell, size] = [this.#here, this.memory.length];
    this.memory[cell] = this.print(code);
    if (cell === size - 1 && this.#scrolls) {
      this.forbid('when it scrolls is not stated');
      if (this.reading.scrollsAt === 'last-cell') this.#scroll();
      else this.#scrollDue = true;
    } else if (cell % 20 === 19 && !this.#rowsInOrder) {
      if (this.rows === 2) this.forbid('it may lead to a row that this glass lacks');
      // The rows go 1, 3, 2, 4.
      this.position = [40, 60, 20, 0][(cell - 19) / 20] % size;
    } else {
      this.position = (cell + 1) % size;
    }
  }

  #scroll(): void {
    this.memory = [...this.memory.slice(20), ...Array<Written>(20).fill(BLANK)];
    this.#moveTo(this.memory.length - 20);
  }
}

const define = (row: string) => `FE 4E 00 ${`${row} `.repeat(8)}`;

export function matrixOrbitalSheet(rows: 2 | 4): Sheet<Reading, Unit> {
  return {
    switches: {
      tableRepaints: question([false], ''),
      glyphRepaints: question([true, false], `${define('1F')} 00 ${define('00')}`),
      clearHomes: question([true, false], '"A" FE 58'),
      scrollsAt: question(['last-cell', 'next-character'], `FE 47 14 0${rows} "A"`),
      settings: question(['factory', 'stored'], ''),
      firmware: question(['new', 'old'], 'FE 34 00 00 "A"'),
    },
    create: (reading, unit) => new MatrixOrbital(reading, rows, unit),
    jump: (cell) => [0xfe, 0x47, ...coordinates(cell)],
    // Not FE 48: it would be followed by text, which is a command if the 48 is lost.
    steps: ['FE 58'],
    levels: [0.25, 0.5, 0.75, 1],
    units: [{ brightest: 3 }],
    shapes: [
      'FE 43|44|46|48|4A-4D|51-54|58',
      `FE 47 00-15|13-14 00-0${rows + 1}|0${rows}`,
      'FE 4E 00-08 ??*8 00-07',
      'FE 59 00-04',
      'FE 42 00|01',
      'FE 56|57 01',
      'FE 68|6D|73|76',
      'A1-DF*3',
    ],
    interrupted: ['FE 46', 'FE 44', 'FE 51', 'FE 56 01', 'FE 7C 01 01 00 32', 'FE 6F 01 01 07'],
    start: 'FE 52 FE 58 FE 48',
  };
}
