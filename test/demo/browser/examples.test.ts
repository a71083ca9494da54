import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { defaultLabels } from '../../../src/element/labels.js';
import { buildLibrary, serve } from '../../support/browser.js';
import { trimmed } from '../../support/intent.js';
import { describeWith } from '../../support/needs.js';
import { site } from './site.js';

/** The file of each example, and a pattern for its screen on 1, 2 and 4 rows. */
const EXAMPLES = {
  'Your text': ['text', /^Hello, world ♥$/, /^Hello, world ♥\n$/, /^Hello, world ♥\n\n\n$/],
  Checkout: [
    'checkout',
    /^\S.* \d\.\d0$/,
    /^\S.* \d\.\d0\nTOTAL +\d+\.\d0 €$/,
    /\d\.\d0\nTOTAL +\d+\.\d0 €$/,
  ],
  'Flash, sleep': [
    'counter',
    /^To pay +12.50$/,
    /^To pay +12.50\n +Card, please$/,
    /^To pay +12.50\n +Card, please\n\n$/,
  ],
  'Desk panel': ['panel', /^ +\d\d:\d\d$/, /^.+▪.+\n.+▪.+$/, /^.+\n.+■.+\n.+■.+\n.+$/],
  Player: [
    'player',
    /^Gymno.* 0:0\d$/,
    /^Gymno.* 0:0\d\n▶/,
    /^Gymno.* 0:0\d\n▶.*\n♫ Erik Satie\n★★★★☆$/,
  ],
  Clock: ['clock', /^ {4}\d\d:\d\d:\d\d$/, /^.{8} ▪ .+\n.{8} ▪ .+$/, /^█.+\n.+■.+\n.+■.+\n█.+$/],
  Meters: ['meters', /^L \S+$/, /^L \S+\nR \S+$/, /^.+\n.+\nL \S+\nR \S+$/],
  Marquee: [
    'marquee',
    /^Type on this gla$|glass/,
    /^web-vfd +20×2\n.*glass/,
    /^web-vfd +20×4\n.+\n.+\n.*glass/,
  ],
  Languages: [
    'languages',
    /^ Καλημέρα κόσμε$/,
    /κόσμε\n +- Ελληνικά -$/,
    /^\n.*κόσμε\n +- Ελληνικά -\n$/,
  ],
};

describeWith('chromium', 'examples', () => {
  test('the page opens alive, and says what this browser can connect to', async () => {
    const demo = await site.open({ moves: true });
    const [title, ticker] = await demo.lines();

    expect(title).toBe('web-vfd         20×2');
    await expect.poll(async () => (await demo.lines())[1]).not.toBe(ticker);
    expect(await demo.page.locator('.status').innerText()).toMatch(
      /Not connected\s+This browser has WebHID, Web Serial and WebUSB/,
    );
  });

  test('a browser with no device API still has the display, and is told why not more', async () => {
    const before = () => ['hid', 'serial', 'usb'].forEach((api) => delete Navigator.prototype[api]);
    const demo = await site.open({ before });
    await demo.words.fill('Still here');
    await demo.press('Connect');

    await expect.poll(demo.lines).toEqual(['Still here', '']);
    expect(await demo.page.locator('.status').innerText()).toContain('cannot reach hardware');
    await expect.poll(demo.alerts).toEqual([defaultLabels['api-missing']]);
    expect(await demo.page.locator('.problem details').textContent()).toContain('navigator.hid');
  });

  test('with reduced motion it opens on a still', async () => {
    const demo = await site.open({ moves: false });
    await demo.page.getByRole('button', { name: 'Play', exact: true }).waitFor();
    expect(await demo.lines()).toEqual(['web-vfd         20×2', 'Type on this glass,']);
  });

  test('typing shows live, and stand-ins are named', async () => {
    const demo = await site.open();
    const note = () => demo.page.locator('#degraded').innerText();
    await demo.words.clear();
    await demo.words.pressSequentially('Żółw\n<b>🦄');
    await expect.poll(demo.lines).toEqual(['Żółw', '<b>?']);
    await expect.poll(note).toContain('🦄 as ?');

    await demo.words.fill('The quick brown fox jumps');
    await expect.poll(note).toContain('Not all of it fits');
    await demo.pick('Ellipsis');
    await expect.poll(demo.lines).toEqual(['The quick brown fox…', '']);
    await demo.pick('Wrap');
    await demo.pick('Right');
    await expect.poll(demo.lines).toEqual([' The quick brown fox', '               jumps']);
    await demo.pick('Left');
    await demo.page.getByLabel('Brightness').fill('0.4');
    await expect.poll(demo.lines).toEqual(['The quick brown fox', 'jumps']);
    expect([(await demo.state()).brightness, await note()]).toEqual([0.4, '']);
  });

  test.for(['m202md20cy', 'm0420sd', 'svc2004a', 'm66004'])(
    'on the %s, each example runs, as does its copied code',
    async (model) => {
      const demo = await site.open();
      await demo.module(model);
      const { rows } = await demo.state();
      const programs = [];

      for (const [title, [file, ...patterns]] of Object.entries(EXAMPLES)) {
        await demo.pick(title);
        const pattern = patterns[[1, 2, 4].indexOf(rows)];
        await expect.poll(async () => (await demo.lines()).join('\n')).toMatch(pattern);

        const code = await demo.copy('Copy');
        const source = new URL(`../../../demo/examples/${file}.js`, import.meta.url);
        expect(code).toContain(readFileSync(source, 'utf8'));
        programs.push({ code, pattern });
      }

      const firsts = await runAlone(
        demo.page,
        programs.map(({ code }) => code),
      );
      expect(firsts.map(text)).toEqual(
        programs.map(({ pattern }) => expect.stringMatching(pattern)),
      );
    },
  );

  test('copied text brings its glyphs, its script, its brightness and the unit’s options', async () => {
    const demo = await site.open();
    await demo.module('m66004');
    await demo.tab('Setup');
    await demo.choose('Digits', '13');
    await demo.tab('Examples');
    await demo.words.fill("⚡'</script>\\ש");
    await demo.page.getByLabel('Brightness').fill('0.5');

    const code = await demo.copy('Copy');
    const look = ({ cells, brightness }) => JSON.stringify({ cells, brightness });
    const shown = look(await demo.state());
    expect((await runAlone(demo.page, [code])).map(look)).toEqual([shown]);
  });
});

const BIDI = readFileSync(
  new URL('../../../node_modules/bidi-js/dist/bidi.mjs', import.meta.url),
  'utf8',
);

const text = (state) => trimmed(state).join('\n');

/** Pastes programs into an empty page with the library. Returns the first screen of each. */
async function runAlone(page, programs) {
  const imports = {
    'web-vfd': './vfd-display.js',
    'web-vfd/element': './vfd-display.js',
    'web-vfd/scripts': './writing-systems/index.js',
    'bidi-js': './bidi.js',
  };
  const note = `display.addEventListener('change', () => (mirror.first = display.state), { once: true });`;
  const html = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
    <body>${programs.map((code) => `<script type="module">${code}\n${note}</script>`).join('')}`;
  const server = await serve(await buildLibrary(), {
    files: { 'index.html': html, 'bidi.js': BIDI },
  });
  onTestFinished(server.close);
  // This page is not the site, whose requests are watched.
  page.removeAllListeners('request');
  await page.goto(server.url);
  await page
    .getByRole('button', { name: 'Connect' })
    .nth(programs.length - 1)
    .waitFor();
  const firsts = (all) => JSON.stringify(all.map(({ first }) => first));
  return JSON.parse(await page.locator('vfd-display').evaluateAll(firsts));
}
