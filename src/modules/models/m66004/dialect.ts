import { toGlyph } from '../../../screen/glyph.js';
import { range } from '../../../screen/range.js';
import { zeros } from '../../core/encoding.js';
import { BLANK } from '../../core/memory.js';
import type { Dialect } from '../../core/module.js';
import { DIMMER, FIRST_GLYPH, GLYPH_SLOTS, LEVELS, MOST_DIGITS } from './codes.js';
import { commands } from './commands.js';

function underlines(wanted: readonly boolean[], current?: readonly boolean[]): number[] {
  return range(MOST_DIGITS).flatMap((digit) => {
    if (current && !current[digit] === !wanted[digit]) return [];
    return [...(wanted[digit] ? commands.cursorOn(digit) : commands.cursorOff(digit))];
  });
}

export function dialect(digits: number): Dialect {
  const prepare = [...commands.digitLength(digits), ...commands.autoIncrement(true)];
  return {
    slots: range(GLYPH_SLOTS, FIRST_GLYPH),
    levels: LEVELS,
    // Only WRITE_RAM has more bytes after its first: six.
    filler: zeros(6),
    // 00 also sets the length to nine digits, which would show.
    repaint: { filler: range(6).flatMap(() => [...commands.autoIncrement(true)]) },
    // There is no reset or clear command, so this blanks the digits in the dark.
    reset: () => [
      ...commands.lamps('all-off'),
      ...prepare,
      ...commands.moveTo(0),
      ...range(digits).map(() => BLANK.code),
      ...underlines([]),
      ...commands.lamps('normal'),
    ],
    rest: (reason) => (reason === 'sleep' ? commands.lamps('all-off') : []),
    prepare,
    resume: ({ registers, lamps }) => [
      ...commands.digitLength(Number(registers.digits)),
      ...commands.autoIncrement(registers.autoIncrement === true),
      ...commands.scanPeriod(registers.scanPeriod === 256 ? 256 : 128),
      ...commands.ports(registers.p0 === true, registers.p1 === true),
      ...commands.lamps(lamps),
    ],
    put: ({ code }) => [code],
    define: (code, dots) => commands.defineGlyph(code - FIRST_GLYPH, toGlyph(dots)),
    selectTable: () => [],
    set: { brightness: (level) => [DIMMER + LEVELS.indexOf(level)], underlines },
    moves: {
      to: commands.moveTo,
      // With fewer than 16 digits, the datasheet does not say where the position wraps.
      after: (digit) => (digit + 1 < digits ? digit + 1 : digits === MOST_DIGITS ? 0 : undefined),
    },
  };
}
