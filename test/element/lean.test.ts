import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { usePages } from './page.js';

const LEAN = '<script src="vfd-display.lean.js"></script>';
const FULL = '<script src="vfd-display.global.js"></script>';
const SIGNS = `<!doctype html><meta charset="utf-8"><script src="errors.js"></script>
  <vfd-display id="plain"><p>שלום</p><progress value="0.1"></progress></vfd-display>
  <vfd-display id="named" model="escpos" controls>2 €</vfd-display>`;

const summary = (page) =>
  page.evaluate(() =>
    Array.from(document.querySelectorAll('vfd-display'), ({ display }) =>
      [display.module.id, ...display.state.lines.slice(0, 2)].map((each) => each.trim()).join('|'),
    ),
  );

describeWith('chromium', 'the lean element', () => {
  const open = usePages({
    'errors.js': `window.errors = [];
      addEventListener('vfd-error', ({ detail }) => errors.push(detail.code));`,
    'lean.html': SIGNS + LEAN,
    'lean-full.html': SIGNS + LEAN + FULL,
    'full-lean.html': SIGNS + FULL + LEAN,
  });

  test('is a panel, says what to import, and takes the rest as properties', async () => {
    const page = await open({ path: 'lean.html' });
    const alert = () => expect.poll(() => page.getByRole('alert').allInnerTexts());
    expect(await summary(page)).toEqual(['panel|????|██', 'panel||']);
    await alert().toEqual([expect.stringContaining("import { escpos } from 'web-vfd'")]);

    // These two entries do not register the element.
    await page.evaluate(`(async () => {
      window.core = await import('./index.js');
      const { armenian } = await import('./writing-systems/armenian.js');
      Object.assign(plain, { text: 'Բ', options: { scripts: [armenian] } });
      named.model = core.escpos;
    })()`);
    await alert().toEqual([expect.stringContaining('set the transport property')]);
    expect(await summary(page)).toEqual(['panel|Բ|', 'escpos|2 EUR|']);

    await page.evaluate(() => {
      const connection = { write: async () => {}, close: async () => {} };
      named.transport = { request: async () => ({ open: async () => connection }) };
    });
    await page.getByRole('button', { name: 'Connect' }).click();
    await expect.poll(() => page.getByRole('status').innerText()).toBe('Connected');
    await alert().toEqual([]);
  });

  test.for(['lean-full', 'full-lean'])('with both scripts, %s, everything works', async (order) => {
    const page = await open({ path: `${order}.html` });
    await page.getByRole('button', { name: 'Connect serial port' }).waitFor();
    expect(await summary(page)).toEqual(['m0420sd|םולש|██', 'escpos|2 EUR|']);
    expect(await page.evaluate(() => errors)).toEqual([]);

    const code = await page.evaluate(async () => {
      await plain.display.show([WebVfd.sparkline([0, 1], { width: 2 })]);
      return named.display.connect(WebVfd.mcp2210()).catch((error) => error.code);
    });
    expect(code).toBe('incompatible-transport');
    expect((await summary(page))[0]).toMatch(/^m0420sd\|.?█\|$/);
  });

  test('the full entry may come much later, and leaves what the page has drawn', async () => {
    const page = await open({ path: 'lean.html' });
    await page.evaluate(() => plain.display.show([WebVfd.bar(0.05)]));
    await page.addScriptTag({ url: 'vfd-display.js', type: 'module' });
    await page.getByRole('button', { name: 'Connect serial port' }).waitFor();
    expect(await summary(page)).toEqual(['panel|█|', 'escpos|2 EUR|']);
    expect(await page.getByRole('alert').count()).toBe(0);
  });
});
