import type { Bytes, Module } from '../modules/module.js';
import { BLANK_KEY, fromKey, OPEN, type Keys } from './keys.js';

/** A write position, or nothing where it is not certain. */
export type Place = number | undefined;

/** A way to a place, as its last move and the way to where that starts. */
export interface Path {
  readonly place: Place;
  /** In bytes, all told. */
  readonly cost: number;
  readonly move: readonly number[];
  readonly before?: Path;
}

/** The shortest path between two places. To no place in particular, that is to stay. */
export type Travel = (from: Place, to: Place) => Path;

export function bytesOf({ before, move }: Path): number[] {
  return [...(before ? bytesOf(before) : []), ...move];
}

const toPath = (place: Place, [...move]: Bytes): Path => ({ place, cost: move.length, move });

/** Finds paths across a screen, on which a move may write a cell as it is `wanted`. */
export function travelOn({ dialect, columns }: Module, wanted: Keys): Travel {
  const { moves } = dialect;
  const size = wanted.length;
  // These are by place, with the unknown one last. Each is filled in when it is first needed.
  const jumps: Path[] = [];
  const steps: Path[][] = [];
  const searches: Path[][] = [];

  const jumpTo = (place: Place): Path =>
    (jumps[place ?? size] ??= toPath(place, place === undefined ? [] : moves.to(place)));

  function stepsFrom(place: Place): Path[] {
    // Some modules go home in fewer bytes than they jump.
    const found = [jumpTo(0)];
    const add = (next: Place, bytes: Bytes | undefined): void => {
      if (next !== undefined && bytes) found.push(toPath(next, bytes));
    };
    for (const { bytes, to } of moves.shortcuts ?? []) {
      add(typeof to === 'number' ? to : place === undefined ? place : to(place), bytes);
    }
    if (place === undefined) return found;

    const key = wanted[place];
    const rewritable = key !== undefined && !(key & OPEN);
    const before = moves.back?.before(place);
    add(place - (place % columns), moves.rowStart);
    if (!moves.back?.erases || wanted[before ?? -1] === BLANK_KEY) add(before, moves.back?.bytes);
    add(moves.after(place), moves.step ?? (rewritable ? dialect.put(fromKey(key)) : undefined));
    return found.reverse();
  }

  /** The places that can be reached from `from` in fewer bytes than the longest jump. */
  function search(from: Place): Path[] {
    const longest = jumpTo(size - 1).cost;
    const best: Path[] = [];
    const queue = [(best[from ?? size] = toPath(from, []))];
    for (const before of queue) {
      if (before.cost + 1 >= longest) continue;
      for (const step of (steps[before.place ?? size] ??= stepsFrom(before.place))) {
        const { place = size, move } = step;
        const cost = before.cost + step.cost;
        if (cost < (best[place]?.cost ?? Infinity))
          queue.push((best[place] = { place, cost, move, before }));
      }
    }
    return best;
  }

  return (from, to) => {
    const jump = jumpTo(to);
    const path = (searches[from ?? size] ??= search(from))[to ?? size];
    return path && path.cost <= jump.cost ? path : jump;
  };
}
