import axe from 'axe-core';
import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import {
  BLANK,
  BLOCK,
  H,
  IDLE,
  L,
  mount,
  mountReadable,
  pollCell,
  pollLabel,
  settled,
  usePages,
  workOver,
} from './page.js';

describeWith('chromium', 'accessibility', () => {
  const open = usePages({ 'axe.js': axe.source });

  test('axe finds nothing', async () => {
    const page = await open();
    for (const attributes of [
      '',
      'text="Hello" controls',
      'model="vfd9"',
      'rows="1" text="Panel"',
    ]) {
      await mount(page, attributes, 400);
    }
    await page.addScriptTag({ url: 'axe.js' });
    const { violations, passes } = await page.evaluate(() => window.axe.run());
    expect(violations).toEqual([]);
    expect(passes.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['role-img-alt', 'button-name', 'color-contrast']),
    );
  });

  test('the label has folded periods and commas, and no bars', async () => {
    const page = await open();
    await mount(page);
    await page.evaluate(() => {
      const { Display, m202md20cy, bar } = probe.vfd;
      el.display = new Display(m202md20cy, { foldPunctuation: true });
      el.display.show([{ left: 'Total', right: '1,284.50 €' }, ['Level', bar(0.53)]]);
    });
    await pollLabel(page).toBe('Total 1,284.50 €\nLevel');
    expect(await page.evaluate(() => el.display.state.lines[0])).toContain('128450');
  });

  test('other scripts need no set-up, and are labelled in reading order', async () => {
    const page = await open();
    const texts = ['שלום 12.50', 'شكرا لكم', 'Բարեւ', 'მადლობა'];
    const { labels, line, degraded } = await page.evaluate(async (all) => {
      const tags = (size) => all.map((text) => `<vfd-display ${size}>${text}</vfd-display>`);
      document.body.innerHTML = [...tags(''), ...tags('rows="1"')].join('');
      await probe.frames(1);
      const signs = [...document.body.children];
      return {
        labels: signs.map((sign) => sign.shadowRoot.querySelector('[role=img]').ariaLabel),
        line: signs[0].display.state.lines[0].trim(),
        degraded: signs.flatMap((sign) => sign.display?.degraded ?? []),
      };
    }, texts);
    expect(labels).toEqual([...texts, ...texts]);
    expect(line).toBe(`12.50 ${[...'שלום'].reverse().join('')}`);
    expect(degraded).toEqual([]);
  });

  test("the label has a hardware scroll's whole message", async () => {
    const page = await open();
    await mount(page, 'model="m202md20cy"');
    await page.evaluate(() => probe.scroll('Longer than the twenty cells of a row'));
    await pollLabel(page).toBe('Longer than the twenty cells of a row');
  });

  test('a clock is not announced, and changes the label once a second at most', async () => {
    const page = await open();
    await mount(page);
    const { changes, seconds } = await page.evaluate(async () => {
      let count = 0;
      const options = { subtree: true, attributes: true, childList: true, characterData: true };
      new MutationObserver((records) => (count += records.length)).observe(el.shadowRoot, options);
      const start = performance.now();
      for (let tick = 1; tick <= 60; tick++) {
        el.text = `Tick ${tick}`;
        await probe.frames(1);
      }
      return { changes: count, seconds: (performance.now() - start) / 1000 };
    });
    expect(changes).toBeLessThanOrEqual(seconds + 1);
    expect(await page.locator('[aria-live], [role=status], [role=alert]').count()).toBe(0);
    await pollLabel(page).toBe('Tick 60');
  });

  test('with reduced motion the cursor stays lit, until the wish is taken back', async () => {
    const page = await open({ media: { reducedMotion: 'reduce' } });
    await mountReadable(page, '');
    await page.evaluate(() => el.display.setCursor({ row: 0, column: 0, style: 'blink' }));
    await settled(page);
    expect(await workOver(page, 10)).toEqual(IDLE);
    await pollCell(page, 0, 0).toEqual(BLOCK);

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await pollCell(page, 0, 0).toEqual(BLANK);
  });

  test('blinking and typing leave the label steady, and with reduced motion the glass too', async () => {
    const page = await open({ media: { reducedMotion: 'reduce' } });
    await mountReadable(page, '');
    const seen = await page.evaluate(async () => {
      const { Display, panel, blink, typewriter } = probe.vfd;
      const display = new Display(panel);
      await display.show([blink('H', { interval: 200 }), typewriter('Hello, L')]);
      el.display = display;
      await probe.frames();
      const glass = el.shadowRoot.querySelector('[role=img]');
      while (glass.ariaLabel === 'Blank display') await probe.frames(1);
      const [looks, lines] = [new Set(), new Set()];
      for (const end = performance.now() + 1100; lines.size < 2 || performance.now() < end;) {
        looks.add(JSON.stringify([glass.ariaLabel, probe.readCell(0, 0), probe.readCell(1, 7)]));
        lines.add(display.state.lines[0]);
        await probe.frames(1);
      }
      return [...looks].map((each) => JSON.parse(each));
    });
    expect(seen).toEqual([['H\nHello, L', H, L]]);

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await pollCell(page, 0, 0).toEqual(BLANK);
  });

  test('with reduced motion a hardware scroll stands still, a page at a time', async () => {
    const page = await open({ media: { reducedMotion: 'reduce' } });
    await mountReadable(page, 'model="m202md20cy"');
    await page.evaluate(() => probe.scroll(`${'H'.repeat(20)}L`));
    await pollCell(page, 1, 0).toEqual(H);
    await pollCell(page, 1, 0).toEqual(L);
    await pollCell(page, 1, 1).toEqual(BLANK);
  });

  test('with reduced motion a marquee jumps every 3 seconds, and other text shows at once', async () => {
    const page = await open({ media: { reducedMotion: 'reduce' } });
    await mountReadable(page, '');
    const { paints, seconds, next } = await page.evaluate(async () => {
      const text = 'The quick brown fox jumps over the lazy dog';
      await el.display.show([probe.vfd.marquee(text, { interval: 50 })]);
      await probe.frames();
      const start = performance.now();
      probe.work.paints = 0;
      while (probe.work.paints === 0) await probe.frames(1);
      await probe.frames(40);
      const held = { paints: probe.work.paints, seconds: (performance.now() - start) / 1000 };
      await el.display.show('H');
      await probe.frames(2);
      return { ...held, next: probe.readCell(0, 0) };
    });
    expect(paints).toBeLessThanOrEqual(seconds / 3 + 1);
    expect(next).toEqual(H);
  });

  test("with forced colours it takes the user's, at full strength and with no glow", async () => {
    const page = await open({ media: { colorScheme: 'light' } });
    await mount(page, 'text="H" brightness="0.25"');
    await page.emulateMedia({ forcedColors: 'active' });
    await expect.poll(() => page.evaluate(() => probe.brightest())).toEqual([0, 0, 0, 255]);
    const glass = await page.getByRole('img').evaluate((node) => {
      const { backgroundColor, backgroundImage } = getComputedStyle(node);
      return [backgroundColor, backgroundImage];
    });
    expect(glass).toEqual(['rgb(255, 255, 255)', 'none']);
  });
});
