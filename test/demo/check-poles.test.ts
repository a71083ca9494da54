import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../demo/check/report.js';
import { connectSource } from '../../demo/formats/source.js';
import { createDisplay } from '../../demo/workbench/models.js';
import { fewReadings, storingCommands, strictDecoder } from '../strict/index.js';
import { found, runCheck } from './owner.js';

const repaint = (repaints) => (repaints ? 'cells repaint' : 'cells stay');

/** What the check must find under a reading. */
const FINDINGS = {
  escpos: ({ afterLastCell }) => ({
    'National set': 'USA',
    'After a row’s end': 'next row',
    'After the last cell': afterLastCell,
  }),
  dmd110: ({ glyphRepaints }) => ({
    'After the last cell': 'home',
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
    'Position after a reset': afterReset === 'home' ? 'home' : 'the second row',
    'Carriage return in scroll mode': scrollsOn === '0D' ? 'scrolls' : 'only returns',
  }),
  ba63: ({ tableRepaints }) => ({
    'National set': 'USA',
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
    { codePages: { cp858: 19, cp866: 7, cp852: 6 }, glyphs: 1 },
  ],
  dmd110: [{}],
  cd5220: [
    {},
    { codePages: 'partner', glyphs: true, bitOrder: 'lsb-top' },
    { codePages: { cp866: 0x52 } },
  ],
  ld9000: [{}, { codePages: 'ldx', glyphs: true }],
  ba63: [{}, { codePages: 'usb' }],
  ba66: [{}],
};

describe.for(Object.keys(UNITS))('the check of the %s', (model) => {
  test.for(UNITS[model])('finds %j under any reading, and does no harm', async (unit) => {
    for (const reading of fewReadings(model)) {
      const glass = strictDecoder(model, reading, unit);
      const check = await runCheck(model, glass, ({ probe, question }) => {
        expect(storingCommands([...probe.bytes, ...(question.followUp?.bytes ?? [])])).toEqual([]);
        expect(glass.midCommand, question.topic).toBe(false);
        if (question.topic === 'Glyphs without power') glass.powerCycle();
      });
      const where = JSON.stringify(reading);
      expect(check.setup.options, where).toEqual(unit);
      expect(found(check), where).toMatchObject(FINDINGS[model](reading));
      expect(
        findingsOf(check).filter(({ surprise }) => surprise),
        where,
      ).toEqual([]);
      expect([glass.stored, glass.printed], where).toEqual([[], []]);
      expect(() => createDisplay(model, check.setup.options)).not.toThrow();
    }
  });
});

test('a unit that keeps its glyphs without power is left without them', async () => {
  const glass = strictDecoder('ld9000', { resetKeepsGlyphs: true }, { glyphs: true });
  const check = await runCheck('ld9000', glass);
  expect(found(check)['Glyphs without power']).toContain('stored');
  expect(check.setup.options).toEqual({});
});

test('a page is not taken for another that has the same number', async () => {
  const unit = { codePages: { cp850: 19, cp1250: 16, cp1251: 17, cp858: 2, cp437: 5 } };
  const check = await runCheck('escpos', strictDecoder('escpos', {}, unit));
  expect(check.setup.options).toEqual({});
});

test('pages that fit no preset are written out in the code', async () => {
  const unit = { codePages: { cp858: 19, cp866: 7 } };
  const { setup } = await runCheck('escpos', strictDecoder('escpos', {}, unit));
  expect(connectSource('escpos', setup)).toContain('{ codePages: { cp858: 19, cp866: 7 } }');
});
