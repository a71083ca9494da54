import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { buildLibrary, serve } from '../support/browser.js';
import { sharedTab } from '../support/tab.js';

const PAGE = `<!doctype html><html lang="en"><title>Element</title>
  <script type="module" src="probe.js"></script><main><h1>Element</h1></main>`;

/** Serves the self-contained build under the strictest policy that the element promises to bear. */
export async function serveElement(files = {}) {
  const library = await buildLibrary();
  return serve(library, {
    headers: { 'content-security-policy': "default-src 'self'" },
    files: {
      'index.html': PAGE,
      'probe.js': readFileSync(new URL('probe.js', import.meta.url), 'utf8'),
      'second-copy.js': readFileSync(join(library, 'vfd-display.js'), 'utf8'),
      ...files,
    },
  });
}

/** Gives a suite one tab. Each test fails on any error in its page, policy violations too. */
export function usePages(files = {}) {
  const tab = sharedTab({ viewport: { width: 1100, height: 1000 } });
  let server;
  beforeAll(async () => void (server = await serveElement(files)));
  afterAll(() => server?.close());

  return async ({ path = '', media = {}, ...options } = {}) => {
    const page = await (Object.keys(options).length > 0 ? tab.fresh(options) : tab.take());
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(() => expect(errors).toEqual([]));
    await page.emulateMedia({ reducedMotion: null, forcedColors: null, ...media });
    await page.goto(server.url + path);
    return page;
  };
}

export const mount = (page, attributes = '', width = 1000) =>
  page.evaluate(([...args]) => probe.mount(...args).then(() => {}), [attributes, width]);

const dotsByAttributes = new Map();

/** Mounts an element whose dots can be read back. */
export async function mountReadable(page, attributes, extra = '') {
  await mount(page, `${attributes} ${extra}`);
  const known = dotsByAttributes.get(attributes);
  const find = async ([same, dots]) => (window.dots = dots ?? (await probe.findDots(same)));
  dotsByAttributes.set(attributes, await page.evaluate(find, [attributes, known]));
}

export const pollCell = (page, row, column) =>
  expect.poll(() => page.evaluate((at) => probe.readCell(...at), [row, column]), { interval: 20 });

export const pollLabel = (page) =>
  expect.poll(() => page.getByRole('img').getAttribute('aria-label'));

/** Waits until the page has no timer left, as after the label's last change. */
export const settled = (page) =>
  expect.poll(() => page.evaluate(() => probe.frames().then(() => probe.work.timers.size))).toBe(0);

/** What the element asks of the browser over the next frames. */
export const workOver = (page, count) =>
  page.evaluate(async (frames) => {
    const { work } = probe;
    work.frames = work.paints = 0;
    await probe.frames(frames);
    return { frames: work.frames, paints: work.paints, timers: work.timers.size };
  }, count);

export const IDLE = { frames: 0, paints: 0, timers: 0 };
export const BLANK = Array(7).fill('.....');
export const BLOCK = Array(7).fill('#####');
export const H = ['#...#', '#...#', '#...#', '#####', '#...#', '#...#', '#...#'];
export const L = ['#....', '#....', '#....', '#....', '#....', '#....', '#####'];
