import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Display, escpos, m0420sd, m202md20cy, marquee } from '../../../src/index.js';
import { DARK } from '../../../src/screen/glyph.js';
import { seen, trimmed } from '../../support/intent.js';
import { connected, MODULES, pass, settle } from '../../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const top = (source) => trimmed(source.state ?? source)[0];

describe('flash', () => {
  test.each(MODULES)('$id: gives way to the newest screen', async (module) => {
    const { display, glass } = await connected(module);
    await settle(display.show('Total 1'));
    display.flash('Declined', { duration: 2000 });
    await pass(500);
    display.show('Total 2');
    display.write('!', { column: 7 });
    await pass(1400);
    expect(top(glass)).toBe('Declined');
    await pass(200);
    expect(top(glass)).toBe('Total 2!');
  });

  test('brings back marquees, folded punctuation, blinking and the cursor', async () => {
    const display = new Display(m202md20cy, { foldPunctuation: true });
    display.show(['2.80', marquee('abcdef', { width: 4, gap: 1, interval: 100 })]);
    display.setBlinking([{ row: 0, column: 0, length: 1 }]);
    await display.setCursor({ row: 0, column: 5, style: 'on' });
    const marks = ({ cells: [{ period, blinking }], cursor }) => [period, blinking, cursor.style];
    await display.flash('Wait', { duration: 250 });
    expect(marks(display.state)).toEqual([false, false, 'off']);
    await pass(250);
    expect(marks(display.state)).toEqual([true, true, 'on']);
    expect([trimmed(display.state), display.state.cursor.column]).toEqual([['280', 'cdef'], 5]);
    await pass(100);
    expect(trimmed(display.state)[1]).toBe('def');
  });

  test('a second one replaces the first, with its own time', async () => {
    const display = new Display(m0420sd);
    display.show('screen');
    display.flash('first', { duration: 1000 });
    await pass(900);
    display.flash('x'.repeat(30), { overflow: 'ellipsis' });
    await pass(1999);
    expect([top(display), display.clipped.length]).toEqual([`${'x'.repeat(19)}…`, 1]);
    await pass(1);
    expect([top(display), display.clipped, vi.getTimerCount()]).toEqual(['screen', [], 0]);
  });

  test('brings back what raw bytes drew, and ends when more come', async () => {
    const { display, glass } = await connected(m0420sd);
    display.send(Uint8Array.of(0x61));
    await settle(display.flash('Wait'));
    await pass(2000);
    expect(top(glass)).toBe('a');
    await settle(display.flash('Wait'));
    await settle(display.send(Uint8Array.of(0x1b, 0x48, 1, 0x62)));
    await pass(2000);
    expect(top(glass)).toBe('ab');
  });

  test('outlasts a raw setting', async () => {
    const { display, glass } = await connected(m0420sd);
    display.flash('Wait');
    await settle(display.send(Uint8Array.of(0x1b, 0x4c, 0x40)));
    expect([top(glass), glass.brightness]).toEqual(['Wait', 0.5]);
    await pass(2000);
    expect([top(glass), glass.brightness]).toEqual(['', 0.5]);
  });

  test('leaves nothing of itself in the row of a hardware scroll', async () => {
    const { display, glass } = await connected(m202md20cy);
    display.send(m202md20cy.commands.scroll('news'));
    await settle(display.flash('one\ntwo'));
    await pass(2000);
    expect(trimmed(glass)).toEqual(['', '']);
  });
});

describe('sleep', () => {
  test.each(MODULES)('$id: is dark through a refresh and a replug, until wake', async (module) => {
    const { display, wire, glass } = await connected(module);
    display.show('Zażółć');
    if (display.features.bars) display.setBars([1]);
    await settle(display.setCursor({ column: 2, style: 'on' }));
    const awake = seen(glass);
    const blank = seen((await connected(module)).glass);
    await settle(display.sleep());
    await settle(display.refresh());
    wire.unplug();
    wire.plug();
    await pass(1000);
    const override = module.dialect.rest && 'all-off';
    expect([display.asleep, seen(glass)]).toEqual([true, { ...blank, override }]);
    expect(display.state.cells.every(({ dots }) => dots === DARK)).toBe(true);
    await settle(display.wake());
    expect([display.asleep, seen(glass)]).toEqual([false, awake]);
  });

  test.each([
    ['the same screen', (display) => display.show('a'), ''],
    ['the same cell', (display) => display.write('a'), ''],
    ['a setting', (display) => display.setBrightness(0.5), ''],
    ['a raw setting', (display) => display.send(Uint8Array.of(0x1b, 0x4c, 0x40)), ''],
    ['no bytes', (display) => display.send(new Uint8Array()), ''],
    ['too many bytes', (display) => expect(() => display.send(new Uint8Array(1e5))).toThrow(), ''],
    ['another screen', (display) => display.show('b'), 'b'],
    ['another cell', (display) => display.write('b', { column: 1 }), 'ab'],
    ['a flash', (display) => display.flash('c'), 'c'],
    ['raw bytes', (display) => display.send(Uint8Array.of(0x1b, 0x48, 1, 0x64)), 'ad'],
  ])('after %s, in the same tick or later', async (_, call, line) => {
    for (const wait of [false, true]) {
      const display = new Display(m0420sd);
      display.show('a');
      const sleeping = display.sleep();
      if (wait) await sleeping;
      await call(display);
      expect([top(display), display.asleep]).toEqual([line, !line]);
    }
  });

  test('keeps raw settings for when it ends, as it does those of the methods', async () => {
    const { display, glass } = await connected(m202md20cy);
    display.show('a');
    display.sleep();
    await settle(display.send(m202md20cy.commands.bars([1])));
    expect([display.asleep, seen(glass).bars]).toEqual([true, []]);
    await settle(display.wake());
    expect([top(glass), seen(glass).bars]).toEqual(['a', [1]]);
  });

  test('waits for the end of a raw command', async () => {
    const { display, glass } = await connected(m0420sd);
    display.send(Uint8Array.of(0x1b, 0x4c));
    await settle(display.sleep());
    await settle(display.send(Uint8Array.of(0x40)));
    expect([glass.brightness, glass.violations]).toEqual([0.5, []]);
  });

  test('sleepAfter counts from the last change, which a marquee and a repeat are not', async () => {
    const display = new Display(m0420sd, { sleepAfter: 1000 });
    const screen = (text) => [text, marquee('a long text'.repeat(3))];
    display.show(screen('a'));
    await pass(900);
    display.show(screen('b'));
    await pass(900);
    await display.show(screen('b'));
    expect(top(display)).toBe('b');
    await pass(100);
    expect([trimmed(display.state).join(''), vi.getTimerCount()]).toEqual(['', 0]);
    await display.show(screen('c'));
    expect(trimmed(display.state).slice(0, 2)).toEqual(['c', 'a long texta long te']);
  });

  test('sleepAfter lets a flash run its time', async () => {
    const display = new Display(m0420sd, { sleepAfter: 100 });
    display.show('a');
    display.flash('Wait', { duration: 500 });
    await pass(499);
    expect(top(display)).toBe('Wait');
    await pass(100);
    expect(top(display)).toBe('a');
    await pass(1);
    expect(top(display)).toBe('');
  });
});

test('a sleep that waits for a half-sent command is called off by the rest of it', async () => {
  const { display, glass } = await connected(escpos);
  await settle(display.send(Uint8Array.of(0x1f, 0x24, 0x01)));
  await settle(display.sleep());
  await settle(display.send(Uint8Array.of(0x01, 0x41)));
  expect([display.asleep, glass.lines[0].trim()]).toEqual([false, 'A']);
});
