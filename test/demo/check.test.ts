import { describe, expect, test } from 'vitest';
import { range } from '../../demo/workbench/lists.js';
import { profileOf } from '../../demo/workbench/profiles.js';
import { createDisplay } from '../../demo/workbench/models.js';
import { foundNoLine, reportOf } from '../../demo/check/report.js';
import { models } from '../../src/index.js';
import { readings, strictDecoder } from '../strict/index.js';
import { found, probeBytes, runCheck, startCheck } from './owner.js';

const MODULES = ['m202md20cy', 'm0420sd', 'svc2004a', 'm66004'];

const repaint = (repaints) => (repaints ? 'cells repaint' : 'cells stay');

describe('the findings match the reading', () => {
  // Each reading of the first five switches, with the four of the last two by turns.
  const futabaReadings = readings('m202md20cy').filter((_, at) => at % 4 === (at >> 2) % 4);

  test.for(futabaReadings)('M202MD20CY %j', async (reading) => {
    for (const [cyrillic, layout] of [
      ['cp1251', 'CP1251'],
      ['iso-8859-5', 'ISO-8859-5'],
    ]) {
      const check = await runCheck(
        'm202md20cy',
        strictDecoder('m202md20cy', reading, { cyrillic }),
      );
      expect(found(check)).toMatchObject({
        'Cyrillic table': layout,
        'European table': 'CP1252',
        'Changing the table': repaint(reading.tableRepaints),
        'Redefining a glyph': repaint(reading.glyphRepaints),
        [`Scroll mode, bit ${reading.scrollRowBit}`]: 'selects the row',
        [`Scroll mode, bit ${1 - reading.scrollRowBit}`]: 'selects the direction',
        'A bad scroll frame':
          reading.badScrollDropped === 'at-end' ? 'dropped at its end' : 'dropped at the bad byte',
        'An ignored command’s argument':
          reading.ignoredArguments === 'read' ? 'is read as text' : 'is swallowed',
        'Under a lit cursor': `the character is ${reading.litCursor === 'erases' ? 'erased' : 'hidden'}`,
        'Bars and triangles after a clear': reading.clearErasesAnnunciators ? 'erased' : 'kept',
      });
      expect(check.setup.options).toEqual({ cyrillic });
    }
  });

  test.for(readings('m0420sd'))('M0420SD %j', async (reading) => {
    const [lineFeed, carriageReturn, backSpace, DC2] = {
      datasheet: ['clears the screen', 'to the first cell', 'stays', 'overwrites'],
      siblings: ['moves down a row', 'to the row’s start', 'to the row above', 'scrolls up'],
    }[reading.controls];
    expect(found(await runCheck('m0420sd', strictDecoder('m0420sd', reading)))).toMatchObject({
      'Line settings': '19200 8E1',
      'After a row’s end': reading.afterRowEnd.replace('-', ' '),
      'Line feed': lineFeed,
      'Carriage return': carriageReturn,
      'Back space at a row’s start': backSpace,
      DC2,
      DC3: 'shifts the row',
      'Table after a reset': reading.jumper,
      'Changing the table': repaint(reading.tableRepaints),
      'Glyph codes': 'all 16 work',
      'Glyphs after a reset': 'forgotten',
      'Redefining a glyph': repaint(reading.glyphRepaints),
    });
  });

  test.for(readings('svc2004a'))('SVC2004A %j', async (reading) => {
    const effect = (pair) => (pair === reading.fontCodes ? 'select the table' : 'are ignored');
    const check = await runCheck('svc2004a', strictDecoder('svc2004a', reading));
    expect(found(check)).toMatchObject({
      'Line settings': '1200 8N1',
      'Code 1F': 'resets',
      'Code 1B': 'is ignored',
      'Code 03': 'defines a glyph',
      'Code 43': 'does not define a glyph',
      'Codes 18 and 19': effect('18/19'),
      'Codes 1D and 1E': effect('1D/1E'),
      'After the last cell': 'the next character clears the screen',
      'A move after the last cell': 'keeps the screen',
      'Back space in the first cell': 'blanks the last cell',
      'Table after a reset': reading.jumper,
      'Changing the table': repaint(reading.tableRepaints),
      'Glyph codes': 'all 16 work',
      'Redefining a glyph': repaint(reading.glyphRepaints),
    });
    expect(reportOf(check)).not.toContain('unexpected');
  });

  test.for(readings('m66004'))('M66004 %j', async (reading) => {
    for (const reversed of [false, true]) {
      for (const digits of [9, 12, 15, 16]) {
        const check = await runCheck(
          'm66004',
          strictDecoder('m66004', reading, { digits, reversed }),
        );
        const wrap = reading.wrapsAfter === 'length' ? 'wraps' : 'counts on to 16';
        expect(check.setup.options).toEqual({ digits, reversed });
        expect(found(check)).toMatchObject({
          ...(digits < 16 && { 'After the last digit': wrap }),
          'Redefining a glyph': repaint(reading.glyphRepaints),
          'Characters after a reset': 'kept',
        });
      }
    }
  });

  test.for([
    ['resets', 0x1f],
    ['takes six more bytes', 0x03],
  ])('an SVC2004A on which 1B %s', async ([finding, actsAs]) => {
    const glass = strictDecoder('svc2004a');
    const feed = glass.feed.bind(glass);
    glass.feed = (bytes) => feed(Array.from(bytes, (byte) => (byte === 0x1b ? actsAs : byte)));
    const check = await runCheck('svc2004a', glass, () => expect(glass.midCommand).toBe(false));

    expect(found(check)['Code 1B']).toBe(finding);
    expect(glass.violations.join()).not.toContain('not a safe code');
  });

  test('an SVC2004A on which a move keeps the pending clear is reported', async () => {
    const check = await runCheck('svc2004a', strictDecoder('svc2004a', { moveKeepsClear: true }));
    expect(reportOf(check)).toContain(
      '- A move after the last cell: still clears **(unexpected)**',
    );
  });

  test('an SVC2004A that ignores 1F is reported, and the other questions still work', async () => {
    const glass = strictDecoder('svc2004a');
    const feed = glass.feed.bind(glass);
    glass.feed = (bytes) => feed(Array.from(bytes).filter((byte) => byte !== 0x1f));
    const check = await runCheck('svc2004a', glass);

    expect(reportOf(check)).toContain('- Code 1F: is ignored **(unexpected)**');
    expect(found(check)['Code 03']).toBe('defines a glyph');
  });
});

describe.for(MODULES)('the probes of the %s', (model) => {
  test('after any of them, connecting again gives the right screen', async () => {
    for (const reading of [readings(model).at(0), readings(model).at(-1)]) {
      const sent = [];
      await runCheck(model, strictDecoder(model, reading), async (check) => {
        sent.push(...probeBytes(check));
        const glass = strictDecoder(model, reading).feed(sent);
        expect(glass.midCommand).toBe(false);
        expect(glass.violations.join()).not.toMatch(/not a safe code|M66005/);

        const display = createDisplay(model);
        const write = async (commands) => commands.forEach((bytes) => glass.feed(bytes));
        await display.connect({
          request: async () => ({ open: async () => ({ write, close: async () => {} }) }),
        });
        await display.show('Back to normal');
        await display.disconnect();
        expect(glass.lines.join('').trim()).toBe('Back to normal');
        expect([glass.override, glass.brightness]).toEqual([undefined, 1]);
      });
    }
  });

  test('on a unit that has each doubtful cell as guessed, the pictures say so', async () => {
    const mirror = createDisplay(model);
    const asked = [];
    for (
      let check = startCheck(model);
      check.question;
      check = check.answer({ pick: 0, note: '' })
    ) {
      if (!check.question.topic.startsWith('Less sure')) continue;
      await mirror.send(probeBytes(check));
      asked.push(check.question.topic);
      expect((await check.draw(check.question.choices[0])).state.lines).toEqual(mirror.state.lines);
    }
    expect(asked).toHaveLength(mirror.module.tables.filter((table) => table.unsure).length);
  });
});

describe('the search for line settings', () => {
  /** The owner sees clean text at the right settings, and half of it at the right rate. */
  function search(model, baudRate, parity) {
    let check = startCheck(model, 'webSerial');
    while (check.question?.line) {
      const { line } = check.probe;
      const pick = line.baudRate !== baudRate ? 'neither' : Number(line.parity !== parity);
      check = check.answer({ pick, note: '' });
    }
    return check;
  }

  test.for([
    ['m202md20cy', [9600]],
    ['m0420sd', [300, 600, 1200, 2400, 4800, 9600, 19200]],
    ['svc2004a', [1200, 2400, 4800, 9600]],
  ])('finds each setting of the %s, and goes on with it', ([model, rates]) => {
    for (const baudRate of rates) {
      for (const parity of ['none', 'even', 'odd']) {
        const check = search(model, baudRate, parity);
        expect(check.probe.line).toEqual({ baudRate, parity });
        expect(check.results.length).toBeLessThanOrEqual(rates.length + 4);
      }
    }
  });

  test('prefers no parity on a display that ignores a wrong one', () => {
    const first = startCheck('m0420sd', 'webSerial').answer({ pick: 0, note: '' });
    expect(first.probe.line).toEqual({ baudRate: 19200, parity: 'none' });
    expect(found(first.answer({ pick: 0, note: '' }))).toEqual({ 'Line settings': '19200 8N1' });
    const refused = first.answer({ pick: 'neither', note: '' });
    expect(found(refused)).toEqual({ 'Line settings': '19200 8E1' });
    expect(refused.probe.line).toEqual({ baudRate: 19200, parity: 'even' });
  });

  test('ends the check if nothing can be read', () => {
    const check = search('svc2004a', 115200, 'none');
    expect([check.question, foundNoLine(check)]).toEqual([undefined, true]);
    expect(found(check)).toEqual({ 'Line settings': 'none was readable' });
    expect(reportOf(check)).not.toContain('new Display');
  });
});

test('a step back forgets the answer, and the report keeps the owner’s words', () => {
  const check = startCheck('m202md20cy').answer({ pick: 1, note: '' }).back();
  expect(check.setup.options).toEqual({});
  expect(reportOf(check.answer({ pick: 'neither', note: ' box\ndrawing ' }))).toContain(
    '- Cyrillic table: none of the pictures (box drawing)\n',
  );
});

test.for([
  ['escpos', 'After a row’s end', true],
  ['dmd110', 'Glyphs', true],
  ['m66004', 'First digit', true],
  ['m0420sd', 'Glyph codes', true],
  ['m0420sd', 'DC3', false],
  ['m202md20cy', 'Cyrillic table', false],
])('on the %s, “None of these” for %s is a warning: %s', ([model, topic, isWarning]) => {
  let check = startCheck(model);
  while (check.question.topic !== topic) check = check.answer({ pick: 0, note: '' });
  expect(reportOf(check.answer({ pick: 'neither', note: '' }))).toContain(
    `- ${topic}: none of the pictures${isWarning ? ' **(unexpected)**' : ''}\n`,
  );
});

test('a note on line settings that did not work is in the report too', () => {
  const check = startCheck('svc2004a').answer({ pick: 'neither', note: 'squares' });
  expect(found(check.answer({ pick: 0, note: 'dim' }))).toEqual({
    'Line settings': '9600 8N1 (squares; dim)',
  });
});

const CHECKED_MODELS = Object.keys(models).filter((model) => profileOf(model).interview);

test.for(CHECKED_MODELS)(
  'the %s’s steps count up by one, to a total that never changes',
  (model) => {
    const { steps } = startCheck(model).progress;
    for (const picks of [
      [0],
      [1],
      ['neither'],
      ['skipped'],
      [0, 'neither', 1],
      [1, 0, 0, 'neither'],
    ]) {
      const numbers = [];
      for (let check = startCheck(model); check.question;) {
        const { progress, question, results } = check;
        expect(progress.steps, question.topic).toBe(steps);
        numbers.push(progress.step);
        const pick = picks[results.length % picks.length];
        const isPossible = pick !== 1 || question.choices.length > 1;
        check = check.answer({ pick: isPossible && !question.line ? pick : 0, note: '' });
      }
      expect([...new Set(numbers)], picks.join()).toEqual(range(steps, 1));
    }
  },
);
