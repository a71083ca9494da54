import type { Bytes, Module } from '../../modules/core/module.js';
import { BLANK_KEY, fromKey, OPEN, type Keys } from '../cell-keys.js';
import { bytesOf, pathFinder, type Place } from './cursor-paths.js';

/** A change of the cells. */
export interface Task {
  /** What the cells hold now. */
  readonly known: Keys;
  /** What they should hold. A missing one is left alone. */
  readonly wanted: Keys;
  /** Where the write position is now. */
  readonly from: Place;
  /** Where the write position must end, if that matters. */
  readonly to?: Place;
  /**
   * Commands that blank cells, by the address to send them at. `known` already shows their effect.
   */
  readonly erasures?: ReadonlyMap<number, Bytes>;
}

export interface Route {
  /** A character whose table is still open appears here as its key, for `encodeOpenKeys`. */
  readonly bytes: number[];
  readonly end: Place;
}

/** Neighbouring cells that are written in one go. */
interface Run {
  readonly start: Place;
  readonly bytes: number[];
  end: Place;
}

/**
 * Writes each cell that differs, in the order that takes the fewest bytes.
 *
 * Suppose that a row shows `abcde`, the write position is at cell 5, just after the `e`, and the
 * row should show `aXcdef`. A jump takes two bytes.
 *
 * 1. The changed cells form two runs: `X` at cell 1, and `f` at cell 5.
 * 2. The path finder gives the cost from each run's end to each run's start.
 * 3. Reading order is the first try: jump to 1, `X`, jump to 5, `f`. That is 6 bytes.
 * 4. Swapping the runs saves a jump, as the position is at cell 5 already: `f`, jump to 1, `X`.
 *    That is 4 bytes, and no further swap saves any.
 *
 * This is the travelling salesman's problem, so the result is short but not always the shortest.
 */
export function route(
  module: Module,
  task: Task,
  findPath = pathFinder(module, task.wanted),
): Route {
  // Two empty runs fix where the tour starts and ends.
  const runs: Run[] = [
    { start: undefined, bytes: [], end: task.from },
    ...findRuns(module, task),
    { start: task.to, bytes: [], end: task.to },
  ];
  const order = shortestTour(
    runs.map(({ end }) => runs.map(({ start }) => findPath(end, start).cost)),
  );
  const bytes: number[] = [];
  let end = task.from;
  for (const stop of order) {
    const run = runs[stop];
    if (run?.start === undefined) continue;
    bytes.push(...bytesOf(findPath(end, run.start)), ...run.bytes);
    end = run.end;
  }
  return { bytes, end };
}

/**
 * Groups the changed cells. A run is also cut at `from` and `to`, so a tour can start or end there.
 */
function findRuns(module: Module, { known, wanted, from, to, erasures }: Task): Run[] {
  const { dialect } = module;
  const runs: Run[] = [];
  wanted.forEach((key, address) => {
    const erasure = erasures?.get(address);
    const differs =
      key !== undefined && key !== known[address] && !dialect.moves.scrollsAt?.(address);
    if (!differs && !erasure) return;
    const backspace = key === BLANK_KEY && !erasure && backspaceOnto(module, address);
    if (backspace) return void runs.push(backspace);
    let run = runs.at(-1);
    if (run?.end !== address || address === from || address === to) {
      runs.push((run = { start: address, bytes: [], end: address }));
    }
    if (erasure) run.bytes.push(...erasure);
    if (!differs) return;
    run.bytes.push(...(key & OPEN ? [key] : dialect.put(fromKey(key))));
    run.end = dialect.moves.after(address);
  });
  return runs;
}

/**
 * Blanks the last cell with a backspace from the first, on a module where the effect of a character
 * there is not certain. On an SVC2004A, even a space makes the next character clear the screen.
 */
function backspaceOnto({ dialect, rows, columns }: Module, address: number): Run | undefined {
  const { moves } = dialect;
  if (address !== rows * columns - 1 || moves.after(address) !== undefined) return;
  if (!moves.back?.erases || moves.back.before(0) !== address) return;
  return { start: 0, bytes: [...moves.back.bytes], end: address };
}

/** Orders the stops, given the cost between each two. The first and the last keep their places. */
function shortestTour(costs: readonly (readonly number[])[]): number[] {
  const order = costs.map((_, stop) => stop);
  const cost = (from: number, to: number): number => costs[order[from] ?? 0]?.[order[to] ?? 0] ?? 0;

  /**
   * Swaps two neighbouring stretches, from `a` to before `b` and from `b` to before `c`, if that
   * saves a byte.
   */
  const improve = (): boolean => {
    for (let a = 1; a < order.length; a++) {
      for (let b = a + 1; b < order.length; b++) {
        const saved = cost(a - 1, a) + cost(b - 1, b) - cost(a - 1, b);
        for (let c = b + 1; c < order.length; c++) {
          if (cost(c - 1, a) + cost(b - 1, c) >= saved + cost(c - 1, c)) continue;
          order.splice(a, 0, ...order.splice(b, c - b));
          return true;
        }
      }
    }
    return false;
  };
  while (improve());
  return order;
}
