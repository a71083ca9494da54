import { expect, test } from 'vitest';
import { WORKED_GLYPHS } from '../../strict/worked-examples.js';
import { describeWith } from '../../support/needs.js';
import { PHONE, site } from './site.js';

describeWith('chromium', 'glyphs', () => {
  test('the datasheet’s F, drawn by drag, click and key, gives its bytes and is kept', async () => {
    const { rows, pattern } = WORKED_GLYPHS.m202md20cy;
    const demo = await site.open();
    const { page } = demo;
    const dot = (row, column) => page.getByLabel(`Row ${row}, column ${column}`);
    await demo.tab('Glyphs');
    await demo.press('New glyph');

    for (const [from, to] of [
      [dot(1, 1), dot(7, 1)],
      [dot(1, 2), dot(1, 5)],
    ]) {
      await from.dragTo(to, { steps: 20 });
    }
    await dot(4, 2).click();
    for (const key of ['ArrowRight', 'Space', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);

    expect(await page.locator('.editor .bytes').textContent()).toBe(`18 00 ${pattern}`);
    expect((await demo.copy('Copy')).replace(/\s/g, '')).toBe(
      `display.defineGlyph('\\uE000',[${rows.map((row) => `'${row}',`).join('')}]);`,
    );

    await demo.press('Show it');
    await page.reload();
    await expect.poll(async () => (await demo.state()).cells[0].dots).toBe(rows.join(''));
  });

  test('an edit shows at once; a deletion does too, and can be undone', async () => {
    const demo = await site.open({ viewport: PHONE });
    const first = async () => (await demo.state()).cells[0].dots;
    await demo.words.fill('A');
    const letter = await first();
    await demo.tab('Glyphs');
    await demo.page.getByLabel('Character').fill('A');
    await demo.press('New glyph');
    await demo.press('Invert');
    await expect.poll(first).toBe('#'.repeat(35));

    await demo.page.getByRole('button', { name: 'Delete' }).dblclick();
    await expect.poll(first).toBe(letter);
    expect(Object.keys(JSON.parse(await demo.stored()).glyphs)).toEqual(['♥', '☕', '⚡']);
    expect(await demo.outOfView('.notice button')).toEqual([]);
    await demo.press('Undo');
    await expect.poll(first).toBe('#'.repeat(35));

    const bytes = demo.page.getByLabel('Row bytes');
    expect(await bytes.inputValue()).toBe(`${'0x1F, '.repeat(7)}0x00`);
    await bytes.fill('byte a[] = { B10000, 0, 0, 0, 0, 0, 0, 0 };');
    await demo.press('Use these bytes');
    await expect.poll(first).toBe('#'.padEnd(35, '.'));
  });

  test('a name of two characters is refused', async () => {
    const demo = await site.open();
    await demo.tab('Glyphs');
    await demo.page.getByLabel('Character').fill('ab');
    await demo.press('New glyph');
    expect(await demo.alerts()).toEqual([expect.stringContaining('one visible character')]);
    expect(await demo.stored()).toBeNull();
  });
});

describeWith('chromium', 'ROM maps', () => {
  const cell = (demo, name) => demo.page.locator('.rom').getByRole('button', { name, exact: true });

  test('they draw each cell, mark the doubtful ones, and write the one that is clicked', async () => {
    const demo = await site.open();
    await demo.module('m0420sd');
    await demo.words.fill('');
    await demo.sendHex('0C');
    await demo.tab('ROM');
    await cell(demo, '81: unknown').waitFor();
    await cell(demo, '82: ƒ U+0192, less sure').waitFor();
    const block = cell(demo, 'BE: █ U+2588').locator('path:not(.dark)');
    expect((await block.getAttribute('d')).match(/M/g)).toHaveLength(35);
    expect(await demo.page.locator('.rom button').count()).toBe(224);

    await demo.pick('katakana');
    await cell(demo, '83: Ж U+0416').click();
    await expect.poll(demo.lines).toEqual(['Ж', '', '', '']);
  });

  test('a guessed table says so until its layout is set, and commands are not cells', async () => {
    const demo = await site.open();
    await demo.tab('ROM');
    await cell(demo, 'C0: А U+0410, less sure').waitFor();
    await demo.tab('Setup');
    await demo.choose('Cyrillic table', 'ISO-8859-5');
    await demo.tab('ROM');
    await cell(demo, 'C0: Р U+0420').waitFor();

    await demo.module('m66004');
    await expect.poll(() => demo.page.locator('.rom button').count()).toBe(160);
  });
});
