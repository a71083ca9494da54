import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import * as library from 'web-vfd';
import * as kit from 'web-vfd/module';
import * as scripts from 'web-vfd/scripts';
import { startBed, VirtualSerialPort } from '../devices/bed/index.js';
import { expectOnGlass } from '../devices/glass.js';
import { buildLibrary, buildOnce } from '../support/builds.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../support/server.js';
import { sharedTab } from '../support/tab.js';
import { writeExamples } from './consumer.js';

/** The path of a copy of a built file, in a folder that holds nothing else. */
function carried(build, name) {
  const copy = join(scratchFolder('stick'), name);
  cpSync(join(build, name), copy);
  return copy;
}

/** Opens a page, and returns every address that it asks for. An error there fails the test. */
async function visit(page, url) {
  const requests = new Set();
  const faults = [];
  page.on('request', (request) => requests.add(request.url()));
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url);
  return requests;
}

describeWith('chromium', 'the library in one file', () => {
  const tab = sharedTab();
  const label = (page) => () => page.locator('vfd-display').ariaSnapshot();

  test('vfd-display.js needs no other', async () => {
    const files = {
      'vfd-display.js': readFileSync(join(await buildLibrary(), 'vfd-display.js'), 'utf8'),
      'index.html': `<script type="module" src="vfd-display.js"></script>
        <vfd-display model="m66004" text="Hello"></vfd-display>`,
    };
    const server = await serve(scratchFolder('empty'), { files });
    onTestFinished(server.close);
    const page = await tab.take();
    await visit(page, server.url);
    await expect.poll(label(page)).toContain('Hello');
  });

  test('the example in docs/browsers.md works when it is saved and opened', async () => {
    const folder = dirname(carried(await buildLibrary(), 'vfd-display.global.js'));
    writeExamples('docs/browsers.md', folder);
    const page = await tab.take();
    await visit(page, pathToFileURL(join(folder, 'sign.html')).href);
    await expect.poll(label(page)).toContain('Lane 2 open');
  });

  test('vfd-display.global.js works from disk, in a page of any encoding', async () => {
    const script = pathToFileURL(carried(await buildLibrary(), 'vfd-display.global.js'));
    const url = new URL('index.html', script);
    writeFileSync(
      url,
      `<meta charset="windows-1252"><script>const before = Object.keys(window);</script>
      <script src="vfd-display.global.js"></script>
      <vfd-display model="m0420sd" text="&#x416; 2.80 &euro;"></vfd-display>`,
    );
    const page = await tab.take();
    const requests = await visit(page, url.href);

    await expect.poll(label(page)).toContain('Ж 2.80 €');
    expect(await page.evaluate(`document.querySelector('vfd-display').display.degraded`)).toEqual(
      [],
    );
    expect([...requests]).toEqual([url.href, script.href]);

    const exported = [
      'VfdDisplay',
      'defaultLabels',
      ...Object.keys({ ...library, ...kit, ...scripts }),
    ];
    expect(await page.evaluate('Object.keys(WebVfd).sort()')).toEqual(exported.sort());
    const globals = await page.evaluate('Object.keys(window).filter((n) => !before.includes(n))');
    expect(globals.filter((name) => !/^(lit|reactiveElement|__playwright)/.test(name))).toEqual([
      'WebVfd',
    ]);
  });
});

describeWith(['chromium', 'virtual-devices'], 'workbench.html', () => {
  test('drives a display from disk, again after a reload, and requests nothing else', async () => {
    const url = pathToFileURL(carried(await buildOnce('workbench'), 'workbench.html')).href;
    const port = new VirtualSerialPort();
    const [page] = (await startBed('file:///*', [port])).pages();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const requests = await visit(page, url);
    const model = await page.evaluate('mirror.display.module.id');

    await page.getByLabel('Type on the glass').fill('No network');
    await page.getByRole('tab', { name: 'Setup' }).click();
    await page.getByRole('radio', { name: /^Serial port/ }).check();
    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await expectOnGlass(port, model, ['No network']);

    port.received = [];
    await page.reload();
    await expectOnGlass(port, model, ['No network']);

    // Its policy would refuse, and log, whatever one of the panels asked for.
    for (const tab of await page.getByRole('tab').all()) await tab.click();
    expect([...requests]).toEqual([url]);
  });
});
