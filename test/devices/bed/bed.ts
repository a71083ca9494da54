import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { chromiumOptions } from '../../support/browser.js';
import { startPython } from '../../support/python.js';
import { scratchFolder } from '../../support/scratch.js';
import type { VirtualDevice } from './device.js';

/**
 * Starts a Chromium whose own `navigator.serial`, `hid` and `usb` see these devices and no others.
 * They are plugged in, and granted to `origin`. Everything ends with the current test.
 */
export async function startBed(origin: string, devices: VirtualDevice[]) {
  const python = startPython(new URL('bed.py', import.meta.url), ['umockdev-wrapper']);
  onTestFinished(async () => {
    for (const device of devices) await device.unplug();
    await python.stop();
  });

  const root = await python.call<string>('root');
  mkdirSync(join(root, 'proc/tty'), { recursive: true });
  // Chromium lists only the terminals of a serial driver, and dies without /proc/self.
  writeFileSync(join(root, 'proc/tty/drivers'), 'usbserial /dev/ttyUSB 188 0-511 serial\n');
  symlinkSync('/proc/self', join(root, 'proc/self'));

  for (const device of devices) {
    device.bed = { ...python, root };
    await device.plug();
  }

  const options = chromiumOptions({
    env: { ...process.env, UMOCKDEV_DIR: root },
    // A fork can inherit umockdev's lock and hang, and the network service is Chromium's one fork.
    args: ['--enable-features=NetworkServiceInProcess2'],
  });
  const browser = await chromium.launchPersistentContext(profileGranting(origin, devices), {
    ...options,
    executablePath: launcherFor(options.executablePath!),
  });
  onTestFinished(() => browser.close());

  // No test can click in the browser's chooser, so a stand-in picks the first device on offer.
  await browser.addInitScript({ path: fileURLToPath(new URL('chooser.js', import.meta.url)) });
  return browser;
}

/** A profile in which the user has already picked each device in the chooser. */
function profileGranting(origin: string, devices: VirtualDevice[]) {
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
