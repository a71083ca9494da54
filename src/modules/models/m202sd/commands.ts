import type { Size } from '../../../screen/frame.js';
import { command } from '../../kit/command.js';
import { choice, number } from '../../kit/parameters.js';

export const ALL_ON = 0x0f;

export function commandsFor({ rows, columns }: Size) {
  return {
    /**
     * DIM. Sets the brightness, in percent.
     * @example brightness(60)
     */
    brightness: command(
      [
        0x04,
        choice('percent', [0, 0], [20, 0x20], [40, 0x40], [60, 0x60], [80, 0x80], [100, 0xff]),
      ],
      'brightness',
    ),
    /** BS. Moves left, and blanks that cell. From the first cell it goes to the last. */
    backspace: command([0x08], 'erase'),
    /** HT. Moves right, and blanks nothing. */
    tab: command([0x09], 'right'),
    /** CLR. Blanks the screen, and moves to the first cell. */
    clear: command([0x0d], 'clear'),
    /** ALD. Lights every dot at full brightness, until a reset. */
    allOn: command([ALL_ON], (memory) => Object.assign(memory, { lamps: 'all-on', brightness: 1 })),
    /**
     * DP. Moves the write position. Cells count from 0, row by row.
     * @example moveTo(20)
     */
    moveTo: command([0x10, number<[cell: number]>('cell', 0, rows * columns - 1)], 'move'),
    /**
     * DC. Shows a steady underline, which removes the character under it, a blinking one, or none.
     * @example cursor('blink')
     */
    cursor: command([0x17, choice('style', ['off', 0], ['blink', 0x88], ['on', 0xff])], 'cursor'),
    // The datasheet gives no time for a reset. The M202MD20CY is given this long too.
    /** RST. Returns to the power-on state. */
    reset: command([0x1f], 'reset', { pause: 10 }),
  };
}

export type M202sdCommands = ReturnType<typeof commandsFor>;
