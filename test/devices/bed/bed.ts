import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../support/browser.js';
import { launchThrottlingBrowser } from '../../support/hidden-tab.js';
import { startPython } from '../../support/python.js';
import { scratchFolder } from '../../support/scratch.js';
import { onWorkerEnd } from '../../support/worker.js';
import type { VirtualDevice } from './device.js';
import { spareGrants } from './kinds.js';

type Grant = Pick<VirtualDevice, 'api' | 'grant'>;

/** No test can click in the browser's chooser, so this stand-in picks the first device on offer. */
const CHOOSER = fileURLToPath(new URL('chooser.js', import.meta.url));

/**
 * Starts a Chromium whose own `navigator.serial`, `hid` and `usb` see these devices and no others.
 * They are plugged in, and granted to `origin`. Everything ends with the current test.
 */
export async function startBed(origin: string, devices: VirtualDevice[]) {
  const bed = await startUmockdev();
  onTestFinished(bed.stop);
  await plugIn(bed, devices);
  const browser = await launch(bed, origin, devices);
  onTestFinished(() => browser.close());
  return browser;
}

/**
 * As `startBed`, but it returns one Puppeteer tab, which `hide` can really hide. An uncaught error
 * in it, or one in its console such as a report of its security policy, fails the test.
 */
export async function startHideableTab(origin: string, devices: VirtualDevice[]) {
  const bed = await startUmockdev();
  onTestFinished(bed.stop);
  await plugIn(bed, devices);
  const userDataDir = profileGranting(origin, devices);
  const browser = await launchThrottlingBrowser({ ...optionsFor(bed), userDataDir });
  const errors = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const [page] = await browser.pages();
  page.on('pageerror', (error) => errors.push(error));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.evaluateOnNewDocument(`{${readFileSync(CHOOSER, 'utf8')}}`);
  return page;
}

/**
 * As `startBed`, for all of a worker's tests at one origin, which share the browser. It hears of
 * their devices a moment after they are plugged in. Grants can only be given at its start, so it
 * gets the spare ones of `kinds.ts`, and is started again for a device that they do not cover.
 */
export function shareBed() {
  let bed, browser;
  const grants = new Map<string, Grant>();
  const keyOf = ({ api, grant }: Grant) => JSON.stringify([api, grant]);

  onWorkerEnd(async () => {
    await browser?.close();
    await bed?.stop();
  });

  return async (origin: string, devices: VirtualDevice[]) => {
    await plugIn((bed ??= await startUmockdev()), devices);
    if (!browser || !devices.every((device) => grants.has(keyOf(device)))) {
      await browser?.close();
      grants.clear();
      for (const grant of [...devices, ...spareGrants()]) grants.set(keyOf(grant), grant);
      browser = await launch(bed, origin, [...grants.values()]);
      // If it dies, only the test that was using it fails.
      browser.once('close', () => (browser = undefined));
    }
    return browser;
  };
}

async function startUmockdev() {
  const python = startPython(new URL('bed.py', import.meta.url), ['umockdev-wrapper']);
  const root = await python.call<string>('root');
  mkdirSync(join(root, 'proc/tty'), { recursive: true });
  // Chromium lists only the terminals of a serial driver, and dies without /proc/self.
  writeFileSync(join(root, 'proc/tty/drivers'), 'usbserial /dev/ttyUSB 188 0-511 serial\n');
  symlinkSync('/proc/self', join(root, 'proc/self'));
  return { ...python, root };
}

async function plugIn(bed: VirtualDevice['bed'], devices: VirtualDevice[]) {
  onTestFinished(async () => {
    for (const device of devices) await device.unplug();
  });
  for (const device of devices) {
    device.bed = bed;
    await device.plug();
  }
}

async function launch(bed: VirtualDevice['bed'], origin: string, grants: Grant[]) {
  const browser = await chromium.launchPersistentContext(
    profileGranting(origin, grants),
    chromiumOptions(optionsFor(bed)),
  );
  await browser.addInitScript({ path: CHOOSER });
  return browser;
}

/** The launch options that put Chromium on a bed. */
function optionsFor({ root }: VirtualDevice['bed']) {
  return {
    executablePath: launcherFor(chromiumOptions().executablePath!),
    env: { ...process.env, UMOCKDEV_DIR: root },
    // A fork can inherit umockdev's lock and hang, and the network service is Chromium's one fork.
    args: ['--enable-features=NetworkServiceInProcess2'],
  };
}

/** A profile in which the user has already picked each device in the chooser. */
function profileGranting(origin: string, devices: Grant[]) {
  const exceptions = Object.fromEntries(
    ['serial', 'hid', 'usb'].map((api) => {
      const chosen = devices.filter((device) => device.api === api).map(({ grant }) => grant);
      return [
        `${api}_chooser_data`,
        { [`${origin},*`]: { setting: { 'chosen-objects': chosen } } },
      ];
    }),
  );
  const profile = scratchFolder('profile');
  mkdirSync(join(profile, 'Default'));
  writeFileSync(
    join(profile, 'Default/Preferences'),
    JSON.stringify({ profile: { content_settings: { exceptions } } }),
  );
  return profile;
}

function launcherFor(browser: string) {
  // Root passes every lock and file mode, so its browser would never see a busy or a denied port.
  const asUser = process.getuid?.() === 0 ? 'setpriv --bounding-set=-all --inh-caps=-all' : '';
  const launcher = join(scratchFolder('launcher'), 'chromium');
  writeFileSync(launcher, `#!/bin/sh\nexec ${asUser} umockdev-wrapper "${browser}" "$@"\n`, {
    mode: 0o755,
  });
  return launcher;
}
