// The hardware checks of the models that are made in several sizes, on strict decoders.

import { expect, test } from 'vitest';
import { findingsOf } from '../../demo/check/report.js';
import { models } from '../../src/index.js';
import { fewReadings, storingCommands, strictDecoder } from '../strict/index.js';
import { found, matches, startCheck } from './owner.js';

/** An HD44780 gets a pulse for each two bytes. */
function feed(glass, model, bytes = []) {
  const size = model === 'hd44780' ? 2 : Infinity;
  for (let at = 0; at < bytes.length; at += size) glass.feed(bytes.slice(at, at + size));
}

async function runCheck(model, glass) {
  let check = startCheck(model);
  while (check.question) {
    const { topic, choices, followUp, line } = check.question;
    const isHeard = !line || line.parity === models[model].wiring.serial.parity;
    for (const bytes of isHeard ? check.probe.sends : []) {
      expect(storingCommands(bytes), topic).toEqual([]);
      feed(glass, model, bytes);
    }
    const before = glass.brightness;
    feed(glass, model, followUp?.bytes);
    const pictures = await Promise.all(
      choices.map(async (choice) => (await check.draw(choice)).state),
    );
    const change = glass.brightness < before ? 'It got dimmer' : 'Nothing changed';
    const [pick = 'neither', rival] = matches(glass, pictures, topic).filter(
      (index) =>
        pictures[index].columns === glass.columns &&
        (!followUp || choices[index].caption === change),
    );
    expect(rival, `${topic} has two right answers`).toBeUndefined();
    // The line is found before the size, so its picture may be wider than the glass.
    const isReadable = line && isHeard && glass.lines[0].startsWith(choices[0].picture[0]);
    check = check.answer({ pick: line ? (isReadable ? 0 : 'neither') : pick, note: '' });
  }
  return check;
}

const redefinition = ({ glyphRepaints }) => ({
  'Redefining a glyph': glyphRepaints ? 'cells repaint' : 'cells stay',
});

const FINDINGS = {
  hd44780: (reading) => ({ Glyphs: 'work', 'Character set': 'Japanese', ...redefinition(reading) }),
  cu40026: (reading) => ({
    'After the last cell': 'home',
    'Table after a reset': reading.jumper,
    'Changing the table': 'cells stay',
    ...redefinition(reading),
  }),
  m202sd: ({ litCursor }) => ({
    'After the last cell': 'the next character clears the screen',
    'A move after the last cell': 'keeps the screen',
    'Under a lit cursor': `the character is ${litCursor === 'erases' ? 'erased' : 'hidden'}`,
    'Character set': 'as on the M202SD01HA',
  }),
};

test.for([
  ['hd44780', { rows: 2, columns: 16 }],
  ['hd44780', { rows: 2, columns: 20, dimming: 'noritake' }],
  ['hd44780', { rows: 2, columns: 24 }],
  ['hd44780', { rows: 2, columns: 40 }],
  ['hd44780', { rows: 4, columns: 20, dimming: 'noritake' }],
  ['cu40026', { rows: 2, columns: 40, glyphs: 16 }],
  ['cu40026', { rows: 2, columns: 20 }],
  ['cu40026', { rows: 4, columns: 20 }],
  ['m202sd', { rows: 2, columns: 20 }],
  ['m202sd', { rows: 2, columns: 40 }],
])('the check of the %s finds %j, and nothing unexpected', async ([model, unit]) => {
  for (const reading of [fewReadings(model).at(0), fewReadings(model).at(-1)]) {
    const check = await runCheck(model, strictDecoder(model, reading, unit));
    expect(check.setup.options).toEqual(unit);
    expect(found(check)).toMatchObject(FINDINGS[model](reading));
    expect(findingsOf(check).filter(({ isUnexpected }) => isUnexpected)).toEqual([]);
  }
});
