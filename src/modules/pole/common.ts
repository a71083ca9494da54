// What Epson's command set and the CD5220's have in common.

import { command } from '../kit/command.js';
import { choice, number, type Parameter } from '../kit/parameters.js';
import type { Memory } from '../memory.js';
import { onOrOff, orDigit, skipped } from './parameters.js';

export const ESC = 0x1b;
export const US = 0x1f;

/** A table that takes these in spells its type with `typeof`, which keeps their JSDoc. */
export const COMMON = {
  /**
   * Who takes the bytes that follow, where a receipt printer shares the line.
   * @example select('display')
   */
  select: command(
    [ESC, 0x3d, orDigit(choice('device', ['display', 2], ['printer', 1], ['both', 3]))],
    'mode',
  ),
  /** Moves left, and blanks nothing. */
  backspace: command([0x08], 'left'),
  /** Moves right, and blanks nothing. */
  tab: command([0x09], 'right'),
  /** Moves down. */
  lineFeed: command([0x0a], 'down'),
  /** Moves to the first cell. */
  home: command([0x0b], 'home'),
  /** Moves to the row's first cell. */
  carriageReturn: command([0x0d], 'rowStart'),
  /** Blanks the screen, and moves to the first cell. */
  clear: command([0x0c], 'clear'),
  /** Blanks the row, and moves to its first cell. */
  clearRow: command([0x18], 'clearRow'),
  /**
   * Whether a code with a glyph shows it, or the ROM's character. On Epson, written cells stay.
   * @example useGlyphs(true)
   */
  useGlyphs: command([ESC, 0x25, onOrOff()], 'mode'),
  /**
   * Forgets the glyph at a code. On Epson, written cells stay.
   * @example deleteGlyph(0x7c)
   */
  deleteGlyph: command([ESC, 0x3f, number<[code: number]>('code', 0x20, 0x7e)], 'deleteGlyph'),
};

/** A count in two bytes, the low one first, and that many more. */
export const counted: Parameter['length'] = (bytes, start) =>
  2 + (bytes[start] ?? 0) + 256 * (bytes[start + 1] ?? 0);

/** Leaves the display to something that the mirror does not follow, until the next reset. */
export const starts =
  (activity: string) =>
  ({ registers }: Memory): void => {
    registers.activity = activity;
  };

const setup = starts('setup');

/** The commands that write or read non-volatile memory on one make or another. */
export const STORING = {
  storeSwitches: command([US, 0x28, 0x45, skipped(counted)], setup),
  storeSetting: command([0x02, 0x05, skipped(3)], setup),
  switchCommandSet: command([ESC, 0x23, skipped(1)], setup),
  // 200 characters for each row.
  storeMessage: command([ESC, 0x62, skipped(400)], setup),
  storeGlyphs: command([choice('', [ESC, ESC], [US, US]), 0x73, skipped(1)], setup),
  loadGlyphs: command([choice('', [ESC, ESC], [US, US]), 0x64, skipped(1)], setup),
};

/**
 * Whether text right after this argument could spell one of those, to a display of another command
 * set: `1B` and a `b` store a message.
 */
export const mayStartStoring = (argument?: number): boolean => argument === ESC || argument === US;

/** While only the printer is selected, the display waits for its turn and reads nothing else. */
export const hears = ({ registers }: Memory, name?: string): boolean =>
  registers.select !== 'printer' || name === 'select';
