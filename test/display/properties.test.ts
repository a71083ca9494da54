// What the library sends by itself, judged by the strict decoders.

import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { cd5220, Display, dmd110, escpos } from '../../src/index.js';
import { dotsOf } from '../../src/text/font/font.js';
import { spelling } from '../../src/text/substitute/spellings.js';
import { fewReadings, sheetOf, storingCommands } from '../strict/index.js';
import { anyBytes } from '../strict/shapes.js';
import { anyCall, look, seen } from '../support/intent.js';
import { check } from '../support/property.js';
import { anyReading, Rig, unitsOf } from '../support/rig.js';
import { MODULES, settle } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** For each property and each configuration. */
const RUNS = 25;

const DARK = '.'.repeat(35);

/** The lit cells that were the same at the first moment and the last, and not at all between. */
function flickering(moments) {
  const pictures = moments.map((cells) => cells.map(look));
  return moments[0].filter((_, index) => {
    const [first, last] = [pictures[0][index], pictures.at(-1)[index]];
    return first !== DARK && first === last && pictures.some((all) => all[index] !== first);
  });
}

/** A character that could be drawn is degraded only when no slot is free. */
function expectSlotsUsed({ module, degraded, state }, glass) {
  const { slots, hiding } = module.dialect;
  // A DM-D110 could also have one at 20, in place of the space.
  expect(slots.length).toBe(Math.min(glass.slots, 94));
  // A sign that was spelled out stays so until it is written again.
  const waits = ({ character }) =>
    dotsOf(character) && (/\p{L}/u.test(character) || !spelling(character));
  // A cursor may have erased a glyph's only cell.
  if (!degraded.some(waits) || (state.cursor.style === 'on' && glass.reading.litCursor)) return;
  // Where a slot is a letter's code, that letter takes it too.
  const hidden = slots.map((slot) => hiding?.code(slot));
  const taking = glass.cells.filter(
    ({ dots, character }) => dots ?? hidden.includes(character.charCodeAt(0)),
  );
  expect(new Set(taking.map(look)).size).toBeGreaterThanOrEqual(slots.length);
}

const UNITS = MODULES.flatMap((module) =>
  unitsOf(module).map((options) => [module.id, options, module]),
);

describe.each(UNITS)('%s %j', (id, options, module) => {
  const few = fewReadings(id);
  const configured = new Display(module, options).module;
  const calls = fc.array(anyCall(configured, { covers: true }), { minLength: 10, maxLength: 16 });

  test('any calls show what they ask for, in safe bytes, and again after a power cut', () =>
    check(
      fc.asyncProperty(anyReading(module), calls, async (reading, sequence) => {
        const rig = await Rig.start(module, options, [reading, ...few]);
        for (const step of sequence) await rig.run(step);
        rig.expectShown();
        for (const glass of rig.glasses) glass.powerCycle();
        await rig.run(['refresh']);
        rig.expectShown();
        rig.expectSafe();
      }),
      RUNS,
    ));

  test('each call uses the slots, lets no staying cell flicker, and is free to repeat', () =>
    check(
      fc.asyncProperty(anyReading(module), calls, async (reading, sequence) => {
        const rig = await Rig.start(module, options, [reading]);
        const [glass] = rig.glasses;
        for (const step of sequence) {
          const moments = [glass.cells];
          const { table } = rig.display.state;
          let scrolled = false;
          glass.onCommand = ([first]) => {
            moments.push(glass.cells);
            scrolled ||= first === 0x0a && !!configured.dialect.moves.lineFeed;
          };
          await rig.run(step);
          rig.expectShown();
          expectSlotsUsed(rig.display, glass);
          // If a table change repaints, a letter whose code differs in the two must jump once.
          // So must one whose page a refresh drops for a moment, to be sure of the national set.
          // A BA6x's katakana page brings its own national set, so there the same holds for ¥.
          const dropsSet = reading.sets === 'one' || (!!reading.sets && table === 'katakana');
          const dropped = dropsSet && step[0] === 'refresh';
          const repainted = reading.tableRepaints && (dropped || rig.display.state.table !== table);
          const excused = ({ character = '' }) =>
            scrolled || (repainted && /[^ -[\]-~]/.test(character));
          expect(flickering(moments).filter((cell) => !excused(cell))).toEqual([]);

          if (step[0] === 'refresh') continue;
          rig.wire.take();
          await rig.run(step);
          expect(rig.wire.take()).toEqual([]);
        }
      }),
      RUNS,
    ));

  const command = fc.oneof(
    ...['1F 28 45 03 00 01 49 4E', '02 05 42 30 03', '1B 23 30', '1B 3D 01', '1B 73 01']
      .concat(sheetOf(id).shapes)
      .map((shape) => anyBytes(shape).map((bytes) => String.fromCharCode(...bytes))),
  );
  const piece = fc.oneof(
    command,
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.string({ unit: fc.constantFrom(...'€ßЩ⅓£1←␛␟ĂģЂ'), maxLength: 5 }),
  );
  const text = fc.array(piece, { maxLength: 6, size: 'max' }).map((pieces) => pieces.join(''));
  const screens = fc.array(fc.array(text, { minLength: module.rows, maxLength: module.rows }), {
    minLength: 4,
    maxLength: 4,
  });

  test('text stays text: it stores nothing, prints nothing and changes no setting', () =>
    check(
      fc.asyncProperty(anyReading(module), screens, async (reading, sequence) => {
        const rig = await Rig.start(module, options, [reading]);
        for (const rows of sequence) {
          await settle(rig.display.show(rows));
          const { pictures } = seen(rig.display.state);
          rig.expectShown({ ...rig.intent.expected(), pictures });
          expect(rig.glasses[0].midCommand).toBe(false);
        }
        rig.expectSafe();
      }),
      RUNS,
    ));
});

test.each([
  { module: dmd110, options: {} },
  { module: escpos, options: { glyphs: true } },
  { module: cd5220, options: { glyphs: true } },
])(
  '$module.id: no glyph spells a storing command to a unit that starts to listen in it',
  ({ module, options }) => {
    const column = anyBytes('1B|1F|02|05|03|23|28|45|62|73|01');
    const glyph = fc
      .oneof(
        fc.array(column, { minLength: 5, maxLength: 5 }).map((columns) => columns.flat()),
        ...['02 05 42 30 03', '00 1F 28 45 00', '1B 73 01 1B 23'].map(anyBytes),
      )
      .map((columns) =>
        [6, 5, 4, 3, 2, 1, 0].map((bit) => columns.map((byte) => '.#'[(byte >> bit) & 1]).join('')),
      );
    const property = fc.asyncProperty(
      glyph,
      fc.constantFrom('#', 'b', '(E'),
      async (rows, text) => {
        const rig = await Rig.start(module, options, [{}]);
        await rig.run(['defineGlyph', '\uE000', rows]);
        await rig.run(['show', [`${text}\uE000`]]);
        rig.expectShown();
        expect(storingCommands(rig.wire.take())).toEqual([]);
      },
    );
    return check(property, 15);
  },
);
