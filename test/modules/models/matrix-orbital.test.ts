// The bytes are from Matrix Orbital's VK202-25 manual, chapter 6.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vk202, vk204 } from '../../../src/index.js';
import { wire } from '../../strict/notation.js';
import { check } from '../../support/property.js';
import { expectBytes, expectInvalid, mirrorOf } from '../mirror.js';
import { recorded } from '../recorded.js';

/** The manual's own example, a degree sign and a C. */
const DEGREES = ['.#...', '#.#..', '.#...', '...##', '..#..', '..#..', '...##'];

test.each([
  ['FE 58', 'clear'],
  ['FE 47 14 04', 'moveTo', 79],
  ['FE 48', 'home'],
  ['FE 4C', 'left'],
  ['FE 4D', 'right'],
  ['FE 43', 'lineWrap', true],
  ['FE 44', 'lineWrap', false],
  ['FE 51', 'writeMode', 'vertical'],
  ['FE 52', 'writeMode', 'overwrite'],
  ['FE 4A', 'underlineCursor', 'on'],
  ['FE 4B', 'underlineCursor', 'off'],
  ['FE 53', 'blockCursor', 'blink'],
  ['FE 54', 'blockCursor', 'off'],
  ['FE 4E 07 08 14 08 03 04 04 03 00', 'defineGlyph', 7, DEGREES],
  ['FE 59 00', 'brightness', 100],
  ['FE 59 03', 'brightness', 25],
  ['FE 42 00', 'displayOn'],
  ['FE 42 05', 'displayOnFor', 5],
  ['FE 46', 'displayOff'],
  ['FE 56 01', 'output', false, 1],
  ['FE 93 00', 'rememberOff'],
  ['07', 'character', 7],
])('%s is %s', (bytes, name, ...args) => expectBytes(vk204.commands[name](...args), bytes));

test('wrong arguments are refused, and FE is no character', () => {
  expectInvalid(() => vk202.commands.moveTo(40));
  expectInvalid(() => vk202.commands.character(0xfe));
  expectInvalid(() => vk202.configure({ brightest: 1 }));
});

test('`brightest: 3` turns the brightness round, both when sending and in the mirror', async () => {
  const { display, during } = recorded(vk202, { brightest: 3 });
  expect(await during(display.setBrightness(0.75))).toBe('FE 59 02');
  expect((await mirrorOf(vk202, { brightest: 3 })('FE 59 00')).brightness).toBe(0.25);
});

test('with line wrap off, four rows fill in the order 1, 3, 2, 4', async () => {
  const rows = ['1', '2', '3', '4'].map((digit) => digit.repeat(20));
  const { lines } = await mirrorOf(vk204)(`FE 44 "${rows.join('')}"`);
  expect(lines).toEqual([rows[0], rows[2], rows[1], rows[3]]);
});

test('the mirror steps over the storing commands and their arguments', async () => {
  const storing = `FE 39 33 FE A4 "xx" FE 40 "${'x'.repeat(80)}" FE CB F5 A0 "x" FE 91 "x"`;
  expect((await mirrorOf(vk202)(`${storing} "ok"`)).lines[0].trim()).toBe('ok');
});

test('only connecting sends the command that writes EEPROM', async () => {
  const { display, connect, during } = recorded(vk202);
  expect(await connect()).toMatch(/^(00 ){10}FE 93 00 00 FE 52 /);
  await display.show('2,80 €');
  expect(await during(display.refresh())).not.toMatch(/FE 93/);
  await display.send(wire('FE 51'));
  expect(await during(display.refresh())).toBe('');
});

test('after raw bytes turn storing on, it is turned off before any other command', async () => {
  const { display, during } = recorded(vk202);
  await display.send(wire('FE 93 01'));
  expect(await during(display.refresh())).toBe('');
  expect(await during(display.setBrightness(0.5))).toMatch(/^(00 )+FE 93 00 /);
});

test('text never follows a two-byte command, where one lost byte would make it a command', () => {
  const text = fc.string({ unit: fc.constantFrom(...'934@ €'), maxLength: 45 });
  const step = fc.oneof(
    text.map((screen) => (display) => display.show(screen, { wrap: true })),
    text.map((more) => (display) => display.write(more)),
    fc.constantFrom('on', 'off', 'blink').map((style) => (display) => display.setCursor({ style })),
    fc.constantFrom(
      (display) => display.refresh(),
      (display) => display.clear(),
      (display) => display.send(wire('FE 47 01 01')),
    ),
  );
  return check(
    fc.asyncProperty(fc.array(step, { minLength: 8 }), async (steps) => {
      const { display, transport, pulsesDuring } = recorded(vk202);
      const commands = await pulsesDuring(display.connect(transport));
      for (const each of steps) commands.push(...(await pulsesDuring(each(display))));
      expect(commands.join()).not.toMatch(/FE ..,(?!FE)/);
    }),
    15,
  );
});
