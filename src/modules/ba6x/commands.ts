import { inRange } from '../../screen/arguments.js';
import { command, type Encoder } from '../kit/command.js';
import { choice, number, type Parameter } from '../kit/parameters.js';

export const COLUMNS = 20;

const ESC = 0x1b;
const CSI = [ESC, 0x5b] as const;

/** A sequence with no end in sight is given up after this many bytes. */
const LONGEST_SEQUENCE = 32;

const SETS = [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x63, 0x73, 0x29];
const SET = choice('code', ...SETS.map((set) => [set, set] as const));

/** `row;columnH` in decimal, each from 1. It takes up any other sequence too, and refuses it. */
function position(rows: number): Parameter<[cell: number]> {
  const clamp = (digits: string | undefined, most: number): number =>
    Math.min(Math.max(Number(digits ?? 0), 1), most) - 1;
  return {
    length(bytes, start) {
      let end = start;
      while ((bytes[end] ?? 0) >> 4 === 3 && end < LONGEST_SEQUENCE) end++;
      return end + 1 - start;
    },
    encode(cell) {
      const row = Math.floor(inRange('cell', cell, 0, rows * COLUMNS - 1) / COLUMNS);
      return Array.from(`${row + 1};${(cell % COLUMNS) + 1}H`, (each) => each.charCodeAt(0));
    },
    decode(bytes) {
      const found = /^(\d*)(?:;(\d*))?H$/.exec(String.fromCharCode(...bytes));
      return found ? [clamp(found[1], rows) * COLUMNS + clamp(found[2], COLUMNS)] : undefined;
    },
  };
}

export const moveTo = (rows: number): Encoder<[cell: number]> =>
  command([...CSI, position(rows)], 'move');

export const commands = {
  /** Blanks the screen. The write position stays. */
  clear: command([...CSI, 0x32, 0x4a], 'blank'),
  /** Blanks the cells from the write position to the row's end. The position stays. */
  clearToRowEnd: command([...CSI, 0x30, 0x4b], 'clearToRowEnd'),
  /** Moves to the first cell. */
  home: command([...CSI, 0x48], 'home'),
  /**
   * Moves the write position. Cells count from 0, row by row.
   * @example moveTo(22)
   */
  moveTo: moveTo(2),
  /** Moves left as far as the row's first cell, and blanks nothing. */
  backspace: command([0x08], 'left'),
  /** Moves to the row's first cell. */
  carriageReturn: command([0x0d], 'rowStart'),
  /** Moves down. On the last row it moves the rows up instead. */
  lineFeed: command([0x0a], 'down'),
  /**
   * Replaces twelve ASCII characters with a country's own. 0 is the USA's, which is plain ASCII.
   * @example nationalSet(2)
   */
  nationalSet: command([ESC, 0x52, number<[set: number]>('set', 0, 12)], 'mode'),
  /**
   * Selects the page for the codes from 80 up.
   * @example codePage(0x31)
   */
  codePage: command(
    // CP866 has two numbers.
    [
      ESC,
      0x52,
      {
        ...SET,
        decode: ([set = 0]) => SET.decode([set === 0x29 ? 0x35 : set]),
      } satisfies typeof SET,
    ],
    'codePage',
  ),
  /** Asks a serial unit for its version and size. The library reads no reply. */
  identify: command([...CSI, 0x30, 0x63]),
};
