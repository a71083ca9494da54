import { expect, test } from 'vitest';
import { describeWith } from '../../support/needs.js';
import { LINK } from '../stored.js';
import { PHONE, site } from './site.js';

describeWith('chromium', 'access', () => {
  test.for([
    ['desktop', { width: 1280, height: 800 }],
    ['phone', PHONE],
  ])(
    'on a %s, each panel passes axe, fits, and keeps the display in view',
    async ([, viewport]) => {
      // Damaged settings and a link put both kinds of notice on the page.
      const demo = await site.open({ viewport, saved: '{', hash: LINK });
      const { page } = demo;

      async function inspect(name) {
        expect(await demo.violations(), name).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(
          viewport.width,
        );

        await page.getByRole('tabpanel').locator('button, pre').last().scrollIntoViewIfNeeded();
        expect((await page.locator('#mirror').boundingBox()).y, name).toBeGreaterThanOrEqual(0);
        await page.evaluate(() => scrollTo(0, 0));
      }

      for (const name of await page.getByRole('tab').allInnerTexts()) {
        await demo.tab(name);
        if (name === 'ROM') await page.locator('.rom button').first().waitFor();
        await inspect(name);
      }
      await demo.tab('Check');
      await demo.press('Rehearse on the mirror');
      await page.locator('.choice').first().waitFor();
      await inspect('A step of the check');
    },
    180_000,
  );

  test('the keyboard alone reaches the tabs, the panels and an example', async () => {
    const demo = await site.open();
    const { keyboard } = demo.page;
    const focused = () => demo.page.evaluate(() => document.activeElement.id);
    for (let presses = 0; presses < 12 && (await focused()) !== 'tab-Examples'; presses++) {
      await keyboard.press('Tab');
    }
    await keyboard.press('ArrowLeft');
    expect(await demo.page.getByRole('tabpanel').innerText()).toContain('Check your Futaba');

    for (const key of ['Home', 'Tab', 'ControlOrMeta+a']) await keyboard.press(key);
    await keyboard.type('By key');
    await expect.poll(demo.lines).toEqual(['By key', '']);
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight']) await keyboard.press(key);
    await expect.poll(demo.lines).toContainEqual(expect.stringContaining('TOTAL'));
  });
});
