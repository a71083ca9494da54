// One file, so that Firefox starts once.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { expectOnGlass } from '../devices/glass.js';
import { buildLibrary, buildOnce } from '../support/builds.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../support/server.js';
import { needs } from '../support/system.js';
import { VirtualAdapter } from './adapter.js';
import { launchFirefox } from './firefox.js';

/** With `#now` it connects as it loads, since whatever Puppeteer evaluates counts as a gesture. */
const PAGE = `<!doctype html><script src="vfd-display.global.js"></script>
  <vfd-display model="m0420sd" controls style="width: 600px"></vfd-display>
  <script>
    const sign = document.querySelector('vfd-display');
    const display = new WebVfd.Display(WebVfd.m202md20cy);
    const attempt = (transport) =>
      display.connect(WebVfd[transport]()).then(() => display.status, ({ code }) => code);
    const atLoad = location.hash === '#now' && attempt('webSerial');
  </script>`;

describeWith('firefox', 'Firefox', () => {
  let firefox, adapter, server, fromDisk;

  beforeAll(async () => {
    const folder = scratchFolder('firefox');
    const script = 'vfd-display.global.js';
    cpSync(join(await buildLibrary(), script), join(folder, script));
    writeFileSync(join(folder, 'index.html'), PAGE);
    fromDisk = pathToFileURL(join(folder, 'index.html')).href;
    server = await serve(folder);

    if (needs['virtual-devices'].isMet()) adapter = new VirtualAdapter();
    await adapter?.plug();
    firefox = await launchFirefox(await adapter?.environment());
  });
  afterAll(async () => {
    await firefox?.browser.close();
    await adapter?.dispose();
    await server?.close();
  });

  /** An uncaught error in the page fails the test. */
  async function open(url) {
    const page = await firefox.browser.newPage();
    const errors = [];
    // Firefox logs its own refusals as page errors, even when the page has handled them.
    page.on('pageerror', (error) => /^WebSerial access/.test(error.message) || errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  const under = (host) => server.url.replace('127.0.0.1', host);

  /** The quarters of the glass that are lit in a screenshot. */
  async function litQuarters(page, selector) {
    const glass = await page.$(`${selector} >>> [part=glass]`);
    return page.evaluate(
      async (png) => {
        const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(png)]));
        const { width, height } = image;
        const context = new OffscreenCanvas(width, height).getContext('2d');
        context.drawImage(image, 0, 0);
        const corners = { topLeft: [0, 0], topRight: [1, 0], endLeft: [0, 1], endRight: [1, 1] };
        return Object.keys(corners).filter((name) => {
          const [x, y] = corners[name];
          const quarter = [(x * width) / 2, (y * height) / 2, width / 2, height / 2];
          const { data } = context.getImageData(...quarter);
          return data.some((green, at) => at % 4 === 1 && green > 200);
        });
      },
      await glass.screenshot({ encoding: 'base64' }),
    );
  }

  test('the element paints its text in a page from disk, and follows a change', async () => {
    const page = await open(fromDisk);
    await page.evaluate(`sign.text = 'Dziękuję'`);
    await expect.poll(() => litQuarters(page, 'vfd-display')).toEqual(['topLeft']);

    await page.evaluate(`sign.display.show(['', '', '', { right: 'Ж 2.80 €' }])`);
    await expect.poll(() => litQuarters(page, 'vfd-display')).toEqual(['endRight']);
  });

  test('the workbench runs from disk, and keeps what was typed over a reload', async () => {
    const workbench = join(await buildOnce('workbench'), 'workbench.html');
    const page = await open(pathToFileURL(workbench).href);
    const firstLine = () => page.$eval('#mirror', ({ display }) => display.state.lines[0].trim());
    await page.locator('textarea').fill('Hello, Firefox');
    await expect.poll(firstLine).toBe('Hello, Firefox');

    await page.reload();
    await expect.poll(firstLine).toBe('Hello, Firefox');
    await expect.poll(() => litQuarters(page, '#mirror')).toContain('topLeft');
  });

  test('it has Web Serial alone, and the other transports are api-missing', async () => {
    const page = await open(server.url);
    const here = await page.evaluate(() =>
      Object.entries(WebVfd.availableTransports()).map(([name, { error }]) => [name, error?.code]),
    );
    expect(Object.fromEntries(here)).toEqual({
      webSerial: undefined,
      arduinoBridge: undefined,
      webHid: 'api-missing',
      webUsb: 'api-missing',
      mcp2210: 'api-missing',
    });
    expect(await page.evaluate(`attempt('webHid')`)).toBe('api-missing');
  });

  test('Block in the chooser is cancelled', async () => {
    const page = await open(server.url);
    const outcome = page.evaluate(`attempt('webSerial')`);
    await firefox.block();
    expect(await outcome).toBe('cancelled');
  });

  test('no click is no-user-gesture', async () => {
    const page = await open(`${server.url}#now`);
    expect(await page.evaluate('atLoad')).toBe('no-user-gesture');
  });

  test('an http: page is insecure-context', async () => {
    const page = await open(under('insecure.test'));
    expect(await page.evaluate(`attempt('webSerial')`)).toBe('insecure-context');
  });

  test('a foreign iframe is blocked-by-policy', async () => {
    const page = await open(server.url);
    await page.setContent(`<iframe src="${under('localhost')}"></iframe>`);
    const frame = await page.waitForFrame(under('localhost'));
    await expect.poll(() => frame.evaluate(`typeof attempt`)).toBe('function');
    expect(await frame.evaluate(`attempt('webSerial')`)).toBe('blocked-by-policy');
  });

  describeWith('virtual-devices', 'with a serial adapter', () => {
    beforeEach(() => void (adapter.received = []));

    async function connect(page) {
      // With `controls`, it would take the port as soon as that was free.
      await page.evaluate('sign.remove()');
      const outcome = page.evaluate(`attempt('webSerial')`);
      await firefox.allow();
      return outcome;
    }

    test('the element drives it from disk, through an unplug and until a reload', async () => {
      const page = await open(fromDisk);
      const status = () => page.evaluate('sign.display.status');
      await page.evaluate(`sign.text = 'Lane 2 open'`);
      await page.click('vfd-display >>> button');
      await firefox.allow();
      await expectOnGlass(adapter, 'm0420sd', ['Lane 2 open']);
      expect(await adapter.terminal.settings()).toMatchObject({ baudRate: 19200, stopBits: 1 });

      await adapter.unplug();
      await expect.poll(status).toBe('reconnecting');
      await page.evaluate(`sign.text = 'Meanwhile'`);
      await adapter.plug();
      await expectOnGlass(adapter, 'm0420sd', ['Meanwhile']);

      await page.reload();
      expect(await page.evaluate('display.reconnect(WebVfd.webSerial())')).toBe(false);
    });

    test('a grant serves reconnect until forget or a reload, and a rival is busy', async () => {
      const page = await open(server.url);
      const reconnect = () => page.evaluate('display.reconnect(WebVfd.webSerial())');
      expect(await connect(page)).toBe('connected');
      const rival = await page.evaluate(async () => {
        const [port] = await navigator.serial.getPorts();
        const other = new WebVfd.Display(WebVfd.m0420sd);
        return other.connect(WebVfd.webSerial({ port })).catch(({ code }) => code);
      });
      expect(rival).toBe('busy');

      await page.evaluate(`display.disconnect().then(() => display.show('Again'))`);
      expect(await reconnect()).toBe(true);
      await expectOnGlass(adapter, 'm202md20cy', ['Again']);

      await page.evaluate('display.forget()');
      expect(await reconnect()).toBe(false);

      expect(await connect(page)).toBe('connected');
      await page.reload();
      expect(await reconnect()).toBe(false);
    });

    test('a port that another tab holds is busy', async () => {
      expect(await connect(await open(server.url))).toBe('connected');
      expect(await connect(await open(server.url))).toBe('busy');
    });
  });
});
