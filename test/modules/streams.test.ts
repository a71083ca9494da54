import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Display, m0420sd, m202md20cy, m66004, pictureAt, svc2004a } from '../../src/index.js';
import { Emulator } from '../../src/modules/emulator.js';
import { hex } from '../strict/decoder.js';
import { readings, strictDecoder } from '../strict/index.js';
import { wire } from '../strict/notation.js';

const SEED = 20_251_220;

const between = (min, max) => fc.integer({ min, max });
const byte = between(0, 0xff);
const control = between(0, 0x1f);
const letters = fc.array(between(0x20, 0x7e), { minLength: 1, maxLength: 25, size: 'max' });
const pattern = fc.array(byte, { minLength: 5, maxLength: 5 });
const command = (start, ...rest) =>
  fc.tuple(...rest).map((values) => [...wire(start), ...values.flat()]);

/** Likely commands, which random bytes would seldom hit. Some are malformed. */
const COMMANDS = {
  m202md20cy: [
    command('04', fc.constantFrom(0, 0x20, 0x40, 0x60, 0x80, 0xff)),
    command('10', between(0, 41)),
    command('0A', between(0, 41), fc.oneof(between(0, 20), between(0x80, 0x94))),
    command('0B', between(0, 1), between(0, 3), letters, fc.constantFrom([2], [1, 2, 3, 2], [])),
    command('', between(0x12, 0x13), byte, byte, between(0, 0x10)),
    command('17', fc.constantFrom(0, 0x88, 0xff)),
    command('18', between(0, 2), pattern),
    command('19', between(0, 2)),
    command('1E', fc.constantFrom(0x2e, 0x2c, 0x3b), byte),
  ],
  m0420sd: [
    command('1B 43', fc.oneof(between(0, 3), byte), pattern),
    command('1B 48', fc.oneof(between(0, 81), between(75, 79))),
    command('1B', fc.constantFrom(0x4c, 0x54), byte),
    command('1B', between(0x48, 0x4a)),
  ],
  svc2004a: [
    command('03', fc.oneof(between(0, 2), byte), pattern),
    command('04', byte),
    command('10', fc.oneof(between(0, 81), between(75, 79))),
    fc.constantFrom([0x18, 0x1d], [0x19, 0x1e]),
  ],
  m66004: [
    command('FC', between(0, 2), pattern),
    command('', between(0x90, 0x92)),
    command('', between(0xe0, 0xfb)),
  ],
};

/** The reading of each datasheet that its emulator follows, where it is not the first. */
const FOLLOWED = { m66004: { powerOn: 'blank' } };

/** Every value that `root` holds, however deep. */
function weight(root) {
  if (typeof root === 'string') return root.length;
  if (typeof root !== 'object' || root === null) return 1;
  const parts = root instanceof Map || root instanceof Set ? [...root] : Object.values(root);
  return parts.reduce((sum, part) => sum + weight(part), 1);
}

const timeless = (state) => ({
  ...state,
  scroll: state.scroll && { ...state.scroll, startedAt: 0 },
});

describe.each([m202md20cy, m0420sd, svc2004a, m66004])('$id', (module) => {
  const piece = fc.oneof(
    letters,
    command('', byte),
    command('', control),
    command('', control),
    ...COMMANDS[module.id],
  );
  const pieces = fc.array(piece, { maxLength: 40, size: 'max' });
  const stream = fc.oneof(
    pieces.map((all) => Uint8Array.from(all.flat())),
    fc.uint8Array({ maxLength: 300, size: 'max' }),
  );

  test('any bytes in any pieces give the state that they give in one', async () => {
    const sizes = fc.array(between(1, 12), { minLength: 1 });
    const property = fc.asyncProperty(stream, sizes, async (bytes, sizes) => {
      const [whole, cut] = [new Display(module), new Display(module)];
      const sent = [];
      cut.addEventListener('send', ({ detail }) => sent.push(...detail.bytes));
      await whole.send(bytes);
      for (let start = 0, turn = 0; start < bytes.length; turn++) {
        await cut.send(bytes.subarray(start, (start += sizes[turn % sizes.length])));
      }
      expect(timeless(cut.state)).toEqual(timeless(whole.state));
      expect(hex(sent)).toBe(hex(bytes));
    });
    await fc.assert(property, { seed: SEED, numRuns: 100 });
  });

  test('any bytes leave a well-formed state and picture', async () => {
    const { rows, columns } = module;
    const property = fc.asyncProperty(stream, fc.nat(), async (bytes, time) => {
      const display = new Display(module);
      await display.send(bytes);
      const { lines, cursor, brightness } = display.state;
      const { cells, until } = pictureAt(display.state, time);
      expect(lines.map((line) => line.length)).toEqual(Array(rows).fill(columns));
      expect(cells.filter((cell) => /^[#.]{35}$/.test(cell.dots))).toHaveLength(rows * columns);
      expect(lines[cursor.row][cursor.column]).toBeDefined();
      expect(brightness >= 0 && brightness <= 1).toBe(true);
      expect(until).toBeGreaterThan(time);
    });
    await fc.assert(property, { seed: SEED, numRuns: 200 });
  });

  test('the emulator holds no more after many bytes than a module has room for', () => {
    // Cells, 16 glyphs, a scroll and a half-read command come to less than this.
    const ROOM = 1500;
    const emulator = new Emulator(module.decoder);
    const floods = Array.from({ length: 0x20 }, (_, first) =>
      new Uint8Array(2 * ROOM).fill(0x41).fill(first, 0, 1),
    );
    let fed = 0;
    for (const bytes of [...floods, ...fc.sample(stream, { seed: SEED, numRuns: 1000 })]) {
      for (const { bytes: piece } of emulator.feed(bytes, fed)) fed += piece.length;
      expect(weight(emulator)).toBeLessThan(ROOM);
      // A glyph on the command that defines glyphs would leave most commands out of reach.
      emulator.memory.glyphs.delete(module.dialect.lockingCode);
    }
    expect(fed).toBeGreaterThan(100 * ROOM);
  });

  test('the emulator agrees with the strict decoder on any safe commands', async () => {
    const reading = { ...readings(module.id)[0], ...FOLLOWED[module.id] };
    const start = module.id === 'm66004' ? [0xf1] : [];
    const decode = (bytes) => strictDecoder(module.id, reading).feed(bytes);
    const property = fc.asyncProperty(pieces, async (pieces) => {
      const bytes = pieces.reduce((safe, piece) => {
        const { violations, midCommand } = decode([...safe, ...piece]);
        return violations.length > 0 || midCommand ? safe : [...safe, ...piece];
      }, start);
      const strict = decode(bytes);
      const display = new Display(module);
      await display.send(Uint8Array.from(bytes));
      const { cells, brightness, bars, triangles, cursor, lamps, scroll } = display.state;
      const override = lamps === 'normal' ? scroll && 'scroll' : lamps;
      expect({ cells, brightness, bars, triangles, override }).toMatchObject({
        cells: strict.cells,
        brightness: strict.brightness,
        bars: strict.bars,
        triangles: strict.triangles,
        override: strict.override,
      });
      if (cursor.shape !== 'segment') expect(cursor).toMatchObject(strict.cursor);
    });
    await fc.assert(property, { seed: SEED, numRuns: 200 });
  });
});
