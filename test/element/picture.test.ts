import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { BLANK, BLOCK, H, L, mount, mountReadable, pollCell, usePages } from './page.js';

const MODELS = [
  ['m202md20cy', 2, 20],
  ['m0420sd', 4, 20],
  ['svc2004a', 4, 20],
  ['m66004', 1, 16],
  ['dmd110', 2, 20],
];
const UNDERLINE = [...BLANK.slice(1), '#####'];

describeWith('chromium', 'the picture', () => {
  const open = usePages();
  const pollSegments = (page) => expect.poll(() => page.evaluate(() => probe.readSegments()));
  const send = (page, ...bytes) =>
    page.evaluate((all) => el.display.send(new Uint8Array(all)), bytes);

  test.each(MODELS)(
    '%s has 5x7 dots in each cell, and shows any glyph',
    async (model, rows, columns) => {
      const page = await open();
      await mountReadable(page, `model="${model}"`, 'text="HL"');
      const glyph = ['#....', '.#..#', '..#..', '...#.', '##..#', '.....', '#.#.#'];
      await page.evaluate((picture) => {
        const { rows, columns } = el.display.module;
        el.display.defineGlyph('\uE000', picture);
        return el.display.write('\uE000', { row: rows - 1, column: columns - 1 });
      }, glyph);

      expect(await page.evaluate(() => [dots.xs.length, dots.ys.length])).toEqual([
        5 * columns,
        7 * rows,
      ]);
      await pollCell(page, rows - 1, columns - 1).toEqual(glyph);
      await pollCell(page, 0, 0).toEqual(H);
      await pollCell(page, 0, 1).toEqual(L);
      await pollCell(page, 0, 2).toEqual(BLANK);
    },
  );

  test("has the proportions of the M0420SD's display area, 89.52 by 33.07 mm", async () => {
    const page = await open();
    const { xs, ys } = await page.evaluate(() => probe.findDots('model="m0420sd"'));
    const span = (runs) => runs.at(-1).last - runs[0].first;
    expect(span(xs) / span(ys)).toBeCloseTo(89.52 / 33.07, 1);
  });

  test.each([1, 1.5, 2])('has equal, sharp dots on the device pixels at %fx', async (scale) => {
    const page = await open({ deviceScaleFactor: scale });
    const { xs, ys } = await page.evaluate(() => probe.findDots('', 777));
    for (const runs of [xs, ys]) {
      expect(new Set(runs.map(({ first, last }) => last - first)).size).toBe(1);
    }
    await mount(page, '', 777);
    const [pixels, css] = await page.evaluate(() => {
      const canvas = probe.canvasOf();
      return [canvas.width, canvas.getBoundingClientRect().width];
    });
    expect(Math.abs(pixels - css * scale)).toBeLessThanOrEqual(1);
  });

  test('is darker at each lower level of brightness', async () => {
    const page = await open();
    await mount(page, 'text="H"');
    const light = await page.evaluate(async () => {
      const seen = [];
      for (const level of [1, 0.75, 0.5, 0.25]) {
        el.setAttribute('brightness', level);
        await probe.frames();
        seen.push(probe.brightest()[3]);
      }
      return seen;
    });
    expect(light[0]).toBe(255);
    light.slice(1).forEach((alpha, index) => expect(alpha).toBeLessThan(light[index]));
  });

  test.each([
    ['m202md20cy', UNDERLINE],
    ['m0420sd', BLOCK],
    ['svc2004a', [...H.slice(0, 6), '#####']],
  ])("blinks %s's own cursor over a letter", async (model, cursor) => {
    const page = await open();
    await mountReadable(page, `model="${model}"`, 'text="H"');
    await page.evaluate(() => el.display.setCursor({ row: 0, column: 0, style: 'blink' }));
    for (const picture of [cursor, H, cursor]) await pollCell(page, 0, 0).toEqual(picture);
  });

  test("lights the M66004's cursor segment under the dots", async () => {
    const page = await open();
    await mountReadable(page, 'model="m66004"');
    await page.evaluate(() => el.display.setCursor({ column: 3, style: 'on' }));
    await pollSegments(page).toEqual(['0,3 below']);
  });

  test('lights periods, commas, bars and triangles in their places', async () => {
    const page = await open();
    await mountReadable(page, 'model="m202md20cy"');
    await send(page, 0x1e, 0x2e, 0x48, 0x1e, 0x2c, 0x48);
    await page.evaluate(() =>
      Promise.all([el.display.setBars([4]), el.display.setTriangles([19])]),
    );
    await pollSegments(page).toEqual(['0,0 right', '0,1 below right', '0,4 below', '1,19 below']);
  });

  test('lights only the segments that the glass has in a lamp test', async () => {
    const page = await open();
    await mountReadable(page, 'model="m66004"');
    await send(page, 0xf3);
    await pollCell(page, 0, 15).toEqual(BLOCK);
    await pollSegments(page).toEqual(Array.from({ length: 16 }, (_, at) => `0,${at} below`).sort());
  });

  test('blinks the cells that are told to', async () => {
    const page = await open();
    await mountReadable(page, 'model="m202md20cy"', 'text="H"');
    await page.evaluate(() => el.display.setBlinking([{ row: 0, column: 0, length: 1 }]));
    for (const picture of [BLANK, H, BLANK]) await pollCell(page, 0, 0).toEqual(picture);
  });

  test('runs a hardware scroll with no further bytes', async () => {
    const page = await open();
    await mountReadable(page, 'model="m202md20cy"');
    await page.evaluate(() => probe.scroll('HL'));
    for (const picture of [H, L, H]) await pollCell(page, 1, 19).toEqual(picture);
  });

  test.each(['m202md20cy', 'm0420sd'])('%s leaves no trace of earlier screens', async (model) => {
    const page = await open();
    const differing = await page.evaluate(async (id) => {
      const patched = await probe.mount(`model="${id}" text="MMMMMMMMMMMMMMMMMMMM\nWWWWWWWWWWWW"`);
      for (let step = 0; step < 20; step++) {
        await patched.display.write('█ i'[step % 3], { row: step % 2, column: (step * 7) % 20 });
        await probe.frames(2);
      }
      const fresh = await probe.mount(
        `model="${id}" text="${patched.display.state.lines.join('\n')}"`,
      );
      const [a, b] = [patched, fresh].map((each) => probe.pixels(each).data);
      return [a.some(Boolean), a.filter((value, at) => value !== b[at]).length];
    }, model);
    expect(differing).toEqual([true, 0]);
  });

  test('follows its container in width, and fits a height that it is given', async () => {
    const page = await open();
    await mount(page, `text="${'H'.repeat(20)}"`);
    const right = () => page.evaluate(() => Math.max(...probe.litPixels().map(([x]) => x)));
    await page.evaluate(() => (el.parentElement.style.width = '500px'));
    await expect.poll(right).toSatisfy((x) => x > 430 && x < 500);
    await page.evaluate(() => Object.assign(el.style, { width: '1000px', height: '220px' }));
    await expect.poll(right).toSatisfy((x) => x > 650 && x < 800);
    expect(await page.getByRole('img').boundingBox()).toSatisfy(({ height }) => height < 220);
  });

  test('has a width of its own in a row of flex items', async () => {
    const page = await open();
    await mount(page, 'text="H"');
    await page.evaluate(() => (el.parentElement.style.display = 'flex'));
    expect((await page.getByRole('img').boundingBox()).width).toBeGreaterThan(400);
  });

  test('repaints when the pixel ratio changes', async () => {
    const page = await open({ deviceScaleFactor: 1 });
    await mount(page, 'text="H"', 500);
    const width = () => page.evaluate(() => probe.canvasOf().width);
    const before = await width();
    const session = await page.context().newCDPSession(page);
    const metrics = { width: 1000, height: 900, mobile: false, deviceScaleFactor: 2 };
    await session.send('Emulation.setDeviceMetricsOverride', metrics);
    await expect.poll(width).toBeGreaterThanOrEqual(2 * before - 2);
  });

  test('repaints when a lost context comes back', async () => {
    const page = await open();
    await mountReadable(page, '', 'text="H"');
    await page.evaluate(() => probe.canvasOf().getContext('2d').reset());
    await pollCell(page, 0, 0).toEqual(BLANK);
    await page.evaluate(() => probe.canvasOf().dispatchEvent(new Event('contextrestored')));
    await pollCell(page, 0, 0).toEqual(H);
  });

  test('follows each custom property when an ancestor changes it', async () => {
    const page = await open();
    await mount(page, 'text="H"');
    const set = (name, value) =>
      page.evaluate((pair) => document.body.style.setProperty(...pair), [name, value]);
    const poll = (read) => expect.poll(() => page.evaluate(read));
    const touched = () => probe.pixels().data.filter((value, at) => at % 4 === 3 && value).length;
    const unlit = () => {
      const canvas = probe.canvasOf().nextElementSibling;
      const copy = new OffscreenCanvas(200, 200).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      return copy.getImageData(0, 0, 200, 200).data.some(Boolean);
    };

    const glowing = await page.evaluate(touched);
    await set('--vfd-glow', '0');
    await poll(touched).toBeLessThan(glowing / 3);
    await set('--vfd-color', 'rgb(255 128 0)');
    await poll(() => probe.brightest()).toEqual([255, 128, 0, 255]);
    await poll(unlit).toBe(true);
    await set('--vfd-unlit', '0');
    await poll(unlit).toBe(false);

    for (const part of ['glass', 'bezel']) {
      await set(`--vfd-${part}`, 'rgb(1, 2, 3)');
      const background = (node) => getComputedStyle(node).backgroundColor;
      expect(await page.locator(`[part=${part}]`).evaluate(background)).toBe('rgb(1, 2, 3)');
    }
  });

  test.each([
    ['display', 'none'],
    ['content-visibility', 'hidden'],
    ['margin-top', '5000px'],
  ])('catches up with a theme that changed under %s: %s', async (...hiding) => {
    const page = await open();
    await mount(page, 'text="H"');
    await page.evaluate(async ([name, value]) => {
      const { style } = el.parentElement;
      style.setProperty(name, value);
      await probe.frames();
      style.setProperty('--vfd-glow', '0');
      style.setProperty('--vfd-color', 'red');
      await probe.frames();
      style.removeProperty(name);
    }, hiding);
    await expect.poll(() => page.evaluate(() => probe.brightest())).toEqual([255, 0, 0, 255]);
  });
});
