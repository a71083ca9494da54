import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  bar,
  bigDigits,
  blink,
  Display,
  escpos,
  m0420sd,
  m202md20cy,
  marquee,
  md06inkm,
  typewriter,
} from '../../src/index.js';
import { hebrew } from '../../src/writing-systems/index.js';
import { trimmed } from '../support/intent.js';
import { film } from '../support/film.js';
import { connected, MODULES, pass, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('blink', () => {
  test.each(MODULES)('$id: blinks its own text, and not the next screen', async (module) => {
    const { display, glass } = await connected(module);
    void display.show([['No ', blink('GO')]]);
    const seen = [];
    for (const wait of [250, 500, 500, 500]) {
      await pass(wait);
      seen.push(trimmed(glass)[0]);
    }
    expect(seen).toEqual(['No GO', 'No', 'No GO', 'No']);
    await settle(display.show('No GO'));
    expect(await film(display, 2000)).toEqual(['No GO']);
    expect([trimmed(glass)[0], glass.violations]).toEqual(['No GO', []]);
  });

  test('all blink together, and keep their beat when their text changes', async () => {
    const display = new Display(m0420sd);
    void display.show([blink('a')]);
    await pass(600);
    await display.show([blink('b'), blink('c')]);
    expect(await film(display, 1000)).toEqual(['', 'b|c', '']);
  });

  test('takes a marquee, a bar and big digits, which are laid out as they are alone', async () => {
    const rows = [['>', bar(0.5), '<'], marquee('abcdef', { width: 3 }), ...bigDigits(12)];
    const [plain, blinking] = [new Display(m0420sd), new Display(m0420sd)];
    void plain.show(rows);
    void blinking.show(rows.map((row) => blink(row)));
    await pass(760);
    expect(trimmed(blinking.state)).toEqual(['', '', '', '']);
    expect(blinking.state.steady.cells).toEqual(plain.state.cells);
    await pass(250);
    expect([blinking.state.cells, blinking.state.steady]).toEqual([plain.state.cells, undefined]);
  });

  test('keeps line breaks, wrapping and the mark of a cut number', async () => {
    const display = new Display(escpos);
    await display.show(blink('Door\nopen'));
    expect(await film(display, 600)).toEqual(['Door|open', '']);
    await display.clear();
    await display.show(blink('Washing machine has finished'), { wrap: true });
    expect(await film(display, 600)).toEqual(['Washing machine has|finished', '']);
    await display.clear();
    await display.write(blink(125000), { column: 16 });
    expect(display.state.lines[0].trim()).toBe('125>');
  });

  test('works in a flash and on the idle screen', async () => {
    const display = new Display(escpos, { idle: { after: 1000, screen: blink('Idle') } });
    void display.show('Main');
    await display.flash(blink('Alarm'), { duration: 1200 });
    expect(await film(display, 2800)).toEqual(['Alarm', '', 'Alarm', 'Main', 'Idle', '']);
  });

  test('stays lit while the browser slows its timer down', async () => {
    const display = new Display(escpos);
    const now = performance.now.bind(performance);
    const slowed = vi.spyOn(performance, 'now').mockImplementation(() => now() * 120);
    await display.show(blink('Alarm'));
    expect(await film(display, 3000)).toEqual(['Alarm']);
    slowed.mockRestore();
  });
});

describe('typewriter', () => {
  test('types letters one by one and a number whole, and then leaves no timer', async () => {
    const display = new Display(m0420sd);
    await display.show(typewriter('Pay 12.50 € now'));
    const start = ['P', 'Pa', 'Pay'];
    expect(await film(display, 1000)).toEqual([...start, 'Pay 12.50 € now']);
    await display.show(typewriter('Pay 1 250, ok'));
    const rest = ['Pay 1 250', 'Pay 1 250,', 'Pay 1 250, o', 'Pay 1 250, ok'];
    expect(await film(display, 1000)).toEqual([...start, ...rest]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('types a cut number together with its mark', async () => {
    const display = new Display(md06inkm);
    await display.show(typewriter('Is 1250000'));
    expect(await film(display, 1000)).toEqual(['I', 'Is', 'Is 1250…']);
  });

  test('is not typed again when it is shown again', async () => {
    const display = new Display(m0420sd);
    void display.show(() => [typewriter('Hi'), 'x']);
    await pass(0);
    expect(await film(display, 3000)).toEqual(['H|x', 'Hi|x']);
  });

  test('goes row by row, and from the right in Hebrew', async () => {
    const display = new Display(m0420sd, { scripts: [hebrew] });
    await display.show(typewriter('ab\nאב'));
    expect(await film(display, 1000)).toEqual(['a', 'ab', 'ab| א', 'ab|בא']);
  });

  test('blinks while it is typed', async () => {
    const display = new Display(m0420sd);
    await display.show(blink(typewriter('abc', { interval: 400 })));
    expect(await film(display, 1200)).toEqual(['a', 'ab', '', 'abc']);
  });
});

describe('marquee with always', () => {
  test('moves a text that fits, with one copy in view', async () => {
    const display = new Display(m0420sd);
    await display.show(marquee('abc', { always: true, width: 7 }));
    const lap = ['abc', 'bc    a', 'c    ab', '    abc', '   abc', '  abc', ' abc', 'abc'];
    expect(await film(display, 7 * 250)).toEqual(lap);
  });

  test('starts no timer for a blank text', async () => {
    await new Display(m0420sd).show(marquee(' ', { always: true }));
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('where the library stops', () => {
  const SCREEN = [
    [blink('OPEN'), ' ', typewriter('Hello there', { interval: 400 })],
    marquee('Your card balance is now 125000'),
  ];
  const AT_REST = ['OPEN Hello there', 'd balance is now 12>'];
  const RECEIPT = new Uint8Array(2000).fill(0x41);

  test.each([
    ['a disconnect', (display) => display.disconnect()],
    ['dispose', (display) => display.dispose()],
    ['freeze', (display) => display.freeze()],
    ['a receipt', (display) => display.sendToPrinter(RECEIPT)],
    ['raw bytes', (display) => display.send(Uint8Array.of(0x0b))],
    ['a connection to another device', (display) => display.connect(new Wire())],
  ])('%s leaves text lit and whole, and marks a cut number', async (_, stop) => {
    const { display, glass } = await connected(escpos, { byteTime: 1 });
    void display.show(SCREEN);
    await pass(1900);
    expect(trimmed(glass)[0]).toBe('     Hello');
    await pass(200);
    void display.show([[blink('OPEN', { interval: 200 }), ...SCREEN[0].slice(1)], SCREEN[1]]);
    await pass(145);
    void stop(display);
    await pass(400);
    expect(trimmed(glass)).toEqual(AT_REST);
  });

  test('also for a screen that was set in the same tick', async () => {
    const { display, glass } = await connected(m202md20cy);
    void display.show(typewriter('Goodbye'));
    await settle(display.disconnect());
    expect(trimmed(glass)[0]).toBe('Goodbye');
  });

  test('a write over part of a dark text lights the rest', async () => {
    const display = new Display(escpos);
    void display.show(blink('OPEN 12'));
    await pass(600);
    await display.write('13', { column: 5 });
    expect(await film(display, 1000)).toEqual(['OPEN 13']);
  });
});

test.each([
  [() => blink('a', { interval: 100 }), /interval must be a number from 200/],
  [() => blink({ left: 'a' }), /Content must be/],
  [() => typewriter(['a']), /text must be/],
  [() => typewriter('a', { speed: 1 }), /Unknown option "speed"/],
  [() => marquee('a', { always: 1 }), /always must be/],
])('refuses %s', (make, message) => {
  expect(make).toThrow(message);
});
