import type { Size } from '../../../screen/frame.js';
import { katakana } from '../../code-pages/futaba.js';
import { BLANK, type Memory } from '../../core/memory.js';
import type { SizedTable } from '../../kit/family.js';
import { ALL_ON, commandsFor, type M202sdCommands } from './commands.js';

/** After a character in the last cell, the next one clears the screen, unless a move comes between. */
function admits({ cells, position, registers }: Memory, name?: string): boolean {
  if (name === 'brightness' || name === 'cursor' || name === 'allOn') return true;
  const isCharacter = name === undefined;
  if (isCharacter && registers.clearPending) cells.fill(BLANK);
  registers.clearPending = isCharacter && position === cells.length - 1;
  return true;
}

export function definition(size: Size): SizedTable<M202sdCommands> {
  const commands = commandsFor(size);
  return {
    id: 'm202sd',
    glass: {
      cellWidth: 2.25,
      cellHeight: 4.16,
      columnPitch: 3.55,
      rowPitch: 8.76,
      cursor: 'lone-underline',
    },
    rowEnd: 'continues',
    stepsWrap: true,
    codePages: [katakana],
    commands,
    registers: { clearPending: false },
    admits,
    dialect: (derived) => ({
      // The datasheet says that the character under it "will be eliminated".
      erasingCursor: 'on',
      reset: () => commands.reset(),
      // The datasheet does not say what a lone 00 does, so only a reset may follow one. A repaint
      // sends the brightness twice instead, and the first ends any half-sent command.
      repaint: { filler: [] },
      suspend: ({ brightness }) => derived.set.brightness?.(brightness) ?? [],
      // A repaint's moves cancel a pending clear, so the last cell is written once more.
      resume: ({ cells, registers }) =>
        registers.clearPending
          ? [...commands.moveTo(cells.length - 1), cells.at(-1)?.code ?? BLANK.code]
          : [],
      moves: {
        ...derived.moves,
        // If a move lost its first byte, the number of this one cell would light every dot.
        to: (cell) =>
          cell === ALL_ON
            ? [...commands.moveTo(cell - 1), ...commands.tab()]
            : commands.moveTo(cell),
      },
    }),
  };
}
