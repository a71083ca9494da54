import { describe, expect, it } from 'vitest';
import { DARK, LIT, toGlyph } from '../../src/screen/glyph.js';
import { characterOf, dotsOf, font } from '../../src/text/font.js';
import { BODIES, MARKS } from '../../src/text/font/accents.js';
import { readSheet } from '../../src/text/font/sheet.js';
import { canonical } from '../../src/text/look-alikes.js';
import { range } from './range.js';

const bothCases = (letters) => letters + letters.toUpperCase();

const upperHalf = (encoding) =>
  new TextDecoder(encoding).decode(Uint8Array.from({ length: 128 }, (_, index) => 128 + index));

describe('the font covers', () => {
  it.each([
    ['ASCII', range(0x20, 0x7e)],
    ['Latin-1', range(0xa0, 0xff)],
    ['Latin Extended-A', range(0x100, 0x17f)],
    ['Romanian', bothCases('ăâîșțşţ')],
    ['Greek', bothCases('αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ') + 'ΐΰ'],
    ['the Slavic Cyrillic alphabets', range(0x400, 0x45f) + 'Ґґ'],
    ['Kazakh', bothCases('әғқңөұүһі')],
    ['half-width katakana', range(0xff61, 0xff9f)],
    ['currency signs and arrows', '€£¥₽₴₺₹₩←↑→↓'],
    // Written out, because some versions of Node decode windows-1252 as Latin-1.
    ['what CP1252 adds to Latin-1', '€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ'],
    ['CP1251', upperHalf('windows-1251')],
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

describe('pictures', () => {
  it('are 35 dots under one canonical character', () => {
    for (const [character, dots] of font()) {
      expect(dots, character).toMatch(/^[#.]{35}$/);
      expect(character).toHaveLength(1);
      expect(canonical(character)).toBe(character);
    }
  });

  it('differ for different characters, so each reads back as its own', () => {
    expect([...font().values()].map(characterOf)).toEqual([...font().keys()]);
  });

  it('are the right way up and round', () => {
    expect(toGlyph(dotsOf('F')).join(' ')).toBe('##### #.... #.... ####. #.... #.... #....');
    expect(toGlyph(dotsOf('\\')).join(' ')).toBe('#.... #.... .#... ..#.. ...#. ....# ....#');
  });

  it('put an accent over a small letter, and over a shortened capital', () => {
    expect(toGlyph(dotsOf('é')).join(' ')).toBe('...#. ..#.. .###. #...# ##### #.... .###.');
    expect(toGlyph(dotsOf('È')).join(' ')).toBe('.#... ..#.. ##### #.... ####. #.... #####');
  });

  it('never lay a mark across a body', () => {
    for (const [mark, dots] of readSheet(MARKS)) expect(dots.slice(10), mark).not.toContain('#');
    for (const [body, dots] of readSheet(BODIES))
      expect(dots.slice(0, 10), body).not.toContain('#');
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

  it('name the dark cell and the full one', () => {
    expect([DARK, LIT].map(characterOf)).toEqual([' ', '█']);
  });

  it('are missing for what the font does not know', () => {
    for (const text of ['', 'ab', '漢', '😀', '\x1b', '\u0301', 'constructor']) {
      expect(dotsOf(text), text).toBeUndefined();
    }
    expect(characterOf('#'.padEnd(35, '.'))).toBeUndefined();
  });
});
