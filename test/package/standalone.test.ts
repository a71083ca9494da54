import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildLibrary, launchBrowser, serve } from '../support/browser.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';

describeWith('chromium', 'vfd-display.js', () => {
  test('needs no other file', async () => {
    const files = {
      'vfd-display.js': readFileSync(join(await buildLibrary(), 'vfd-display.js'), 'utf8'),
      'index.html': `<script type="module" src="vfd-display.js"></script>
        <vfd-display model="m66004" text="Hello"></vfd-display>`,
    };
    const server = await serve(scratchFolder('empty'), { files });
    onTestFinished(server.close);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    await page.goto(server.url);
    await expect.poll(() => page.locator('vfd-display').ariaSnapshot()).toContain('Hello');
  });
});
