import { expect, test } from 'vitest';
import { models } from '../../../src/index.js';
import { WORKED_GLYPHS } from '../../strict/worked-examples.js';
import { describeWith } from '../../support/needs.js';
import { SAVED } from '../stored.js';
import { PHONE, site } from './site.js';

/** For each command: the datasheet's bytes, then what is entered in its form. */
const CASES = {
  m202md20cy: {
    character: ['C4', 'c4'],
    moveTo: ['10 27', '39'],
    backspace: ['08'],
    tab: ['09'],
    clear: ['0D'],
    brightness: ['04 40', '40'],
    cursor: ['17 FF', 'on'],
    blink: ['0A 14 05', '20', '5', 'off'],
    scroll: ['0B 00 03 48 69 01 0A C4 03 02', 'Hi{pause 1000}{C4}{clear}', '1', 'left', '300'],
    allOn: ['0F'],
    reset: ['1F'],
    bars: ['12 07 01 08', '0 – 2, 8 19'],
    triangles: ['13 00 00 00', ''],
    period: ['1E 2E 41', '41'],
    comma: ['1E 2C 42', '0x42'],
    periodAndComma: ['1E 3B 43', '43H'],
    cyrillicFont: ['1B'],
    katakanaFont: ['1C'],
    europeanFont: ['1D'],
    defineGlyph: [`18 0F ${WORKED_GLYPHS.m202md20cy.pattern}`, '15', '★'],
    showGlyph: ['19 0F', '15'],
  },
  m0420sd: {
    character: ['C4', 'C4'],
    moveTo: ['1B 48 4F', '79'],
    backspace: ['08'],
    tab: ['09'],
    lineFeed: ['0A'],
    home: ['0C'],
    carriageReturn: ['0D'],
    clear: ['0E'],
    reset: ['1B 49'],
    writeMode: ['13', 'scroll'],
    brightness: ['1B 4C 7F', '50'],
    cursor: ['15', 'blink'],
    cursorOff: ['16', '6'],
    blinkPeriod: ['1B 54 0A', '300'],
    europeanFont: ['18'],
    katakanaFont: ['19'],
    defineGlyph: [`1B 43 1A ${WORKED_GLYPHS.m0420sd.pattern}`, '1A', '★'],
  },
  svc2004a: {
    character: ['C4', 'C4'],
    moveTo: ['10 2A', '42'],
    backspace: ['08'],
    tab: ['09'],
    lineFeed: ['0A'],
    carriageReturn: ['0D'],
    reset: ['1F'],
    writeMode: ['12', 'scroll'],
    brightness: ['04 60', '60'],
    cursor: ['13', 'on'],
    europeanFont: ['18'],
    katakanaFont: ['19'],
    defineGlyph: [`03 FE ${WORKED_GLYPHS.svc2004a.pattern}`, 'FE', '★'],
  },
  m66004: {
    character: ['C4', 'C4'],
    moveTo: ['ED', '13'],
    autoIncrement: ['F4', 'off'],
    digitLength: ['03', '12'],
    dimmer: ['0B', '6'],
    scanPeriod: ['F7', '256'],
    cursorOn: ['15', '5'],
    cursorOff: ['85', '5'],
    lamps: ['F3', 'all-on'],
    ports: ['F9', 'on', 'off'],
    defineGlyph: [`FC 02 ${WORKED_GLYPHS.m66004.pattern}`, '2', '★'],
    showGlyph: ['92', '2'],
  },
};

/** Fills in and sends each form, in the page. Returns the cases as the forms then read. */
async function submitEach(cases) {
  const read = [];
  for (const [name, , ...entries] of cases) {
    const form = document.forms[name];
    const fields = [...form.querySelectorAll('input, select')];
    for (const [index, field] of fields.entries()) {
      field.value = entries[index];
      field.dispatchEvent(new Event(field.localName === 'select' ? 'change' : 'input'));
      await form.parentElement.updateComplete;
    }
    read.push([
      name,
      form.querySelector('.bytes').textContent,
      ...fields.map(({ value }) => value),
    ]);
    form.querySelector('button').click();
  }
  return read;
}

describeWith('chromium', 'direct control', () => {
  test.for(Object.keys(CASES))('each command of the %s sends its bytes', async (model) => {
    const glyphs = { '★': WORKED_GLYPHS[model].rows };
    const saved = JSON.stringify({
      ...JSON.parse(SAVED),
      model,
      setups: {},
      glyphs,
    });
    const demo = await site.open({ saved });
    await demo.tab('Commands');
    await demo.press('Clear', demo.page.locator('demo-wire'));

    const forms = demo.page.locator('demo-command form');
    const names = await forms.evaluateAll((all) => all.map((form) => form.name));
    expect(names.toSorted()).toEqual(Object.keys(models[model].commands).toSorted());

    const cases = names.map((name) => [name, ...CASES[model][name]]);
    expect(await demo.page.evaluate(submitEach, cases)).toEqual(cases);
    const sent = async () => (await demo.log()).map(([, bytes]) => bytes);
    await expect.poll(sent).toEqual(names.map((name) => CASES[model][name][0]));
  });

  test('each form of the other models starts with an example that can be sent', async () => {
    const demo = await site.open();
    await demo.tab('Commands');
    for (const model of Object.keys(models).filter((id) => !(id in CASES))) {
      await demo.module(model);
      const previews = await demo.page
        .locator('demo-command form')
        .evaluateAll((all) =>
          all.map((form) => [form.name, form.querySelector('.bytes').textContent]),
        );
      const bytes = expect.stringMatching(/^[\dA-F]{2}\b/);
      expect(previews, model).toEqual(
        Object.keys(models[model].commands).map((key) => [key, bytes]),
      );
    }
  });

  test('on a phone the commands are folded, and a filter finds one', async () => {
    const demo = await site.open({ viewport: PHONE });
    await demo.module('dmd110');
    await demo.tab('Commands');
    const { height } = await demo.page.getByRole('tabpanel').boundingBox();
    expect(height).toBeLessThan(3 * PHONE.height);

    await demo.page.getByLabel('Filter the commands').fill(' BRIGHT ');
    await demo.page.locator('summary:visible').click();
    await demo.page.locator('form[name=brightness]').getByRole('button').click();
    await demo.tab('Wire');
    expect((await demo.log()).at(-1)[1]).toMatch(/^1F 58/);
  });

  test('a form follows the unit’s options', async () => {
    const demo = await site.open();
    await demo.module('escpos');
    await demo.tab('Commands');
    const bytes = () => demo.page.locator('form[name=defineGlyph] .bytes').textContent();
    expect(await bytes()).toBe('1B 26 01 7C 7C 05 18 3C 1E 3C 18');
    await demo.tab('Setup');
    await demo.choose('Bit order', 'Bit 0 at the top');
    expect(await bytes()).toBe('1B 26 01 7C 7C 05 0C 1E 3C 1E 0C');
  });

  test('a wrong field is explained, and nothing is sent', async () => {
    const demo = await site.open();
    await demo.words.fill('Quiet');
    await demo.press('Clear');
    await demo.tab('Commands');

    for (const [name, entry, message] of [
      ['moveTo', '40', 'from 0 to 39'],
      ['showGlyph', '', 'not a whole number'],
      ['character', '41 42', 'one byte'],
      ['bars', '5-99999999999', 'from 0 to 19'],
      ['scroll', 'Żółw', 'ASCII'],
    ]) {
      const form = demo.page.locator(`form[name=${name}]`);
      await form.locator('input').first().fill(entry);
      await form.getByRole('button').click();
      expect(await form.getByRole('alert').textContent()).toContain(message);
    }
    expect(await demo.log()).toEqual([]);
  });

  test('a command stops the example, and playing it again undoes the command', async () => {
    const demo = await site.open({ isolated: true });
    await demo.page.clock.install();
    await demo.pick('Meters');
    await demo.tab('Commands');
    await demo.press('Send Clear');
    await demo.press('Send Bars');
    await demo.page.clock.runFor(2000);
    expect(await demo.lines()).toEqual(['', '']);
    expect((await demo.state()).bars).toContain(true);

    await demo.tab('Examples');
    await demo.press('Play');
    await expect.poll(async () => (await demo.lines())[0]).toMatch(/^L /);
    expect((await demo.state()).bars).not.toContain(true);
  });
});
