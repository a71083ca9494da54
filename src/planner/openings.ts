import type { Module } from '../modules/module.js';
import { withErasures } from './erasures.js';
import { BLANK_KEY } from './keys.js';
import { route, type Route, type Task } from './route.js';

/** A first move that blanks cells, and what it leaves to do. */
interface Opening extends Pick<Task, 'known' | 'from'> {
  readonly bytes: number[];
}

/** A task, and what must not flicker meanwhile. */
export interface Update extends Task {
  /** By address, the lit cells that keep their picture. Only a scroll may blank one. */
  readonly stays: readonly boolean[];
  /** A cell blinks or an annunciator is lit, which a clear might put out. */
  readonly marked?: boolean;
}

/** The cheapest route, with or without a first move that blanks cells. */
export function cheapestRoute(module: Module, task: Update): Route {
  let best = route(module, task);
  const erasing = withErasures(module, task);
  const erased = erasing && route(module, erasing);
  if (erased && erased.bytes.length < best.bytes.length) best = erased;
  for (const openings of [backspaces, clears, scrolls]) {
    for (const { bytes, known, from } of openings(module, task)) {
      if (bytes.length >= best.bytes.length) continue;
      const rest = route(module, { ...task, known, from });
      bytes.push(...rest.bytes);
      if (bytes.length < best.bytes.length) best = { bytes, end: rest.end };
    }
  }
  return best;
}

/** Backs over cells that are to be blank, and perhaps over one more that changes anyway. */
function backspaces({ dialect }: Module, task: Update): Opening[] {
  const { back } = dialect.moves;
  const { wanted, stays } = task;
  if (!back?.erases || task.from === undefined) return [];

  const known = [...task.known];
  const bytes: number[] = [];
  const openings: Opening[] = [];
  let from = back.before(task.from);
  for (; from !== undefined && from !== task.from; from = back.before(from)) {
    const changes = wanted[from] !== known[from];
    if (wanted[from] === undefined || stays[from] || !(changes || known[from] === BLANK_KEY)) break;
    known[from] = BLANK_KEY;
    bytes.push(...back.bytes);
    if (changes) openings.push({ bytes: [...bytes], known: [...known], from });
    if (wanted[from] !== BLANK_KEY) break;
  }
  return openings.slice(-2);
}

function clears({ dialect }: Module, { wanted, from, stays, marked }: Update): Opening[] {
  const { clear } = dialect.moves;
  if (!clear || marked || stays.includes(true) || wanted.includes(undefined)) return [];
  const known = wanted.map(() => BLANK_KEY);
  return [
    { bytes: [...clear.bytes], known, from: clear.losesPlace ? undefined : clear.homes ? 0 : from },
  ];
}

/** Feeds lines if the screen moved up by whole rows, or if nothing on it stays. */
function scrolls(module: Module, task: Update): Opening[] {
  const { rows, columns } = module;
  const { moves } = module.dialect;
  const { known, wanted, stays } = task;
  const lastRow = (rows - 1) * columns;
  const openings: Opening[] = [];

  const feeds: number[] = [];
  for (let count = 1; moves.lineFeed && count <= rows; count++) {
    feeds.push(...moves.lineFeed);
    const moved = known.slice(count * columns);
    const movedUp =
      moved.some((key) => key !== BLANK_KEY) && moved.every((key, index) => key === wanted[index]);
    if (!movedUp && stays.includes(true)) continue;

    const after = wanted.map((_, index) => (index < moved.length ? moved[index] : BLANK_KEY));
    const firstWrite = wanted.findIndex((key, index) => index >= lastRow && key !== after[index]);
    const onLastRow = task.from !== undefined && task.from >= lastRow;
    const from = onLastRow ? task.from : Math.max(lastRow, firstWrite);
    openings.push({ bytes: [...(onLastRow ? [] : moves.to(from)), ...feeds], known: after, from });
  }
  return openings;
}
