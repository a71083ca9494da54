// The hardware checks of the SurePOS, NCR, Matrix Orbital and Futaba boards, on strict decoders.

import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../demo/check/report.js';
import { createDisplay } from '../../demo/workbench/models.js';
import { fewReadings, storingCommands, strictDecoder } from '../strict/index.js';
import { found, matches, startCheck } from './owner.js';

const pictures = new Map();

async function picturesOf(check) {
  const key = `${check.subject.model} ${check.question.topic}`;
  const draw = async (choice) => (await check.draw(choice)).state;
  if (!pictures.has(key)) pictures.set(key, await Promise.all(check.question.choices.map(draw)));
  return pictures.get(key);
}

/** What an owner picks, who also sees the cursor and a change of brightness. */
async function pick(check, glass) {
  const { topic, choices, followUp } = check.question;
  const before = glass.brightness;
  glass.feed(followUp?.bytes ?? []);
  if (topic === 'Brightness') {
    const change = ['dimmer', 'Nothing', 'brighter'][1 + Math.sign(glass.brightness - before)];
    return choices.findIndex(({ caption }) => caption.includes(change));
  }
  const drawn = await picturesOf(check);
  const [first = 'neither', rival] = matches(glass, drawn, topic).filter(
    (index) => !topic.startsWith('Cursor') || drawn[index].cursor.style === glass.cursor.style,
  );
  expect(rival, `${topic} has two right answers`).toBeUndefined();
  return first;
}

/** @param overrule - Answers by topic, for what no strict decoder does. */
async function runCheck(model, glass, overrule = {}) {
  let check = startCheck(model);
  while (check.question) {
    const { topic, followUp } = check.question;
    const { sends } = check.probe;
    for (const bytes of sends) glass.feed(bytes);
    const all = [...sends, followUp?.bytes ?? []].flatMap((bytes) => [...bytes]);
    expect([...storingCommands(all), ...glass.stored], topic).toEqual([]);
    expect([glass.midCommand, glass.override], topic).toEqual([false, undefined]);
    check = check.answer({ pick: overrule[topic] ?? (await pick(check, glass)), note: '' });
  }
  expect(() => createDisplay(model, check.setup.options)).not.toThrow();
  return check;
}

const redefinition = ({ glyphRepaints }) => ({
  'Redefining a glyph': glyphRepaints ? 'cells repaint' : 'cells stay',
});

const matrixOrbital = (reading) => ({
  'After a row’s end': 'next row',
  'After the last cell': 'home',
  'Position after a clear': reading.clearHomes ? 'home' : 'stays',
  'Character set': 'Japanese',
  ...redefinition(reading),
});

const futabaBoard = (reading) => ({
  Glyphs: 'bit 0 is the top dot',
  'A half-sent command': 'ends with chip select',
  ...redefinition(reading),
});

/** What the check must find under a reading. */
const FINDINGS = {
  surepos: (reading) => ({
    'Cursor after writing': reading.writeShowsCursor ? 'shown again' : 'stays hidden',
    Glyphs: 'work',
    'Default code page': 'cp437',
    'Modes after a glyph': reading.defineResetsModes ? 'reset' : 'kept',
    ...redefinition(reading),
  }),
  ncr597x: () => ({
    'After the last cell': 'home',
    'Code page CP858': 'standard',
    'Code page CP866': 'standard',
    'Code page katakana': 'standard',
    'Changing the page': 'cells stay',
    Brightness: 'can be set',
  }),
  vk202: matrixOrbital,
  vk204: matrixOrbital,
  md06inkm: (reading) => ({
    Digits: '8, from the left',
    'Character set': 'as in the 8-digit datasheet',
    ...futabaBoard(reading),
  }),
  sd13gink: (reading) => ({ Digits: '16, from the left', ...futabaBoard(reading) }),
};

describe('under any reading, the check does no harm and finds what the unit does', () => {
  test.for([
    ['surepos', { codePages: 'ibm' }],
    ['ncr597x', {}],
    ['vk202', { brightest: 0 }],
    ['vk202', { brightest: 3 }],
    ['vk204', { brightest: 3 }],
    ['md06inkm', {}],
    ['sd13gink', {}],
  ])('%s %j', async ([model, unit]) => {
    for (const reading of fewReadings(model)) {
      const check = await runCheck(model, strictDecoder(model, reading, unit));
      const where = JSON.stringify(reading);
      expect(check.setup.options, where).toEqual(unit);
      expect(found(check), where).toMatchObject(FINDINGS[model](reading));
      expect(
        findingsOf(check).filter(({ isUnexpected }) => isUnexpected),
        where,
      ).toEqual([]);
    }
  });
});

test('a skipped brightness question sets no direction', async () => {
  const glass = strictDecoder('vk202', {}, { brightest: 3 });
  expect((await runCheck('vk202', glass, { Brightness: 'skipped' })).setup.options).toEqual({});
});

test('a SurePOS gets only the pages that its owner confirmed', async () => {
  const doubts = { 'Code page cp855': 'neither', 'Code page cp862': 'skipped' };
  const { setup } = await runCheck('surepos', strictDecoder('surepos'), doubts);
  expect(setup.options).toEqual({
    codePages: { katakana: 1, cp858: 2, cp852: 3, cp857: 5, cp863: 7 },
  });
});
