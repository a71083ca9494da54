import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../demo/check/report.js';
import { readSettings } from '../../demo/formats/saved.js';
import { connectSource } from '../../demo/formats/source.js';
import { createDisplay } from '../../demo/workbench/models.js';
import { models } from '../../src/index.js';
import { codePage } from '../strict/code-pages.js';
import { fewReadings, storingCommands, strictDecoder } from '../strict/index.js';
import { found, probeBytes, runCheck, startCheck } from './owner.js';
import { SAVED } from './stored.js';

/** The pages whose upper half text may use. */
const usable = (tables) =>
  tables
    .filter(
      ({ name, guessed, unsure = [] }) =>
        !guessed && unsure.length < 128 && name !== 'katakana-yen',
    )
    .map(({ name }) => name);

const repaint = (repaints) => (repaints ? 'cells repaint' : 'cells stay');

/** What the check must find under a reading. */
const FINDINGS = {
  escpos: ({ afterLastCell }) => ({
    'National set': 'USA',
    'After a row’s end': 'next row',
    'After the last cell': afterLastCell,
    'Default code page': 'cp437',
  }),
  dmd110: ({ glyphRepaints }) => ({
    'After the last cell': 'home',
    'Default code page': 'cp437',
    'Changing the page': 'cells stay',
    Glyphs: 'work',
    'Redefining a glyph': repaint(glyphRepaints),
  }),
  cd5220: ({ afterRowEnd, clearHomes }) => ({
    'National set': 'USA',
    'After a row’s end': afterRowEnd.replace('-', ' '),
    'Position after a clear': clearHomes ? 'home' : 'stays',
  }),
  ld9000: ({ afterReset, scrollsOn }) => ({
    'After the last cell': 'home',
    'Brightness command': 'is understood',
    'Position after a reset': afterReset === 'home' ? 'home' : 'the second row',
    'Carriage return in scroll mode': scrollsOn === '0D' ? 'scrolls' : 'only returns',
  }),
  ba63: ({ tableRepaints }) => ({
    'National set': 'USA',
    'Default code page': 'cp437',
    'Changing the set': repaint(tableRepaints),
    'After a row’s end': 'stays',
  }),
  ba66: ({ lastRowFeed }) => ({
    'Line feed on the last row': lastRowFeed === 'scrolls' ? 'scrolls' : 'copies it to the first',
  }),
};

/** The options of some units, which the check must find. */
const UNITS = {
  escpos: [
    {},
    { codePages: 'epson', glyphs: true },
    { codePages: 'bixolon', glyphs: 4, bitOrder: 'lsb-top' },
    { codePages: { cp858: 19, cp866: 6 }, glyphs: 1 },
    { codePages: 'partner', glyphs: 3 },
    { codePages: { katakana: 2, cp863: 1 }, glyphs: true, glyphFormat: 'ld220' },
  ],
  dmd110: [{}],
  cd5220: [
    {},
    { codePages: 'partner', glyphs: true, bitOrder: 'lsb-top' },
    { codePages: { partnerRussian: 0x52 } },
  ],
  ld9000: [{}, { codePages: 'ldx', glyphs: true }, { codePages: { cp852: 6, cp437: 1 } }],
  ba63: [{}, { codePages: 'usb' }],
  ba66: [{}],
};

describe.for(Object.keys(UNITS))('the check of the %s', (model) => {
  test.for(UNITS[model])('finds %j under any reading, and does no harm', async (unit) => {
    // The first unit meets every reading. The others have long checks, and meet the two ends.
    const all = fewReadings(model);
    for (const reading of unit === UNITS[model][0] ? all : [all[0], all.at(-1)]) {
      const glass = strictDecoder(model, reading, unit);
      const check = await runCheck(model, glass, (check) => {
        const { question } = check;
        expect(
          storingCommands([...probeBytes(check), ...(question.followUp?.bytes ?? [])]),
        ).toEqual([]);
        expect(glass.midCommand, question.topic).toBe(false);
        if (question.topic === 'Glyphs without power') glass.powerCycle();
      });
      const where = JSON.stringify(reading);
      expect(check.setup.options, where).toEqual(unit);
      expect(found(check), where).toMatchObject(FINDINGS[model](reading));
      expect(
        findingsOf(check).filter(({ isUnexpected }) => isUnexpected),
        where,
      ).toEqual([]);
      expect([glass.stored, glass.printed], where).toEqual([[], []]);
      // A preset's name must stand for no more pages than the owner confirmed.
      const { tables } = createDisplay(model, check.setup.options).module;
      const confirmed = findingsOf(check).filter(
        ({ topic, text }) => /^Page/.test(topic) && text !== 'no',
      );
      expect(
        usable(tables).filter((name) => !usable(models[model].tables).includes(name)),
      ).toHaveLength(confirmed.length);
    }
  });
});

test('a unit that keeps its glyphs without power is left without them', async () => {
  const glass = strictDecoder('ld9000', { resetKeepsGlyphs: true }, { glyphs: true });
  const check = await runCheck('ld9000', glass);
  expect(found(check)['Glyphs without power']).toContain('stored');
  expect(check.setup.options).toEqual({});
});

describe('the check recommends only what the owner confirmed', () => {
  const skipping =
    (topic, glass, asked = []) =>
    ({ question }) => {
      asked.push(question.topic);
      if (topic.test(question.topic)) return 'skipped';
      if (question.topic === 'Glyphs without power') glass.powerCycle();
    };

  test('11 of Bixolon’s pages are listed one by one, with no preset', async () => {
    const glass = strictDecoder('escpos', {}, { codePages: 'bixolon' });
    const { setup } = await runCheck('escpos', glass, skipping(/^Page [2-4]\d /, glass));
    expect(setup.options.codePages).toEqual({
      ...{ katakana: 1, cp850: 2, cp860: 3, cp863: 4, cp865: 5, cp1250: 14, cp1251: 15 },
      ...{ cp1252: 16, cp866: 17, cp852: 18, cp858: 19 },
    });
  });

  test.for(['Glyphs', 'Glyphs without power'])(
    'after a skip of %s, no glyph is sent or recommended',
    async (topic) => {
      const glass = strictDecoder('escpos', {}, { glyphs: true, bitOrder: 'lsb-top' });
      const asked = [];
      const { setup } = await runCheck(
        'escpos',
        glass,
        skipping(new RegExp(`^${topic}$`), glass, asked),
      );
      expect(asked.at(-1)).toBe(topic);
      expect(setup.options).toEqual({});
    },
  );

  test('an earlier option is not recommended, and is kept unless an answer rules it out', () => {
    let check = startCheck('escpos', 'webSerial', { glyphs: true, codePages: 'epson' });
    check = check.answer({ pick: 0, note: '' });
    while (check.question) {
      check = check.answer({ pick: check.question.followUp ? 'skipped' : 'neither', note: '' });
    }
    expect(check.setup.options).toEqual({});
    expect(check.unconfirmedOptions).toEqual({ glyphs: true });
  });
});

test('each page’s sample is made of that page’s own characters', () => {
  let check = startCheck('escpos');
  const captions = [];
  for (; check.question; check = check.answer({ pick: 0, note: '' })) {
    if (check.question.topic.startsWith('Page')) captions.push(check.question.choices[0].caption);
  }
  expect(captions).toHaveLength(23);
  for (const caption of captions)
    expect(caption).toMatch(/^([^\0-\x7f\uFFFD]\u200E ){3,}[^\0-\x7f\uFFFD]$/);
});

test('saved settings with any option that the first release offered or found still open', () => {
  const saved = JSON.parse(SAVED);
  for (const [model, options] of [
    ['escpos', { codePages: { cp858: 19, cp866: 7, cp852: 6 }, glyphs: 4, bitOrder: 'msb-top' }],
    ['escpos', { codePages: 'bixolon', glyphs: true, bitOrder: 'lsb-top' }],
    ['cd5220', { codePages: { cp866: 0x52, cp852: 0x4c }, glyphs: false }],
    ['cd5220', { codePages: 'partner', glyphs: 1 }],
    ['ld9000', { codePages: 'ldx', glyphs: 4 }],
    ['ld9000', { glyphs: true }],
  ]) {
    const setups = { [model]: { transport: 'webSerial', line: {}, chipSelect: 0, options } };
    const opened = readSettings(JSON.stringify({ ...saved, model, setups }));
    expect(opened.setups[model].options).toEqual(options);
  }
});

test('a page is not taken for another that has the same number', async () => {
  const unit = { codePages: { cp850: 19, cp1250: 16, cp1251: 17, cp858: 2, cp437: 5 } };
  const check = await runCheck('escpos', strictDecoder('escpos', {}, unit));
  expect(check.setup.options).toEqual({});
});

describe('a unit whose default page is not CP437', () => {
  /** A unit that has this page, whatever number is selected. */
  function fixedTo(page, model = 'escpos') {
    const glass = strictDecoder(model);
    const feed = glass.feed.bind(glass);
    glass.feed = (bytes) => {
      for (const byte of bytes) {
        glass.rom = codePage(page);
        feed([byte]);
      }
      return glass;
    };
    return glass;
  }

  const warnings = (check) =>
    findingsOf(check).flatMap(({ topic, isUnexpected }) => (isUnexpected ? topic : []));

  test.for([
    ['cp866', 'Cafe'],
    ['partnerRussian', 'Cafe'],
    ['cp1251', 'Cafe'],
    ['cp1252', 'Café'],
    ['cp850', 'Café'],
  ])('gets the option for %s, with which Café shows as %s', async ([page, shown]) => {
    const check = await runCheck('escpos', fixedTo(page));
    expect(check.setup.options).toEqual({ codePages: { [page]: 0 } });
    expect([found(check)['Default code page'], warnings(check)]).toEqual([page, []]);

    const glass = fixedTo(page);
    const display = createDisplay('escpos', { ...check.setup.options, refreshInterval: 0 });
    const write = async (commands) => commands.forEach((bytes) => glass.feed(bytes));
    await display.connect({
      request: async () => ({ open: async () => ({ write, close: async () => {} }) }),
    });
    await display.show('Café');
    await display.disconnect();
    expect(glass.lines[0].trim()).toBe(shown);
  });

  test.for(['escpos', 'dmd110', 'ba63'])(
    'gets a warning if the %s has no such option',
    async (model) => {
      expect(warnings(await runCheck(model, fixedTo('cp737', model)))).toContain(
        'Default code page',
      );
    },
  );

  test('keeps its warning if the other pages are skipped', async () => {
    const check = await runCheck('escpos', fixedTo('cp866'), ({ question }) =>
      question.about.includes('code page 0') ? 'skipped' : undefined,
    );
    expect(warnings(check)).toEqual(['Default code page']);
  });
});

test('pages that fit no preset are written out in the code', async () => {
  const unit = { codePages: { cp858: 19, partnerRussian: 7 } };
  const { setup } = await runCheck('escpos', strictDecoder('escpos', {}, unit));
  expect(connectSource('escpos', setup)).toContain(
    '{ codePages: { cp858: 19, partnerRussian: 7 } }',
  );
});
