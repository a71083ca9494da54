import axe from 'axe-core';
import { expect, test } from 'vitest';
import { virtualBa6x, VirtualSerialPort } from '../devices/bed/index.js';
import { expectOnGlass } from '../devices/glass.js';
import { strictDecoder } from '../strict/index.js';
import { describeWith } from '../support/needs.js';
import { sightingOf } from './owner.js';
import { demoSite, PHONE } from './site.js';

const site = demoSite();

const ANSWERS = { exact: /^Just this/, readable: /but not like this/, junk: /^Neither word/ };

describeWith(['chromium', 'virtual-devices'], 'the finder, on a phone', () => {
  async function openFinder(...devices) {
    const demo = await site.openWith(...devices);
    await demo.page.setViewportSize(PHONE);
    await demo.words.fill('Found');
    const dialog = demo.page.getByRole('dialog');
    const click = async (name) => {
      expect(await demo.outOfView('dialog button')).toEqual([]);
      await dialog.getByRole('button', { name }).click();
    };
    /** Answers each try, once it has been sent. */
    async function answerAll(sight) {
      const ready = dialog.locator('.answers :first-child:enabled');
      for (let tries = 1; ; tries++) {
        const sent = dialog
          .filter({ hasText: `Try ${tries}:` })
          .locator('.answers :first-child:enabled');
        await sent.or(dialog.getByRole('heading', { name: /found/i })).waitFor();
        if ((await ready.count()) === 0) return tries - 1;
        await click(ANSWERS[await sight(Number(/(\d) rows/.exec(await ready.innerText())[1]))]);
      }
    }
    return { demo, dialog, click, answerAll };
  }

  test('it finds a display that is not at its factory rate, and hands it over', async () => {
    const port = new VirtualSerialPort();
    const { demo, dialog, click, answerAll } = await openFinder(port);
    await demo.press('Connect');
    await demo.page.getByText('try another way').waitFor();
    await demo.press('I don’t know what I have');
    await click(/^Direct USB/);
    await dialog.getByText('If it was not in the list, try Serial port or USB HID.').waitFor();
    await click(/^Serial port/);

    await demo.page.evaluate(axe.source);
    const { violations } = await demo.page.evaluate(() => window.axe.run('dialog'));
    expect(violations.map(({ id }) => id)).toEqual([]);

    const glass = strictDecoder('m0420sd');
    await answerAll(async (rows) => {
      await expect
        .poll(() => String.fromCharCode(...port.received))
        .toMatch(/HELLO.*WORLD|WORLD.*HELLO/s);
      const bytes = port.received.splice(0);
      if ((await port.terminal.settings()).baudRate === 9600) glass.feed(bytes);
      return sightingOf(glass, rows);
    });
    const code = await demo.copy('Copy', dialog);
    expect(code).toContain('new Display(m0420sd)');
    // A pseudo-terminal hides the parity, so the first one tried passes.
    expect(code).toContain("webSerial({ baudRate: 9600, parity: 'none' })");

    await click('Use this display');
    await expectOnGlass(port, 'm0420sd', ['Found']);
    await demo.page.reload();
    await expect.poll(demo.status).toBe('Connected');
  });

  test('a failed search gives no code, and a HID display is known by its ids', async () => {
    const { display, firmware } = virtualBa6x(0x0200);
    const { demo, dialog, click, answerAll } = await openFinder(
      new VirtualSerialPort(),
      firmware,
      display,
    );
    await demo.module('svc2004a');
    await demo.press('Find my display');
    await click(/^Serial port/);
    let tries = 0;
    await answerAll(() => (tries++ === 0 ? 'readable' : 'junk'));
    expect(await dialog.innerText()).toMatch(/not found.*shows text at 9600 8N1/s);
    expect(await dialog.locator('pre').count()).toBe(0);

    await click('Start over');
    await click(/^USB HID/);
    await dialog.getByRole('heading', { name: /^Found/ }).waitFor();
    await click('Close');
    await demo.press('Find my display');
    await dialog.getByRole('button', { name: /^USB HID/ }).waitFor();
    expect(await demo.page.evaluate('mirror.display.module.id')).toBe('svc2004a');
    await click(/^USB HID/);
    expect(await demo.copy('Copy', dialog)).toContain('{ Display, ba63, webHid }');
    await click('Use this display');
    await expectOnGlass(display, 'ba63', ['Found']);
    expect(firmware.received).toEqual([]);
  });
});
