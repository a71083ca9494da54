// Usage: screenshots.ts [folder]. Renews the pictures in docs/images. With a folder, it
// also puts there a sheet of every module at phone and desktop widths, at 1x and 2x, to look over.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDemo, buildLibrary, launchBrowser, serve } from '../test/support/browser.js';

const STYLE = `
  body { margin: 0 }
  main { display: grid; gap: 12px }
  .two { grid-template-columns: 1fr 1fr; align-items: center }
  figure { margin: 0 }
  figcaption { margin-top: 4px; color: #7d8a8c; font: 14px monospace; text-align: center }
  .amber { --vfd-color: #ff8a14 }
  .white { --vfd-color: #b9d4ff }
  .red { --vfd-color: #ff2d1a; --vfd-glow: 0.4 }
  .flat { --vfd-glow: 0; --vfd-unlit: 0; --vfd-glass: #000; --vfd-bezel: none }`;

/** The README's first snippet, so that the picture under it is its true result. */
const HERO = /^```js\nimport .*\n([^]*?)^```/m.exec(readFileSync('README.md', 'utf8'))![1];

const SCRIPT = `
  import * as vfd from './vfd-display.js';
  const { Display, bar, sparkline } = vfd;
  async function showing(model, screen) {
    const display = new Display(model);
    await display.show(screen);
    return display;
  }
  const screens = {
    async hero() {
      const { m202md20cy } = vfd;
      const button = {};
      ${HERO}
      return display;
    },
    async escpos() {
      const display = new Display(vfd.escpos);
      await display.show([{ left: 'Crème brûlée', right: '6.50' }, { left: 'TOTAL', right: '18.40 €' }]);
      return display;
    },
    async dmd110() {
      const display = new Display(vfd.dmd110);
      await display.show([{ left: 'Żurek', right: '24 zł' }, { left: 'Борщ', right: '120 ₴' }]);
      return display;
    },
    async cd5220() {
      const display = new Display(vfd.cd5220);
      await display.show(['Lane 2 open', 'Welcome!'], { align: 'center' });
      return display;
    },
    async ld9000() {
      const display = new Display(vfd.ld9000);
      await display.show([{ left: 'Cash', right: '$20.00' }, { left: 'Change', right: '$3.45' }]);
      return display;
    },
    async ba63() {
      const display = new Display(vfd.ba63);
      await display.show([{ left: 'Käsebrötchen', right: '2,90' }, { center: 'Vielen Dank' }]);
      return display;
    },
    async ba66() {
      const display = new Display(vfd.ba66);
      await display.show([
        { left: 'Καφές', right: '2,20' },
        { left: 'Τυρόπιτα', right: '2,80' },
        { left: 'Νερό', right: '0,50' },
        { left: 'ΣΥΝΟΛΟ', right: '5,50' },
      ]);
      return display;
    },
    async m202md20cy() {
      const display = new Display(vfd.m202md20cy, { foldPunctuation: true });
      await display.show([{ left: 'Total', right: '1,284.50 €' }, 'Спасибо! Thank you']);
      await display.setBars([0, 1, 2, 3, 4]);
      await display.setTriangles([2, 17]);
      return display;
    },
    async m0420sd() {
      const display = new Display(vfd.m0420sd);
      await display.show([
        { left: 'Now playing', right: '3:41' },
        'Gymnopédie No. 1',
        { left: 'Erik Satie', right: sparkline([1, 3, 7, 5, 2, 4, 6]) },
        bar(0.62),
      ]);
      return display;
    },
    async svc2004a() {
      const display = new Display(vfd.svc2004a);
      await display.show(['Boiler       93.5 °C', 'Pressure     9.1 bar', ['Tank ', bar(0.4)], 'Dose (g): 18']);
      await display.setCursor({ row: 3, column: 12, style: 'on' });
      await display.setBrightness(0.5);
      return display;
    },
    surepos: () => showing(vfd.surepos, [{ left: 'Apples 1.2 kg', right: '3.59' }, { left: 'Total', right: '12.08' }]),
    ncr597x: () => showing(vfd.ncr597x, [{ left: 'Card', right: '$42.10' }, { center: 'Approved' }]),
    vk202: () => showing(vfd.vk202, [{ left: 'CPU', right: '47 °C' }, bar(0.35)]),
    vk204: () => showing(vfd.vk204, ['Next trains', { left: 'Malmö', right: '4 min' }, { left: 'Lund', right: '11 min' }, { left: 'Ystad', right: '26 min' }]),
    hd44780: () => showing(vfd.hd44780, [{ left: 'Track 7', right: '2:14' }, bar(0.45)]),
    cu40026: () => showing(vfd.cu40026, ['Platform 2', { left: 'Airport express', right: '6 min' }]),
    m202sd: () => showing(vfd.m202sd, ['Insert coin', { left: 'Credit', right: '0.50' }]),
    md06inkm: () => showing(vfd.md06inkm, '12:34:56'),
    sd13gink: () => showing(vfd.sd13gink, 'ON AIR'),
    async m66004() {
      const display = new Display(vfd.m66004);
      await display.show('FM 98.5 STEREO');
      await display.setCursor({ column: 4, style: 'on' });
      return display;
    },
  };
  for (const element of document.querySelectorAll('[id]')) element.display = await screens[element.id]();
  document.title = 'Ready';`;

const tags = (...attributes: string[]) =>
  attributes.map((each) => `<vfd-display ${each}></vfd-display>`).join('');
const theme = (name: string) => `class="${name}" rows="1" columns="10" text="${name} 505"`;

/** In pairs of about the same height. */
const MODULES = [
  ...['escpos', 'dmd110', 'cd5220', 'ld9000', 'ba63', 'm202md20cy'],
  ...['surepos', 'ncr597x', 'vk202', 'm66004', 'ba66', 'm0420sd', 'svc2004a', 'vk204'],
  ...['hd44780', 'm202sd', 'md06inkm', 'sd13gink', 'cu40026'],
]
  .map((id) => `<figure>${tags(`id="${id}"`)}<figcaption>${id}</figcaption></figure>`)
  .join('');
const PAGES = {
  'hero.html': `<main>${tags('id="hero"')}</main>`,
  'modules.html': `<main class="two">${MODULES}</main>`,
  'themes.html': `<main class="two">${tags(...['amber', 'white', 'red', 'flat'].map(theme))}</main>`,
  'sheet.html': `<main>${MODULES}${tags('model="m202md20cy" text="Hello" controls', 'model="vfd9"')}</main>`,
};

const head = `<!doctype html><style>${STYLE}</style><script type="module">${SCRIPT}</script>`;
const files = Object.fromEntries(Object.entries(PAGES).map(([name, body]) => [name, head + body]));
files['till.html'] = /title="till.html"\n([^]*?)^```/m.exec(
  readFileSync('docs/till.md', 'utf8'),
)![1];
const server = await serve(await buildLibrary(), { files });
const demo = await serve(await buildDemo());
const browser = await launchBrowser();

async function shoot(name: string, width: number, deviceScaleFactor: number, path: string) {
  const page = await browser.newPage({ viewport: { width, height: 2400 }, deviceScaleFactor });
  page.on('pageerror', console.error);
  await page.goto(`${server.url}${name}.html`);
  await page.waitForFunction('document.title === "Ready"');
  await page.locator('main').screenshot({ path, omitBackground: name !== 'sheet' });
  await page.close();
}

async function shootDemo(path: string) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
  await page.goto(demo.url);
  await page.getByLabel('Module').selectOption('dmd110');
  await page.getByLabel('Type on the glass').fill('Zażółć gęślą jaźń\nСпасибо! 2.80 €');
  await page.getByRole('img', { name: 'Спасибо' }).waitFor();
  await page.screenshot({ path });
}

async function shootTill(path: string) {
  const page = await browser.newPage({ viewport: { width: 620, height: 290 } });
  await page.goto(`${server.url}till.html`);
  await page.getByLabel('Barcode').pressSequentially('1001\n1002\n');
  await page.getByRole('img', { name: '9.30' }).waitFor();
  await page.screenshot({ path });
}

try {
  await shootTill('docs/images/till.png');
  await shootDemo('docs/images/demo.png');
  await shoot('hero', 640, 2, 'docs/images/hero.png');
  // At 2x this one would add 1.8 MB to the package.
  await shoot('modules', 880, 1, 'docs/images/modules.png');
  await shoot('themes', 560, 2, 'docs/images/themes.png');
  const [folder] = process.argv.slice(2);
  for (const width of folder ? [360, 900] : []) {
    for (const scale of [1, 2]) {
      await shoot('sheet', width, scale, join(folder, `${width}px-${scale}x.png`));
    }
  }
} finally {
  await browser.close();
  await server.close();
  await demo.close();
}
