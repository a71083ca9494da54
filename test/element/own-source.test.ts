import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { toRemember } from '../../src/element/converters.js';
import { isScrollStep } from '../../src/element/paint/reduced-motion.js';
import { OwnSource } from '../../src/element/own-source.js';
import { Display, m0420sd, models } from '../../src/index.js';
import * as scripts from '../../src/writing-systems/index.js';
import { strictDecoder } from '../strict/index.js';
import { seeded } from '../support/property.js';

function ownSource(attributes) {
  const own = new OwnSource({ onChange() {}, onError() {} });
  own.update(attributes);
  return own;
}

const looksOf = ({ cells, brightness, cursor, bars, triangles }) => ({
  cells,
  brightness,
  marks: cursor.style !== 'off' || [...bars, ...triangles].includes(true),
});

const ascii = fc.integer({ min: 0x20, max: 0x7e }).map((code) => String.fromCharCode(code));
const unit = fc.oneof(
  { weight: 30, arbitrary: ascii },
  { weight: 10, arbitrary: fc.constantFrom(' ', '\n', '125000') },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      ...'€ßЩаΩąửש؟بⅻ⅓ｱガか円°█…\t\u0301\xa0\xad\u200f😀',
      'ĄĆĘŁŃŚŹŻąćęłńśźżĞ',
    ),
  },
);

test.each(Object.values(models))('$id looks the same with and without a Display', async (model) => {
  const numRuns = 60;
  let panels = 0;
  const contents = fc.record({
    text: fc.string({ unit, maxLength: 40, size: 'max' }),
    brightness: fc.integer({ min: 0, max: 20 }).map((step) => step / 20),
    align: fc.constantFrom('left', 'center', 'right'),
    overflow: fc.constantFrom('clip', 'ellipsis'),
    wrap: fc.boolean(),
  });
  const property = fc.asyncProperty(contents, async ({ text, brightness, ...layout }) => {
    const own = ownSource({ model: model.id, text, brightness, ...layout });
    if (!own.display) panels++;
    const display = new Display(model, { scripts: Object.values(scripts) });
    await Promise.all([display.show(text, layout), display.setBrightness(brightness)]);
    expect(looksOf(own.source.state)).toEqual(looksOf(display.state));
    own.makeDisplay();
    expect(own.display.state).toEqual(display.state);
  });
  await fc.assert(property, seeded(numRuns, 1));
  expect(panels).toSatisfy((count) => count > 5 && count < numRuns);
});

test.for([
  ['show', (display) => display.show('Page')],
  ['write', (display) => display.write('Page')],
  ['send', (display) => display.send(new TextEncoder().encode('\x0cPage'))],
])(
  "the layout attributes leave what the page's %s drew, until the text changes",
  async ([, draw]) => {
    const own = ownSource({ text: 'Tag', overflow: 'scroll' });
    own.makeDisplay();
    await draw(own.display);
    const topRowAfter = async (attributes) => {
      own.update(attributes);
      await own.display.disconnect();
      return own.display.state.lines[0];
    };
    own.pause();
    expect(await topRowAfter({ text: 'Tag', align: 'right', wrap: true })).toBe('Page'.padEnd(20));
    expect(await topRowAfter({ text: 'New', align: 'right' })).toBe('New'.padStart(20));
    expect(await topRowAfter({ text: 'New' })).toBe('New'.padEnd(20));
    expect(await topRowAfter({ text: '' })).toBe(''.padEnd(20));
  },
);

test('with resetOnConnect off, an empty tag leaves the old picture on the glass', async () => {
  const own = ownSource({ model: 'escpos', text: '', options: { resetOnConnect: false } });
  const glass = strictDecoder('escpos').feed([0x1b, 0x40, ...new TextEncoder().encode('Old')]);
  const write = async (commands) => commands.forEach((bytes) => glass.feed([...bytes]));
  const device = { open: async () => ({ write, close: async () => {} }) };
  await own.display.connect({ request: async () => device });
  await own.display.disconnect();
  expect(glass.lines[0].trim()).toBe('Old');
});

describe('an idle clock', () => {
  const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

  async function ticking() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const options = { refreshInterval: 0, idle: { after: 500, screen: () => 'Clock' } };
    const own = ownSource({ model: 'escpos', text: 'Sale', options });
    const glass = strictDecoder('escpos');
    const write = async (commands) => commands.forEach((bytes) => glass.feed([...bytes]));
    const device = { open: async () => ({ write, close: async () => {} }) };
    const connect = () => own.display.connect({ request: async () => device });
    await pass(2000);
    expect(own.display.state.lines[0].trim()).toBe('Clock');
    return { own, glass, connect };
  }

  test.for([
    ['the element has left the page', (own) => own.pause()],
    ['other options have replaced its display', (own) => own.update({ text: '' })],
    ['the element mirrors another display', (own) => own.release()],
  ])('leaves no timer once %s', async ([, end]) => {
    const { own } = await ticking();
    end(own);
    await pass(2000);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('starts again when the element returns', async () => {
    const { own } = await ticking();
    own.pause();
    own.resume();
    await pass(0);
    expect(own.display.state.lines[0].trim()).toBe('Sale');
    await pass(500);
    expect(own.display.state.lines[0].trim()).toBe('Clock');
  });

  test('never leaves a device dark', async () => {
    const { own, glass, connect } = await ticking();
    own.pause();
    void connect();
    await pass(1000);
    own.pause();
    await pass(1000);
    expect(glass.lines[0].trim()).toBe('Clock');
    own.release();
    await pass(1000);
    expect([glass.lines[0].trim(), vi.getTimerCount()]).toEqual(['Clock', 0]);
  });
});

test('remember takes a boolean that a framework has written as text', () => {
  const given = ['', 'true', 'false', null, 'lane 2'];
  expect(given.map(toRemember)).toEqual([true, true, false, false, 'lane 2']);
});

test('a bare panel draws other scripts, spells what it cannot draw, and transliterates the rest', () => {
  const options = { transliterate: () => 'Cha' };
  const { state } = ownSource({ rows: 1, columns: 12, text: 'Բ ⅐ 茶', options }).source;
  expect(state.lines).toEqual(['Բ 1/7 Cha   ']);
  expect(state.cells[0].dots).not.toBe(
    ownSource({ rows: 1, text: '?' }).source.state.cells[0].dots,
  );
});

test('a marquee is told from other changes in either direction', async () => {
  const cellsOf = async (text) => {
    const display = new Display(m0420sd);
    await display.show(text);
    return display.state.cells;
  };
  const [before, ...after] = await Promise.all(['BCDEF', 'CDEFG', 'ABCDE', 'VWXYZ'].map(cellsOf));
  expect(after.map((cells) => isScrollStep(before, cells))).toEqual([true, true, false]);
});
