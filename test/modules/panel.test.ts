import { expect, test } from 'vitest';
import { bar, bigDigits, Display, m0420sd, models, panel, webSerial } from '../../src/index.js';

const H = ['#...#', '#...#', '#...#', '#####', '#...#', '#...#', '#...#'];

test("is not a model, and by default has the M0420SD's size and glass", () => {
  expect(Object.values(models)).not.toContain(panel);
  const { rows, columns, glass } = new Display(panel).module;
  expect([rows, columns, glass]).toEqual([4, 20, m0420sd.glass]);
});

test.for([
  [{ rows: 0 }, 'rows must be a number from 1 to 32, not 0.'],
  [{ columns: 129 }, 'columns must be a number from 1 to 128, not 129.'],
  [{ rows: 1.5 }, 'a whole number'],
  [{ digits: 9 }, 'Unknown option "digits"'],
])('refuses %j', ([options, message]) => {
  expect(() => new Display(panel, options)).toThrow(message);
});

test('shows rows, parts and widgets at a size that no module has', async () => {
  const display = new Display(panel, { rows: 2, columns: 40 });
  await display.show([{ left: 'Espresso', right: '2.80 €' }, bar(0.5)]);
  expect(display.state.lines).toEqual([
    `Espresso${'2.80 €'.padStart(32)}`,
    '█'.repeat(20).padEnd(40),
  ]);
  expect(display.degraded).toEqual([]);
});

test('draws the same dots as a module that has room for them', async () => {
  const screen = [...bigDigits('12:34'), { left: 'Crème', right: '2 €' }];
  const displays = [new Display(panel), new Display(m0420sd)];
  await Promise.all(displays.map((display) => display.show(screen)));
  expect(displays[0].state.cells).toEqual(displays[1].state.cells);
});

test('gives each of 4096 cells a glyph of its own, and sends no byte', async () => {
  const display = new Display(panel, { rows: 32, columns: 128 });
  const sent = [];
  display.addEventListener('send', ({ detail }) => sent.push(detail));
  const cells = Array.from({ length: 4096 }, (_, index) => ({
    character: String.fromCodePoint(0xe000 + index),
    dots: (index + 1).toString(2).padStart(35, '0').replaceAll('0', '.').replaceAll('1', '#'),
  }));
  for (const { character, dots } of cells) display.defineGlyph(character, dots.match(/.{5}/g));
  const text = cells.map(({ character }) => character).join('');
  await display.show(text.match(/.{128}/g));
  await display.refresh();
  expect(display.state.cells.map(({ character, dots }) => ({ character, dots }))).toEqual(cells);
  expect(sent).toEqual([]);
});

test('reports the stand-in for what the font lacks', async () => {
  const display = new Display(panel, { rows: 1, columns: 3 });
  await display.show('a茶');
  expect(display.state.lines).toEqual(['a? ']);
  expect(display.degraded).toEqual([{ character: '茶', shownAs: '?', row: 0, column: 1 }]);
});

test('each change is one event, and the same screen again is none', async () => {
  const display = new Display(panel);
  let changes = 0;
  display.addEventListener('change', () => changes++);
  const steps = [
    [() => display.show('Ab'), ({ lines }) => lines[0].trim(), 'Ab'],
    [() => display.setBrightness(0.437), ({ brightness }) => brightness, 0.437],
    [() => display.setCursor({ row: 2, style: 'on' }), ({ cursor }) => cursor.row, 2],
    [() => display.defineGlyph('A', H), ({ cells }) => cells[0].dots, H.join('')],
    [
      () => display.setBlinking([{ row: 0, column: 1, length: 1 }]),
      ({ cells }) => cells.findIndex(({ blinking }) => blinking),
      1,
    ],
  ];
  for (const [change, read, expected] of steps) {
    await change();
    expect(read(display.state)).toBe(expected);
  }
  await display.show('Ab');
  expect(changes).toBe(steps.length);
});

test('raw bytes draw nothing, and no built-in transport reaches it', async () => {
  const display = new Display(panel, { rows: 1, columns: 4 });
  await display.show('Ab');
  await display.send(Uint8Array.of(0x0c, 0x58));
  await display.write('c', { column: 2 });
  expect(display.state.lines).toEqual(['Abc ']);
  await expect(display.connect(webSerial())).rejects.toMatchObject({
    code: 'incompatible-transport',
  });
});
