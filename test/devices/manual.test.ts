import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { strictDecoder } from '../strict/index.js';
import { describeWith } from '../support/needs.js';
import { PROLIFIC_IDS, VirtualSerialPort } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { expectListed, libraryPage } from './page.js';
import { TRANSPORTS } from './transports.js';

const KIOSKS = 'docs/details/kiosks.md';

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');

/** A page's first example with these words in it, less the types of its ports. */
function firstExample(file, words = '') {
  const examples = [...read(file).matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
  return examples.find((code) => code.includes(words)).replace(/: SerialPort(\[\])?/g, '');
}

/** Runs an example as it stands, beside a button. */
async function run(page, example) {
  await page.evaluate(() => (document.body.innerHTML = '<button id="button">Connect</button>'));
  const url = JSON.stringify(
    `data:text/javascript,${encodeURIComponent(example.replace("'web-vfd'", `'${page.url()}page.js'`))}`,
  );
  await page.evaluate(`import(${url})`);
}

const prolific = () => new VirtualSerialPort(PROLIFIC_IDS);

/** A port as the manual's udev rule leaves it. */
function renamed() {
  const [, ...ids] = /VENDOR_ID}="(\w+)".*MODEL_ID}="(\w+)"/.exec(read(KIOSKS));
  const [vendorId, productId] = ids.map((id) => parseInt(id, 16));
  return new VirtualSerialPort({ vendorId, productId });
}

describeWith(['chromium', 'virtual-devices'], 'the manual', () => {
  const site = libraryPage();

  test('the one button is there for an adapter that the browser forgets', async () => {
    const port = prolific();
    const page = await site.openWith(port);
    await page.evaluate(() => (window.display = new Display(m0420sd)).show('One button'));
    await run(page, firstExample('docs/connecting.md'));
    await page.click('button');
    await expectOnGlass(port, 'm0420sd', ['One button']);
    await expect.poll(() => page.isHidden('button')).toBe(true);

    // A virtual adapter has a serial number, so the page hides it until it is chosen again.
    await page.evaluate(() => {
      const { serial } = navigator;
      serial.getPorts = async () => [];
      serial.requestPort = async () => {
        const [chosen] = await Serial.prototype.getPorts.call(serial);
        delete serial.getPorts;
        return chosen;
      };
    });
    await port.unplug();
    await port.plug();
    const isBack = async () => (await Serial.prototype.getPorts.call(navigator.serial)).length;
    await expect.poll(() => page.evaluate(isBack)).toBe(1);
    expect(await page.evaluate(() => display.status)).toBe('reconnecting');
    await page.click('button');
    await expectOnGlass(port, 'm0420sd', ['One button']);
  });

  test.for(['filters', 'builtIn', 'dataSetReady'])(
    'the recipe with %s finds the one port that is meant, and again after a replug',
    async (words) => {
      const scale = new VirtualSerialPort();
      const pole = words === 'filters' ? renamed() : prolific();
      const page = await site.openWith(scale, pole);
      // The recipe opens the port again at once, before the pseudo-terminal has heard of the close.
      const unlock = await page.exposeFunction(`${words}Unlock`, () => pole.terminal.lock(false));
      onTestFinished(() => unlock.dispose());
      await page.evaluate((words) => {
        (window.display = new Display(m0420sd)).show('This one');
        // A virtual port must have ids to be granted, and has no modem lines. So the page hides the
        // ids, and answers for the display's lines. Asking for the scale's fails.
        const { getInfo, getSignals } = SerialPort.prototype;
        const isPole = (port) => getInfo.call(port).usbVendorId !== 0x0403;
        SerialPort.prototype.getInfo = function () {
          const hidden = words === 'dataSetReady' || (words === 'builtIn' && isPole(this));
          return hidden ? {} : getInfo.call(this);
        };
        SerialPort.prototype.getSignals = async function () {
          if (!isPole(this)) return getSignals.call(this);
          await window[`${words}Unlock`]();
          return { dataSetReady: true };
        };
      }, words);
      await run(page, firstExample(KIOSKS, words));
      await expectOnGlass(pole, 'm0420sd', ['This one']);
      expect(scale.received).toEqual([]);

      for (const port of [scale, pole]) await port.unplug();
      await expectListed(page, 'serial', 0);
      for (const port of [scale, pole]) await port.plug();
      await expectOnGlass(pole, 'm0420sd', ['This one']);
      expect(scale.received).toEqual([]);
    },
  );

  test("the README's example needs one click, and then finds a display that comes late", async () => {
    const example = `${firstExample('README.md', 'reconnect')}; window.display = display;`;
    const [, model] = /new Display\((\w+)/.exec(example);
    const device = new (TRANSPORTS.find(({ transport }) =>
      example.includes(`${transport}(`),
    ).Device)();
    const page = await site.openWith(device);
    await run(page, example);
    await page.click('button');
    await expect.poll(() => page.evaluate(() => display.status)).toBe('connected');
    await device.unplug();
    await expectListed(page, device.api, 0);
    await page.reload();
    await run(page, example);
    await expect.poll(() => page.evaluate(() => display.status)).toBe('waiting');

    await device.plug();
    await expect
      .poll(() => {
        const { lines, violations } = strictDecoder(model).feed(device.received);
        return [...lines, ...violations];
      })
      .toEqual([
        expect.stringMatching(/^Espresso +2\.80 \S+$/),
        expect.stringMatching(/^ +Thank you +$/),
      ]);
    await expect.poll(() => page.evaluate(() => display.status)).toBe('connected');
  });
});
