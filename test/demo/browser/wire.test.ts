import { expect, test } from 'vitest';
import { describeWith } from '../../support/needs.js';
import { site } from './site.js';

describeWith('chromium', 'the wire log', () => {
  async function quietDemo() {
    const demo = await site.open();
    await demo.module('m0420sd');
    await demo.words.fill('');
    await demo.press('Clear');
    return demo;
  }

  test('it names each command, and joins characters', async () => {
    const demo = await quietDemo();
    await demo.sendHex('{ 0x1B, 0x48, 0x15, // second row\r\n 0x48, 0x69, 0x15 }');

    await expect.poll(demo.log).toEqual([
      ['Display position', '1B 48 15'],
      ['Character', '48 69'],
      ['Cursor blinking', '15'],
    ]);
    expect(await demo.lines()).toEqual(['', ' Hi', '', '']);
  });

  test('where each character is a command, it quotes the text and takes several at once', async () => {
    const demo = await quietDemo();
    const hint = demo.page.getByText('send one command at a time');
    await demo.module('md06inkm');
    await hint.waitFor();
    await demo.module('hd44780');
    await demo.press('Clear');
    await demo.sendHex('F8 80 FA 48 FA 69');

    await expect.poll(() => demo.page.locator('.log q').allInnerTexts()).toEqual(['Hi']);
    expect(await hint.count()).toBe(0);
  });

  test('a bad token is selected, and nothing is sent', async () => {
    const demo = await quietDemo();
    await demo.sendHex('41 42 4G 43');

    expect(await demo.alerts()).toEqual([
      expect.stringMatching(/“4G” is not hex.*Nothing was sent/),
    ]);
    const selected = ({ value, selectionStart, selectionEnd }) =>
      value.slice(selectionStart, selectionEnd);
    expect(await demo.page.locator(':focus').evaluate(selected)).toBe('4G');
    expect(await demo.log()).toEqual([]);

    await demo.page.keyboard.type('21');
    await demo.page.keyboard.press('Enter');
    await expect.poll(demo.log).toEqual([['Character', '41 42 21 43']]);
    expect(await demo.alerts()).toEqual([]);
  });

  test('it is bounded, and can be held still', async () => {
    const demo = await quietDemo();
    await demo.sendHex('09'.repeat(1000) + '41'.repeat(1000));
    await expect.poll(async () => (await demo.log()).length).toBe(200);
    const held = await demo.log();
    expect(held.at(-1)[1]).toBe(`${'41 '.repeat(80)}and 920 more`);

    await demo.press('Hold');
    await demo.sendHex('0E');
    await expect.poll(demo.lines).toEqual(['', '', '', '']);
    expect(await demo.log()).toEqual(held);
    await demo.press('Follow');
    expect((await demo.log()).at(-1)).toEqual(['Clear', '0E']);
  });

  test('in a low window it keeps several lines, with the hex box in view', async () => {
    const demo = await site.open({ viewport: { width: 1280, height: 600 } });
    await demo.module('m0420sd');
    const { height } = await demo.page.locator('.log').boundingBox();
    expect(height).toBeGreaterThan(90);
    expect(await demo.outOfView('demo-hex button')).toEqual([]);
  });

  test('more than may wait for the line is refused', async () => {
    const demo = await quietDemo();
    await demo.sendHex('41'.repeat(70_000));
    expect(await demo.alerts()).toEqual([expect.stringContaining('At most 65536')]);
    expect(await demo.log()).toEqual([]);
  });
});
