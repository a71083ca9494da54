import { command, type Encoder } from '../../kit/command.js';
import { decimalCell, number, oneOfBytes, type Parameter } from '../../kit/parameters.js';

export const COLUMNS = 20;

const ESC = 0x1b;
const CSI = [ESC, 0x5b] as const;

export const KATAKANA_SET = 0x63;

const SETS = [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, KATAKANA_SET, 0x73, 0x29];
const ANY_SET = oneOfBytes('code', SETS);

/** A page's number. CP866 has two, and the mirror reads 29 as 35. */
const PAGE: typeof ANY_SET = {
  ...ANY_SET,
  decode: ([set = 0]) => ANY_SET.decode([set === 0x29 ? 0x35 : set]),
};

/** A number that is missing counts as 1, and one that is too high as the last row or column. */
function position(rows: number): Parameter<[cell: number]> {
  const clamp = (digits: string | undefined, most: number): number =>
    Math.min(Math.max(Number(digits ?? 0), 1), most) - 1;
  return {
    ...decimalCell({ rows, columns: COLUMNS }),
    decode(bytes) {
      const found = /^(\d*)(?:;(\d*))?$/.exec(String.fromCharCode(...bytes));
      return found ? [clamp(found[1], rows) * COLUMNS + clamp(found[2], COLUMNS)] : undefined;
    },
  };
}

export const moveTo = (rows: number): Encoder<[cell: number]> =>
  command([...CSI, position(rows), 0x48], 'move');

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
  codePage: command([ESC, 0x52, PAGE], 'codePage', {
    // The katakana set replaces the lower half too, and its table has those characters.
    also({ registers }, set) {
      if (set === KATAKANA_SET) registers.nationalSet = 0;
    },
  }),
  /** Asks a serial unit for its version and size. The library reads no reply. */
  identify: command([...CSI, 0x30, 0x63]),
};
