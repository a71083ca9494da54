// The true minimum, by a search over every command that the strict decoder holds safe.

import fc from 'fast-check';
import { Display } from '../../src/index.js';
import { sheetOf } from '../strict/index.js';
import { wire } from '../strict/notation.js';
import { seeded } from '../support/property.js';
import { LOST, Moves } from './moves.js';

function minimum(moves, { known, wanted, from, to }) {
  const stays = [...known].flatMap((cell, at) => (cell !== ' ' && cell === wanted[at] ? at : []));
  const jumps = Array.from(known, (_, place) => moves.jump(place).length);
  const queues = [[[known, from]]];
  /** The positions at which each screen has been reached. */
  const reached = new Map();
  for (let cost = 0; ; cost++) {
    const add = (bytes, screen, place) => {
      if (!reached.get(screen)?.has(place)) (queues[cost + bytes] ??= []).push([screen, place]);
    };
    for (const [screen, place] of queues[cost] ?? []) {
      if (screen === wanted && (to === undefined || to === place)) return cost;
      if (!reached.has(screen)) {
        reached.set(screen, new Set());
        // A jump costs the same from anywhere, so the cheapest way to a screen makes them all.
        jumps.forEach((bytes, next) => add(bytes, screen, next));
      }
      if (reached.get(screen).has(place)) continue;
      reached.get(screen).add(place);

      const { afterLetter, others } = moves.from(place);
      if (place !== LOST) {
        const written = screen.slice(0, place) + wanted[place] + screen.slice(place + 1);
        add(
          moves.letter(0x20).length,
          screen[place] === wanted[place] ? screen : written,
          afterLetter,
        );
      }
      for (const { bytes, next, sources } of others) {
        if (!sources) add(bytes, screen, next);
        else if (stays.every((cell) => sources[cell] === cell)) {
          add(bytes, sources.map((source) => screen[source] ?? ' ').join(''), next);
        }
      }
    }
  }
}

/** Up to five cells change on a full or a blank screen, near each other and near the cursor. */
function anyCase({ rows, columns }) {
  const size = rows * columns;
  return fc
    .tuple(fc.constantFrom(0, 5, 14, size - 6), fc.constantFrom(8, 12, size))
    .chain(([first, spread]) => {
      const place = fc.nat(spread - 1).map((offset) => (first + offset) % size);
      const maybe = fc.option(place, { nil: undefined, freq: 3 });
      const edit = fc.tuple(place, fc.constantFrom('x ', 'xy', ' y', 'xy', '  '));
      const edits = fc.array(edit, { minLength: 1, maxLength: 5 });
      return fc.tuple(fc.constantFrom('k', 'k', 'k', ' '), edits, maybe, maybe);
    })
    .map(([ground, edits, from, to]) => {
      const [known, wanted] = [Array(size).fill(ground), Array(size).fill(ground)];
      for (const [place, change] of edits) [known[place], wanted[place]] = change;
      // With no position given, it is wherever a letter in the last cell has left it.
      if (from === undefined) known[size - 1] = wanted[size - 1] = 'k';
      return { known: known.join(''), wanted: wanted.join(''), from, to };
    });
}

async function bytesTaken(module, { known, wanted, from, to }) {
  const { rows, columns } = module;
  const display = new Display(module);
  const show = (screen) => display.show(screen.match(new RegExp(`.{${columns}}`, 'g')));
  const at = (cell) => ({ row: Math.floor(cell / columns), column: cell % columns });
  if (from === undefined) {
    await show(`${known.slice(0, -1)}z`);
    await display.write('k', at(rows * columns - 1));
  } else {
    await Promise.all([show(known), display.setCursor(at(from))]);
  }
  let count = 0;
  display.addEventListener('send', ({ detail }) => (count += detail.bytes.length));
  await Promise.all([show(wanted), to !== undefined && display.setCursor(at(to))]);
  return count;
}

/** For seeded small cases, the bytes that a `Display` takes and the fewest that would do. */
export async function againstMinimum(module, cases) {
  const moves = new Moves(module);
  const afterLastCell = moves.from(module.rows * module.columns - 1).afterLetter;
  const { pulsed, letter, closing = '' } = sheetOf(module.id);
  const results = [];
  for (const task of fc.sample(anyCase(module), { ...seeded(cases), unbiased: true })) {
    // Where text shares a pulse with its address, no position is inherited or worth leaving.
    const ends =
      pulsed && !letter ? { from: LOST, to: undefined } : { from: task.from ?? afterLastCell };
    const closingBytes = task.known === task.wanted ? 0 : wire(closing).length;
    const fewest = minimum(moves, { ...task, ...ends }) + closingBytes;
    results.push({ ...task, taken: await bytesTaken(module, task), fewest });
  }
  const sum = (key) => results.reduce((total, result) => total + result[key], 0);
  return { results, ratio: sum('taken') / sum('fewest') };
}
