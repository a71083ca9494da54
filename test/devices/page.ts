import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundlePage, serve } from '../support/browser.js';
import { startBed } from './bed/index.js';

/** For one suite: a page whose globals are the built library's exports, and ways to open it. */
export function libraryPage() {
  let server;
  beforeAll(async () => {
    server = await serve(await bundlePage(new URL('globals.js', import.meta.url)));
  });
  afterAll(() => server?.close());

  /** An uncaught error or an unhandled rejection in the page fails the test. */
  async function open(browser, url = server.url) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(() => expect(errors).toEqual([]));
    await page.goto(url);
    return page;
  }

  return {
    url: () => server.url,
    open,
    openWith: async (...devices) => open(await startBed(server.origin, devices)),
  };
}

/** A `Display` in the page, called from the test. Playwright makes each call a user's gesture. */
export async function displayIn(page, model) {
  const handle = await page.evaluateHandle((model) => new Display(window[model]), model);
  const link =
    (method) =>
    (transport, options = {}) =>
      handle.evaluate(
        (display, [method, transport, options]) => display[method](window[transport](options)),
        [method, transport, options],
      );
  const call =
    (method) =>
    (...args) =>
      handle.evaluate((display, [method, args]) => display[method](...args), [method, args]);

  return {
    evaluate: (work, argument?) => handle.evaluate(work, argument),
    connect: link('connect'),
    reconnect: link('reconnect'),
    disconnect: call('disconnect'),
    forget: call('forget'),
    show: call('show'),
    setBrightness: call('setBrightness'),
    setCursor: call('setCursor'),
    defineGlyph: call('defineGlyph'),
    status: () => handle.evaluate((display) => display.status),
    /** How `connect` fails. */
    refusal: (transport) =>
      handle.evaluate(
        (display, transport) =>
          display.connect(window[transport]()).then(
            () => 'It connected.',
            ({ name, code, message, cause }) => ({ name, code, message, cause: cause?.name }),
          ),
        transport,
      ),
  };
}
