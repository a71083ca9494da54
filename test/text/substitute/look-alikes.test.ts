import { expect, it } from 'vitest';
import { dotsOf, font } from '../../../src/text/font/font.js';
import { canonical } from '../../../src/text/substitute/look-alikes.js';
import { range } from '../font/range.js';

const canonicals = (text) => Array.from(text, canonical).join('');

it.each([
  ['Cyrillic capitals', 'АВЕКМНОРСТХЅІЈҮЁЇ', 'ABEKMHOPCTXSIJYËÏ'],
  ['small Cyrillic', 'аеорсухѕіјһёї', 'aeopcyxsijhëï'],
  ['Greek as Latin', 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫοό', 'ABEZHIKMNOPTYXÏŸoó'],
  ['Greek as Cyrillic', '\u0393\u03a0\u03a6\u03ba', '\u0413\u041f\u0424\u043a'],
  ['signs that are letters', '\u00b5\u2126\u2206', '\u03bc\u03a9\u0394'],
  ['the two barred Ds', '\u0110', '\u00d0'],
  ['the two schwas', '\u018f\u0259', '\u04d8\u04d9'],
  ['signs in another weight', '❤✔⏹━┏─║', '♥✓■-┌-‖'],
  ['quotes', '‘’ʼ“”', `'''""`],
  ['dashes', '‐‑‒–—−', '------'],
  ['the no-break space', '\u00a0', ' '],
])('joins %s', (_, characters, expected) => {
  expect(canonicals(characters)).toBe(expected);
});

it('keeps apart what is only similar', () => {
  const similar = 'бвиптУЗЬЛΛνρυβßđðșş¥Ұ';
  expect(canonicals(similar)).toBe(similar);
});

it('leaves ASCII alone', () => {
  expect(canonicals(range(0, 0x7f))).toBe(range(0, 0x7f));
});

it('leads in one step to a picture, and never changes the case of a letter', () => {
  const lookAlikes = [...range(0, 0xd7ff), ...range(0x1f300, 0x1faff)].filter(
    (each) => canonical(each) !== each,
  );
  expect(lookAlikes.length).toBeGreaterThan(50);
  for (const character of lookAlikes) {
    const target = canonical(character);
    expect(font().has(target), character).toBe(true);
    expect(dotsOf(character)).toBe(font().get(target));
    expect(character + target).not.toMatch(/\p{Ll}\p{Lu}|\p{Lu}\p{Ll}/u);
  }
});
