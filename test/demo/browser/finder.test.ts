import { expect, test, vi } from 'vitest';
import { Search } from '../../../demo/finder/search.js';
import { virtualBa6x, VirtualSerialPort } from '../../devices/bed/index.js';
import { expectOnGlass } from '../../devices/glass.js';
import { expectListed } from '../../devices/page.js';
import { strictDecoder } from '../../strict/index.js';
import { describeWith } from '../../support/needs.js';
import { sightingOf, view } from '../owner.js';
import { PATIENCE, PHONE, site } from './site.js';

const ANSWERS = {
  exact: /^Exactly this|^Symbols/,
  'seven-bits': 'The word SEVEN',
  readable: /but not like this|^None of these words/,
  junk: /^Junk/,
  unchanged: /^No change/,
};

/** Runs in the page. Once the open question can be answered, it returns where "No change" is. */
function readTry() {
  const dialog = document.querySelector('dialog');
  if (/found/i.test(dialog.querySelector('h2').textContent)) return 'the end';
  const buttons = [...dialog.querySelectorAll('button:enabled')];
  const noChange = buttons.find(({ innerText }) => innerText === 'No change');
  return noChange && JSON.stringify(noChange.getBoundingClientRect());
}

describeWith(['chromium', 'virtual-devices'], 'the finder, on a phone', () => {
  async function openFinder(...devices) {
    const demo = await site.openWith(...devices);
    await demo.page.setViewportSize(PHONE);
    await demo.words.fill('Found');
    const dialog = demo.page.getByRole('dialog');
    const click = async (...names) => {
      for (const name of names) {
        expect(await demo.outOfView('dialog button')).toEqual([]);
        await dialog.getByRole('button', { name }).click();
      }
    };
    /** Answers each try once it has been sent, and returns where "No change" was each time. */
    async function answerAll(sight) {
      const places = [];
      for (;;) {
        const place = await vi.waitUntil(() => demo.page.evaluate(readTry), PATIENCE);
        if (place === 'the end') return places;
        places.push(place);
        const sighting = await sight();
        await click(ANSWERS[sighting] ?? sighting);
      }
    }
    return { demo, dialog, click, answerAll };
  }

  test('it finds a display that is not at its factory rate, and hands it over', async () => {
    const port = new VirtualSerialPort();
    const { demo, dialog, click, answerAll } = await openFinder(port);
    await demo.press('Find my display');
    await click(/^Yes/, 'I cannot tell', /^Another maker/, /^Direct USB/);
    await dialog.getByText('If it was not in the list, try Serial port or USB HID.').waitFor();
    await click(/^Serial port/);

    expect(await demo.violations('dialog')).toEqual([]);

    // A twin of the page's search says which bytes are to come.
    let twin = new Search({});
    const glass = strictDecoder('cd5220');
    const places = await answerAll(async () => {
      const { trial } = twin;
      await expect.poll(() => port.received).toEqual([...trial.probe]);
      const [before, bytes] = [view(glass), port.received.splice(0)];
      if ((await port.terminal.settings()).baudRate === 4800) glass.feed(bytes);
      const sighting = sightingOf(before, view(glass), trial);
      twin = twin.answer(sighting);
      return sighting;
    });
    // Those tries had pictures of two and of four rows, with advice and without, and a roll call.
    expect(twin.sightings).toContain('CAT');
    expect(new Set(places).size).toBe(1);
    const code = await demo.copy('Copy', dialog);
    expect(code).toContain('new Display(cd5220)');
    expect(code).toContain('webSerial({ baudRate: 4800, remember: true })');

    // The copied page could not open a port that the finder still held.
    const isOpen = async () => !!(await navigator.serial.getPorts())[0].writable;
    await expect.poll(() => demo.page.evaluate(isOpen)).toBe(false);
    await dialog.getByRole('radio', { name: 'HTML page' }).check();

    await click('Use this display');
    await expectOnGlass(port, 'cd5220', ['Found']);
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Connected');
  });

  test('a failed search can go on or restart, and a HID display is known by its ids', async () => {
    const { display, firmware } = virtualBa6x(0x0200);
    const { demo, dialog, click, answerAll } = await openFinder(
      new VirtualSerialPort(),
      firmware,
      display,
    );
    await demo.module('svc2004a');
    await demo.press('Find my display');
    await click(/^No, it stays dark/, /^2 rows, in a case/, 'Epson', /^Serial port/);
    await dialog.getByText('Check the power').waitFor();
    expect(await answerAll(() => 'unchanged')).toHaveLength(10);
    expect(await dialog.innerText()).toMatch(/Question 15 of at most 15.*not been found yet/s);
    expect(await dialog.locator('pre').count()).toBe(0);
    // This page has no “Send again”, so its advice must not ask for that.
    await click('Back');
    await answerAll(() => 'junk');
    expect(await dialog.innerText()).toMatch(/only junk.*turn it off and on\./s);
    await click(/^Go on/);
    await dialog.getByText('Question 16 of at most 26').waitFor();
    await click(/restart$/);
    const sightings = ['exact', 'seven-bits'];
    await answerAll(() => sightings.shift());
    await dialog.getByRole('heading', { name: 'Found: Epson DM-D110' }).waitFor();
    await dialog.getByText('It is set to 7 data bits').waitFor();

    await click('Back', 'Back', 'Back', /^USB HID/);
    await dialog.getByRole('heading', { name: /^Found/ }).waitFor();
    await click('Close');
    await demo.press('Find my display');
    await click('Start over', /^Yes/, '1 row');
    await dialog.getByText('no serial port').waitFor();
    await click('Back', 'I cannot tell', /^Another maker/);
    expect(await demo.page.evaluate('mirror.display.module.id')).toBe('svc2004a');
    await click(/^USB HID/);
    expect(await demo.copy('Copy', dialog)).toContain('{ Display, ba63, webHid }');
    await click('Use this display');
    await expectOnGlass(display, 'ba63', ['Found']);
    expect(firmware.received).toEqual([]);
  });

  test('the label of an SPI board with two or four rows selects its model', async () => {
    const { demo, click } = await openFinder();
    for (const shape of [/^2 rows, on a bare/, /^4 rows, on a bare/]) {
      await demo.module('escpos');
      await demo.press('Find my display');
      await click(/^Yes/, shape, /Samsung 20T202/);
      await expect.poll(() => demo.page.evaluate('mirror.display.module.id')).toBe('hd44780');
    }
  });

  test('it outlasts a busy port, a replug and Escape, and gives a second unit no glyphs', async () => {
    const port = new VirtualSerialPort();
    const { demo, dialog, click, answerAll } = await openFinder(port);
    const text = () => String.fromCharCode(...port.received);
    await demo.module('escpos');
    await demo.words.fill('Found ♥');
    await demo.tab('Setup');
    await demo.choose('Glyphs', '1');
    await port.terminal.lock(true);
    await demo.press('Find my display');
    await click(/^Yes/, /^2 rows, in a case/, 'HP', /^Serial port/);
    await dialog.getByText('The port is in use').waitFor();
    expect(await dialog.getByRole('button', { name: 'No change' }).count()).toBe(0);
    await port.terminal.lock(false);
    await expect.poll(text).toContain('HELLO');
    await click(/^Junk/);

    await expect.poll(async () => (await port.terminal.settings()).baudRate).toBe(19200);
    await port.unplug();
    await dialog.getByText('its adapter is unplugged').waitFor();
    await port.plug();
    await expect.poll(text).toContain('HELLO');
    expect((await port.terminal.settings()).baudRate).toBe(19200);
    await click(/restart$/);
    await answerAll(() => 'exact');

    await demo.page.keyboard.press('Escape');
    await port.unplug();
    await port.plug();
    await expectListed(demo.page, 'serial', 1);
    await demo.press('Show what was found');
    await dialog.getByText('{ glyphs: 1 }').waitFor();
    await click('Use this display');
    await expect.poll(text).toContain('Found');
    expect(text()).not.toContain('\x1b&');
    expect(JSON.parse(await demo.stored()).setups.escpos.options).toEqual({});
  });
});
