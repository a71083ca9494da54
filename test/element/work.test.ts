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

describeWith('chromium', 'the cost of the element', () => {
  const open = usePages();

  test('a full 20x4 with controls has under 200 nodes, and no inline style', async () => {
    const page = await open();
    await mount(page, `controls text="${`${'H'.repeat(20)}\n`.repeat(4)}"`);
    const nodes = await page.evaluate(() => {
      const walker = document.createTreeWalker(el.shadowRoot);
      let count = 0;
      while (walker.nextNode()) count++;
      return count;
    });
    expect(nodes).toBeLessThanOrEqual(200);
    expect(await page.locator('vfd-display [style], vfd-display[style], style').count()).toBe(0);
  });

  test('many changes in a frame are one paint', async () => {
    const page = await open();
    await mount(page);
    const [changes, paints] = await page.evaluate(async () => {
      let count = 0;
      el.display.addEventListener('change', () => count++);
      probe.work.paints = 0;
      for (let step = 0; step < 50; step++) await el.display.show(`${step}\n${step}`);
      await probe.frames();
      return [count, probe.work.paints];
    });
    expect([changes, paints]).toEqual([50, 1]);
  });

  test('one changed cell repaints only it and its neighbours', async () => {
    const page = await open();
    await mount(page, `text="${`${'H'.repeat(20)}\n`.repeat(4)}"`);
    const sprites = await page.evaluate(async () => {
      probe.work.sprites = 0;
      await el.display.write('L', { row: 1, column: 9 });
      await probe.frames();
      return probe.work.sprites;
    });
    expect(sprites).toSatisfy((count) => count >= 1 && count <= 9);
  });

  test('a still picture asks for no frame and no timer', async () => {
    const page = await open();
    await mount(page, 'controls text="Still"');
    await page.evaluate(() => el.display.disconnect());
    await settled(page);
    expect(await workOver(page, 30)).toEqual(IDLE);
  });

  test('off screen it does not blink, paints once a second at most, and catches up on return', async () => {
    const page = await open();
    await mountReadable(page, '', 'text="H"');
    const { paints, seconds } = await page.evaluate(async () => {
      await el.display.setCursor({ row: 3, style: 'blink' });
      el.parentElement.style.marginTop = '5000px';
      await probe.frames();
      const start = performance.now();
      probe.work.paints = 0;
      for (let tick = 0; tick < 20; tick++) await ((el.text = tick), probe.frames(1));
      el.text = 'L';
      return { paints: probe.work.paints, seconds: (performance.now() - start) / 1000 };
    });
    expect(paints).toBeLessThanOrEqual(seconds + 1);
    await pollLabel(page).toBe('L');
    await pollCell(page, 0, 0).toEqual(L);
    await settled(page);
    expect(await workOver(page, 30)).toEqual(IDLE);

    await page.evaluate(() => el.scrollIntoView());
    for (const picture of [BLANK, BLOCK]) await pollCell(page, 3, 0).toEqual(picture);
  });

  test('a screenshot of the whole page has the newest text of a sign below the fold', async () => {
    const page = await open();
    await page.evaluate(() => {
      document.body.style.marginTop = '1100px';
      window.requestIdleCallback = () => 0;
    });
    await mount(page, 'text="H"', 300);
    const shot = await page.screenshot({ fullPage: true });
    const lit = await page.evaluate(async (base64) => {
      const bytes = Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const { top, left, width, height } = probe.canvasOf().getBoundingClientRect();
      const context = new OffscreenCanvas(width - 10, height - 10).getContext('2d');
      context.drawImage(image, -left - 5, -top - 5);
      const { data } = context.getImageData(0, 0, width, height);
      return data.filter((green, at) => at % 4 === 1 && green > 150).length;
    }, shot.toString('base64'));
    expect(lit).toSatisfy((count) => count > 10 && count < 200);
  });

  test.each([
    ['margin-top', '5000px'],
    ['display', 'none'],
  ])('it paints for the printer under %s: %s, and wipes nothing white', async (...hiding) => {
    const page = await open();
    await page.evaluate((pair) => {
      document.body.style.setProperty(...pair);
      window.requestIdleCallback = () => 0;
    }, hiding);
    await mount(page, 'text="H"');
    const lit = () => page.evaluate(() => probe.litPixels().length);
    expect(await lit()).toBe(0);
    // The second time there is a picture to replace. In a PDF, a wipe is an alpha mask.
    for (const pdf of [await page.pdf(), await page.pdf()])
      expect(pdf.includes('/S /Alpha')).toBe(false);
    expect(await lit()).toBeGreaterThan(0);
  });

  test('elements that look alike draw each picture once between them', async () => {
    const page = await open();
    const drawn = await page.evaluate(async () => {
      const counts = [];
      for (const width of [300, 300, 600]) {
        probe.work.drawn = 0;
        await probe.mount('text="HL"', width);
        counts.push(probe.work.drawn);
      }
      return counts;
    });
    // Two letters and the unlit cell, and then each element's own metalwork.
    expect(drawn).toEqual([3 + 1, 1, 3 + 1]);
  });

  test('it goes on after a move, and after a while outside the page', async () => {
    const page = await open();
    await mountReadable(page, '', 'text="H"');
    await page.evaluate(() => {
      document.body.prepend(el.parentElement);
      return el.display.show('L');
    });
    await pollCell(page, 0, 0).toEqual(L);
    await page.evaluate(async () => {
      const box = el.parentElement;
      el.remove();
      await probe.frames();
      await el.display.show('H');
      box.append(el);
    });
    await pollCell(page, 0, 0).toEqual(H);
  });

  test('it keeps its looks and goes on in another document', async () => {
    const page = await open();
    await mount(page, 'text="H"');
    await page.evaluate(() => {
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.width = 500;
      frame.contentDocument.body.append(el);
      el.text = 'H'.repeat(20);
    });
    const right = () => page.evaluate(() => Math.max(...probe.litPixels().map(([x]) => x)));
    await expect.poll(right).toSatisfy((x) => x > 400 && x < 500);
    expect(await page.evaluate(() => getComputedStyle(probe.canvasOf()).position)).toBe('absolute');
  });

  test('a marquee stops when its element goes or changes model, and starts again on return', async () => {
    const page = await open();
    const running = await page.evaluate(async () => {
      const counts = [];
      const count = async () => (
        await probe.frames(),
        counts.push(probe.work.timers.size + probe.work.intervals.size)
      );
      for (const size of ['', 'rows="1"']) {
        const sign = await probe.mount(
          `${size} overflow="scroll" text="${'Long '.repeat(9)}"`,
          300,
        );
        sign.model = 'svc2004a';
        await probe.frames(2);
        sign.remove();
        await count();
        document.body.append(sign);
        await count();
        sign.remove();
      }
      return counts;
    });
    expect(running).toEqual([0, expect.toSatisfy(Boolean), 0, expect.toSatisfy(Boolean)]);
  });

  test('an idle clock stops when its element goes, and starts again on return', async () => {
    const page = await open();
    await mount(page);
    await page.evaluate(() => (el.options = { idle: { after: 1, screen: () => 'H' } }));
    const topRow = () => expect.poll(() => page.evaluate(() => el.display.state.lines[0].trim()));
    await topRow().toBe('H');
    await page.evaluate(() => el.remove());
    await settled(page);
    await page.evaluate(() => el.display.show('L'));
    expect(await workOver(page, 6)).toEqual(IDLE);
    await topRow().toBe('L');
    await page.evaluate(() => document.body.append(el));
    await topRow().toBe('H');
  });

  test('removed mirrors of a living display are collected, and leave no timer', async () => {
    const page = await open();
    await page.evaluate(async () => {
      window.display = new probe.vfd.Display(probe.vfd.m0420sd);
      await display.setCursor({ style: 'blink' });
      window.references = [];
      for (let count = 0; count < 5; count++) {
        const element = await probe.mount('controls', 300);
        element.display = display;
        await probe.frames();
        references.push(new WeakRef(element), new WeakRef(probe.canvasOf(element)));
        element.parentElement.remove();
      }
      window.el = undefined;
    });
    await settled(page);
    await page.evaluate(() => display.show('Nobody looks'));
    expect(await workOver(page, 10)).toEqual(IDLE);

    const alive = async () => {
      await page.requestGC();
      return page.evaluate(() => references.filter((each) => each.deref()).length);
    };
    await expect.poll(alive).toBe(0);
  });
});
