import type { Bytes, Module } from '../modules/module.js';
import { BLANK_KEY, fromKey, OPEN, type Keys } from './keys.js';

/** A write position, or nothing where it is not certain. */
export type Place = number | undefined;

/** Cells to bring from one content to another. */
export interface Task {
  readonly known: Keys;
  readonly wanted: Keys;
  readonly from: Place;
  /** Where the write position must end, if that matters. */
  readonly to?: Place;
  /** Commands to send at these addresses, ahead of their cells. `known` allows for them. */
  readonly erasures?: ReadonlyMap<number, Bytes>;
}

export interface Route {
  /** An open key stands for its own bytes. */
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
 * Writes each cell that differs, once, in the order that takes the fewest bytes of travel.
 *
 * That is a travelling salesman's tour over the runs of changed cells. It starts as reading order,
 * and neighbouring stretches of it swap places for as long as that saves a byte.
 */
export function route(module: Module, task: Task): Route {
  const runs: Run[] = [
    { start: undefined, bytes: [], end: task.from },
    ...findRuns(module, task),
    { start: task.to, bytes: [], end: task.to },
  ];
  const travels = runs.map(({ end }) => {
    const shortcuts = shortcutsFrom(module, task, end);
    return (start: Place): number[] | undefined => shortcuts.get(start);
  });
  const jumps = runs.map(({ start }) =>
    start === undefined ? [] : [...module.dialect.moves.to(start)],
  );
  const travel = (from: number, to: number): number[] => {
    const jump = jumps[to] ?? [];
    const shortcut = travels[from]?.(runs[to]?.start);
    return shortcut && shortcut.length <= jump.length ? shortcut : jump;
  };

  const order = shortestTour(runs.map((_, from) => runs.map((_, to) => travel(from, to).length)));
  const bytes: number[] = [];
  let end = task.from;
  order.reduce((from, to) => {
    bytes.push(...travel(from, to), ...(runs[to]?.bytes ?? []));
    if (runs[to]?.start !== undefined) end = runs[to].end;
    return to;
  });
  return { bytes, end };
}

/** A run also breaks where the position starts or must end, so that the tour can use both. */
function findRuns({ dialect }: Module, { known, wanted, from, to, erasures }: Task): Run[] {
  const runs: Run[] = [];
  wanted.forEach((key, address) => {
    const erasure = erasures?.get(address);
    const differs = key !== undefined && key !== known[address];
    if (!differs && !erasure) return;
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

/** The places that can be reached from `from` in no more bytes than a jump, and how. */
function shortcutsFrom(module: Module, { wanted }: Task, from: Place): Map<Place, number[]> {
  const { dialect, columns } = module;
  const { moves } = dialect;
  const longest = [...moves.to(wanted.length - 1)].length;
  const paths = new Map<Place, number[]>([[from, []]]);

  // A Map's iterator sees what is added meanwhile, which makes this a breadth-first search.
  for (const [place, path] of paths) {
    if (path.length + 1 >= longest) continue;
    const reach = (next: Place, bytes: Bytes | undefined): void => {
      if (next === undefined || !bytes) return;
      const other = paths.get(next)?.length ?? Infinity;
      const longer = other > path.length + 1 && [...path, ...bytes];
      if (!longer || longer.length >= other) return;
      paths.delete(next);
      paths.set(next, longer);
    };
    if (place !== undefined) {
      const key = wanted[place];
      const rewrite = key === undefined || key & OPEN ? undefined : dialect.put(fromKey(key));
      reach(moves.after(place), moves.step ?? rewrite);
      const before = moves.back?.before(place);
      if (!moves.back?.erases || wanted[before ?? -1] === BLANK_KEY)
        reach(before, moves.back?.bytes);
      reach(place - (place % columns), moves.rowStart);
    }
    for (const { bytes, to } of moves.shortcuts ?? []) {
      reach(typeof to === 'number' ? to : place === undefined ? place : to(place), bytes);
    }
    // Some modules go home in fewer bytes than they jump.
    reach(0, moves.to(0));
  }
  return paths;
}

/** An order of all stops that keeps the first and the last, given the cost between each two. */
function shortestTour(costs: readonly (readonly number[])[]): number[] {
  const order = costs.map((_, stop) => stop);
  const cost = (from: number, to: number): number => costs[order[from] ?? 0]?.[order[to] ?? 0] ?? 0;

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
