import type { Size } from '../../../screen/frame.js';
import { command, type Encoder } from '../../kit/command.js';
import { choice, number } from '../../kit/parameters.js';

export const ALL_ON = 0x0f;

export type M202sdCommands = Readonly<{
  /**
   * DIM. Sets the brightness, in percent.
   * @example brightness(60)
   */
  brightness: Encoder<[percent: 0 | 20 | 40 | 60 | 80 | 100]>;
  /** BS. Moves left, and blanks that cell. From the first cell it goes to the last. */
  backspace: Encoder<[]>;
  /** HT. Moves right, and blanks nothing. */
  tab: Encoder<[]>;
  /** CLR. Blanks the screen, and moves to the first cell. */
  clear: Encoder<[]>;
  /** ALD. Lights every dot at full brightness, until a reset. */
  allOn: Encoder<[]>;
  /**
   * DP. Moves the write position. Cells count from 0, row by row.
   * @example moveTo(20)
   */
  moveTo: Encoder<[cell: number]>;
  /**
   * DC. Shows a steady underline, which removes the character under it, a blinking one, or none.
   * @example cursor('blink')
   */
  cursor: Encoder<[style: 'off' | 'on' | 'blink']>;
  /** RST. Returns to the power-on state. */
  reset: Encoder<[]>;
}>;

export function commandsFor({ rows, columns }: Size): M202sdCommands {
  return {
    brightness: command(
      [
        0x04,
        choice('percent', [0, 0], [20, 0x20], [40, 0x40], [60, 0x60], [80, 0x80], [100, 0xff]),
      ],
      'brightness',
    ),
    backspace: command([0x08], 'erase'),
    tab: command([0x09], 'right'),
    clear: command([0x0d], 'clear'),
    allOn: command([ALL_ON], (memory) => Object.assign(memory, { lamps: 'all-on', brightness: 1 })),
    moveTo: command([0x10, number<[cell: number]>('cell', 0, rows * columns - 1)], 'move'),
    cursor: command([0x17, choice('style', ['off', 0], ['blink', 0x88], ['on', 0xff])], 'cursor'),
    // The datasheet gives no time for a reset. The M202MD20CY is given this long too.
    reset: command([0x1f], 'reset', { pause: 10 }),
  };
}
