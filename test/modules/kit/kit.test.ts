import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Display } from '../../../src/index.js';
import { ba6xDefinition } from '../../../src/modules/families/ba6x/definition.js';
import { definition as cd5220 } from '../../../src/modules/models/cd5220/definition.js';
import { definition as dmd110 } from '../../../src/modules/models/dmd110/definition.js';
import { definition as escpos } from '../../../src/modules/models/escpos/definition.js';
import { futabaBoardDefinition } from '../../../src/modules/families/futaba-board/definition.js';
import {
  charset,
  choice,
  command,
  defineModule,
  glyph,
  number,
} from '../../../src/modules/kit/index.js';
import { definition as ld9000 } from '../../../src/modules/models/ld9000/definition.js';
import { matrixOrbitalDefinition } from '../../../src/modules/families/matrix-orbital/definition.js';
import { definition as cu40026 } from '../../../src/modules/models/cu40026/definition.js';
import { definition as hd44780 } from '../../../src/modules/models/hd44780/definition.js';
import { definition as m202sd } from '../../../src/modules/models/m202sd/definition.js';
import { definition as ncr597x } from '../../../src/modules/models/ncr597x/definition.js';
import { definition as surepos } from '../../../src/modules/models/surepos/definition.js';
import { dotsOf } from '../../../src/text/font/font.js';
import { hex } from '../../strict/decoder.js';
import { wire } from '../../strict/notation.js';
import { trimmed } from '../../support/intent.js';
import { check } from '../../support/property.js';
import { expectInvalid } from '../mirror.js';
import { small } from './small.js';

const FOUR_ROWS = { rows: 4, columns: 20 };
const WIDE = { rows: 2, columns: 40 };
const columns = glyph((column, row) => 8 * column + row);
const page = (name, number, runs = {}) => ({ name, number, characters: charset(runs) });
const selectPage = command([0x1b, number('page', 0, 1)], 'codePage');

/** What each screen costs, after the one before. */
async function bytesFor(module, ...screens) {
  const display = new Display(module);
  const sent = [];
  display.addEventListener('send', ({ detail }) => sent.push(hex(detail.bytes)));
  for (const screen of screens) await display.show(screen);
  return sent;
}

test.each([
  ['dmd110', dmd110],
  ['escpos', escpos({ codePages: 'bixolon', glyphs: 94 })],
  ['cd5220', cd5220({ codePages: 'partner', glyphs: true })],
  ['ld9000', ld9000({ codePages: 'ldx', glyphs: true })],
  ['ba66', ba6xDefinition({ id: 'ba66', name: '', rows: 4, productId: 0 }, { codePages: 'usb' })],
  ['surepos', surepos({ codePages: 'ibm' })],
  ['ncr597x', ncr597x],
  ['vk204', matrixOrbitalDefinition({ id: 'vk204', name: '', rows: 4 }, {})],
  ['md06inkm', futabaBoardDefinition({ id: 'md06inkm', name: '', columns: 8 })],
  ['hd44780', { ...hd44780(FOUR_ROWS, { dimming: 'noritake' }), name: '', ...FOUR_ROWS }],
  ['cu40026', { ...cu40026(FOUR_ROWS, { glyphs: 16 }), name: '', ...FOUR_ROWS }],
  ['m202sd', { ...m202sd(WIDE), name: '', ...WIDE }],
])("the package's definition of the %s passes the checks", (id, definition) => {
  expect(defineModule(definition).id).toBe(id);
});

test.each([
  [
    '0C is clear, and also starts home',
    { clear: command([0x0c], 'clear'), home: command([0x0c], 'home') },
  ],
  [
    '1B is escape, and also starts reset',
    { reset: command([0x1b, 0x40]), escape: command([0x1b]) },
  ],
  ['01 03 is moveTo, and also starts beep', { beep: command([0x01, 0x03, 0x00]) }],
  [
    'moveTo does not take 7, which is one of the 8 cells',
    { moveTo: command([1, number('cell', 0, 6)], 'move') },
  ],
  [
    'A cell of moveTo must be a number from 0 to 7, not 8',
    { moveTo: command([1, number('cell', 0, 8)], 'move') },
  ],
  ["it needs a safe command with the role 'move'", {}, { safe: [] }],
  ['A name in safe must be one of "moveTo"', {}, { safe: ['move'] }],
  [
    "the role 'clear' has 0 arguments, and clear takes 1",
    { clear: command([2, number('n', 0, 1)], 'clear') },
  ],
  ['The role of clear must be one of', { clear: command([2], 'wipe') }],
  ['A byte of clear must be a number from 0 to 255, not 256', { clear: command([256], 'clear') }],
  ['clear has no bytes', { clear: command([], 'clear') }],
  ['The command clear must be made by command()', { clear: [0x0c] }],
  [
    'two values of dim are both 01',
    { dim: command([2, choice('percent', [50, 1], [100, 1])], 'brightness') },
  ],
  [
    'the values of far differ in length',
    { far: command([2, number('n', 9, 10, (n) => [...`${n}`].map(Number))]) },
  ],
  ['dim does not take 100', { dim: command([2, number('level', 1, 4)], 'brightness') }],
  ['A style of cursor must be one of', { cursor: command([2, choice('on', [true, 1])], 'cursor') }],
  ['the mode wrap needs a value in registers', { wrap: command([2, number('n', 0, 1)], 'mode') }],
  ['41 starts beep, and is "A" in the page ascii', { beep: command([0x41, 0x42]) }],
  [
    '01 starts moveTo, and is also the code of a glyph',
    { draw: command([9, number('code', 0, 7), columns], 'defineGlyph') },
  ],
  ['may leave a command half sent', { beep: command([0x00, number('n', 1, 9)]) }],
  ["no safe command with the role 'codePage'", {}, { codePages: [page('a', 0), page('b', 1)] }],
  ['two pages have the same number', { selectPage }, { codePages: [page('a', 0), page('b', 0)] }],
  ['selectPage does not take 2', { selectPage }, { codePages: [page('a', 0), page('b', 2)] }],
  ['The length of a must be 256', {}, { codePages: [{ name: 'a', characters: 'abc' }] }],
  ['Unknown key "baudRate" in a module definition. The keys are id, name,', {}, { baudRate: 9600 }],
  ['rows must be a whole number', {}, { rows: undefined }],
])('a wrong definition is told: %s', (message, commands, rest = {}) => {
  expectInvalid(() => small(commands, rest));
  expect(() => small(commands, rest)).toThrow(message);
});

describe('the dialect', () => {
  test.each([
    ['unknown', ['61 62 63 64 01 04 65 66 67 68', '01 00 78']],
    ['continues', ['61 62 63 64 65 66 67 68', '01 00 78']],
    ['wraps', ['61 62 63 64 65 66 67 68', '78']],
    ['stays', ['61 62 63 64 01 04 65 66 67 68', '01 00 78']],
  ])('relies on no more than rowEnd: %s says', async (rowEnd, expected) => {
    expect(await bytesFor(small({}, { rowEnd }), 'abcd\nefgh', 'xbcd\nefgh')).toEqual(expected);
  });

  test('clears with a command only if that is safe and needs no pause', async () => {
    const clear = command([0x0c], 'clear');
    const slow = command([0x0c], 'clear', { pause: 2 });
    const modules = [
      small({ clear }),
      small({ clear: slow }),
      small({ clear }, { safe: ['moveTo'] }),
    ];
    const sent = await Promise.all(modules.map((module) => bytesFor(module, 'abc', '')));
    expect(sent.map(([, second]) => second)).toEqual(['0C', '01 00 20 20 20', '01 00 20 20 20']);
  });

  test('resets with spaces if it has nothing better', () => {
    const { dialect, decoder } = small();
    expect(hex(dialect.reset(decoder.powerOn()))).toBe('01 00 20 20 20 20 01 04 20 20 20 20');
  });

  test('gives back the letters that an earlier page may have hidden, if it has no reset', () => {
    const draw = command([0x03, number('code', 0x7c, 0x7c), columns], 'defineGlyph');
    const { dialect, decoder } = small({ draw, clear: command([0x0c], 'clear') });
    expect(hex(dialect.reset(decoder.powerOn()))).toBe('03 7C 00 00 7F 00 00 0C');
  });

  test('selects the page that has a letter, even one that the font lacks', async () => {
    const codePages = [page('a', 0), page('b', 1, { 0x80: '漢', 0x02: '♥' })];
    expect(await bytesFor(small({ selectPage }, { codePages }), '漢', '♥')).toEqual([
      '1B 01 80',
      '01 00 02',
    ]);
  });

  test('takes a brightness and a cursor that the module lacks without a byte', async () => {
    const display = new Display(small());
    const sent = [];
    display.addEventListener('send', ({ detail }) => sent.push(...detail.bytes));
    await display.setBrightness(0.2);
    await display.setCursor({ style: 'blink' });
    expect([sent, display.state.brightness, display.state.cursor.style]).toEqual([[], 1, 'off']);
  });

  test('shows every letter, also where the glyphs share their codes', () => {
    const module = small({
      draw: command([0x03, number('code', 0x61, 0x63), columns], 'defineGlyph'),
    });
    const screen = fc.string({ unit: fc.constantFrom(...'abcdжщю '), minLength: 4, maxLength: 4 });
    return check(
      fc.asyncProperty(fc.array(screen, { minLength: 6 }), async (screens) => {
        const display = new Display(module);
        for (const text of screens) {
          await display.show([text]);
          const shown = [...text];
          for (const { column, character, shownAs } of display.degraded) {
            expect(character).toMatch(/[жщю]/);
            shown[column] = shownAs;
          }
          const pictures = display.state.cells.slice(0, 4).map(({ dots }) => dots);
          expect(pictures).toEqual(shown.map((character) => dotsOf(character)));
        }
      }),
      10,
    );
  });
});

test('the mirror steps over what it does not know, and names what it does', async () => {
  const display = new Display(small({ setBell: command([0x1b, 0x07, number('n', 0, 1)]) }));
  const names = [];
  display.addEventListener('send', ({ detail }) =>
    names.push(...detail.commands.map(({ name }) => name)),
  );
  await display.send(wire('1B 07 01 1B 07 "x" 1B "y" 05 01 09 "a"'));
  expect(names).toEqual([
    'Set bell',
    ...Array(2).fill('Invalid command'),
    'Unassigned',
    'Invalid command',
    'Character',
  ]);
  expect(trimmed(display.state)).toEqual(['a', '']);
});
