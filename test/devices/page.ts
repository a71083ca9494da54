import { cpSync } from 'node:fs';
import { beforeAll, expect, onTestFinished } from 'vitest';
import { bundlePage, serve } from '../support/browser.js';
import { once } from '../support/builds.js';
import { onePerWorker } from '../support/worker.js';
import { shareBed } from './bed/bed.js';

const browserWith = shareBed();

const sharedServer = onePerWorker(async () => {
  const folder = await once('library-page', async (target) =>
    cpSync(await bundlePage(new URL('globals.js', import.meta.url)), target, { recursive: true }),
  );
  return serve(folder);
});

/** For one suite: a page whose globals are the built library's exports, and ways to open it. */
export function libraryPage() {
  let server;
  beforeAll(async () => void (server = await sharedServer()));

  /** An uncaught error or an unhandled rejection in the page fails the test. */
  async function load(page, url, leave) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await leave();
      page.removeAllListeners('pageerror');
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  async function open(browser, url = server.url) {
    const page = await browser.newPage();
    return load(page, url, () => page.close());
  }

  /** The shared tab, with these devices plugged in and granted. */
  async function openWith(...devices) {
    const [page] = (await browserWith(server.origin, devices)).pages();
    await load(page, server.url, () => page.goto('about:blank'));
    await page.evaluate(() => {
      localStorage.clear();
      sessionStorage.clear();
      indexedDB.deleteDatabase('web-vfd');
    });
    for (const api of new Set(devices.map((device) => device.api))) {
      await expectListed(page, api, devices.filter((device) => device.api === api).length);
    }
    return page;
  }

  return { url: () => server.url, open, openWith };
}

/** Waits until the page sees this many granted devices. */
export function expectListed(page, api, count) {
  const listed = async (api) =>
    (await (navigator[api].getPorts?.() ?? navigator[api].getDevices())).length;
  return expect.poll(() => page.evaluate(listed, api)).toBe(count);
}

/** A `Display` in a page or a worker, called from the test. Playwright makes each call a user's gesture. */
export async function displayIn(page, model) {
  const handle = await page.evaluateHandle((model) => {
    const display = Object.assign(new Display(globalThis[model]), { log: [] });
    display.addEventListener('status', ({ detail }) => display.log.push(detail));
    display.addEventListener('error', ({ detail }) => display.log.push(`error: ${detail.code}`));
    return display;
  }, model);
  const link =
    (method, more?) =>
    (transport, options = {}) =>
      handle.evaluate(
        (display, [method, transport, options, more]) =>
          display[method](globalThis[transport](options), more),
        [method, transport, options, more],
      );
  const call =
    (method) =>
    (...args) =>
      handle.evaluate((display, [method, args]) => display[method](...args), [method, args]);

  return {
    evaluate: (work, argument?) => handle.evaluate(work, argument),
    connect: link('connect'),
    reconnect: link('reconnect'),
    keepTrying: link('reconnect', { keepTrying: true }),
    disconnect: call('disconnect'),
    forget: call('forget'),
    show: call('show'),
    setBrightness: call('setBrightness'),
    setCursor: call('setCursor'),
    defineGlyph: call('defineGlyph'),
    status: () => handle.evaluate((display) => display.status),
    /** Each status and error so far. */
    log: () => handle.evaluate((display) => display.log),
    /** How `connect` fails. */
    refusal: (transport, options = {}) =>
      handle.evaluate(
        (display, [transport, options]) =>
          display.connect(globalThis[transport](options)).then(
            () => 'It connected.',
            ({ name, code, message, cause }) => ({ name, code, message, cause: cause?.name }),
          ),
        [transport, options],
      ),
  };
}
