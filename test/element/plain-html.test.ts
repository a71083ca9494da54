import { JSDOM } from 'jsdom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readMarkup } from '../../src/element/markup/lines.js';
import { bigDigits, Display, panel } from '../../src/index.js';
import { pass } from '../support/wire.js';
import { ownSource } from './own.js';

const { document } = new JSDOM().window;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A 20x4, or what the attributes say, that shows this markup. */
function sign(markup, attributes = {}) {
  const host = Object.assign(document.createElement('div'), { innerHTML: markup });
  const own = ownSource(attributes, () => readMarkup(host));
  return Object.assign(own, { host, reread: () => own.update(attributes) });
}

const shown = (...args) =>
  sign(...args)
    .rows.join('|')
    .replace(/\|+$/, '');

test.for([
  ['<ul><li>Tea</li><li>Coffee</li></ul>', 'Tea|Coffee'],
  ['<h1>Menu</h1><h6>Today</h6>Tea', 'Menu|Today|Tea'],
  ['<p>\n  Menu\n</p>\n<ol>\n  <li>\n    Tea\n  </li>\n</ol>', 'Menu|Tea'],
  [
    '<p data-align="center">Open</p><p data-align="right">9</p>',
    `        Open|${'9'.padStart(20)}`,
  ],
  ['<div data-align="center">\n  Lane 2\n    open\n</div>', '       Lane 2|         open'],
  ['<ul data-align="right"><li>1</li><li data-align="left">2</li></ul>', `${'1'.padStart(20)}|2`],
  ['<p>Playing <span data-align="right">3:41</span></p>', 'Playing         3:41'],
  ['<p>\n  Playing\n  <span data-align="right">\n3:41\n</span>\n</p>', 'Playing         3:41'],
  [
    '<p data-align="center"><i data-align="left">L</i> <b>mid</b> <i data-align="right">R</i></p>',
    'L       mid        R',
  ],
  ['\n  Tea <span data-align="right">2</span>\n  Milk\n', 'Tea                2|Milk'],
  ['<p data-align="" data-effect="">A</p><p data-effect="big"></p><p>B</p>', 'A|B'],
  ['<p><progress value="0.5">50%</progress></p>', '█'.repeat(10)],
  ['<p>Volume\n  <progress value="8" max="10"></progress> 8.0 </p>', 'Volume ███████▎  8.0'],
  ['<meter min="10" max="30" value="15"></meter>', '█████'],
  ['<meter value="1e308" max="1e-308"></meter><br><meter value="-1"></meter>', '█'.repeat(20)],
  ['A<progress></progress><br>B<progress value="0" max="0"></progress>', 'A|B'],
])('%j shows %j', ([markup, expected]) => {
  expect(shown(markup)).toBe(expected);
});

test("the element's align and wrap apply to rows with and without a side of their own", () => {
  const markup = '<p data-align="left">Freshly pressed orange juice</p><p>2.40</p>';
  expect(shown(markup, { align: 'right', wrap: true })).toBe(
    `Freshly pressed|orange juice|${'2.40'.padStart(20)}`,
  );
});

test('text is shown in place of markup, even of wrong markup', () => {
  expect(shown('<p data-effect="wobble">A</p>', { text: 'B' })).toBe('B');
});

test.for([
  ['<p data-align="middle">A</p>', 'data-align must be one of "left", "center", "right", not'],
  [
    '<b data-effect="wobble">A</b>',
    'must be one of "scroll", "blink", "type", "big", not "wobble"',
  ],
  ['<progress value="half"></progress>', 'The value of <progress> must be a finite number'],
  ['<p data-effect="big">Open</p>', 'data-effect="big" must be digits'],
  [`<p data-effect="scroll">${'x'.repeat(5000)}</p>`, 'up to a length of 4096'],
])('wrong markup %# is an error, and the picture stays', ([markup, message]) => {
  const own = sign('Good');
  own.host.innerHTML = markup;
  expect(own.reread).toThrow(message);
  expect(own.rows[0]).toBe('Good');
});

test('scroll moves text that fits, beside a part that stays, and goes on through other changes', async () => {
  const own = sign(
    `<p data-effect="scroll">Erik\n   Satie <span data-align="right">3:41</span></p>
     <p><progress value="0"></progress></p>`,
  );
  expect(own.rows[0]).toBe('Erik Satie      3:41');
  await pass(510);
  const [moved] = own.rows;
  expect(moved).toMatch(/^ik Satie .* 3:41$/);
  own.host.querySelector('progress').value = 0.1;
  own.reread();
  expect(own.rows.slice(0, 2)).toEqual([moved, '██']);
});

/** Each different top row over three seconds. */
async function topRowsOf(own) {
  const seen = new Set();
  for (let step = 0; step < 150; step++) {
    seen.add(own.rows[0]);
    await pass(20);
  }
  return [...seen];
}

test('blink and type act on their own text', async () => {
  const blinking = sign('Door <b data-effect="blink">OPEN</b>');
  expect(await topRowsOf(blinking)).toEqual(['Door OPEN', 'Door']);
  const typed = await topRowsOf(sign('Say <b data-effect="type">Hey</b>'));
  expect(typed.slice(-3)).toEqual(['Say H', 'Say He', 'Say Hey']);
});

test('typed text is not typed again when another row changes', async () => {
  const own = sign('<p data-effect="type">Hey</p><p>1</p>');
  await pass(3000);
  own.host.lastChild.textContent = '2';
  own.reread();
  expect(own.rows.slice(0, 2)).toEqual(['Hey', '2']);
});

test('blink goes with another effect', async () => {
  const own = sign('<p data-effect="blink"><span data-effect="big">1</span></p>');
  expect(await topRowsOf(own)).toEqual([shown('<p data-effect="big">1</p>').split('|')[0], '']);
});

async function bold(text, rows, indent = '') {
  const display = new Display(panel, { columns: 60 });
  await display.show(bigDigits(text, { rows, style: 'bold' }).map((row) => [indent, row]));
  return display.state.lines.slice(0, rows).map((line) => line.trimEnd());
}

test('big digits take four rows if all fits, else two, and else one', async () => {
  const big = (text) => `<p data-effect="big">${text}</p>`;
  expect(sign(big('12:58')).rows).toEqual(await bold('12:58', 4));
  expect(sign(`${big('12:58')}<p>Mon</p>`).rows).toEqual([...(await bold('12:58', 2)), 'Mon', '']);
  expect(sign(big('12:58'), { rows: 1 }).rows).toEqual(['12:58']);
  expect(sign(big('12:58'), { model: 'escpos' }).rows).toEqual(['12:58', '']);
});

test('text beside big digits shifts all their rows alike', async () => {
  const [top, bottom] = await bold('21', 2, '   ');
  const { rows } = sign('In <span data-effect="big">21</span>', { rows: 2 });
  expect(rows).toEqual([`In ${top.slice(3)}`, bottom]);
});

test('a screen reader gets digits and bars in words, unless the page has drawn', async () => {
  const own = sign('<p data-effect="big">12:58</p><p>Load<meter value="0.62"></meter></p>');
  expect(own.display.words.map((row) => row.trim())).toEqual(['12:58', 'Load 62%']);
  await own.display.flash('Door', { duration: 100 });
  expect(own.display.words).toBeUndefined();
  await pass(200);
  expect(own.display.words).toHaveLength(2);
  await own.display.show('Page');
  expect(own.display.words).toBeUndefined();
});
