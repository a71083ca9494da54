import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { H, L, mount, usePages } from './page.js';
import { isBlack, isLit, letterIn, printout } from './printout.js';

/** The datasheet's cell is 3.07 by 4.87 mm. Dots are rounded to whole pixels, so not exactly. */
const isUndistorted = (shape) => Math.abs(shape / (4.87 / 3.07) - 1) < 0.15;

describeWith(['chromium', 'pdf'], 'a printed element', () => {
  const open = usePages();
  const printedLetter = async (page, test = isLit) => letterIn(await printout(page), test);
  const addCss = (page, css) =>
    page.evaluate((text) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      document.adoptedStyleSheets = [sheet];
    }, css);

  test.each([
    ['beside a long article', 'div { display: grid; grid-template: 2000px / 80% 1fr }'],
    ['that is tall only on paper', '@media print { vfd-display { height: 380px } }'],
  ])('is whole and not distorted %s', async (_, css) => {
    const page = await open();
    await addCss(page, `${css} h1 { display: none } div { max-width: 100% }`);
    await mount(page, 'text="\n\n\nH"');
    const { dots, shape } = await printedLetter(page);
    expect(dots).toEqual(H);
    expect(shape).toSatisfy(isUndistorted);
  });

  test.each(['height', 'max-height'])('stays within a low %s of its own', async (limit) => {
    const page = await open();
    await addCss(
      page,
      `vfd-display { ${limit}: 96px } h1 { display: none } div { max-width: 100% }`,
    );
    await mount(page, 'text="H"');
    const picture = await printout(page);
    expect(letterIn(picture, isLit).shape).toSatisfy(isUndistorted);
    // 96 CSS pixels are an inch.
    expect(letterIn(picture, isBlack).height).toBeLessThanOrEqual(192);
  });

  test('has the text that a beforeprint listener gives it, whichever listener came first', async () => {
    const page = await open();
    await mount(page, 'text="H"', 440);
    await page.evaluate(() => addEventListener('beforeprint', () => (el.text = 'L')));
    expect((await printedLetter(page)).dots).toEqual(L);
  });

  test.each([
    ['its text', () => void (el.text = 'L')],
    ['the text between its tags', () => void ((el.text = undefined), (el.textContent = 'L'))],
    ['its display', () => void el.display.show('L')],
    ['a new element', () => void (el.outerHTML = '<vfd-display text="L"></vfd-display>')],
  ])('has %s from the same tick as print()', async (_, change) => {
    const page = await open();
    await mount(page, 'text="H"', 440);
    // A headless browser ignores print(). So this does as print() would, and then stops all painting.
    await page.evaluate(`
      (${change})();
      dispatchEvent(new Event('beforeprint'));
      CanvasRenderingContext2D.prototype.drawImage = () => {};
      Object.defineProperty(HTMLCanvasElement.prototype, 'width', { set() {} });
      Object.defineProperty(HTMLCanvasElement.prototype, 'height', { set() {} });
    `);
    expect((await printedLetter(page)).dots).toEqual(L);
  });

  test('takes its colours from the print styles, and then returns to those of the screen', async () => {
    const page = await open();
    const ink = '--vfd-color: #000; --vfd-glass: #fff; --vfd-bezel: #fff';
    await addCss(page, `@media print { vfd-display { ${ink} } h1 { display: none } }`);
    await mount(page, 'text="H"', 440);
    const state = () => page.evaluate(() => [probe.canvasOf().width, probe.brightest()]);
    const before = await state();

    expect((await printedLetter(page, isBlack)).dots).toEqual(H);
    await expect.poll(state).toEqual(before);
  });
});
