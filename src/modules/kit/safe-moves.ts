import type { Moves, Shortcut } from '../core/module.js';
import type { CommandsByRole } from './commands-by-role.js';
import type { Role } from './role.js';
import type { Definition } from './definition.js';

/** The bridges' limit on the bytes of one chip-select pulse. */
const LONGEST_PULSE = 28;

/** The ways to move that the definition makes certain. It assumes nothing else about row ends. */
export function safeMoves(definition: Definition, commands: CommandsByRole): Moves {
  const { rows, columns, rowEnd, stepsWrap, needs } = definition;
  const size = rows * columns;
  const inLastColumn = (cell: number): boolean => cell % columns === columns - 1;
  const onScreen = (cell: number): number | undefined =>
    cell >= 0 && cell < size ? cell : undefined;

  // These matter only on a display that has no safe command to stop its scrolling.
  const scrollsAt = (cell: number): boolean =>
    needs.writeMode === 'horizontal'
      ? inLastColumn(cell)
      : needs.writeMode === 'vertical' && rowEnd !== 'stays' && cell === size - 1;

  const after = (cell: number): number | undefined => {
    if (scrollsAt(cell)) return;
    if (!inLastColumn(cell) || rowEnd === 'continues') return onScreen(cell + 1);
    return rowEnd === 'wraps' ? (cell + 1) % size : rowEnd === 'stays' ? cell : undefined;
  };
  const before = (cell: number): number | undefined => {
    const previous = (cell + size - 1) % size;
    return cell % columns > 0 || (stepsWrap && after(previous) === cell) ? previous : undefined;
  };

  const to = (cell: number): number[] => commands.encode('move', cell);
  if (definition.textFollowsMove) return movesBeforeText({ to, after, scrollsAt }, commands, size);

  // These only save bytes, which is not worth a wait on a timer.
  const withoutPause = (role: Role): number[] | undefined => {
    const command = commands.find(role);
    return command && !command.definition.pause ? commands.bytesOf(command) : undefined;
  };
  const back = withoutPause('left') ?? withoutPause('erase');
  const clear = withoutPause('clear') ?? withoutPause('blank');
  const shortcuts: [number[] | undefined, Shortcut['to']][] = [
    [withoutPause('home'), 0],
    [withoutPause('lastCell'), size - 1],
    [withoutPause('rowEnd'), (cell) => cell - (cell % columns) + columns - 1],
    [withoutPause('up'), (cell) => onScreen(cell - columns)],
    [withoutPause('down'), (cell) => onScreen(cell + columns)],
    // `Moves.step` must end where a character would. Without `stepsWrap`, that is only certain
    // inside a row.
    [
      stepsWrap ? undefined : withoutPause('right'),
      (cell) => (inLastColumn(cell) ? undefined : cell + 1),
    ],
  ];
  const [clearRow, clearToRowEnd] = [withoutPause('clearRow'), withoutPause('clearToRowEnd')];
  return {
    to,
    after,
    scrollsAt,
    step: stepsWrap ? withoutPause('right') : undefined,
    back: back && { bytes: back, erases: !withoutPause('left'), before },
    rowStart: withoutPause('rowStart'),
    shortcuts: shortcuts.flatMap(([bytes, to]) => (bytes ? { bytes, to } : [])),
    clear: clear && { bytes: clear, homes: !!withoutPause('clear') },
    clearToRowEnd: (cell) => (cell % columns === 0 ? clearRow : undefined) ?? clearToRowEnd,
  };
}

/**
 * Where text must share a pulse with its move, it would be lost after any other command. So there
 * are no steps or shortcuts, and a long run starts again before it fills a pulse.
 */
function movesBeforeText(moves: Moves, commands: CommandsByRole, size: number): Moves {
  const room = LONGEST_PULSE - (commands.find('move')?.(size - 1).length ?? 0);
  const clear = commands.find('clear') ?? commands.find('blank');
  const endsPulse = (cell: number): boolean => (cell + 1) % room === 0 || cell === size - 1;
  return {
    ...moves,
    after: (cell) => (endsPulse(cell) ? undefined : moves.after(cell)),
    clear:
      clear && !clear.definition.pause
        ? { bytes: commands.bytesOf(clear), homes: false, losesPlace: true }
        : undefined,
  };
}
