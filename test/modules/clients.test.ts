// These clients were written for real displays, by people who never saw our reading of the manuals.

import Screen from 'escpos-screen';
import { describe, expect, test } from 'vitest';
import { Display, dmd110, escpos } from '../../src/index.js';
import { openPeer } from '../bench/recording-port.js';
import { trimmed } from '../support/intent.js';

describe('@point-of-sale/webserial-customer-display', () => {
  /** Returns the mirror's lines after each call, which is a line, both lines or `'clear'`. */
  async function mirror(display, language, calls) {
    const peer = await openPeer(9600, language);
    peer.port.onData = (data) => display.send(data);
    const screens = [];
    for (const call of calls) {
      await (call === 'clear' ? peer.clear() : peer.show(call));
      await display.send(new Uint8Array());
      screens.push(trimmed(display.state));
    }
    return screens;
  }

  test.each(['digipos', 'bixolon'])(
    'as %s, gives the right lines on a DM-D110',
    async (language) => {
      const screens = [
        ['Using WebSerial!', 'Total       € 126.00'],
        ['Crème brûlée, São Jo', '@[\\]^`{|}~ £5 ¥9 ñ ø'],
        ['', 'only the second row'],
      ];
      const shown = await mirror(new Display(dmd110), language, [...screens, 'next', 'clear']);
      expect(shown).toEqual([...screens, ['only the second row', 'next'], ['', '']]);
    },
  );

  test("gives the right lines in Bixolon's own pages", async () => {
    const lines = ['Спасибо 5 €', 'Dziękujemy, sağ ol'];
    const display = new Display(escpos, { codePages: 'bixolon' });
    expect(await mirror(display, 'bixolon', [lines])).toEqual([lines]);
  });
});

describe('escpos-screen', () => {
  async function after(draw) {
    const display = new Display(dmd110);
    await new Promise((resolve) => {
      const adapter = { write: (data, done) => display.send(data).then(done) };
      draw(new Screen(adapter, { encoding: 'cp437' })).flush(resolve);
    });
    return display.state;
  }

  const FULL = ['ABCDEFGHIJKLMNOPQRST', 'abcdefghijklmnopqrst'];

  test.each([
    ['a move', (screen) => screen.text('Grün £5').move(3, 2).text('Yo'), ['Grün £5', '  Yo']],
    ['a clear', (screen) => screen.text('long text').clear().text('Hi'), ['Hi', '']],
    ['a cleared row', (screen) => screen.text(FULL.join('')).clearLine().text('x'), ['x', FULL[1]]],
    [
      'steps',
      (screen) =>
        screen.moveRight().moveDown().text('a').moveUp().text('b').moveLeft().moveLeft().text('c'),
      [' cb', ' a'],
    ],
    [
      'the corners',
      (screen) =>
        screen
          .moveMaxRight()
          .text('b')
          .moveBottom()
          .moveMaxLeft()
          .text('c')
          .moveBottom()
          .text('d')
          .moveDown()
          .moveHome()
          .text('a'),
      ['a'.padEnd(19) + 'b', 'c'.padEnd(19) + 'd'],
    ],
    [
      'overwriting',
      (screen) =>
        screen
          .verticalScroll()
          .overwrite()
          .text(`${FULL.join('')}x`),
      [`x${FULL[0].slice(1)}`, FULL[1]],
    ],
    ['scrolling up', (screen) => screen.verticalScroll().text(`${FULL.join('')}x`), [FULL[1], 'x']],
    ['DTR', (screen) => screen.text('a').DTR(true).text('b'), ['ab', '']],
  ])('gives the right lines on a DM-D110 after %s', async (_, draw, lines) => {
    expect(trimmed(await after(draw))).toEqual(lines);
  });

  test('gives the right settings', async () => {
    const state = await after((screen) => screen.brightness(2).cursor(true).move(5, 2).blink(10));
    expect(state).toMatchObject({ brightness: 0.4, blinkPeriod: 1000 });
    expect(state.cursor).toMatchObject({ row: 1, column: 4, style: 'on' });
    expect((await after((screen) => screen.cursor(true).cursor(false))).cursor.style).toBe('off');
  });
});
