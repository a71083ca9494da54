import { expect, test } from 'vitest';
import { models } from '../../../src/index.js';
import { describeWith } from '../../support/needs.js';
import { SAVED } from '../stored.js';
import { site } from './site.js';

describeWith('chromium', 'setting up', () => {
  const entries = (demo, name) =>
    demo.page.getByRole('combobox', { name }).locator('option').allTextContents();

  test('the list has every model of the catalogue, with its size and what it is known as', async () => {
    const listed = await entries(await site.open(), 'Module');
    expect(listed.map((entry) => entry.trim().replace(/: .+/, ':')).toSorted()).toEqual(
      Object.values(models)
        .map(({ name, columns, rows, sizes }) =>
          sizes ? `${name}, several sizes:` : `${name}, ${columns}×${rows}:`,
        )
        .toSorted(),
    );
  });

  test('Find my display is the main button until a model has been chosen', async () => {
    const demo = await site.open();
    const main = () => demo.page.locator('button.primary:visible').allInnerTexts();
    await demo.words.fill('Typing saves the settings');
    await demo.page.reload();
    await expect.poll(main).toEqual(['Find my display']);
    await demo.module('escpos');
    await demo.page.reload();
    await expect.poll(main).toEqual(['Connect']);
  });

  test('RS-232 is warned of beside each serial choice of a 5 V module, and beside Connect', async () => {
    const demo = await site.open();
    await demo.tab('Setup');
    const warnings = (within) =>
      demo.page.locator(within).getByText('RS-232 port or adapter can destroy').count();
    for (const [model, expected] of [
      ['m0420sd', [2, 1]],
      ['svc2004a', [2, 1]],
      ['m202md20cy', [0, 0]],
    ]) {
      await demo.module(model);
      expect([await warnings('.ways'), await warnings('.instrument')], model).toEqual(expected);
    }
  });

  test('a 3.3 V board’s levels are named beside each bridge, and beside Connect', async () => {
    const demo = await site.open();
    await demo.module('md06inkm');
    await demo.tab('Setup');
    const warnings = (within) =>
      demo.page.locator(`${within} .caution`, { hasText: '3.3 V' }).count();
    expect([await warnings('.ways'), await warnings('.instrument')]).toEqual([2, 1]);
  });

  test('a parallel input is offered through the Arduino, with its own warning', async () => {
    const demo = await site.open();
    await demo.module('svc2004a');
    await demo.tab('Setup');
    await demo.pick('Arduino');
    expect(await demo.page.locator('.instrument .caution').innerText()).toContain(
      'parallel sketch',
    );
    expect(await demo.copy('Copy')).toContain('arduinoBridge({ remember: true })');
  });

  test('GP8 is no longer offered as a chip select, but a saved one still opens', async () => {
    const demo = await site.open({ saved: SAVED.replace('"chipSelect": 3', '"chipSelect": 8') });
    await demo.tab('Setup');
    expect(await demo.copy('Copy')).toContain('mcp2210({ chipSelect: 8, remember: true })');
    await demo.page.getByText('GP8 is only an input').waitFor();
    await demo.choose('Chip select', 'GP7');
    expect((await entries(demo, 'Chip select')).join()).toMatch(/GP7\s*$/);
  });
});
