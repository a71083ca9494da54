import { expect, test } from 'vitest';
import { placeholderCss } from '../../src/element/placeholder.js';
import { models } from '../../src/index.js';
import { describeWith } from '../support/needs.js';
import { pollLabel, usePages } from './page.js';

const SIGNS = [
  '',
  ...Object.keys(models).map((id) => `model="${id}"`),
  'model="M66004" columns="9"',
  'rows="7" columns="31"',
  'model="m202md20cy" controls',
  'class="tall"',
  'hidden',
];
const SERVER_RENDERED = `<!doctype html><link rel="stylesheet" href="vfd-display.css">
  <link rel="stylesheet" href="own.css"><main>
  ${SIGNS.map((each) => `<vfd-display ${each}>\n  Lane 2\n  open\n</vfd-display>`).join('')}
  <vfd-display>\n  <h1>Menu</h1>\n  <ul>\n  <li>Tea</li>\n  </ul>\n  <p>A</p>\n  <p>B</p>\n  </vfd-display>
  <div class="row"><vfd-display text="In a row"></vfd-display></div></main><p>The end</p>`;

/** The trimmed rows that each piece of markup puts on a 20x4. */
const rowsOf = (page, tags) =>
  page.evaluate(async (all) => {
    document.body.innerHTML = all.join('');
    const displays = Array.from(document.body.children, (each) => each.display);
    await probe.frames(1);
    return displays.map(({ state }) => state.lines.map((line) => line.trimEnd()).join('|'));
  }, tags);

describeWith('chromium', 'markup', () => {
  const open = usePages({
    'rendered.html': SERVER_RENDERED,
    'vfd-display.css': placeholderCss(),
    'own.css': 'main { width: 700px } .tall { height: 90px } .row { display: flex }',
  });

  test('the text between the tags loses the indentation of the source, and keeps its own', async () => {
    const cases = [
      ['Lane 2 open', 'Lane 2 open|||'],
      ['\n    Total\n      2.80\n\n    Thanks\n  ', 'Total|  2.80||Thanks'],
      ['\r\n\t\tTotal\r\n\t\t2.80\r\n\t', 'Total|2.80||'],
      ['\n\n\n  Total\n', 'Total|||'],
      [' Total\n      2.80', 'Total|2.80||'],
      ['\n  One<br>Two <br>\n  Three\n', 'One|Two|Three|'],
      ['<br>Two<br><br>Four', '|Two||Four'],
      ['\n  <p>One</p>\n  <div>Two <b>bold</b></div>\n', 'One|Two bold||'],
      ['&nbsp;&nbsp;A &amp; &lt;b&gt;', '  A & <b>|||'],
      ['<!-- note -->A<template>B</template><script type="text/plain">C</script>', 'A|||'],
      ['\n  \n', '|||'],
    ];
    const tags = cases.map(([inside]) => `<vfd-display>${inside}</vfd-display>`);
    expect(await rowsOf(await open(), tags)).toEqual(cases.map(([, rows]) => rows));
  });

  test('attributes align, wrap and cut the text', async () => {
    const long = 'Freshly pressed orange juice';
    const cases = [
      ['align="center"', 'Open<br>Lane 2', '        Open|       Lane 2||'],
      ['align="right"', '2.80', '                2.80|||'],
      ['', long, 'Freshly pressed oran|||'],
      ['overflow="ellipsis"', long, 'Freshly pressed ora…|||'],
      ['wrap align="right"', long, '     Freshly pressed|        orange juice||'],
    ];
    const tags = cases.map(([each, inside]) => `<vfd-display ${each}>${inside}</vfd-display>`);
    expect(await rowsOf(await open(), tags)).toEqual(cases.map(([, , rows]) => rows));
  });

  test('a module and a bare panel both scroll what does not fit', async () => {
    const page = await open();
    const first = await page.evaluate(async (text) => {
      const signs = [];
      for (const size of ['', 'rows="1"'])
        signs.push(await probe.mount(`${size} overflow="scroll"`, 300, text));
      window.pictures = () => signs.map((sign) => probe.canvasOf(sign).toDataURL());
      return pictures();
    }, 'Freshly pressed orange juice');
    const moved = (before) => window.pictures().map((each, at) => each !== before[at]);
    await expect.poll(() => page.evaluate(moved, first)).toEqual([true, true]);
  });

  test('it follows changes to that text, unless there is a text attribute', async () => {
    const page = await open();
    await page.evaluate(() => probe.mount('text=""', 500, 'Total <b>1</b>'));
    const pollRow = () => expect.poll(() => page.evaluate(() => shown.state.lines[0].trim()));
    await page.evaluate(() => void (window.shown = el.display));
    await pollRow().toBe('');
    await page.evaluate(() => el.removeAttribute('text'));
    await pollRow().toBe('Total 1');
    await page.evaluate(() => (el.lastChild.firstChild.data = '2'));
    await pollRow().toBe('Total 2');
    await page.evaluate(() => (el.textContent = 'Paid'));
    await pollLabel(page).toBe('Paid');
    expect(await page.locator('vfd-display').ariaSnapshot()).toBe('- img "Paid"');

    await page.evaluate(() => (el.innerHTML = '<p>A<progress value="0"></progress></p>'));
    await pollRow().toBe('A');
    await page.evaluate(() => (el.querySelector('progress').value = 1));
    await pollRow().toBe('A'.padEnd(20, '█'));
    await pollLabel(page).toBe('A 100%');
    await page.evaluate(() => (el.firstChild.dataset.align = 'top'));
    expect(await page.getByRole('alert').innerText()).toContain('data-align must be one of');
  });

  test('the style sheet shows the text and holds the space, until the script arrives', async () => {
    const page = await open({ path: 'rendered.html' });
    expect(await page.getByText('Lane 2').first().isVisible()).toBe(true);
    const { moved, shift } = await page.evaluate(`(async () => {
      const boxes = () => [...document.querySelectorAll('vfd-display')].flatMap((each) => {
        const { width, height } = each.getBoundingClientRect();
        return [width, height];
      });
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const before = boxes();
      await import('./probe.js');
      await probe.frames();
      const shifts = new PerformanceObserver(() => {});
      shifts.observe({ type: 'layout-shift', buffered: true });
      return {
        moved: boxes().map((size, index) => Math.abs(size - before[index])),
        shift: shifts.takeRecords().reduce((sum, { value }) => sum + value, 0),
      };
    })()`);
    expect(await page.getByRole('img').count()).toBe(SIGNS.length + 1);
    expect(moved).toSatisfy((all) => Math.max(...all) < 0.5);
    expect(shift).toBeLessThan(0.001);
  });
});
