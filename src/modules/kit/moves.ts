import type { Moves, Shortcut } from '../module.js';
import type { Senders } from './senders.js';
import type { Table } from './table.js';

/** The ways to move that are certain, given where the table says that rows lead. */
export function deriveMoves({ rows, columns, rowEnd }: Table, { send, find }: Senders): Moves {
  const size = rows * columns;
  const inLastColumn = (cell: number): boolean => cell % columns === columns - 1;
  const onScreen = (cell: number): number | undefined =>
    cell >= 0 && cell < size ? cell : undefined;
  const after = (cell: number): number | undefined => {
    if (!inLastColumn(cell) || rowEnd === 'continues') return onScreen(cell + 1);
    return rowEnd === 'wraps' ? (cell + 1) % size : rowEnd === 'stays' ? cell : undefined;
  };
  const before = (cell: number): number | undefined =>
    cell % columns > 0 || rowEnd === 'wraps' ? (cell + size - 1) % size : undefined;

  // A frame never waits on a timer, so it has no use for a command that needs a pause.
  const quick = (role: Parameters<typeof find>[0]): Uint8Array | undefined =>
    find(role)?.definition.pause ? undefined : find(role)?.();
  const [left, erase, clear, blank] = (['left', 'erase', 'clear', 'blank'] as const).map(quick);
  const [back, cleared] = [left ?? erase, clear ?? blank];
  const shortcuts: [Uint8Array | undefined, Shortcut['to']][] = [
    [quick('home'), 0],
    [quick('lastCell'), size - 1],
    [quick('rowEnd'), (cell) => cell - (cell % columns) + columns - 1],
    [quick('up'), (cell) => onScreen(cell - columns)],
    [quick('down'), (cell) => onScreen(cell + columns)],
  ];
  const [clearRow, clearToRowEnd] = [quick('clearRow'), quick('clearToRowEnd')];
  return {
    to: (cell) => send('move', cell),
    after,
    step: quick('right'),
    back: back && { bytes: back, erases: !left, before },
    rowStart: quick('rowStart'),
    shortcuts: shortcuts.flatMap(([bytes, to]) => (bytes ? { bytes, to } : [])),
    clear: cleared && { bytes: cleared, homes: !!clear },
    clearToRowEnd: (cell) => (cell % columns === 0 ? clearRow : undefined) ?? clearToRowEnd,
  };
}
