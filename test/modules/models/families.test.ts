// The models that are made in several sizes. Every byte here is from their datasheets.

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { cu40026, Display, hd44780, m202sd, models } from '../../../src/index.js';
import { fewReadings } from '../../strict/index.js';
import { wire } from '../../strict/notation.js';
import { trimmed } from '../../support/intent.js';
import { Rig } from '../../support/rig.js';
import { settle } from '../../support/wire.js';
import { expectBytes, expectInvalid, L, mirrorOf, position } from '../mirror.js';
import { recorded } from '../recorded.js';

describe('sizes', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test.each([
    [hd44780, ['20x2', '16x2', '24x2', '40x2', '20x4']],
    [cu40026, ['40x2', '20x2', '20x4']],
    [m202sd, ['20x2', '40x2']],
  ])('each cell of each size is reached: %#', async (module, names) => {
    expect(module.sizes.map(({ rows, columns }) => `${columns}x${rows}`)).toEqual(names);
    expect(module).toMatchObject(module.sizes[0]);
    for (const size of module.sizes) {
      const rig = await Rig.start(module, size, fewReadings(module.id));
      const letters = (row) => Array.from({ length: size.columns }, (_, at) => 0x30 + row + at);
      const rows = Array.from({ length: size.rows }, (_, row) =>
        String.fromCharCode(...letters(row)),
      );
      await rig.run(['show', rows]);
      await rig.run(['write', 'é', { row: size.rows - 1, column: size.columns - 1 }]);
      await rig.run(['refresh']);
      expect(rig.display.module).toMatchObject({ ...size, sizes: module.sizes });
      rig.expectShown();
      rig.expectSafe();
    }
  });

  test('one of rows and columns selects the first size that has it', () => {
    expect(new Display(cu40026, { rows: 4 }).state).toMatchObject({ rows: 4, columns: 20 });
    expect(new Display(hd44780, { columns: 16 }).state).toMatchObject({ rows: 2, columns: 16 });
  });

  test('a later option keeps the size', () => {
    const narrow = hd44780.configure({ columns: 16 });
    expect(new Display(narrow, { dimming: 'noritake' }).state.columns).toBe(16);
  });

  test.each([
    [
      hd44780,
      { rows: 4, columns: 16 },
      'is not made with columns: 16 and rows: 4. Its sizes are 20x2, 16x2,',
    ],
    [m202sd, { rows: 1 }, 'The Futaba M202SD is not made with rows: 1. Its sizes are 20x2, 40x2'],
    [cu40026, { columns: '20' }, 'columns must be a finite number, not "20"'],
    [cu40026, { glyphs: 9 }, 'glyphs must be one of 8, 16'],
    [hd44780, { dimming: true }, 'dimming must be one of "standard", "noritake"'],
  ])('a wrong option is a clear error: %#', (module, options, message) => {
    expectInvalid(() => new Display(module, options));
    expect(() => new Display(module, options)).toThrow(message);
  });
});

test.each(Object.values(models))('$id takes an option that is undefined as absent', (module) => {
  const names = ['codePages', 'glyphs', 'digits', 'cyrillic', 'rows', 'columns', 'dimming', 'idle'];
  const options = Object.fromEntries(names.map((name) => [name, undefined]));
  expect(new Display(module, options).state).toEqual(new Display(module).state);
});

describe('hd44780', () => {
  const mirror = mirrorOf(hd44780);
  const text = (letters) => [...letters].map((letter) => `FA "${letter}"`).join(' ');

  test.each([
    ['F8 01', 'clear'],
    ['F8 02', 'home'],
    ['F8 06', 'entryMode', 'right'],
    ['F8 05', 'entryMode', 'scroll-right'],
    ['F8 08', 'displayOff'],
    ['F8 0E', 'cursor', 'on'],
    ['F8 0D', 'cursor', 'blink'],
    ['F8 14', 'step', 'right'],
    ['F8 18', 'shift', 'left'],
    ['F8 3B', 'functionSet', 25],
    ['F8 48', 'glyphAddress', 8],
    ['F8 D3', 'moveTo', 39],
    ['F8 94', 'moveToAny', 40],
    ['FA 00', 'character', 0],
  ])('%s is %s', (bytes, name, ...args) => expectBytes(hd44780.commands[name](...args), bytes));

  test('the rows of a 20x4 start at 00, 40, 14 and 54', () => {
    const { moveTo } = hd44780.configure({ rows: 4 }).commands;
    expect([0, 20, 40, 60].map((cell) => moveTo(cell)[1])).toEqual([0x80, 0xc0, 0x94, 0xd4]);
  });

  test('connecting starts with the function set, and lights the screen after the clear', async () => {
    expect(await recorded(hd44780).connect()).toMatch(/^F8 38 F8 06 F8 01 F8 0C /);
  });

  test('a glyph is nine pulses, and a move comes before its cell', async () => {
    const { display, pulsesDuring } = recorded(hd44780);
    await display.show('a');
    display.defineGlyph('⌞', L);
    expect(await pulsesDuring(display.show('a⌞'))).toEqual([
      ...['F8 40', ...Array(6).fill('FA 10'), 'FA 1F', 'FA 00'],
      ...['F8 81', 'FA 00'],
    ]);
  });

  test.each([
    [undefined, 'F8 3A F8 06'],
    ['noritake', 'F8 38 FA 02 F8 06'],
  ])('half brightness with dimming %s is %s', async (dimming, bytes) => {
    const { display, during } = recorded(hd44780, { dimming });
    expect(await during(display.setBrightness(0.5))).toBe(bytes);
    expect([display.state.brightness, ...trimmed(display.state)]).toEqual([0.5, '', '']);
  });

  test('text past the last column is hidden, until the picture shifts', async () => {
    const written = `F8 92 ${text('abcd')}`;
    expect(trimmed(await mirror(written))).toEqual(['ab'.padStart(20), '']);
    expect(trimmed(await mirror(`${written} F8 18 F8 18`))).toEqual(['abcd'.padStart(20), '']);
    expect(trimmed(await mirror(`${written} F8 18 F8 02`))).toEqual(['ab'.padStart(20), '']);
  });

  test('the end of the first line leads to the second, and each line shifts as a ring', async () => {
    expect(trimmed(await mirror(`F8 A7 ${text('ab')} F8 1C`))).toEqual(['a', ' b']);
  });

  test('in a scrolling entry mode the cursor stays, and the picture moves', async () => {
    const state = await mirror(`F8 85 F8 07 ${text('abc')}`);
    expect([trimmed(state)[0], position(state)]).toEqual(['  abc', 5]);
  });

  test('the codes 08 to 0F show the glyphs too', async () => {
    const { cells } = await mirror(`F8 48 ${'FA 10 '.repeat(6)} FA 1F F8 80 FA 09`);
    expect(cells[0].dots).toBe(L.join(''));
  });
});

describe('cu40026', () => {
  const mirror = mirrorOf(cu40026, { columns: 20 });

  test.each([
    [
      '1B 43 A0 84 10 02 00 01',
      'defineGlyph',
      0xa0,
      [...Array(4).fill('..#..'), '.....', '.....', '..#..'],
    ],
    ['1B 48 4F', 'moveTo', 79],
    ['1B 4C 80', 'brightness', 75],
    ['1B 54 14', 'blinkPeriod', 600],
    ['1B 54 00', 'blinkPeriod', 7680],
    ['1B 49', 'reset'],
    ['0F', 'clearRow'],
    ['13', 'writeMode', 'horizontal'],
    ['14', 'cursor', 'on'],
    ['16', 'cursor', 'off'],
    ['1A', 'euroSign'],
  ])('%s is %s', (bytes, name, ...args) => expectBytes(cu40026.commands[name](...args), bytes));

  test('a reset shows the cursor, so connecting hides it at once', async () => {
    expect((await mirror('1B 49')).cursor.style).toBe('on');
    expect(await recorded(cu40026).connect()).toContain('1B 49 16');
  });

  test('one screen takes letters from both tables, and needs no glyph for them', async () => {
    const { display, during } = recorded(cu40026);
    expect(await during(display.show('éЖ'))).toBe('E9 19 83');
  });

  test.each([
    ['AD 1A AD', '€€'],
    ['AD 1A AD 18', ''],
    ['1A 19 AD', 'ｭ'],
    ['08 "a"', 'a'],
    ['13 "a" 0A "b"', 'ab'],
    ['"ab" 0F "c"', '  c'],
  ])('%s shows "%s"', async (bytes, row) => expect(trimmed(await mirror(bytes))[0]).toBe(row));

  test('a glyph takes the function from a control code, until the next screen resets it', async () => {
    const { display, during } = recorded(cu40026);
    await display.send(wire('"a" 1B 43 0E 00 00 00 00 00 0E "b"'));
    expect(trimmed(display.state)[0]).toBe('a b');
    expect(await during(display.show('c'))).toContain('1B 49');
  });
});

describe('m202sd', () => {
  test.each([
    ['04 60', 'brightness', 60],
    ['10 27', 'moveTo', 39],
    ['17 88', 'cursor', 'blink'],
    ['0D', 'clear'],
    ['0F', 'allOn'],
    ['1F', 'reset'],
  ])('%s is %s', (bytes, name, ...args) => expectBytes(m202sd.commands[name](...args), bytes));

  test.each([
    ['10 27 "ab"', ['b', '']],
    ['10 27 "a" 04 FF "b"', ['b', '']],
    ['10 27 "a" 10 00 "b"', ['b', 'a'.padStart(20)]],
  ])('after the last cell, %s shows %j', async (bytes, lines) => {
    expect(trimmed(await mirrorOf(m202sd)(bytes))).toEqual(lines);
  });

  test('a refresh leaves the clear pending that raw bytes left', async () => {
    vi.useFakeTimers();
    const rig = await Rig.start(m202sd, {}, [{}]);
    await settle(rig.display.send(wire('10 27 "a"')));
    await rig.run(['refresh']);
    await settle(rig.display.send(wire('"b"')));
    vi.useRealTimers();
    expect([trimmed(rig.glasses[0]), trimmed(rig.display.state)]).toEqual([
      ['b', ''],
      ['b', ''],
    ]);
  });
});
