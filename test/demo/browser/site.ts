import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { expect, onTestFinished } from 'vitest';
import { shareBed } from '../../devices/bed/bed.js';
import { expectListed } from '../../devices/page.js';
import { buildDemo, serve } from '../../support/browser.js';
import { buildOnce } from '../../support/builds.js';
import { forgetListeners, sharedTab } from '../../support/tab.js';
import { onePerWorker, onWorkerEnd } from '../../support/worker.js';

export const STORAGE_KEY = 'web-vfd.workbench';

const CLIPBOARD = ['clipboard-read', 'clipboard-write'];

export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 360, height: 740 };

/** For `vi.waitUntil`: the same as `expect.poll` has in vite.config.ts. */
export const PATIENCE = { timeout: 20_000, interval: 20 };

const tab = sharedTab({ permissions: CLIPBOARD }, onWorkerEnd);
const browserWith = shareBed();

const server = onePerWorker(async () =>
  serve(await buildDemo(), {
    base: '/some/sub-path/',
    headers: { 'content-security-policy': "default-src 'self'", 'cache-control': 'max-age=3600' },
    files: { 'blank.html': '<!doctype html>' },
  }),
);

/** Runs in the page. With no graphics card the glow is slow to paint, and test/element checks it. */
function skipPaintingTheGlass() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('vfd-display { opacity: 0 !important }');
  document.adoptedStyleSheets = [sheet];
}

const knownPages = new WeakSet();

async function goToBlank(page) {
  const url = `${(await server()).url}blank.html`;
  if (page.url() !== url) await page.goto(url);
}

/** Leaves a tab on an empty page of the site, with `saved` in its storage and nothing else. */
async function prepare(page, { saved = undefined, viewport = DESKTOP, moves = false } = {}) {
  if (!knownPages.has(page)) await page.addInitScript(skipPaintingTheGlass);
  knownPages.add(page);
  // The tab outlives the test, so it must not keep a device or go on playing an example.
  onTestFinished(() => {
    forgetListeners(page);
    return goToBlank(page);
  });
  await goToBlank(page);
  await page.setViewportSize(viewport);
  await page.emulateMedia({ reducedMotion: moves ? 'no-preference' : 'reduce' });
  await page.evaluate(
    ([key, saved]) => {
      localStorage.clear();
      sessionStorage.clear();
      indexedDB.deleteDatabase('web-vfd');
      if (saved !== undefined) localStorage.setItem(key, saved);
    },
    [STORAGE_KEY, saved],
  );
}

/** An error in the console, or a request to anywhere but the site, fails the test. */
async function visit(page, hash = '') {
  const { url } = await server();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (sent) => sent.url().startsWith(url) || faults.push(sent.url()));
  onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url + hash);
  return workbench(page);
}

/** The built demo, served from a sub-path under a strict content policy. */
export const site = {
  visit,
  /** It opens on a still, unless it `moves`. A second call in a test takes the first one's place. */
  async open({ hash = '', before = undefined, isolated = false, ...options } = {}) {
    const page = await (isolated ? tab.fresh() : tab.take());
    await prepare(page, options);
    if (before) {
      const script = await page.addInitScript(before);
      onTestFinished(() => script.dispose());
    }
    return visit(page, hash);
  },
  /** In a browser that has these virtual devices. */
  async openWith(...devices) {
    const context = await browserWith((await server()).origin, devices);
    await context.grantPermissions(CLIPBOARD);
    const [page] = context.pages();
    await prepare(page);
    for (const api of ['serial', 'hid', 'usb']) {
      await expectListed(page, api, devices.filter((device) => device.api === api).length);
    }
    return visit(page);
  },
  /** The demo as one file, opened from the disk. */
  async openFile() {
    const page = await tab.fresh({ reducedMotion: 'reduce' });
    await page.goto(pathToFileURL(join(await buildOnce('workbench'), 'workbench.html')).href);
    return workbench(page);
  },
};

/** The page, as a visitor works it. */
function workbench(page) {
  // Playwright's own way of passing objects is many times slower than JSON.
  const fromJson = async (stringify) => JSON.parse(await page.evaluate(stringify));
  const state = () => fromJson(() => JSON.stringify(window.mirror.display.state));
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const choose = (name, label) =>
    page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  return {
    page,
    state,
    press,
    choose,
    lines: () =>
      page.evaluate(() => window.mirror.display.state.lines.map((line) => line.trimEnd())),
    status: () => page.evaluate(() => document.querySelector('.status strong').textContent),
    alerts: () => page.getByRole('alert').allInnerTexts(),
    words: page.getByLabel('Type on the glass'),
    tab: (name) => page.getByRole('tab', { name }).click(),
    pick: (name) => page.getByRole('radio', { name }).check(),
    module: (model) => page.getByRole('combobox', { name: 'Module' }).selectOption(model),
    stored: () => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY),
    /** The text of each match that is not wholly on the screen, or is covered. */
    outOfView: (selector) =>
      page.evaluate((selector) => {
        const isInView = (element) => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          const atTop = document.elementFromPoint((left + right) / 2, top + 1);
          return (
            left >= 0 && right <= innerWidth && bottom <= innerHeight && element.contains(atTop)
          );
        };
        const all = [...document.querySelectorAll(selector)];
        return all.filter((element) => !isInView(element)).map(({ innerText }) => innerText);
      }, selector),
    /** Each line of the wire log, as its name and its bytes. */
    log: () =>
      fromJson(() =>
        JSON.stringify(
          Array.from(document.querySelectorAll('.log li'), (line) =>
            ['.name', '.bytes'].map((part) => line.querySelector(part).textContent),
          ),
        ),
      ),
    /** The rules of axe that the page breaks within `selector`, each with its first offender. */
    async violations(selector = undefined) {
      if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
      return page.evaluate(async (selector) => {
        const options = { preload: false, resultTypes: ['violations'] };
        const { violations } = await window.axe.run(selector ?? document, options);
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      }, selector);
    },
    async sendHex(text) {
      await page.getByLabel('Hex to send').fill(text);
      await press('Send hex');
    },
    async copy(name, within = page) {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      // The button says that it has copied for some seconds, and works meanwhile.
      await press(new RegExp(`^(${name}|Copied)$`), within);
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      await expect.poll(read).not.toBe('');
      return read();
    },
  };
}
