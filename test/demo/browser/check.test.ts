import { expect, test, vi } from 'vitest';
import { VirtualFutaba, VirtualMcp2210, VirtualSerialPort } from '../../devices/bed/index.js';
import { expectOnGlass } from '../../devices/glass.js';
import { hex } from '../../strict/decoder.js';
import { readings, strictDecoder } from '../../strict/index.js';
import { describeWith } from '../../support/needs.js';
import { matches } from '../owner.js';
import { PATIENCE, PHONE, site } from './site.js';

/** Runs in the page. Once the open question can be answered, it returns what it shows, as JSON. */
function readStep() {
  const panel = document.querySelector('demo-check');
  const topic = panel.querySelector('h2').textContent;
  if (topic === 'The check is done') return JSON.stringify({ isDone: true });
  const text = panel.textContent;
  const pictures = [...panel.querySelectorAll('.choice vfd-display')].map(
    ({ display }) => display.state,
  );
  return pictures.length > 0 && JSON.stringify({ topic, text, pictures });
}

/** Clicks through the check. `choose` gives the index of the picture for a step, if any. */
async function answerAll({ page }, choose) {
  const neither = page.locator('.step button').getByText(/^\s*(No|Neither|None of these)\s*$/);
  const yes = page.locator('.step').getByRole('button', { name: 'Yes', exact: true });
  for (;;) {
    const step = JSON.parse(await vi.waitUntil(() => page.evaluate(readStep), PATIENCE));
    if (step.isDone) return;
    const pick = await choose(step);
    if (pick === undefined) await neither.click();
    else await (step.pictures.length === 1 ? yes : page.locator('.choice').nth(pick)).click();
  }
}

const report = (demo) => demo.copy('Copy', demo.page.locator('figure', { hasText: 'The report' }));

describeWith('chromium', 'a rehearsal of the hardware check', () => {
  test('it can be left, resumed and stepped back, and changes nothing', async () => {
    const demo = await site.open();
    await demo.tab('Check');
    await demo.press('Rehearse on the mirror');
    await demo.page.getByRole('button', { name: 'From Р to Ч' }).click();
    await expect.poll(demo.lines).toEqual(['€Œ£Äßé', '']);

    await demo.tab('Examples');
    await demo.words.fill('A break');
    await demo.tab('Check');
    await demo.press('Continue');
    await demo.press('Back');
    await expect.poll(demo.lines).toEqual(['АБВГДЕЖЗ', '']);
    await demo.page.getByLabel('A note').fill('Faint');
    await demo.press('Send again');
    await answerAll(demo, () => 0);

    expect(await report(demo)).toMatch(
      /No module was connected.*Cyrillic table: CP1251 \(Faint\)/s,
    );
    expect(JSON.parse(await demo.stored()).setups).toEqual({});
    await expect.poll(demo.lines).toEqual(['A break', '']);
  });
});

describeWith(['chromium', 'virtual-devices'], 'the hardware check', () => {
  /** Runs it as the owner of a unit with one of the readings, which listens at `baudRate`. */
  async function check(model, device, { baudRate, reading = readings(model).at(-1), ...unit }) {
    const demo = await site.openWith(device);
    const glass = () => strictDecoder(model, reading, unit).feed(device.received);
    await demo.module(model);
    await demo.words.fill('Checked');
    await demo.press('Connect');
    await expect.poll(demo.status).toBe('Connected');
    await demo.page.setViewportSize(PHONE);
    await demo.tab('Wire');
    await demo.tab('Check');
    await demo.press('Start the check');

    await answerAll(demo, async ({ topic, text, pictures }) => {
      await expect.poll(() => demo.outOfView('.step button'), { message: topic }).toEqual([]);
      // A pseudo-terminal hides the parity, so the page's own words must tell it.
      if (text.includes('ignore a wrong parity')) return;
      if (baudRate && (await device.terminal.settings()).baudRate !== baudRate) return;
      // The strict decoder has no pictures for these.
      if (/^(Less sure|Unknown)/.test(topic)) return;
      const [followUp] = /Draw a glyph|Look for the glyph|Light the digits/.exec(text) ?? [];
      if (topic === 'Glyphs without power') {
        // USB powers this unit, so it forgets all that it has received.
        await device.unplug();
        await demo.page.getByText('The check is paused').waitFor();
        await device.plug();
        await demo.page.getByText('If the display was just without power').waitFor();
      }
      if (followUp) await demo.press(followUp);
      // The probe has arrived when the device's bytes end as the log does.
      const logged = (await demo.log())
        .flatMap(([, bytes]) => bytes.match(/\b[\dA-F]{2}\b/g))
        .slice(-16);
      await expect.poll(() => hex(device.received.slice(-16))).toBe(logged.join(' '));
      return matches(glass(), pictures, topic)[0];
    });
    await expect.poll(() => glass().lines[0].trimEnd()).toBe('Checked');
    await expect.poll(demo.status).toBe('Connected');
    const isCut = (code) => code.scrollWidth > code.clientWidth;
    expect(await demo.page.locator('demo-check pre').first().evaluate(isCut)).toBe(false);
    const setup = JSON.parse(await demo.stored()).setups[model];
    return { demo, report: await report(demo), setup };
  }

  test('connecting ends a rehearsal, and the device gets none of its probes', async () => {
    const port = new VirtualSerialPort();
    const demo = await site.openWith(port);
    await demo.module('escpos');
    await demo.words.fill('Mine');
    await demo.tab('Check');
    await demo.press('Rehearse on the mirror');
    await demo.page.getByRole('button', { name: 'Brackets and bars' }).click();
    await expect.poll(demo.lines).toEqual(['AB'.padStart(20), 'CD']);

    await demo.press('Connect');
    await demo.page.getByText('the rehearsal has ended').waitFor();
    await expectOnGlass(port, 'escpos', ['Mine']);
    expect(String.fromCharCode(...port.received)).not.toMatch(/AB|CD/);

    await demo.press('Start the check');
    await demo.page.getByRole('heading', { name: 'Line settings' }).waitFor();
  });

  test('it finds an SVC2004A’s rate and font codes, and keeps to that rate', async () => {
    const port = new VirtualSerialPort();
    const { report, setup } = await check('svc2004a', port, { baudRate: 4800 });

    expect(report).toContain('- Line settings: 4800 8N1\n');
    expect(report).toContain('- Codes 1D and 1E: select the table\n');
    expect(report).toContain("webSerial({ baudRate: 4800, parity: 'none'");
    expect(setup.line).toEqual({ baudRate: 4800, parity: 'none' });
    expect((await port.terminal.settings()).baudRate).toBe(4800);
  }, 120_000);

  test('it finds what an M0420SD does at a row’s end, and keeps the report', async () => {
    const { demo, ...result } = await check('m0420sd', new VirtualSerialPort(), {
      baudRate: 19200,
    });
    expect(result.report).toContain('- After a row’s end: top left\n');
    await demo.page.getByText('choose “Hardware report”').waitFor();

    await demo.page.reload();
    await demo.tab('Check');
    expect(await report(demo)).toBe(result.report);
    expect(await demo.violations('demo-check')).toEqual([]);
  }, 120_000);

  test('it finds a clone’s code pages, its glyphs and their bit order', async () => {
    const unit = { codePages: { cp858: 19, partnerRussian: 7 }, glyphs: true, bitOrder: 'lsb-top' };
    const { setup } = await check('escpos', new VirtualSerialPort(), {
      baudRate: 9600,
      reading: {},
      ...unit,
    });
    expect(setup.options).toEqual(unit);
  }, 120_000);

  test('it finds an M202MD20CY’s Cyrillic layout and scroll bits', async () => {
    const { report, setup } = await check('m202md20cy', new VirtualFutaba(), {
      cyrillic: 'iso-8859-5',
    });

    expect(report).toContain('- Scroll mode, bit 1: selects the row\n');
    expect(report).toContain("new Display(m202md20cy, { cyrillic: 'iso-8859-5' })");
    expect(setup.options).toEqual({ cyrillic: 'iso-8859-5' });
  }, 120_000);

  test('it finds an M66004’s length and direction, so that text then reads right', async () => {
    const { setup } = await check('m66004', new VirtualMcp2210(), { digits: 11, reversed: true });
    expect(setup.options).toEqual({ digits: 11, reversed: true });
  }, 120_000);
});
