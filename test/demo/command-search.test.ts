import { expect, test } from 'vitest';
import { FORMS } from '../../demo/commands/index.js';
import { findForms } from '../../demo/commands/search.js';
import { toHex } from '../../demo/formats/hex.js';
import { STARTER_GLYPHS } from '../../demo/workbench/settings.js';
import { Display, models } from '../../src/index.js';

const keysFor = (model, filter) =>
  findForms(models[model], FORMS[model], filter).map(({ key }) => key);

test.for([
  ['Display position', ['moveTo']],
  ['cursor BLINKING', ['cursor']],
  ['1B 48', ['moveTo']],
  ['0x1b, 0x48, 0x4F', ['moveTo']],
  ['1b4c', ['brightness']],
  ['1B 7A', []],
])('on the M0420SD, the filter %j finds %j', ([filter, keys]) => {
  expect(keysFor('m0420sd', filter)).toEqual(keys);
});

test.for(Object.keys(models))(
  'on the %s, each line that a form puts in the wire log finds that form',
  async (model) => {
    for (const form of FORMS[model]) {
      const display = new Display(models[model]);
      const lines = [];
      display.addEventListener('send', ({ detail }) => lines.push(detail.commands[0]));
      const texts = form.fields.map(({ initial }) => initial);
      await display.send(form.encode(display.module, texts, STARTER_GLYPHS));
      const [{ name, bytes }] = lines;
      // A command of another mode is unfinished in the mode that the display starts in.
      for (const filter of [toHex(bytes), ...(name === 'Incomplete' ? [] : [name])]) {
        expect(findForms(display.module, [form], filter), `${form.key}: ${filter}`).toHaveLength(1);
      }
    }
  },
);

test.for(Object.keys(models))('on the %s, a hex field is answered in hex', (model) => {
  for (const form of FORMS[model]) {
    const index = form.fields.findIndex(({ label, choices }) => /hex/.test(label) && !choices);
    for (let byte = 0; index >= 0 && byte <= 0xff; byte++) {
      const texts = form.fields.map(({ initial }) => initial).with(index, toHex([byte]));
      try {
        form.encode(models[model], texts, STARTER_GLYPHS);
      } catch ({ message }) {
        expect(message, form.key).toMatch(new RegExp(`^In hex, .*, not ${toHex([byte])}\\.$`));
      }
    }
  }
});

test.for([
  ['m202md20cy', 'character', '1A', 'from 20 to FF, not 1A.'],
  ['m202md20cy', 'scroll', 'Hi{0A}', 'from 20 to FF, not 0A.'],
  ['m66004', 'character', '8C', 'outside 80 to 8F, which are commands, not 8C.'],
])('on the %s, %s refuses %s in hex', ([model, key, text, message]) => {
  const form = FORMS[model].find((each) => each.key === key);
  const texts = form.fields.map(({ initial }) => initial).with(0, text);
  expect(() => form.encode(models[model], texts, {})).toThrow(
    `In hex, the code must be ${message}`,
  );
});
