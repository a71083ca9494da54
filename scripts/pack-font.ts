// Packs the font at build time. src/text/font/packed.ts unpacks it, and describes the formats.
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { normalizePath, type Plugin } from 'vite';
import { toGlyph } from '../src/screen/glyph.js';
import { DRAWN } from '../src/text/font/drawn.js';
import { DIGITS } from '../src/text/font/packed.js';
import { readPairs } from '../src/text/font/pairs.js';
import { readSheet } from '../src/text/font/sheet.js';

const UNPACKERS = JSON.stringify(
  normalizePath(fileURLToPath(new URL('../src/text/font/packed.ts', import.meta.url))),
);

/** A template literal whose second line is a row of dots. */
const SHEET = /`\n.+\n[#.]{5}\s[^]*?\n`(?=;)/g;
const PAIRS = /(?<=const (?:STAND_INS|LOOK_ALIKES) = )`\n[^]*?\n`/g;
const WORDS = /(?<=const SPELLINGS = )`\n[^]*?\n`/g;

/** Replaces the font's sheets and tables with packed ones, and `readSheet` with `unpackSheet`. */
export function packFont(): Plugin {
  return {
    name: 'pack-font',
    enforce: 'pre',
    transform(source, id) {
      const [, name] = /\/src\/(?:text|writing-systems\/alphabets)\/(.+)\.ts$/.exec(id) ?? [];
      const code = name && packModule(name, source.replaceAll('\r\n', '\n'));
      return code ? { code, map: { mappings: '' } } : null;
    },
  };
}

function packModule(name: string, source: string): string | undefined {
  if (name === 'font/sheet') return `export { unpackSheet as readSheet } from ${UNPACKERS};`;
  if (name === 'font/drawn') return `export const DRAWN = ${packSheet(DRAWN)};`;
  const code = source
    .replace(SHEET, (literal) => packSheet(evaluate(literal)))
    .replace(PAIRS, (literal) => packPairs(evaluate(literal)))
    .replace(WORDS, (literal) => packWords(evaluate(literal)));
  if (code !== source) return `import { unpackPairs, unpackWords } from ${UNPACKERS};\n${code}`;
}

function evaluate(literal: string): string {
  return String(runInNewContext(literal));
}

function packSheet(sheet: string): string {
  const rows = readSheet(sheet).map(([character, dots]): Entry => [character, packDots(dots)]);
  return `[${packEntries(rows, '')}]`;
}

function packPairs(table: string): string {
  return `/* @__PURE__ */ unpackPairs(${packEntries([...readPairs(table)], '')})`;
}

function packWords(table: string): string {
  const words = table.trim().split(/\s/);
  const entries = words.map((word): Entry => [word.charAt(0), word.slice(1)]);
  return `/* @__PURE__ */ unpackWords(${packEntries(entries, ' ')})`;
}

type Entry = [character: string, value: string];

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Two string literals: the steps between the sorted characters, and their values. */
function packEntries(entries: Entry[], separator: string): string {
  const sorted = entries.toSorted(([a], [b]) => codeOf(a) - codeOf(b));
  const codes = sorted.map(([character]) => codeOf(character));
  const steps = codes.map((code, index) => packNumber(code - (codes[index - 1] ?? 0)));
  const values = sorted.map(([, value]) => value);
  return `${JSON.stringify(steps.join(''))}, ${JSON.stringify(values.join(separator))}`;
}

export function packNumber(number: number): string {
  return Array.from(number.toString(16))
    .map((digit, index, all) => DIGITS[parseInt(digit, 16) + (index < all.length - 1 ? 16 : 0)])
    .join('');
}

function packDots(dots: string): string {
  return toGlyph(dots.replaceAll('#', '1').replaceAll('.', '0'))
    .map((row) => DIGITS[parseInt(row, 2)])
    .join('');
}
