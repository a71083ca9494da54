import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it, vi } from 'vitest';
import { models } from '../../../src/modules/catalogue.js';
import { DARK, LIT, toGlyph } from '../../../src/screen/glyph.js';
import { ARABIC } from '../../../src/writing-systems/alphabets/arabic.js';
import { HEBREW } from '../../../src/writing-systems/alphabets/hebrew.js';
import { characterOf, dotsOf, font } from '../../../src/text/font/font.js';
import { DRAWN } from '../../../src/text/font/drawn.js';
import { readSheet } from '../../../src/text/font/sheet.js';
import { canonical } from '../../../src/text/substitute/look-alikes.js';
import { range } from './range.js';
import { seeded } from '../../support/property.js';

const bothCases = (letters) => letters + letters.toUpperCase();

const upperHalf = (encoding) =>
  iconv.decode(Buffer.from(range(0x80, 0xff), 'latin1'), encoding).replaceAll('\ufffd', '');

const CODE_PAGES = [437, 737, 775, 850, 852, 855, 857, 858, 860, 863, 865, 866];
const WINDOWS_PAGES = [1250, 1251, 1252, 1253, 1254, 1257];

const currencySigns = () =>
  Intl.supportedValuesOf('currency')
    .map((currency) => ({ style: 'currency', currency, currencyDisplay: 'narrowSymbol' }))
    .map((options) => new Intl.NumberFormat('en', options).format(1))
    .join('')
    .replace(/\P{Sc}/gu, '');

describe('the font covers', () => {
  it.each([
    ['ASCII', range(0x20, 0x7e)],
    ['Latin-1', range(0xa0, 0xff)],
    ['Latin Extended-A', range(0x100, 0x17f)],
    ['Romanian', bothCases('ăâîșțşţ')],
    ['Greek', bothCases('αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ') + 'ΐΰ'],
    ['the Slavic Cyrillic alphabets', range(0x400, 0x45f) + 'Ґґ'],
    ['Abkhaz and Skolt Sami', bothCases('ҕӷҟҧԥҭҳҵҷҽҿҩ') + 'ʹʼ'],
    ['Kazakh', bothCases('әғқңөұүһі')],
    ['half-width katakana', range(0xff61, 0xff9f)],
    ['the signs that Intl gives for currencies', currencySigns()],
    ['status signs', '⏸⏹⏭⏮⏩⏪⏯⏺⏏♫★☆■□❤✔✗⚠⚡≈☀☁☂❄…←↑→↓'],
    ...[...CODE_PAGES, ...WINDOWS_PAGES].map((page) => [`CP${page}`, upperHalf(`cp${page}`)]),
    [
      "the signs of Epson's Katakana page",
      '▁▂▃▄▅▆▇█▏▎▍▌▋▊▉┼┴┬┤├¯─│▕┌┐└┘╭╮╰╯═╞╪╡◢◣◥◤♠♥♦♣●○╱╲╳円年月日時分秒〒市区町村人▓',
    ],
    ['ISO-8859-5', upperHalf('iso-8859-5')],
    [
      'the other named ROM cells',
      'ĿŀƒˣΔΣΩαβγδεηθλμπρστφωЁБГДЖЗИЙЛПУФЦЧШЩЪЫЭЮЯ‖₧℃ℝⅡⅢ←↑→↓∂√∝∞∫∼∽≒≠≡≤≥⊕⊖⊥⌐█▊▋▍▎▒▕▪▲▶▼◀◆◇○●♪〒万円分千土年日月木水火金',
    ],
  ])('%s', (_, characters) => {
    const printable = [...characters.replace(/\p{C}/gu, '')];
    expect(printable.length).toBeGreaterThan(10);
    expect(printable.filter((character) => !dotsOf(character))).toEqual([]);
  });
});

it.each(Object.values(models))('every ROM character of $id can be drawn', ({ tables }) => {
  const scripts = new Map([HEBREW, ARABIC].flatMap(({ sheet }) => readSheet(sheet)));
  const known = tables.flatMap(({ characters }) => characters.match(/[^\p{Cc}\ufffd]/gu) ?? []);
  expect(known.length).toBeGreaterThan(90);
  expect(known.filter((each) => !dotsOf(each) && !scripts.has(each))).toEqual([]);
});

describe('pictures', () => {
  it('are 35 dots under one canonical character', () => {
    for (const [character, dots] of font()) {
      expect(dots, character).toMatch(/^[#.]{35}$/);
      expect([...character]).toHaveLength(1);
      expect(canonical(character)).toBe(character);
    }
  });

  it('are each drawn once', () => {
    const characters = readSheet(DRAWN).map(([character]) => character);
    expect(characters).toEqual([...new Set(characters)]);
  });

  it('differ for different characters, so each reads back as its own', () => {
    expect([...font().values()].map(characterOf)).toEqual([...font().keys()]);
  });

  it('are the right way up and round', () => {
    expect(toGlyph(dotsOf('F')).join(' ')).toBe('##### #.... #.... ####. #.... #.... #....');
    expect(toGlyph(dotsOf('\\')).join(' ')).toBe('#.... #.... .#... ..#.. ...#. ....# ....#');
  });

  it.each([
    ['a small letter under its accent', 'é', '...#. ..#.. .###. #...# ##### #.... .###.'],
    ['a capital clear of its accent', 'È', '##... ..... ##### #.... ####. #.... #####'],
    ['a small letter shorter than its capital', 'ô', '..#.. .#.#. ..... .###. #...# #...# .###.'],
    ['i without its dot', 'î', '..#.. .#.#. .##.. ..#.. ..#.. ..#.. .###.'],
    ['a dot clear below', 'Ọ', '.###. #...# #...# #...# .###. ..... ..#..'],
    ['a cedilla attached', 'ç', '..... .#### #.... #.... #.... .#### ..#..'],
    ['a tone beside a circumflex', 'ế', '.#.## #.#.. ..... .###. ##### #.... .###.'],
    ['marks above and below', 'ẹ\u0301', '...## ..... .###. ##### #.... .###. ..#..'],
  ])('show %s', (_, letter, rows) => {
    expect(toGlyph(dotsOf(letter)).join(' ')).toBe(rows);
  });

  it('are 35 dots, or missing, for any letter with any marks', () => {
    const letters = [...font().keys()].filter((each) => /\p{L}/u.test(each));
    const marks = fc.string({ unit: fc.constantFrom(...range(0x300, 0x331)), maxLength: 3 });
    const check = (letter, added) =>
      expect(dotsOf((letter + added).normalize()) ?? DARK).toMatch(/^[#.]{35}$/);
    fc.assert(
      fc.property(fc.constantFrom(...letters), marks, (...parts) => void check(...parts)),
      seeded(3000, 5),
    );
  });

  it('are all in the list of the font, and read back before they were ever drawn', async () => {
    const drawn = [...range(0, 0xffff), ...range(0x1f300, 0x1faff)].filter(dotsOf);
    vi.resetModules();
    const fresh = await import('../../../src/text/font/font.js');
    expect(drawn.map((each) => fresh.characterOf(dotsOf(each)))).toEqual(drawn.map(canonical));
  });

  it.each([
    ['▎', '#....'],
    ['▍', '##...'],
    ['▋', '###..'],
    ['▊', '####.'],
    ['▕', '....#'],
  ])("draw %s as the M0420SD's ROM does", (character, row) => {
    expect(dotsOf(character)).toBe(row.repeat(7));
  });

  it('of currency signs differ from every digit in a quarter of their dots', () => {
    const signs = range(0, 0xffff)
      .match(/\p{Sc}/gu)
      .filter(dotsOf);
    const distance = (a, b) => [...dotsOf(a)].filter((dot, at) => dot !== dotsOf(b)[at]).length;
    const isNearDigit = (sign) => [...'0123456789'].some((digit) => distance(sign, digit) < 9);
    expect(signs.length).toBeGreaterThan(30);
    expect(signs.filter(isNearDigit)).toEqual([]);
  });

  it.each([...'¢₡₵'])('leave the C of %s open, where a zero is closed', (sign) => {
    expect(toGlyph(dotsOf(sign)).slice(3, 5).join(' ')).toMatch(/^#..\.\. #..\.\.$/);
  });

  it('name the dark cell and the full one', () => {
    expect([DARK, LIT].map(characterOf)).toEqual([' ', '█']);
  });

  it('are missing for what the font does not know', () => {
    for (const text of [
      '',
      'ab',
      '漢',
      '😀',
      '\x1b',
      '\u0301',
      'a\u0313',
      '1\u0301',
      'constructor',
    ]) {
      expect(dotsOf(text), text).toBeUndefined();
    }
    expect(characterOf('#'.padEnd(35, '.'))).toBeUndefined();
  });
});
