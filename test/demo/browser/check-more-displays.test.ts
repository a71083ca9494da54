import { expect, test } from 'vitest';
import { VirtualMcp2210, VirtualSerialPort } from '../../devices/bed/index.js';
import { strictDecoder } from '../../strict/index.js';
import { describeWith } from '../../support/needs.js';
import { readLeastBitFirst } from '../../transports/spi.js';
import { site } from './site.js';

async function startCheck(model, device) {
  const demo = await site.openWith(device);
  await demo.module(model);
  await demo.press('Connect');
  await expect.poll(demo.status).toBe('Connected');
  await demo.tab('Check');
  await demo.press('Start the check');
  return demo;
}

const step = ({ page }, name) => page.getByRole('heading', { name, exact: true }).waitFor();

describeWith(['chromium', 'virtual-devices'], 'the hardware check in the page', () => {
  test('it finds a Matrix Orbital display whose brightness runs upward', async () => {
    const port = new VirtualSerialPort();
    const glass = () => strictDecoder('vk202', {}, { brightest: 3 }).feed(port.received);
    const demo = await startCheck('vk202', port);
    await step(demo, 'Line settings');
    await demo.page.locator('.choice').first().click();

    await step(demo, 'Brightness');
    await expect.poll(() => [glass().lines[0].trim(), glass().brightness]).toEqual(['WATCH', 0.25]);
    await demo.press('Change the brightness');
    await expect.poll(() => glass().brightness).toBe(1);
    await demo.page.getByRole('button', { name: 'It got brighter' }).click();

    for (let question = 0; question < 5; question++) {
      await demo.page.getByText(`Step ${question + 3} of`).waitFor();
      await demo.page.locator('.choice').first().click();
    }
    await demo.page.getByText('The check is done').waitFor();
    expect(JSON.parse(await demo.stored()).setups.vk202.options).toEqual({ brightest: 3 });
    expect(glass().stored).toEqual([]);
  });

  test('it sends a Futaba board each command of a probe in its own pulse', async () => {
    const chip = new VirtualMcp2210();
    const glass = () =>
      chip.pulses.reduce(
        (decoder, pulse) => decoder.feed(pulse.map(readLeastBitFirst)),
        strictDecoder('md06inkm'),
      );
    const demo = await startCheck('md06inkm', chip);
    await expect.poll(() => glass().lines).toEqual(['ABCDEFGH']);
    await demo.page.getByRole('button', { name: 'In order' }).click();
    await expect.poll(() => glass().cells[1].dots).toBe('#####'.repeat(3) + '#....'.repeat(4));
    expect([glass().override, glass().brightness, glass().violations]).toEqual([undefined, 1, []]);
  });
});
