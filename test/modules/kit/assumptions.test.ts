// A true definition must give a true screen: the kit assumes nothing that it was not told.

import { describe, expect, test } from 'vitest';
import { Display, escpos, models } from '../../../src/index.js';
import { checkMoves } from '../../../src/modules/core/check-moves.js';
import { choice, command, glyph, glyphRows, number } from '../../../src/modules/kit/index.js';
import { dotsOf } from '../../../src/text/font/font.js';
import { wire } from '../../strict/notation.js';
import { expectBytes, expectInvalid, L, oneDot } from '../mirror.js';
import { recorded } from '../recorded.js';
import { small } from './small.js';

const columns = glyph((column, row) => 8 * column + row);
const reset = command([0x1f], 'reset');

describe('the power-on state is not taken for the one that the library needs', () => {
  const draw = command([0x03, number('code', 0x31, 0x31), columns], 'defineGlyph');
  const useGlyphs = command([0x04, choice('on', [false, 0], [true, 1])], 'mode');
  const writeMode = command([choice('mode', ['vertical', 0x12], ['overwrite', 0x11])], 'mode');

  test('glyphs that start off are turned on', async () => {
    const module = small({ reset, draw, useGlyphs }, { registers: { useGlyphs: false } });
    const { display, connect } = recorded(module);
    expect(await connect()).toContain('1F 04 01');
    await display.show('2.8€');
    expect(display.state.lines[0]).toBe('2.8€');
  });

  test.each([
    [0, 1],
    ['off', 'on'],
  ])('glyphs that start as %s are turned on too', async (off, on) => {
    const useGlyphs = command([0x04, choice('on', [off, 0], [on, 1])], 'mode');
    const module = small({ reset, draw, useGlyphs }, { registers: { useGlyphs: off } });
    const { display, connect } = recorded(module);
    expect(await connect()).toContain('1F 04 01');
    await display.show('2.8€');
    // With glyphs off again, the glyph's code is the digit 1.
    await display.send(wire('04 00 01 04 31'));
    await display.refresh();
    expect(display.state.lines).toEqual(['2.8€', '1   ']);
    expect(display.state.registers.useGlyphs).toBe(off);
  });

  test('a need that nothing selects is refused', () => {
    const rest = { registers: { useGlyphs: false }, needs: { useGlyphs: true } };
    const problem = 'it needs useGlyphs to be true, and nothing selects that';
    expect(() => small({ draw }, rest)).toThrow(problem);
    expect(() => small({ draw, useGlyphs }, { ...rest, safe: ['moveTo', 'draw'] })).toThrow(
      problem,
    );
  });

  test('a screen that raw bytes made dark is lit again, even by an unsafe command', async () => {
    const lamps = { on: command([0x06], 'displayOn'), off: command([0x07], 'displayOff') };
    const { display, connect } = recorded(small(lamps, { safe: ['moveTo'] }));
    expect(await connect()).not.toContain('06');
    await display.send(lamps.off());
    await display.show('a');
    expect(display.state.lamps).toBe('normal');
  });

  test('glyphs that no safe command turns on are not used', async () => {
    const rest = { registers: { useGlyphs: false }, safe: ['moveTo', 'draw'] };
    const display = new Display(small({ draw, useGlyphs }, rest));
    await display.show('€');
    expect([display.features.glyphSlots, display.state.lines[0]]).toEqual([0, 'EUR ']);
  });

  test('scrolling is turned off, and a raw reset turns it on again until the next screen', async () => {
    const module = small({ reset, writeMode }, { registers: { writeMode: 'vertical' } });
    const { display, connect } = recorded(module);
    expect(await connect()).toContain('1F 11');
    await display.show(['abcd', 'efgh']);
    expect(display.state.lines).toEqual(['abcd', 'efgh']);
    await display.send(wire('1F'));
    expect(display.state.registers.writeMode).toBe('vertical');
    await display.show(['abcd', 'efgh']);
    expect(display.state.lines).toEqual(['abcd', 'efgh']);
  });

  test('a cell that would scroll whatever is sent stays blank, and is reported', async () => {
    const display = new Display(small({}, { registers: { writeMode: 'vertical' } }));
    await display.show(['abcd', 'efgh']);
    await display.refresh();
    expect(display.state.lines).toEqual(['abcd', 'efg ']);
    expect(display.degraded).toEqual([{ character: 'h', shownAs: ' ', row: 1, column: 3 }]);
  });

  test('`needs` selects any other mode', async () => {
    const saver = command([0x05, number('minutes', 0, 9)], 'mode');
    const module = small({ reset, saver }, { registers: { saver: 5 }, needs: { saver: 0 } });
    expect(await recorded(module).connect()).toContain('1F 05 00');
    expectInvalid(() => small({ saver }, { registers: { saver: 5 }, needs: { saver: 10 } }));
    expectInvalid(() => small({ saver }, { registers: { saver: 5 }, needs: { savre: 0 } }));
  });
});

describe("steps across a row's end", () => {
  const steps = { left: command([0x08], 'left'), right: command([0x09], 'right') };

  test.each([
    ['left from home', ['abcd\nefgh', 'abcd\nefgX'], '01 07 58', '08 58'],
    ['left from a row start', ['abcd', 'abcX'], '01 03 58', '08 58'],
  ])('%s needs stepsWrap', async (_, [first, second], without, withIt) => {
    const sent = [];
    for (const stepsWrap of [false, true]) {
      const { display, during } = recorded(small(steps, { rowEnd: 'wraps', stepsWrap }));
      await display.show(first);
      sent.push(await during(display.show(second)));
    }
    expect(sent).toEqual([without, withIt]);
  });

  test('right from the last column is not sent without it', async () => {
    const { display, during } = recorded(small(steps, { rowEnd: 'wraps' }));
    await display.show('abc');
    expect(await during(display.show('abc\ne'))).toBe('20 65');
  });
});

describe('16 glyphs among 224 codes', () => {
  const draw = command([0x03, number('code', 0x20, 0xff), columns], 'defineGlyph');
  const module = small({ draw }, { glyphCapacity: 16 });

  test('the library uses 16 codes that hide no character', async () => {
    const { display, during } = recorded(module);
    expect(display.features.glyphSlots).toBe(16);
    display.defineGlyph('⌞', L);
    expect(await during(display.show('⌞'))).toBe('03 FF 7F 40 40 40 40 FF');
  });

  test('a seventeenth pushes the oldest out of the mirror, and the next screen is right', async () => {
    const { display, during } = recorded(module);
    for (let code = 0x41; code <= 0x51; code++) await display.send(draw(code, oneDot(0)));
    await display.send(wire('"AB"'));
    expect(display.state.cells.slice(0, 2).map(({ dots }) => dots)).toEqual([
      dotsOf('A'),
      oneDot(0).join(''),
    ]);
    await display.show('BQ');
    expect(display.state.lines[0]).toBe('BQ  ');
    // No stray glyph is left that would force another reset.
    expect(await during(display.show('BQ!'))).toBe('21');
  });
});

test('a screen lights a display that raw bytes made dark, and a repaint does not', async () => {
  const power = { on: command([0x0e], 'displayOn'), off: command([0x0f], 'displayOff') };
  const { display, during } = recorded(small(power));
  await display.send(wire('0F'));
  expect(await during(display.refresh())).not.toContain('0E');
  expect(display.state.lamps).toBe('all-off');
  expect(await during(display.show('a'))).toContain('0E');
  expect(display.state.lamps).toBe('normal');
});

describe('several cursor commands', () => {
  const underline = command([0x1b, choice('style', ['on', 1], ['off', 2])], 'cursor');
  const block = command([0x1b, choice('style', ['blink', 3], ['off', 4])], 'cursor');

  test('each is sent for its style, after the other is turned off', async () => {
    const { display, during } = recorded(small({ underline, block }));
    const sent = [];
    for (const style of ['blink', 'on', 'off']) {
      sent.push(`${await during(display.setCursor({ style }))} ${display.state.cursor.style}`);
    }
    expect(sent).toEqual(['1B 02 1B 03 blink', '1B 04 1B 01 on', '1B 04 1B 02 off']);
  });

  test('turning one off leaves the other showing', async () => {
    const display = new Display(small({ underline, block }));
    await display.send(wire('1B 03 1B 02'));
    expect(display.state.cursor.style).toBe('blink');
  });

  test('one that adds no style is not sent', async () => {
    const again = command([0x1b, choice('style', ['on', 5], ['off', 6])], 'cursor');
    const { display, during } = recorded(small({ underline, again }));
    expect(await during(display.setCursor({ style: 'on' }))).toBe('1B 01');
  });
});

test.each([
  [{ leftBit: 4, rightBit: 0 }, '10 10 10 10 10 10 1F'],
  [{ leftBit: 3, rightBit: 7, length: 8 }, '08 08 08 08 08 08 F8 00'],
])('glyphRows(%j) sends and reads one byte for each row', async (layout, rows) => {
  const module = small({
    draw: command([0x03, number('code', 0xf0, 0xf0), glyphRows(layout)], 'defineGlyph'),
  });
  expectBytes(module.commands.draw(0xf0, L), `03 F0 ${rows}`);
  const display = new Display(module);
  await display.send(wire(`03 F0 ${rows} F0`));
  expect(display.state.cells[0].dots).toBe(L.join(''));
  expectInvalid(() => glyphRows({ ...layout, rightBit: 5 }));
});

test('where 00 shows a glyph, connecting sends zeros and a repaint does not', async () => {
  const draw = command([0x1b, number('code', 0, 0), columns], 'defineGlyph');
  const { display, connect, during } = recorded(small({ draw }));
  expect(await connect()).toMatch(/^00 00 00 00 00 00 01/);
  expect(await during(display.refresh())).toMatch(/^01 /);
});

test('with a pulse for each command, the bytes after a move are its characters', async () => {
  const moveTo = command([number('cell', 0, 7, (cell) => [0x40 + cell])], 'move');
  const module = small({ moveTo }, { spi: true, spiFormat: { selectPerCommand: true } });
  const { display, pulsesDuring } = recorded(module);
  expect(await pulsesDuring(display.show('AB\nC'))).toEqual(['40 41 42', '44 43']);
  expect(await pulsesDuring(display.show('AB\nCD'))).toEqual(['45 44']);
  expect([display.state.lines, module.wiring.serial]).toEqual([['AB  ', 'CD  '], undefined]);
});

test('where a definition replaces the whole set, each one holds the glyphs that stay', async () => {
  const draw = command([0x03, number('code', 0xf0, 0xf3), columns], 'defineGlyph');
  const sets = [];
  const dialect = ({ define }) => ({
    defineAll(glyphs) {
      sets.push([...glyphs.values()]);
      return [...glyphs].flatMap(([slot, dots]) => define(slot, dots));
    },
  });
  const display = new Display(small({ draw }, { dialect }));
  for (const text of ['жщ', 'жщ!', 'жщю']) await display.show(text);
  expect(sets).toEqual(['жщ', 'жщю'].map((text) => Array.from(text, (each) => dotsOf(each))));
});

describe('a module whose moves do not reach its cells', () => {
  test.each([
    { ...escpos, rows: 4, columns: 30 },
    { ...models.m0420sd, rows: 5 },
    { ...models.m66004, columns: 17 },
    {
      ...escpos,
      dialect: { ...escpos.dialect, moves: { ...escpos.dialect.moves, to: () => [0x0b] } },
    },
  ])('is refused: $id as $columns x $rows', (module) => {
    expectInvalid(() => checkMoves(module));
    expect(() => checkMoves(module)).toThrow(/cannot move to cell \d+/);
  });

  test('is not confused with a smaller copy, or with a move that waits for its character', () => {
    const writeAt = command(
      [0x02, number('cell', 0, 7), number('code', 0, 255)],
      (memory, cell, code) => {
        memory.cells[cell] = { code, table: 0 };
      },
    );
    const dialect = () => ({ moves: { to: (cell) => [0x02, cell], after: () => undefined } });
    const sound = [
      ...Object.values(models),
      { ...escpos, rows: 1 },
      small({ writeAt }, { dialect }),
    ];
    for (const module of sound) expect(() => checkMoves(module), module.id).not.toThrow();
  });
});

test('a copy of a model with too many cells is refused when it has options too', () => {
  expectInvalid(() => new Display({ ...escpos, rows: 4, columns: 30 }, { glyphs: true }));
});
