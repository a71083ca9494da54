// The true minimum, by breadth-first search over every byte that a module's rules allow. The rules
// are written out here from the datasheets, on a screen small enough to search.
import fc from 'fast-check';
import { m0420sd, m202md20cy, m66004, svc2004a } from '../../src/index.js';
import { cheapestRoute } from '../../src/planner/openings.js';

const LOST = -1;

const RULES = {
  m202md20cy: { jump: 2, wraps: 'screen', tab: true, back: 'erases', clear: 'homes' },
  m0420sd: { jump: 3, wraps: 'never', tab: true, back: 'moves', clear: 'stays', home: true },
  svc2004a: { jump: 2, wraps: 'rows', tab: true, back: 'erases', carriageReturn: true },
  m66004: { jump: 1, wraps: 'screen' },
};

/** Each move from a position, as `[bytes, next position, cell changed, its new content]`. */
function* moves(rules, { rows, columns }, position, wanted, stays, places) {
  const size = rows * columns;
  for (const place of places) yield [rules.jump, place];
  if (rules.home) yield [1, 0];
  if (position === LOST) return;

  const stuck = { screen: false, rows: position === size - 1, never: position % columns === 19 };
  const next = stuck[rules.wraps] ? LOST : (position + 1) % size;
  yield [1, next, position, wanted[position]];
  if (rules.tab) yield [1, next];
  if (rules.carriageReturn) yield [1, position - (position % columns)];
  const before = (position + size - 1) % size;
  if (rules.back === 'moves' && position % columns > 0) yield [1, before];
  if (rules.back === 'erases' && !stays[before]) yield [1, before, before, ' '];
}

function minimum(module, { known, wanted, from, to }, stays) {
  const rules = RULES[module.id];
  const goal = wanted.join('');
  const places = wanted.map((_, place) => place);
  const queues = [[[known.join(''), from ?? LOST]]];
  const seen = new Set();
  for (let cost = 0; ; cost++) {
    for (const [screen, position] of queues[cost] ?? []) {
      if (screen === goal && (to === undefined || to === position)) return cost;
      if (seen.has(`${screen}@${position}`)) continue;
      // A jump costs the same from anywhere, so the cheapest way to a screen makes them all.
      const jumps = seen.has(screen) ? [] : places;
      seen.add(screen).add(`${screen}@${position}`);
      const add = (bytes, ...state) => (queues[cost + bytes] ??= []).push(state);
      for (const [bytes, next, cell, content] of moves(
        rules,
        module,
        position,
        wanted,
        stays,
        jumps,
      )) {
        add(
          bytes,
          content ? screen.slice(0, cell) + content + screen.slice(cell + 1) : screen,
          next,
        );
      }
      if (rules.clear && !stays.includes(true)) {
        add(2, ' '.repeat(goal.length), rules.clear === 'homes' ? 0 : position);
      }
    }
  }
}

/** Up to five cells change on a full screen, within reach of each other and of the cursor. */
function anyCase({ rows, columns }) {
  const size = rows * columns;
  return fc
    .tuple(fc.constantFrom(0, 5, 14, size - 6), fc.constantFrom(8, 12, size))
    .chain(([first, spread]) => {
      const place = fc.nat(spread - 1).map((offset) => (first + offset) % size);
      const maybe = fc.option(place, { nil: undefined, freq: 3 });
      const edit = fc.tuple(place, fc.constantFrom('x ', 'xy', ' y', 'xy', '  '));
      return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 5 }), maybe, maybe);
    })
    .map(([edits, from, to]) => {
      const [known, wanted] = [Array(size).fill('k'), Array(size).fill('k')];
      for (const [place, change] of edits) [known[place], wanted[place]] = change;
      return { known, wanted, from, to };
    });
}

/** For seeded small cases on each module, how many bytes the planner takes over the minimum. */
export function excesses(cases) {
  return [m202md20cy, m0420sd, svc2004a, m66004].map((module) => ({
    id: module.id,
    excess: fc.sample(anyCase(module), { seed: 505, numRuns: cases }).map((task) => {
      const stays = task.known.map((cell, place) => cell !== ' ' && cell === task.wanted[place]);
      const [known, wanted] = [task.known, task.wanted].map((cells) =>
        cells.map((cell) => cell.charCodeAt(0)),
      );
      const { bytes } = cheapestRoute(module, { ...task, known, wanted, stays });
      return bytes.length - minimum(module, task, stays);
    }),
  }));
}
