// Every role that the kit accepts is honoured in the bytes, and not only in the mirror.

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Display } from '../../../src/index.js';
import {
  choice,
  columnBits,
  command,
  decimalCell,
  glyph,
  number,
} from '../../../src/modules/kit/index.js';
import { hex } from '../../strict/decoder.js';
import { wire } from '../../strict/notation.js';
import { pass, settle, Wire } from '../../support/wire.js';
import { expectBytes, expectInvalid, L, mirrorOf, position, where } from '../mirror.js';
import { recorded } from '../recorded.js';
import { small } from './small.js';

const PULSED = { spi: true, spiFormat: { selectPerCommand: true } };
const columns = glyph((column, row) => 8 * column + row);

describe("'character'", () => {
  const moveTo = command([0xf8, number('cell', 0, 7, (cell) => [0x80 + cell])], 'move');
  const data = command([0xfa, number('code', 0, 0xff)], 'character');

  test('gives each character a pulse of its own, in an update, a reset and a refresh', async () => {
    const { display, transport, pulsesDuring } = recorded(small({ moveTo, data }, PULSED));
    expect(await pulsesDuring(display.show('Hi'))).toEqual(['F8 80', 'FA 48', 'FA 69']);
    expect(await pulsesDuring(display.show('Hi!'))).toEqual(['FA 21']);
    const all = await pulsesDuring(display.connect(transport).then(() => display.refresh()));
    expect(all.slice(0, 3)).toEqual(['F8 80', 'FA 20', 'FA 20']);
    expect(all.filter((pulse) => !/^F[8A] ..$/.test(pulse))).toEqual([]);
  });

  test('lets one `send` hold several commands, each of which gets its pulse', async () => {
    const { display, pulsesDuring } = recorded(small({ moveTo, data }, PULSED));
    const pulses = await pulsesDuring(display.send(wire('F8 84 FA 48 FA 69')));
    expect([pulses, display.state.lines[1]]).toEqual([['F8 84', 'FA 48', 'FA 69'], 'Hi  ']);
  });

  test('is what the encoder `character` sends', () => {
    expectBytes(small({ moveTo, data }, PULSED).commands.character(0x48), 'FA 48');
  });

  test('keeps the mirror from taking the bytes after a move for text', async () => {
    const { lines } = await mirrorOf(small({ moveTo, data }, PULSED))('F8 80 48 69');
    expect(lines).toEqual(['    ', '    ']);
  });

  test('lets the cursor be placed', async () => {
    const cursor = command([0xf8, choice('style', ['off', 0x0c], ['on', 0x0e])], 'cursor');
    const { display, pulsesDuring } = recorded(small({ moveTo, data, cursor }, PULSED));
    const placed = display.setCursor({ row: 1, column: 2, style: 'on' });
    expect(await pulsesDuring(placed)).toEqual(['F8 86', 'F8 0E']);
  });

  test('is honoured on a serial line, even for a letter that would start a command', async () => {
    const { display, during } = recorded(small({ data, beep: command([0x48, 0x00]) }));
    expect(await during(display.show('Hi'))).toBe('FA 48 FA 69');
    expect(display.state.lines[0]).toBe('Hi  ');
  });

  test('is used only for the codes that it takes', async () => {
    const draw = command([0x03, number('code', 1, 1), columns], 'defineGlyph');
    const showGlyph = command([0x19, number('code', 1, 1)], 'character');
    const { display, during } = recorded(small({ draw, showGlyph }));
    display.defineGlyph('⌞', L);
    expect(await during(display.show('a⌞'))).toBe('03 01 7F 40 40 40 40 61 19 01');
  });

  test.each([
    [{ data: command([0xfa, number('code', 0x20, 0x5a)], 'character') }, {}, '5B'],
    [{ data }, { safe: ['moveTo'] }, '20'],
  ])('is refused if a character would be left without a pulse', (commands, rest, code) => {
    const define = () => small({ moveTo, ...commands }, { ...PULSED, ...rest });
    expect(define).toThrow(`characters need a command such as data, and no safe one takes ${code}`);
  });
});

describe('where text shares a pulse with its move', () => {
  const moveTo = (size) => command([0x10, number('cell', 0, size - 1)], 'move');

  test('it follows no other command, however short', async () => {
    const roles = ['home', 'rowStart', 'left', 'right', 'down', 'clear', 'clearToRowEnd'];
    const shorter = roles.map((role, index) => [role, command([0xe0 + index], role)]);
    const module = small({ moveTo: moveTo(8), ...Object.fromEntries(shorter) }, PULSED);
    const { display, pulsesDuring } = recorded(module);
    expect(await pulsesDuring(display.show('a  d\nefgh'))).toEqual([
      '10 00 61 20 20 64',
      '10 04 65 66 67 68',
    ]);
    expect(await pulsesDuring(display.show('x'))).toEqual(['E5', '10 00 78']);
    expect(display.state.lines).toEqual(['x   ', '    ']);
  });

  test('no pulse is longer than a bridge can send', async () => {
    const module = small({ moveTo: moveTo(80) }, { ...PULSED, columns: 40, rowEnd: 'wraps' });
    const { display, transport, pulsesDuring } = recorded(module);
    const rows = ['a'.repeat(40), 'b'.repeat(40)];
    const pulses = await pulsesDuring(display.connect(transport).then(() => display.show(rows)));
    expect(Math.max(...pulses.map((pulse) => wire(pulse).length))).toBe(28);
    expect(display.state.lines).toEqual(rows);
  });
});

test.each([
  [
    'move',
    { moveTo: command([0x01, number('cell', 0, 7)], 'move', { pause: 30 }) },
    '\nb',
    '01 04',
    '62',
  ],
  [
    'character',
    { data: command([0xfa, number('code', 0x20, 0xff)], 'character', { pause: 30 }) },
    'ab',
    'FA 61',
    'FA 62',
  ],
  [
    'defineGlyph',
    { draw: command([0x03, number('code', 0xf0, 0xf0), columns], 'defineGlyph', { pause: 30 }) },
    '⌞',
    '03 F0 7F 40 40 40 40',
    'F0',
  ],
])("an update waits for the pause of a '%s'", async (_, commands, text, first, second) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [display, line] = [new Display(small(commands), { refreshInterval: 0 }), new Wire()];
  display.defineGlyph('⌞', L);
  await settle(display.connect(line));
  await pass(1000);
  line.take();
  await settle(display.show(text));
  expect(line.writes.map(({ bytes }) => hex(bytes))).toEqual([first, second]);
  expect(line.writes[1].time - line.writes[0].time).toBe(30);
  await settle(display.disconnect());
});

test("a 'deleteGlyph' that does not take a glyph's code is not used for it", async () => {
  const draw = command([0x03, number('code', 0x7c, 0x7c), columns], 'defineGlyph');
  const remove = command([0x04, number('code', 0x20, 0x21)], 'deleteGlyph');
  expect(await recorded(small({ draw, remove })).connect()).toContain('03 7C 00 00 7F 00 00');
});

test.each([
  ['wraps', ['ab  ', 'cd  '], 2, 6],
  ['scrolls', ['cd  ', '    '], 6, 2],
  ['stays', ['ab  ', 'cd  '], 6, 2],
  [undefined, ['ab  ', 'cd  '], 6, 2],
])("'down' and 'up' at the screen's edge: %s", async (screenEdge, lines, afterDown, afterUp) => {
  const steps = { down: command([0x0a], 'down'), up: command([0x0b], 'up') };
  // What text does at a row's end says nothing of these.
  for (const rowEnd of ['stays', 'wraps']) {
    const mirror = mirrorOf(small(steps, { screenEdge, rowEnd }));
    const down = await mirror('"ab" 01 04 "cd" 0A');
    expect([down.lines, position(down)]).toEqual([lines, afterDown]);
    expect(position(await mirror('"ab" 0B'))).toBe(afterUp);
  }
});

describe("'brightness'", () => {
  test('has levels that are no whole percentage', async () => {
    const dim = command(
      [0x02, choice('percent', [7, 3], [12.5, 0], [100 / 3, 1], [100, 2])],
      'brightness',
    );
    const { display, during } = recorded(small({ dim }));
    expect(await during(display.setBrightness(0.125))).toBe('02 00');
    expect(display.state.brightness).toBe(0.125);
    expect(await during(display.setBrightness(0.3))).toBe('02 01');
    expect(await during(display.setBrightness(0))).toBe('02 03');
  });

  test('sends the nearest level in place of one that only an unsafe command has', async () => {
    const dim = command([0x02, choice('percent', [50, 0], [100, 1])], 'brightness');
    const fine = command([0x03, number('percent', 0, 100)], 'brightness');
    const { display, during } = recorded(small({ dim, fine }, { safe: ['moveTo', 'dim'] }));
    await display.send(fine(40));
    expect(await during(display.refresh())).toContain('02 00');
  });
});

describe('decimalCell', () => {
  const size = { rows: 2, columns: 20 };
  const module = small({ moveTo: command([0x1b, 0x5b, decimalCell(size), 0x48], 'move') }, size);

  test('sends the row and the column from 1', () => {
    expectBytes(module.commands.moveTo(32), '1B "[2;13H"');
    expectBytes(module.commands.moveTo(0), '1B "[1;1H"');
    expectInvalid(() => module.commands.moveTo(40));
  });

  test.each([
    ['[2;13H', 32],
    ['[2;1H', 20],
    ['[3;1H', 0],
    ['[2;13f', 0],
  ])('the mirror reads ESC %s as cell %d, and prints none of it', async (sequence, cell) => {
    const state = await mirrorOf(module)(`1B "${sequence}"`);
    expect([position(state), state.lines.join('').trim()]).toEqual([cell, '']);
  });
});

describe("'triangles' and 'bars'", () => {
  const on = choice('on', [true, 1], [false, 0]);
  const column = number('column', 0, 3, (index) => [index + 1]);

  test.each([
    ['a list', [columnBits(4, (index) => 7 - index)], '1F 50', '1F 40'],
    ['on and a column', [on, column], '1F 01 02 1F 01 04', '1F 00 04'],
    ['a column and on', [column, on], '1F 02 01 1F 04 01', '1F 04 00'],
  ])('a command that takes %s gives triangles, and no bars', async (_, parts, first, second) => {
    const { display, during } = recorded(small({ marks: command([0x1f, ...parts], 'triangles') }));
    expect(await during(display.setTriangles([1, 3]))).toBe(first);
    expect(where(display.state.triangles)).toEqual([1, 3]);
    expect(await during(display.setTriangles([1]))).toBe(second);
    expect(display.state).toMatchObject({ triangles: [false, true, false, false], bars: [] });
    expect(display.features).toMatchObject({ triangles: true, bars: false });
    const { bars, annunciators, triangles } = display.module.glass;
    expect([bars, annunciators, triangles]).toEqual([undefined, undefined, true]);
  });

  test('bars are described in the same way', async () => {
    const { display, during } = recorded(small({ marks: command([0x1e, columnBits(4)], 'bars') }));
    expect(await during(display.setBars([0, 2]))).toBe('1E 05');
    expect(display.state).toMatchObject({ bars: [true, false, true, false], triangles: [] });
  });

  test.each([[[column]], [[columnBits(3)]], [[column, column]], [[]]])(
    'a command that cannot set every column is refused',
    (parts) => {
      const define = () => small({ marks: command([0x1f, ...parts], 'triangles') });
      expect(define).toThrow('marks must take a list of columns, or one column and true or false');
    },
  );
});

test('`instead` replaces what a role does to the mirror', async () => {
  const instead = (memory) => (memory.position = 7);
  const mirror = mirrorOf(small({ clear: command([0x0c], 'clear', { instead }) }));
  const state = await mirror('"ab" 0C');
  expect([state.lines[0], position(state)]).toEqual(['ab  ', 7]);
});
