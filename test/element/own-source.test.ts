import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { transportChoices } from '../../src/element/controls/transport-choices.js';
import { toRemember } from '../../src/element/converters.js';
import { isOnlyMotion } from '../../src/element/paint/reduced-motion.js';
import { blink, Display, escpos, m0420sd, m202md20cy, marquee } from '../../src/index.js';
import { strictDecoder } from '../strict/index.js';
import { pass } from '../support/wire.js';
import { ownSource } from './own.js';

function deviceAt(glass) {
  const write = async (commands) => commands.forEach((bytes) => glass.feed([...bytes]));
  const device = { open: async () => ({ write, close: async () => {} }) };
  return { request: async () => device };
}

test.for([
  [{}, 'm0420sd 20x4'],
  [{ rows: 2, columns: 40 }, 'panel 40x2'],
  [{ model: 'escpos', rows: 2 }, 'escpos 20x2'],
  [{ model: 'escpos', rows: 3 }, 'panel 20x3'],
  [{ model: 'm66004', columns: 12 }, 'm66004 12x1'],
  [{ model: 'm66004', columns: 8, options: { reversed: true } }, 'panel 8x1'],
  [{ model: 'panel', columns: 9, options: { rows: 1 } }, 'panel 9x1'],
  [{ model: 'hd44780', columns: 16 }, 'hd44780 16x2'],
  [{ model: 'hd44780', rows: 4, columns: 20 }, 'hd44780 20x4'],
])('%j is a %s', ([attributes, expected]) => {
  const { id, rows, columns } = ownSource(attributes).display.module;
  expect(`${id} ${columns}x${rows}`).toBe(expected);
});

test('a size that a family lacks is an error, and the display stays', () => {
  const own = ownSource({ model: 'hd44780', text: 'Hi' });
  const { display } = own;
  expect(() => own.update({ model: 'hd44780', rows: 3, columns: 17 })).toThrow('16x2');
  own.update({ model: 'hd44780', rows: 2, columns: 20, text: 'Hi' });
  expect(own.display).toBe(display);
});

test("a panel in a model's place has its glass and its punctuation", () => {
  const options = { foldPunctuation: true };
  const { display } = ownSource({ model: 'm202md20cy', rows: 1, options, text: '2.80' });
  expect(display.module.glass).toBe(m202md20cy.glass);
  expect(display.state.cells[0]).toMatchObject({ character: '2', period: true });
});

test('a panel draws other scripts, spells what it cannot draw, and transliterates the rest', () => {
  const options = { transliterate: () => 'Cha' };
  const { display } = ownSource({ rows: 1, columns: 12, text: 'Բ ⅐ 茶', options });
  expect(display.state.lines).toEqual(['Բ 1/7 Cha   ']);
  expect(display.state.cells[0].dots).not.toBe(
    ownSource({ rows: 1, text: '?' }).display.state.cells[0].dots,
  );
});

test.for([
  ['show', (display) => display.show('Page')],
  ['write', (display) => display.write('Page')],
  ['rotate', (display) => void display.rotate(['Page'])],
  ['send', (display) => display.send(new TextEncoder().encode('\x0cPage'))],
])(
  "the layout attributes leave what the page's %s drew, until the text changes",
  async ([, draw]) => {
    const own = ownSource({ text: 'Tag', overflow: 'scroll' });
    onTestFinished(own.hide);
    await draw(own.display);
    const topRowAfter = (attributes) => (own.update(attributes), own.rows[0]);
    expect(topRowAfter({ text: 'Tag', align: 'right', wrap: true })).toBe('Page');
    expect(topRowAfter({ text: 'New', align: 'right' })).toBe('New'.padStart(20));
    expect(topRowAfter({ text: 'New' })).toBe('New');
    expect(topRowAfter({ text: '' })).toBe('');
  },
);

test('with resetOnConnect off, an empty tag leaves the old picture on the glass', async () => {
  const own = ownSource({ model: 'escpos', text: '', options: { resetOnConnect: false } });
  const glass = strictDecoder('escpos').feed([0x1b, 0x40, ...new TextEncoder().encode('Old')]);
  await own.display.connect(deviceAt(glass));
  await own.display.disconnect();
  expect(glass.lines[0].trim()).toBe('Old');
});

describe('a display that no element shows', () => {
  async function running(options = {}) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const own = ownSource({ model: 'escpos', options: { refreshInterval: 0, ...options } });
    await own.display.show([marquee('Long '.repeat(9)), blink('Sale')]);
    await pass(2000);
    expect(vi.getTimerCount()).toBeGreaterThan(0);
    return own;
  }
  const CLOCK = { idle: { after: 500, screen: () => 'Clock' }, sleepAfter: 60_000 };

  test.for([{}, CLOCK])('has no timer, also when the page draws on it (%j)', async (options) => {
    const own = await running(options);
    own.hide();
    await pass(0);
    expect(vi.getTimerCount()).toBe(0);
    await own.display.show(() => [marquee('Other '.repeat(9))]);
    expect([own.rows[0], vi.getTimerCount()]).toEqual(['Other Other Other Ot', 0]);
  });

  test('moves again when it is shown', async () => {
    const own = await running();
    own.hide();
    await pass(0);
    const [before] = own.rows;
    own.show();
    await pass(600);
    expect(own.rows[0]).not.toBe(before);
  });

  test('goes on while it has a device, and never leaves that dark', async () => {
    const own = await running(CLOCK);
    const glass = strictDecoder('escpos');
    own.hide();
    void own.display.connect(deviceAt(glass));
    await own.display.show('Sale');
    await pass(2000);
    expect(glass.lines[0].trim()).toBe('Clock');
    own.source.release();
    await pass(1000);
    expect([glass.lines[0].trim(), vi.getTimerCount()]).toEqual(['Clock', 0]);
  });
});

test('remember takes a boolean that a framework has written as text', () => {
  const given = ['', 'true', 'false', null, 'lane 2'];
  expect(given.map(toRemember)).toEqual([true, true, false, false, 'lane 2']);
});

test('on Android, which has WebUSB and no WebHID, the USB adapter comes first', () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const api = { requestPort() {}, requestDevice() {} };
  const firstWith = (navigator) => {
    vi.stubGlobal('navigator', navigator);
    return transportChoices(escpos.wiring, { remember: false })[0].label;
  };
  expect(firstWith({ usb: api, serial: api })).toBe('connectUsb');
  expect(firstWith({ usb: api, serial: api, hid: api })).toBe('connectSerial');
});

test('a marquee is told from other changes in either direction', async () => {
  const stateOf = async (text) => {
    const display = new Display(m0420sd);
    await display.show(text);
    return display.state;
  };
  const [before, ...after] = await Promise.all(['BCDEF', 'CDEFG', 'ABCDE', 'VWXYZ'].map(stateOf));
  expect(after.map((state) => isOnlyMotion(before, state))).toEqual([true, true, false]);
});
