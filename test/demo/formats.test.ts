// The files in fixtures/ are what each version wrote. Every later release must go on opening them.

import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fragmentOf, readLink, writeLink } from '../../demo/formats/link.js';
import { FormatError } from '../../demo/formats/read.js';
import { readSettings, writeSettings } from '../../demo/formats/saved.js';
import { quote } from '../../demo/formats/source.js';
import { LINK, LINK_V2, LINK_V3, SAVED, SAVED_V2 } from './stored.js';
import { seeded } from '../support/property.js';

describe('saved settings', () => {
  test('version 1 opens', () => {
    expect(readSettings(SAVED)).toEqual({
      model: 'm66004',
      modelChosen: true,
      reconnect: false,
      setups: {
        m66004: {
          transport: 'mcp2210',
          line: {},
          chipSelect: 3,
          options: { digits: 12, reversed: true },
        },
        m202md20cy: {
          transport: 'webSerial',
          line: { baudRate: 9600, parity: 'odd', stopBits: 2, flowControl: 'hardware' },
          chipSelect: 0,
          options: { cyrillic: 'iso-8859-5', foldPunctuation: true },
        },
      },
      screen: {
        example: 'text',
        text: 'Café ★',
        align: 'right',
        overflow: 'clip',
        brightness: 0.6,
      },
      glyphs: { '★': ['#...#', '.#.#.', '..#..', '.#.#.', '#...#', '.....', '#####'] },
    });
  });

  test('version 2 opens, and is what is written', () => {
    const { version, ...settings } = JSON.parse(SAVED_V2);
    expect(readSettings(SAVED_V2)).toEqual(settings);
    expect(JSON.parse(writeSettings(settings))).toEqual({ version, ...settings });
  });

  test('version 1 loses nothing when it is saved again', () => {
    expect(readSettings(writeSettings(readSettings(SAVED)))).toEqual(readSettings(SAVED));
  });

  test.for([
    ['left', 'left', 'clip'],
    ['center', 'center', 'clip'],
    ['wrap', 'left', 'wrap'],
    ['ellipsis', 'left', 'ellipsis'],
    ['scroll', 'left', 'scroll'],
  ])('version 1’s layout %s is %s and %s', ([layout, align, overflow]) => {
    const { screen } = readSettings(SAVED.replace('"right"', `"${layout}"`));
    expect(screen).toMatchObject({ align, overflow });
  });

  test('version 1’s default model counts as chosen only if it was set up or connected', () => {
    const { setups, ...saved } = { ...JSON.parse(SAVED), model: 'm202md20cy' };
    const isChosen = (more) => readSettings(JSON.stringify({ ...saved, ...more })).modelChosen;
    expect(isChosen({ setups: {} })).toBe(false);
    expect(isChosen({ setups: {}, reconnect: true })).toBe(true);
    expect(isChosen({ setups })).toBe(true);
  });

  test('a byte-order mark and CRLF change nothing', () => {
    expect(readSettings(`\uFEFF${SAVED.replaceAll('\n', '\r\n')}`)).toEqual(readSettings(SAVED));
  });

  test.for([
    ['"version": 1', '"version": 3', 'A newer release'],
    ['"version": 1,', '', 'no version'],
    ['"model": "m66004"', '"model": "constructor"', 'model must be one of'],
    ['"mcp2210"', '"webHid"', 'transport must be one of mcp2210, arduinoBridge'],
    ['"digits": 12', '"digits": 40', 'digits must be'],
    ['"odd"', '"mark"', 'parity must be'],
    ['"chipSelect": 3', '"chipSelect": 9', 'chipSelect must be'],
    ['"scene": "text"', '"scene": "toString"', 'example must be'],
    ['"Café ★"', 'null', 'text must be'],
    ['0.6', '60', 'brightness must be'],
    ['"#####"]', '"####"]', 'Glyph row 6'],
    ['{ "★"', '{ "__proto__"', 'one visible character'],
  ])('%s as %s is refused', ([good, bad, message]) => {
    const read = () => readSettings(SAVED.replace(good, bad));
    expect(read).toThrow(FormatError);
    expect(read).toThrow(message);
  });

  test.for([
    ['"model": "m66004"', '"model": "future"'],
    ['"m202md20cy"', '"future"'],
    ['"mcp2210"', '"future"'],
    ['"scene": "text"', '"scene": "future"'],
    ['"right"', '"future"'],
    ['"odd"', '"future"'],
    ['"iso-8859-5"', '"future"'],
  ])('%s as %s may come from a newer release, and is not called damaged', ([known, unknown]) => {
    const read = () => readSettings(SAVED.replace(known, unknown));
    expect(read).toThrow(FormatError);
    expect(read).toThrow('perhaps from a newer one');
    expect(read).not.toThrow('damaged');
  });

  test('a choice of the wrong type is damage', () => {
    expect(() => readSettings(SAVED.replace('"mcp2210"', 'null'))).toThrow('damaged');
  });

  test.for(['', 'null', '[]', '7', SAVED.slice(0, 200)])('text %# that is no settings', (text) => {
    expect(() => readSettings(text)).toThrow(FormatError);
  });
});

describe('a share link', () => {
  const SHARED = {
    model: 'm0420sd',
    screen: {
      example: 'text',
      text: 'Привет ★\n<b>hi</b>?',
      align: 'center',
      overflow: 'clip',
      brightness: 0.5,
    },
    glyphs: { '★': ['..#..', '..#..', '#####', '.###.', '.#.#.', '#...#', '.....'] },
  };

  test('version 1 opens', () => {
    expect(readLink(LINK)).toEqual(SHARED);
  });

  test('version 2 opens', () => {
    const shared = { ...SHARED, screen: { ...SHARED.screen, overflow: 'wrap' } };
    expect(readLink(LINK_V2)).toEqual(shared);
  });

  test('version 3 opens, and is what is written', () => {
    const shared = {
      model: 'escpos',
      options: { glyphs: true, codePages: { cp866: 17 } },
      screen: {
        ...SHARED.screen,
        text: '\uE000Order 42\nПривет',
        align: 'left',
        overflow: 'ellipsis',
      },
      glyphs: { '\uE000': SHARED.glyphs['★'] },
    };
    expect(readLink(LINK_V3)).toEqual(shared);
    expect(writeLink(shared)).toBe(LINK_V3);
  });

  test.for([
    [{ model: 'escpos', options: { refreshInterval: 1 } }, 'Unknown option "refreshInterval"'],
    [{ options: { idle: { after: 1, screen: 'Hi' } } }, 'has no options'],
    [{ model: 'm66004', options: { digits: 40 } }, 'digits must be'],
    [{ options: null }, 'options must be an object'],
    [{ glyphs: { A: [1, 2, 3, 4, 5, 6, 7] } }, 'is damaged'],
  ])('%j is refused', ([part, message]) => {
    const read = () => readLink(writeLink({ ...SHARED, ...part }));
    expect(read).toThrow(FormatError);
    expect(read).toThrow(message);
  });

  test.for([
    `${LINK}.`,
    `${LINK}),`,
    `${LINK}%20`,
    `${LINK}&utm_source=mail`,
    LINK.replace('=', '%3D'),
    `${LINK.slice(0, 70)}%0D%0A${LINK.slice(70)}`,
  ])('it survives being sent, form %#', (link) => {
    expect(readLink(link)).toEqual(SHARED);
  });

  test('wherever it is cut short, it is refused', () => {
    for (let length = '#screen='.length; length < LINK.length; length++) {
      expect(() => readLink(LINK.slice(0, length))).toThrow('damaged');
    }
  });

  test('a newer one is refused, whatever it holds', () => {
    expect(() => readLink('#screen=4.anything')).toThrow('A newer release');
  });

  test('an unknown model may come from a newer release', () => {
    const link = writeLink({ ...SHARED, model: 'future' });
    expect(() => readLink(link)).toThrow('perhaps from a newer one');
  });

  test('it is picked out of a paste only if that starts with it', () => {
    const wrapped = `${LINK.slice(0, 70)}\r\n${LINK.slice(70)}`;
    for (const text of [
      LINK,
      `\uFEFF workbench.html${LINK}\r\n`,
      `<https://example.com/${wrapped}>`,
    ]) {
      expect(readLink(fragmentOf(text))).toEqual(SHARED);
    }
    for (const text of ['', '#screen=on', `See ${LINK}`]) expect(fragmentOf(text)).toBeUndefined();
  });

  test('another fragment is no link', () => {
    expect(readLink('#top')).toBeUndefined();
  });

  test('any text comes through', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        const shared = { ...SHARED, screen: { ...SHARED.screen, text } };
        expect(readLink(writeLink(shared))).toEqual(shared);
      }),
      seeded(100, 1),
    );
  });
});

test('quoted text is the same text to JavaScript, and cannot end a script', () => {
  const unit = fc.oneof(
    fc.constantFrom("'", '\\', '\n', '\r', '\u2028', '\uE000', '\uD800', '</script>'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(runInNewContext(quote(text))).toBe(text);
      expect(quote(text)).not.toContain('</');
    }),
    seeded(100, 1),
  );
});
