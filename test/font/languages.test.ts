import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Display, m0420sd } from '../../src/index.js';
import * as scripts from '../../src/scripts/index.js';
import { dotsOf } from '../../src/text/font.js';
import { LANGUAGES } from './languages.js';
import { range } from './range.js';

const PAGE = readFileSync(new URL('../../docs/languages.md', import.meta.url), 'utf8');

/** The languages under a heading of the page, or in a script's row of its table. */
function listed(script) {
  const place = new RegExp(`### ${script}\\s+([^.]+)|\\| \`${script}\` +\\|([^|]+)`);
  const [, paragraph, cell] = place.exec(PAGE);
  return (paragraph ?? cell).trim().replace(/\s+/g, ' ').split(', ');
}

/** Small letters and capitals. ß and ΐ have no capital of one letter. */
const bothCases = (alphabet) =>
  new Set(
    (alphabet.match(/\p{L}\p{M}*/gu) ?? [])
      .flatMap((letter) => [letter, letter.toUpperCase().normalize()])
      .filter((letter) => /^\p{L}\p{M}*$/u.test(letter)),
  );

describe.each(Object.entries(LANGUAGES))('%s', (script, languages) => {
  it('has the languages that the manual lists', () => {
    expect(listed(script)).toEqual(Object.keys(languages));
  });

  it('shows each of their letters with no stand-in', async () => {
    const display = new Display(m0420sd, { scripts: script in scripts ? [scripts[script]] : [] });
    for (const letter of bothCases(Object.values(languages).join(''))) {
      await display.show(letter);
      expect(display.degraded, letter).toEqual([]);
      expect(display.state.cells[0].dots, letter).toContain('#');
    }
  });
});

it.each(['Latin', 'Cyrillic', 'Greek'])('tells the letters of each %s alphabet apart', (script) => {
  for (const [language, alphabet] of Object.entries(LANGUAGES[script])) {
    const basic = script === 'Latin' ? range(0x61, 0x7a) : '';
    const letters = [...bothCases(basic + alphabet.replace('ʻ', ''))];
    const alike = letters.filter((letter, at) => letters.findIndex(same(letter)) !== at);
    expect(alike, language).toEqual([]);
  }
});

const same = (letter) => (other) => dotsOf(other) === dotsOf(letter);

it('has the signs and kanji that the manual lists', () => {
  const signs = PAGE.match(/[\u2200-\u27ff\p{sc=Han}]/gu);
  expect(signs.length).toBeGreaterThan(40);
  expect(signs.filter((sign) => !dotsOf(sign))).toEqual([]);
});
