import { describe, expect, test } from 'vitest';
import { m0420sd, m202md20cy, m66004, svc2004a } from '../../src/index.js';
import { hex } from '../strict/decoder.js';
import { TWELVE_BYTES, WORKED_GLYPHS } from '../strict/worked-examples.js';
import { countTo, expectBytes, expectInvalid, mirrorOf, oneDot } from './mirror.js';

const GLYPH = WORKED_GLYPHS.m202md20cy.rows;
const A = 0x41;

/** For each encoder: the datasheet's bytes followed by their arguments, then arguments to refuse. */
const DATASHEETS = {
  m202md20cy: {
    character: [{ 20: [0x20], FF: [0xff] }, [0x1f], [0x100]],
    brightness: [
      { '04 00': [0], '04 20': [20], '04 40': [40], '04 60': [60], '04 80': [80], '04 FF': [100] },
      [50],
      [120],
    ],
    backspace: [{ '08': [] }],
    tab: [{ '09': [] }],
    clear: [{ '0D': [] }],
    moveTo: [{ '10 00': [0], '10 13': [19], '10 14': [20], '10 27': [39] }, [40]],
    allOn: [{ '0F': [] }],
    blink: [
      { '0A 00 A8': [0, 40], '0A 27 81': [39, 1, true], '0A 14 05': [20, 5, false] },
      [40, 1],
      [39, 2],
      [0, 41],
      [0, -1],
      [0, 1, 'on'],
    ],
    scroll: [
      {
        '0B 00 00 "Hi" 02': ['Hi'],
        '0B 00 01 "A" 02': ['A', { row: 1, direction: 'left', interval: 100 }],
        '0B 00 7F "A" 02': ['A', { interval: 12_700 }],
        '0B 00 00 "A" 01 02 03 C0 01 7F 02': [
          ['A', { pause: 200 }, { clear: true }, 0xc0, { pause: 12_700 }],
        ],
        [`0B 00 00 "${'x'.repeat(59)}" 02`]: ['x'.repeat(59)],
        [`0B 00 00 "${'x'.repeat(60)}"`]: ['x'.repeat(60)],
      },
      ['x'.repeat(61)],
      [['x'.repeat(59), { pause: 100 }]],
      ['A\u0002B'],
      ['é'],
      [[0x1f]],
      [[{ pause: 12_800 }]],
      [[{ pause: 150 }]],
      [[{ wait: 100 }]],
      [[null]],
      ['A', { interval: 0 }],
      ['A', { interval: 12_800 }],
      ['A', { row: 2 }],
      ['A', { direction: 'up' }],
      ['A', { speed: 1 }],
    ],
    cursor: [{ '17 FF': ['on'], '17 88': ['blink'], '17 00': ['off'] }, ['block']],
    cyrillicFont: [{ '1B': [] }],
    katakanaFont: [{ '1C': [] }],
    europeanFont: [{ '1D': [] }],
    reset: [{ '1F': [] }],
    period: [{ '1E 2E 41': [A] }, [0x19], [0x100]],
    comma: [{ '1E 2C 41': [A] }, [0x19], [0x100]],
    periodAndComma: [{ '1E 3B 41': [A] }, [0x19], [0x100]],
    defineGlyph: [{ '18 0F FC 21 E8 42 00': [15, GLYPH] }, [16, GLYPH]],
    showGlyph: [{ '19 00': [0], '19 0F': [15] }, [16]],
    bars: [
      { '12 00 00 00': [[]], '12 81 01 08': [[19, 0, 7, 8, 0]], '12 FF FF 0F': [countTo(20)] },
      [[20]],
      [[-1]],
    ],
    triangles: [{ '13 00 00 00': [[]], '13 02 80 01': [[1, 15, 16]] }, [[20]], [[0.5]]],
  },
  m0420sd: {
    character: [{ '00': [0], FF: [0xff] }, [0x100]],
    backspace: [{ '08': [] }],
    tab: [{ '09': [] }],
    lineFeed: [{ '0A': [] }],
    home: [{ '0C': [] }],
    carriageReturn: [{ '0D': [] }],
    clear: [{ '0E': [] }],
    writeMode: [{ 11: ['normal'], 12: ['overwrite'], 13: ['scroll'] }, ['wrap']],
    cursor: [{ 14: ['off'], 15: ['blink'] }, ['on']],
    cursorOff: [{ 14: [], 16: [6], 17: [7] }, [5]],
    europeanFont: [{ 18: [] }],
    katakanaFont: [{ 19: [] }],
    defineGlyph: [
      { '1B 43 FF 3E 04 07 E1 03': [0xff, WORKED_GLYPHS.m0420sd.rows] },
      [0x100, GLYPH],
    ],
    moveTo: [{ '1B 48 00': [0], '1B 48 14': [20], '1B 48 2A': [42], '1B 48 4F': [79] }, [80]],
    // Any value in a quarter of the range would do.
    brightness: [
      { '1B 4C 3F': [25], '1B 4C 7F': [50], '1B 4C BF': [75], '1B 4C FF': [100] },
      [0],
      [60],
    ],
    blinkPeriod: [
      { '1B 54 01': [30], '1B 54 14': [600], '1B 54 FF': [7650], '1B 54 00': [7680] },
      [0],
      [100],
      [7710],
    ],
    reset: [{ '1B 49': [] }],
  },
  svc2004a: {
    character: [{ '00': [0], FF: [0xff] }, [0x100]],
    defineGlyph: [{ '03 FF 32 38 8E 24 C0': [0xff, WORKED_GLYPHS.svc2004a.rows] }, [0x100, GLYPH]],
    brightness: [{ '04 20': [20], '04 40': [40], '04 60': [60], '04 FF': [100] }, [0], [80]],
    backspace: [{ '08': [] }],
    tab: [{ '09': [] }],
    lineFeed: [{ '0A': [] }],
    carriageReturn: [{ '0D': [] }],
    // The datasheet's 30 for cell 42 is a misprint.
    moveTo: [{ '10 00': [0], '10 2A': [42], '10 3C': [60], '10 4F': [79] }, [80]],
    writeMode: [{ 11: ['normal'], 12: ['scroll'] }, ['overwrite']],
    cursor: [{ 13: ['on'], 14: ['off'], 15: ['blink'] }, ['block']],
    europeanFont: [{ 18: [] }],
    katakanaFont: [{ 19: [] }],
    reset: [{ '1F': [] }],
  },
  m66004: {
    character: [
      { 20: [0x20], '7F': [0x7f], 90: [0x90], DF: [0xdf] },
      [0x1f],
      [0x80],
      [0x8f],
      [0xe0],
    ],
    showGlyph: [{ 90: [0], '9F': [15] }, [16]],
    digitLength: [{ '00': [9], '03': [12], '07': [16] }, [8], [17]],
    dimmer: [
      { '08': [1], '09': [2], '0A': [4], '0B': [6], '0C': [8], '0D': [10], '0E': [12], '0F': [14] },
      [0],
      [3],
      [16],
    ],
    scanPeriod: [{ F6: [128], F7: [256] }, [64]],
    moveTo: [{ E0: [0], E8: [8], EF: [15] }, [16]],
    autoIncrement: [{ F4: [false], F5: [true] }, [1]],
    cursorOn: [{ 10: [0], 18: [8], '1F': [15] }, [16]],
    cursorOff: [{ 80: [0], 88: [8], '8F': [15] }, [16]],
    lamps: [{ F0: ['all-off'], F1: ['normal'], F3: ['all-on'] }, ['on']],
    defineGlyph: [{ 'FC 0F FE 90 90 90 80': [15, GLYPH] }, [16, GLYPH]],
    ports: [
      { F8: [false, false], F9: [true, false], FA: [false, true], FB: [true, true] },
      [true],
      [true, 1],
    ],
  },
};

const NONSENSE = [undefined, null, NaN, Infinity, -1, 0.5, {}, Symbol('x'), 1n];

const BAD_GLYPHS = [
  GLYPH.slice(1),
  [...GLYPH, '.....'],
  GLYPH.with(3, '####'),
  GLYPH.with(3, '0101x'),
  Array(7),
  GLYPH.join(''),
];

// The datasheets' tables of byte.bit for each dot, with the pattern's bytes numbered from 0.
const MSB_FIRST = `0.7 0.6 0.5 0.4 0.3  0.2 0.1 0.0 1.7 1.6  1.5 1.4 1.3 1.2 1.1  1.0 2.7 2.6 2.5 2.4
                   2.3 2.2 2.1 2.0 3.7  3.6 3.5 3.4 3.3 3.2  3.1 3.0 4.7 4.6 4.5`;
const LSB_FIRST = `0.0 0.1 0.2 0.3 0.4  0.5 0.6 0.7 1.0 1.1  1.2 1.3 1.4 1.5 1.6  1.7 2.0 2.1 2.2 2.3
                   2.4 2.5 2.6 2.7 3.0  3.1 3.2 3.3 3.4 3.5  3.6 3.7 4.0 4.1 4.2`;
const BY_COLUMN = `0.7 1.7 2.7 3.7 4.7  0.6 1.6 2.6 3.6 4.6  0.5 1.5 2.5 3.5 4.5  0.4 1.4 2.4 3.4 4.4
                   0.3 1.3 2.3 3.3 4.3  0.2 1.2 2.2 3.2 4.2  0.1 1.1 2.1 3.1 4.1`;

describe.each([
  {
    module: m202md20cy,
    define: '18 00',
    show: '19 00',
    bitMap: MSB_FIRST,
    spare: '00 00 00 00 1F',
  },
  { module: m0420sd, define: '1B 43 00', show: '00', bitMap: LSB_FIRST, spare: '00 00 00 00 F8' },
  { module: svc2004a, define: '03 00', show: '00', bitMap: MSB_FIRST, spare: '00 00 00 00 1F' },
  { module: m66004, define: 'FC 00', show: '90', bitMap: BY_COLUMN, spare: '01 01 01 01 01' },
])('$module.id', ({ module, define, show, bitMap, spare }) => {
  const { commands } = module;
  const datasheet = DATASHEETS[module.id];
  const shown = async (pattern) =>
    (await mirrorOf(module)(`${define} ${pattern} ${show}`)).cells[0].dots;

  test('has these commands and no others', () => {
    expect(Object.keys(commands).sort()).toEqual(Object.keys(datasheet).sort());
  });

  test.each(Object.keys(datasheet))('%s', (name) => {
    const [examples, ...refused] = datasheet[name];
    for (const [bytes, args] of Object.entries(examples))
      expectBytes(commands[name](...args), bytes);
    for (const args of refused) expectInvalid(() => commands[name](...args));

    const [, ...rest] = Object.values(examples)[0];
    for (const first of commands[name].length > 0 ? NONSENSE : []) {
      expectInvalid(() => commands[name](first, ...rest));
    }
  });

  test("the datasheet's glyph, there and back", async () => {
    const { rows, pattern } = WORKED_GLYPHS[module.id];
    expectBytes(commands.defineGlyph(0, rows), `${define} ${pattern}`);
    expect(await shown(pattern)).toBe(rows.join(''));
  });

  test('each dot has the bit that the datasheet gives it', async () => {
    const places = bitMap.split(/\s+/).map((place) => place.split('.').map(Number));
    expect(places).toHaveLength(35);
    for (const [dot, [byte, bit]] of places.entries()) {
      const pattern = hex([0, 0, 0, 0, 0].with(byte, 1 << bit));
      expectBytes(commands.defineGlyph(0, oneDot(dot)), `${define} ${pattern}`);
      expect(await shown(pattern)).toBe(oneDot(dot).join(''));
    }
  });

  test('the spare bits light nothing', async () => {
    expect(await shown(spare)).not.toContain('#');
  });

  test('a glyph must be seven rows of five dots', () => {
    for (const glyph of [...BAD_GLYPHS, ...NONSENSE])
      expectInvalid(() => commands.defineGlyph(0, glyph));
  });
});

test("the M66004's twelve bytes", () => {
  const { autoIncrement, moveTo, character } = m66004.commands;
  const letters = (text) => [...text].map((letter) => character(letter.charCodeAt(0)));
  const sequence = [
    autoIncrement(true),
    moveTo(13),
    ...letters('AAAAA'),
    autoIncrement(false),
    moveTo(7),
    ...letters('ABC'),
  ];
  expect(sequence.map(hex).join(' ')).toBe(TWELVE_BYTES);
});

test('each module has the size and the factory line settings of its datasheet', () => {
  const line = (baudRate, parity) => ({ baudRate, parity, dataBits: 8, stopBits: 1 });
  const hid = { vendorId: 0x1008, productId: 0x1011 };
  expect(m202md20cy).toMatchObject({
    rows: 2,
    columns: 20,
    wiring: { serial: line(9600, 'none'), hid },
  });
  expect(m0420sd).toMatchObject({ rows: 4, columns: 20, wiring: { serial: line(19200, 'even') } });
  expect(svc2004a).toMatchObject({ rows: 4, columns: 20, wiring: { serial: line(1200, 'none') } });
  expect(m66004).toMatchObject({ rows: 1, columns: 16, wiring: { spi: true } });
});
