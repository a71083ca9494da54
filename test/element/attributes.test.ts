import { expect, test } from 'vitest';
import { models } from '../../src/index.js';
import { describeWith } from '../support/needs.js';
import { BLANK, H, L, mount, mountReadable, pollCell, pollLabel, usePages } from './page.js';

/** Attributes whose last one is wrong, and part of the message. */
const WRONG = [
  ['model="vfd9"', `model must be one of ${Object.keys(models).join(', ')}, panel, not "vfd9".`],
  ['model="constructor"', 'not "constructor".'],
  ['rows="0"', 'from 1 to 32, not 0.'],
  ['rows="1.5"', 'not 1.5.'],
  ['columns="1e9"', 'from 1 to 128, not 1000000000.'],
  ['columns=""', 'not "".'],
  ['brightness="bright"', 'brightness must be a number from 0 to 1, not "bright".'],
  ['align="centre"', 'align must be one of "left", "center", "right", not "centre".'],
  ['overflow="hidden"', 'not "hidden".'],
  ['options="digits: 9"', 'options must be an object, or JSON such as'],
  [`options='{"digits": 9}'`, 'Unknown option "digits"'],
  ['controls baud-rate="fast"', 'not "fast".'],
  ['controls parity="mark"', 'not "mark".'],
  ['controls rows="3"', 'A panel has no device to connect to.'],
  [`labels='{"conect": "Go"}'`, 'Unknown key "conect" in labels.'],
  [`labels='{connect: "Go"}'`, 'labels must be an object, or JSON such as'],
  [`labels='{"connect": 1}'`, 'labels.connect must be some words, not 1.'],
];

test('every entry point imports with no DOM', async () => {
  const { VfdDisplay } = await import('../../src/element/index.js');
  expect(await import('../../src/element/standalone.js')).toMatchObject({ VfdDisplay });
  expect(await import('../../src/element/lean.js')).toMatchObject({ VfdDisplay });
  expect(Object.keys(await import('../../src/element/react.js'))).toEqual([]);
});

describeWith('chromium', 'attributes and properties', () => {
  const open = usePages({
    'twice.js': "import * as second from './second-copy.js'; window.second = second;",
    'early.html': `<!doctype html><vfd-display text="Own"></vfd-display>
      <script src="early.js"></script><script type="module" src="probe.js"></script>`,
    'early.js': "document.querySelector('vfd-display').text = 'Early';",
  });

  test('a bare tag is a blank M0420SD', async () => {
    const page = await open();
    await mount(page);
    expect(await page.evaluate(() => el.display.module.id)).toBe('m0420sd');
    await pollLabel(page).toBe('Blank display');
  });

  test('each wrong attribute is a visible error until it is put right', async () => {
    const page = await open();
    await page.evaluate((cases) => {
      const tags = cases.map(
        ([attributes]) => `<vfd-display text="Hi" ${attributes}></vfd-display>`,
      );
      const main = document.querySelector('main');
      Object.assign(main.style, { display: 'grid', gridTemplateColumns: 'repeat(4, 260px)' });
      main.innerHTML = tags.join('');
      window.all = [...main.children];
      for (const each of all) {
        each.heard = [];
        each.addEventListener('vfd-error', ({ detail }) => each.heard.push(detail.code));
      }
    }, WRONG);
    expect(await page.getByRole('alert').allInnerTexts()).toEqual(
      WRONG.map(([, message]) => expect.stringContaining(message)),
    );
    await page.evaluate(() =>
      Promise.all(all.map((each) => (each.requestUpdate(), each.updateComplete))),
    );
    expect(await page.evaluate(() => all.map(({ heard }) => heard))).toEqual(
      WRONG.map(() => [expect.stringMatching(/^(invalid|unsup)/)]),
    );

    await page.evaluate(() =>
      all.forEach((each) => each.removeAttribute(each.getAttributeNames().at(-1))),
    );
    await expect.poll(() => page.getByRole('alert').count()).toBe(0);
    await expect
      .poll(() => page.getByRole('img', { name: 'Hi', exact: true }).count())
      .toBe(WRONG.length);
    const allLit = () => all.every((each) => probe.litPixels(each).length > 0);
    await expect.poll(() => page.evaluate(allLit)).toBe(true);
  });

  test('a wrong value keeps the picture and the display', async () => {
    const page = await open();
    await mountReadable(page, '', 'text="H"');
    const kept = await page.evaluate(() => {
      const { display } = el;
      el.brightness = 7;
      return el.display === display;
    });
    await page.getByRole('alert').waitFor();
    expect(kept).toBe(true);
    await pollCell(page, 0, 0).toEqual(H);
  });

  test('text is never HTML, on the glass or in an error', async () => {
    const page = await open();
    await mount(page);
    await page.evaluate(() => (el.text = '<img src=x>'));
    await pollLabel(page).toBe('<img src=x>');
    await page.evaluate(() => (el.model = '<img src=x>'));
    expect(await page.getByRole('alert').innerText()).toContain('<img src=x>');
    expect(await page.locator('img').count()).toBe(0);
  });

  test('takes the strings, numbers and nulls that frameworks put in properties', async () => {
    const page = await open();
    await mount(page);
    await page.evaluate(() =>
      Object.assign(el, { model: 'M66004', text: 42, rows: null, columns: '12', display: null }),
    );
    await pollLabel(page).toBe('42');
    expect(await page.evaluate(() => el.display.state.lines)).toEqual(['42          ']);
  });

  test('takes a property that was set before the tag was defined', async () => {
    const page = await open({ path: 'early.html' });
    await pollLabel(page).toBe('Early');
  });

  test('takes a display that was set before the tag was defined', async () => {
    const page = await open();
    await page.evaluate(async () => {
      const template = Object.assign(document.createElement('template'), {
        innerHTML: '<vfd-display></vfd-display>',
      });
      const early = template.content.firstChild;
      early.display = new probe.vfd.Display(probe.vfd.m66004);
      await early.display.show('Mirrored');
      document.body.append(early);
    });
    await pollLabel(page).toBe('Mirrored');
  });

  test("does not undo the page's own calls to its display", async () => {
    const page = await open();
    await page.evaluate(async () => {
      const element = Object.assign(document.createElement('vfd-display'), { text: 'First' });
      await element.display.show('Second');
      document.body.append(element);
      element.brightness = 0.5;
    });
    await pollLabel(page).toBe('Second');
  });

  test('a panel of another size has no limit of 16 glyphs', async () => {
    const page = await open();
    const text = 'ĄĆĘŁŃŚŹŻąćęłńśźżĞİŞğışŐŰ';
    await mountReadable(page, 'rows="3" columns="24"', `text="${text}\n\nL"`);
    const cells = await page.evaluate(() =>
      Array.from({ length: 24 }, (_, column) => probe.readCell(0, column).join()),
    );
    expect(new Set(cells).size).toBe(24);
    expect(await page.evaluate(() => el.display.module.id)).toBe('panel');
    await pollCell(page, 2, 0).toEqual(L);
    await pollLabel(page).toBe(`${text}\nL`);
  });

  test('a panel shows a stand-in for what the font lacks', async () => {
    const page = await open();
    await mountReadable(page, 'rows="1" columns="12"', 'text="𝐇😀?"');
    await pollCell(page, 0, 0).toEqual(H);
    await pollCell(page, 0, 1).toEqual(await page.evaluate(() => probe.readCell(0, 2)));
  });

  test.each([
    ['rows="32" columns="128"', 300],
    ['rows="1" columns="1"', 900],
    ['rows="32" columns="1"', 1000],
  ])('a panel with %s paints at %i px', async (size, width) => {
    const page = await open();
    await mount(page, `${size} text="H"`, width);
    // The tallest canvas has 16 million pixels, and its first row of cells ends above this height.
    await expect
      .poll(() => page.evaluate(() => probe.brightest(el, { height: 2000 })[3]))
      .toBe(255);
  });

  test('mirrors a display without writing to it, and goes back to its own text', async () => {
    const page = await open();
    await mountReadable(page, '', 'text="H"');
    await page.evaluate(
      () => (el.display = window.other = new probe.vfd.Display(probe.vfd.svc2004a)),
    );
    await pollCell(page, 0, 0).toEqual(BLANK);
    await page.evaluate(() => other.show('L'));
    await pollCell(page, 0, 0).toEqual(L);
    await page.evaluate(() => ((el.display = undefined), other.show('LL')));
    await pollCell(page, 0, 0).toEqual(H);
    await pollCell(page, 0, 1).toEqual(BLANK);
  });

  test("takes a module's options as JSON, and keeps its display for equal ones", async () => {
    const page = await open();
    await mount(page, `model="m202md20cy" text="1.50" options='{"foldPunctuation": true}'`);
    const seen = await page.evaluate(() => {
      const { display } = el;
      const keeps = (change) => Object.assign(el, change).display === display;
      const kept = [{ options: { foldPunctuation: true } }, { rows: 2 }, { options: { x: 1 } }];
      return [display.state.lines[0].trim(), ...kept.map(keeps), keeps({ options: null })];
    });
    expect(seen).toEqual(['150', true, true, true, false]);
    await expect.poll(() => page.evaluate(() => el.display.state.lines[0].trim())).toBe('1.50');
  });

  test("takes a module of the user's own as its model", async () => {
    const page = await open();
    await mount(page, 'text="Mine" controls');
    await page.evaluate(() => {
      const wiring = { name: 'Mine', spi: true };
      el.model = { ...probe.vfd.m202md20cy, id: 'mine', wiring };
    });
    await page.getByRole('button', { name: 'Connect MCP2210' }).waitFor();
    const read = () => [
      el.model,
      el.display.module.id,
      el.display.state.lines.map((line) => line.trim()),
    ];
    expect(await page.evaluate(read)).toEqual(['mine', 'mine', ['Mine', '']]);

    await page.evaluate(() => (el.model = { id: 'mine' }));
    expect(await page.getByRole('alert').innerText()).toContain('model must be a Module or one of');
  });

  test('refuses what is not a display', async () => {
    const page = await open();
    await mount(page);
    await expect(page.evaluate(() => (el.display = 'Hello'))).rejects.toThrow(
      'display must be a Display, not "Hello".',
    );
  });

  test("loads twice, and mirrors the other copy's display with a user's own module", async () => {
    const page = await open();
    await page.addScriptTag({ url: 'twice.js', type: 'module' });
    await mount(page);
    const sameClass = await page.evaluate(() => {
      const glass = { ...second.m0420sd.glass, rowPitch: 6 };
      el.display = new second.Display({ ...second.m0420sd, id: 'mine', rows: 2, glass });
      el.display.show('Mine');
      return second.Display === probe.vfd.Display;
    });
    expect(sameClass).toBe(false);
    await pollLabel(page).toBe('Mine');
    await expect.poll(() => page.evaluate(() => probe.litPixels().length)).toBeGreaterThan(0);
    expect(await page.getByRole('img').boundingBox()).toSatisfy(({ height }) => height < 250);
  });
});
