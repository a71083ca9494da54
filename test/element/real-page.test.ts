import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { mount, usePages } from './page.js';

/** Runs in the page. Gives a function that reads a PNG, from a blob or from base 64. */
function addDecoder() {
  window.decode = async (png) => {
    const bytes = () => Uint8Array.from(atob(png), (each) => each.charCodeAt(0));
    const image = await createImageBitmap(png instanceof Blob ? png : new Blob([bytes()]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height);
  };
}

describeWith('chromium', 'the element in a real page', () => {
  const open = usePages();
  const screenshot = async (page) => {
    await page.evaluate(addDecoder);
    const png = await page.locator('[part=bezel]').screenshot({ omitBackground: true });
    return png.toString('base64');
  };

  test('keeps its proportions beside a long article, unless it is given a height', async () => {
    const page = await open();
    await mount(page, 'text="H"', 352);
    const [natural, ...heights] = await page.evaluate(() => {
      const box = el.parentElement;
      const measure = (layout, own = '') => {
        box.style.cssText = layout;
        el.style.cssText = `width: 352px; ${own}`;
        return el.shadowRoot.querySelector('[part=bezel]').offsetHeight;
      };
      box.appendChild(document.createElement('article')).style.height = '2000px';
      const layouts = ['display: grid; grid-auto-flow: column', 'display: flex'];
      const own = ['', 'height: 300px', 'min-height: 400px', 'height: auto'];
      return [measure(''), ...layouts.map((layout) => own.map((each) => measure(layout, each)))];
    });
    expect(natural).toBeLessThan(160);
    expect(heights).toEqual(Array(2).fill([natural, 300, 400, 2000]));
  });

  test('is stretched by inset while it is positioned, unless it is given a height', async () => {
    const page = await open();
    await mount(page, 'text="H"');
    await page.evaluate(() => void (el.style.cssText = 'position: fixed; inset: 0'));
    const height = () =>
      page.evaluate(() => el.shadowRoot.querySelector('[part=bezel]').offsetHeight);
    await expect.poll(height).toBe(await page.evaluate(() => innerHeight));

    await page.evaluate(() => {
      el.parentElement.style.cssText =
        'position: relative; display: grid; width: 352px; height: 600px';
    });
    for (const [css, expected] of [
      ['', 151],
      ['position: absolute; inset: 0', 600],
      ['position: absolute; inset: 0; height: 300px', 300],
      ['position: absolute; inset: auto 0 0', 151],
    ] as const) {
      await page.evaluate((text) => void (el.style.cssText = text), css);
      await expect.poll(height).toBe(expected);
    }
  });

  test.each([
    ['zoom', () => void (el.parentElement.style.zoom = 2)],
    ['a transform', () => void (el.parentElement.style.transform = 'scale(2)')],
    [
      'a transition',
      () => void Object.assign(el.parentElement.style, { transition: 'scale 0.3s', scale: 2 }),
    ],
  ])('is sharp when %s makes it twice as large', async (_, enlarge) => {
    const page = await open();
    await mount(page, 'text="Sharp"', 500);
    await page.evaluate(() => {
      el.parentElement.style.transformOrigin = '0 0';
      el.style.cssText = '--vfd-glow: 0; --vfd-unlit: 0; --vfd-color: #0f0; --vfd-glass: #000';
    });
    await page.evaluate(enlarge);
    await expect.poll(() => page.evaluate(() => probe.canvasOf().width)).toBeCloseTo(976, -1);

    // A picture that the browser has resampled has dim pixels at the edge of each dot. Only the
    // rounded corners are a little darker here.
    const greens = await page.evaluate(
      async (png) => {
        const { data } = await decode(png);
        const isGreen = (value, at) => at % 4 === 1 && value > 0 && data[at - 1] === 0;
        return [...new Set(data.filter(isGreen))].filter((green) => green > 40);
      },
      await screenshot(page),
    );
    expect(greens).toContain(255);
    expect(Math.min(...greens)).toBeGreaterThan(200);
  });

  test.each([
    ['its own look', ''],
    [
      'a theme',
      `--vfd-color: orange; --vfd-glass: linear-gradient(to top right, #200, #003 30% 60%, #030, #111);
       --vfd-bezel: linear-gradient(100deg, #a008 40px, #0a08), linear-gradient(#00f, #fff); height: 300px`,
    ],
  ])('toBlob gives the same picture as a screenshot, with %s', async (_, css) => {
    const page = await open();
    await mount(page, 'text="Ticket 42"', 1000);
    await page.evaluate(async (text) => {
      el.style.cssText = text;
      el.parentElement.style.cssText = 'position: fixed; inset: 0 auto auto 0; width: 1000px';
      document.querySelector('h1').remove();
      await probe.frames();
    }, css);
    const { type, widths, share } = await page.evaluate(
      async (png) => {
        const blob = await el.toBlob();
        const [made, shot] = [await decode(blob), await decode(png)];
        const differing = made.data.filter((value, at) => Math.abs(value - shot.data[at]) > 12);
        const share = differing.length / made.data.length;
        return { type: blob.type, widths: [made.width, shot.width], share };
      },
      await screenshot(page),
    );
    expect([type, widths]).toEqual(['image/png', [1000, 1000]]);
    // The corners are smoothed differently. The letters alone would be 1 in 100.
    expect(share).toBeLessThan(0.002);
  });

  test('toBlob has the text and colour of the same tick, also while the element is hidden', async () => {
    const page = await open();
    await page.evaluate(addDecoder);
    await mount(page);
    const reds = await page.evaluate(async () => {
      const counts = [];
      for (const hidden of [false, true]) {
        Object.assign(el, { hidden, text: hidden ? '██' : '█' });
        el.style.cssText = '--vfd-color: red; --vfd-glow: 0; --vfd-unlit: 0';
        const { data, width } = await decode(await el.toBlob());
        counts.push([data.some((red, at) => at % 4 === 0 && red === 255), width]);
      }
      el.remove();
      return [...counts, await el.toBlob().catch(({ code }) => code)];
    });
    expect(reds).toEqual([[true, 1000], [true, 512], 'unsupported-feature']);
  });
});
