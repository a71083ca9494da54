import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startBed } from '../devices/bed/index.js';
import { buildDemo, launchBrowser, serve } from '../support/browser.js';
import { trimmed } from '../support/intent.js';

export const STORAGE_KEY = 'web-vfd.workbench';

export const NAMES = {
  m202md20cy: 'Futaba M202MD20CY',
  m0420sd: 'Newhaven M0420SD-204MDAR1',
  svc2004a: 'SVC2004A (20S401DA2)',
  m66004: 'Mitsubishi M66004',
};

const CLIPBOARD = ['clipboard-read', 'clipboard-write'];

export const PHONE = { width: 360, height: 740 };

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const SAVED = fixture('saved-v1.json');
export const LINK = fixture('link-v1.txt').trim();

/** For one suite: the built demo, served from a sub-path under a strict content policy. */
export function demoSite() {
  let server;
  let browser;
  beforeAll(async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    server = await serve(await buildDemo(), { base: '/some/sub-path/', headers });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  /** An error in the console, or a request to anywhere but the site, fails the test. */
  async function visit(context, { hash = '', before = undefined } = {}) {
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (sent) => sent.url().startsWith(server.url) || faults.push(sent.url()));
    onTestFinished(() => expect(faults).toEqual([]));
    if (before) await page.addInitScript(before);
    await page.goto(server.url + hash);
    return workbench(page);
  }

  return {
    visit,
    /** In a new profile, whose storage holds `saved`. */
    async open({ saved = undefined, hash = '', before = undefined, ...options } = {}) {
      browser ??= await launchBrowser();
      const localStorage = saved === undefined ? [] : [{ name: STORAGE_KEY, value: saved }];
      const context = await browser.newContext({
        permissions: CLIPBOARD,
        storageState: { cookies: [], origins: [{ origin: server.origin, localStorage }] },
        ...options,
      });
      onTestFinished(() => context.close());
      return visit(context, { hash, before });
    },
    /** In a browser that has these virtual devices. */
    async openWith(...devices) {
      const context = await startBed(server.origin, devices);
      await context.grantPermissions(CLIPBOARD);
      return visit(context);
    },
  };
}

/** The page, as a visitor works it. */
function workbench(page) {
  const mirror = page.locator('#mirror');
  const state = () => mirror.evaluate((element) => element.display.state);
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const choose = (name, label) =>
    page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  return {
    page,
    state,
    press,
    choose,
    lines: async () => trimmed(await state()),
    status: () => page.locator('.status strong').textContent(),
    alerts: () => page.getByRole('alert').allInnerTexts(),
    words: page.getByLabel('Type on the glass'),
    tab: (name) => page.getByRole('tab', { name }).click(),
    pick: (name) => page.getByRole('radio', { name }).check(),
    module: (model) => choose('Module', NAMES[model]),
    stored: () => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY),
    /** Each line of the wire log, as its name and its bytes. */
    log: () =>
      page
        .locator('.log li')
        .evaluateAll((lines) =>
          lines.map((line) =>
            ['.name', '.bytes'].map((part) => line.querySelector(part).textContent),
          ),
        ),
    async sendHex(text) {
      await page.getByLabel('Hex to send').fill(text);
      await press('Send hex');
    },
    async copy(name, within = page) {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await press(name, within);
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      await expect.poll(read).not.toBe('');
      return read();
    },
  };
}
