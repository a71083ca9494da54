import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { strictDecoder } from '../strict/index.js';
import { describeWith } from '../support/needs.js';
import { VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { expectListed, libraryPage } from './page.js';
import { WAYS } from './ways.js';

function firstExample(file) {
  const text = readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
  return /```ts\n(.*?)```/s.exec(text)[1];
}

/** Runs an example as it stands, beside a button. */
async function run(page, example) {
  await page.evaluate(() => (document.body.innerHTML = '<button id="button">Connect</button>'));
  const url = JSON.stringify(
    `data:text/javascript,${encodeURIComponent(example.replace("'web-vfd'", `'${page.url()}page.js'`))}`,
  );
  await page.evaluate(`import(${url})`);
}

const prolific = () => new VirtualSerialPort({ vendorId: 0x067b, productId: 0x2303 });

describeWith(['chromium', 'virtual-devices'], 'the manual', () => {
  const site = libraryPage(prolific());

  test('the one button is there for an adapter that the browser forgets', async () => {
    const port = prolific();
    const page = await site.openWith(port);
    await page.evaluate(() => (window.display = new Display(m0420sd)).show('One button'));
    await run(page, firstExample('docs/connecting.md'));
    await expectOnGlass(port, 'm0420sd', ['One button']);
    await expect.poll(() => page.isHidden('button')).toBe(true);

    // A virtual adapter has a serial number, so the page hides it until it is chosen again.
    await page.evaluate(() => {
      navigator.serial.getPorts = async () => [];
      document.addEventListener('click', () => delete navigator.serial.getPorts, { capture: true });
    });
    await port.unplug();
    await port.plug();
    const isBack = async () => (await Serial.prototype.getPorts.call(navigator.serial)).length;
    await expect.poll(() => page.evaluate(isBack)).toBe(1);
    expect(await page.evaluate(() => display.status)).toBe('reconnecting');
    await page.click('button');
    await expectOnGlass(port, 'm0420sd', ['One button']);
  });

  test("the README's example lights a display that is plugged in after it has started", async () => {
    const example = firstExample('README.md');
    const [, model] = /new Display\((\w+)/.exec(example);
    const device = new (WAYS.find(({ transport }) => example.includes(`${transport}()`)).Device)();
    const page = await site.openWith(device);
    await device.unplug();
    await expectListed(page, device.api, 0);
    await run(page, `${example}; window.display = display;`);
    await expect.poll(() => page.evaluate(() => display.status)).toBe('waiting');

    await device.plug();
    await expect
      .poll(() => {
        const { lines, violations } = strictDecoder(model).feed(device.received);
        return [...lines, ...violations];
      })
      .toEqual([
        expect.stringMatching(/^Espresso +2\.80 \S+$/),
        expect.stringMatching(/^ +Dzi.kujemy! +$/u),
      ]);
    await expect.poll(() => page.evaluate(() => display.status)).toBe('connected');
  });
});
