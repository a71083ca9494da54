import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Display, m0420sd, m202md20cy, m66004, marquee, svc2004a } from '../../src/index.js';
import { readings } from '../strict/index.js';
import { seen } from '../support/intent.js';
import { connected, pass, settle } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const BLOCK = Array(7).fill('#####');
const ascii = (text) => new TextEncoder().encode(text);
const trimmed = ({ lines }) => lines.map((line) => line.trimEnd());

describe('with no device', () => {
  test('calls in one tick are one frame, one change and one send', async () => {
    const display = new Display(m202md20cy);
    const events = [];
    display.addEventListener('send', ({ detail }) => events.push([...detail.bytes]));
    display.addEventListener('change', ({ detail }) => events.push(trimmed(detail)));
    display.show('stale');
    display.show('a');
    await display.write('b', { column: 1 });
    expect(events).toEqual([
      [0x1d, 0x61, 0x62],
      ['ab', ''],
    ]);
  });

  test('a state is frozen, and stays as it was', async () => {
    const display = new Display(m202md20cy);
    await display.show('a');
    const { state } = display;
    await display.show('b');
    expect(trimmed(state)).toEqual(['a', '']);
    expect([state, state.lines, state.cells[0], state.cursor].every(Object.isFrozen)).toBe(true);
  });

  test.each([
    [m202md20cy, 0.5, 0.6],
    [m202md20cy, 0.05, 0],
    [m0420sd, 0, 0.25],
    [svc2004a, 0.75, 0.6],
    [m66004, 0.3, 4 / 14],
  ])('$id takes the nearest brightness', async (module, asked, level) => {
    const display = new Display(module);
    await display.setBrightness(asked);
    expect(display.state.brightness).toBe(level);
  });
});

describe('a wrong argument', () => {
  test.each([
    ['show', 42],
    ['show', null],
    ['show', ['ok', 42]],
    ['show', [{ middle: 'x' }]],
    ['show', [{ right: 2.8 }]],
    ['show', 'x', { wrap: 'yes' }],
    ['write', undefined],
    ['write', 'x', { row: 2 }],
    ['write', 'x', { column: 1.5 }],
    ['write', 'x', { col: 1 }],
    ['write', 'x', 3],
    ['setBrightness', 60],
    ['setBrightness', NaN],
    ['setCursor', { row: 0, style: 'block' }],
    ['setBars', [20]],
    ['setTriangles', 3],
    ['setBlinking', [{ row: 1, column: 19, length: 2 }]],
    ['defineGlyph', 'ab', BLOCK],
    ['defineGlyph', '\n', BLOCK],
    ['defineGlyph', 'H', BLOCK.slice(1)],
    ['defineGlyph', 'H', Array(7).fill('xxxxx')],
    ['send', 'text'],
    ['send', [0x0d]],
  ])('%s(%j) throws at the call and changes nothing', async (method, ...args) => {
    const display = new Display(m202md20cy);
    await display.show('Hi');
    const { state } = display;
    expect(() => display[method](...args)).toThrow(
      expect.objectContaining({ name: 'VfdError', code: 'invalid-argument' }),
    );
    await display.write('');
    expect(display.state).toBe(state);
  });

  test.each([
    [undefined, undefined],
    ['m0420sd', undefined],
    [m0420sd, { digits: 12 }],
    [m0420sd, 'fast'],
    [m66004, { digits: 8 }],
    [m202md20cy, { cyrillic: 'koi8' }],
    [m202md20cy, { refreshInterval: -1 }],
  ])('to the constructor throws (%#)', (module, options) => {
    expect(() => new Display(module, options)).toThrow(
      expect.objectContaining({ code: 'invalid-argument' }),
    );
  });

  test('a feature that the module lacks is an error of its own', () => {
    expect(() => new Display(m0420sd).setBars([1])).toThrow(
      expect.objectContaining({ code: 'unsupported-feature' }),
    );
  });
});

describe('send', () => {
  test('keeps its place among other calls, and its bytes as they were at the call', async () => {
    const { display, wire } = await connected(m0420sd);
    const bytes = ascii('b');
    display.write('a');
    display.send(bytes);
    bytes.fill(0);
    await settle(display.send(ascii('c')));
    expect(wire.take()).toEqual([0x61, 0x62, 0x63]);
  });

  test('a command in pieces is not cut by a marquee, a refresh or a replug', async () => {
    const { display, wire, glass } = await connected(m0420sd, { refreshInterval: 100 });
    display.show([marquee('a text that is longer than the row')]);
    await settle(display.send(Uint8Array.of(0x1b, 0x4c)));
    await pass(1000);
    wire.unplug();
    wire.plug();
    await pass(1000);
    await settle(display.send(Uint8Array.of(0x40)));
    expect([glass.brightness, display.state.brightness]).toEqual([0.5, 0.5]);
  });

  test('a setting that it makes stays, but a side effect does not', async () => {
    const { display, glass } = await connected(m202md20cy);
    display.send(m202md20cy.commands.brightness(40));
    await settle(display.show('a'));
    expect(glass.brightness).toBe(0.4);
    display.send(m202md20cy.commands.allOn());
    await settle(display.show('b'));
    expect([glass.brightness, glass.override]).toEqual([0.4, undefined]);
  });

  test('write draws over what it left', async () => {
    const { display, glass } = await connected(svc2004a);
    display.send(ascii('raw text'));
    await settle(display.write('!', { row: 1 }));
    expect(trimmed(glass)).toEqual(['raw text', '!', '', '']);
  });

  test('a hardware scroll goes on beside write, and ends at show', async () => {
    const { display, glass } = await connected(m202md20cy);
    display.send(m202md20cy.commands.scroll('news'));
    await settle(display.write('12:00'));
    expect([trimmed(glass)[0], glass.override]).toEqual(['12:00', 'scroll']);
    await settle(display.show('a\nb'));
    expect([trimmed(glass), glass.override]).toEqual([['a', 'b'], undefined]);
  });

  test('what it left comes back after a replug', async () => {
    const { display, wire, glass } = await connected(m0420sd);
    const { commands } = m0420sd;
    display.send(Uint8Array.of(...commands.defineGlyph(0x80, BLOCK), 0x80, 0xe9, 0x19, 0xb1));
    await settle(display.send(commands.writeMode('scroll')));
    const [before, { state }] = [seen(glass), display];
    wire.unplug();
    wire.plug();
    await pass(1000);
    expect(seen(glass)).toEqual(before);
    expect(display.state).toEqual(state);
  });

  test('glyphs that hide a letter and a command on the SVC2004A are pushed out', async () => {
    const { display, wire } = await connected(svc2004a, { readings: readings('svc2004a') });
    await settle(display.show('бгджзилпфцчшщыэю'));
    for (const code of [0x41, 0x10, 0x1f]) display.send(svc2004a.commands.defineGlyph(code, BLOCK));
    await settle(display.show('A\nбгджзилпфцчшщыэю'));
    for (const glass of wire.listeners) expect(seen(glass)).toEqual(seen(display.state));
    expect(trimmed(display.state)).toEqual(['A', 'бгджзилпфцчшщыэю', '', '']);
  });

  test('a glyph over ESC is reported, and the screen returns after a power cycle', async () => {
    const { display, glass } = await connected(m0420sd);
    const errors = [];
    display.addEventListener('error', ({ detail }) => errors.push(detail.code));
    display.send(m0420sd.commands.defineGlyph(0x1b, BLOCK));
    await settle(display.show('\nHi'));
    glass.powerCycle();
    await settle(display.refresh());
    expect([errors, trimmed(glass)]).toEqual([['module-locked'], ['', 'Hi', '', '']]);
  });

  test('refuses at once past 64 KiB waiting, and takes more once that has gone', async () => {
    const display = new Display(m66004);
    const sent = display.send(new Uint8Array(65_536).fill(0x41));
    expect(() => display.send(ascii('B'))).toThrow(
      expect.objectContaining({ code: 'limit-exceeded' }),
    );
    await sent;
    await display.send(ascii('B'));
    expect(display.state.lines).toEqual(['BAAAAAAAAAAAAAAA']);
  });
});

describe('a marquee', () => {
  const row = () => ['>', marquee('abcdef', { width: 4, gap: 1, interval: 100 }), '<'];

  test('goes round in its own part of the row', async () => {
    const display = new Display(m202md20cy);
    await display.show([row()]);
    const steps = [];
    for (let step = 0; step < 8; step++) {
      steps.push(trimmed(display.state)[0]);
      await pass(100);
    }
    expect(steps.join('')).toBe('>abcd<>bcde<>cdef<>def <>ef a<>f ab<> abc<>abcd<');
  });

  test('carries on when it is shown again, or written beside', async () => {
    const display = new Display(m202md20cy);
    await display.show([row()]);
    await pass(150);
    display.show([row(), 'new']);
    display.write('!', { column: 5 });
    await pass(50);
    expect(trimmed(display.state)).toEqual(['>cdef!', 'new']);
  });

  test.each([
    ['show', (display) => display.show('x')],
    ['clear', (display) => display.clear()],
    ['write', (display) => display.write('x', { column: 2 })],
    ['send', (display) => display.send(m202md20cy.commands.clear())],
  ])('stops at %s', async (_, replace) => {
    const display = new Display(m202md20cy);
    await display.show([row()]);
    expect(vi.getTimerCount()).toBe(1);
    await replace(display);
    expect(vi.getTimerCount()).toBe(0);
  });
});
