import type { Plugin } from 'vite';
import { toGlyph } from '../src/screen/glyph.js';
import { DARK_ROW, type PackedSheet } from '../src/text/font/packed-sheet.js';
import { readSheet } from '../src/text/font/sheet.js';

/** A template literal whose second line is a row of dots. */
const SHEET = /`(\n.+\n[#.]{5}\s[^]*?\n)`;/g;

/** Swaps the font's sheets of pictures for packed ones, and their reader for one that unpacks. */
export function packFont(): Plugin {
  return {
    name: 'pack-font',
    enforce: 'pre',
    transform(source, id) {
      if (!/\/src\/(text\/font|scripts\/alphabets)\//.test(id)) return null;
      const code = id.endsWith('/sheet.ts')
        ? `export { unpackSheet as readSheet } from './packed-sheet.js';`
        : source.replaceAll('\r\n', '\n').replace(SHEET, packLiteral);
      return code === source ? null : { code, map: { mappings: '' } };
    },
  };
}

function packLiteral(_: string, literal: string): string {
  const sheet = literal.replace(/\\([\\`])/g, '$1');
  return `${JSON.stringify(packSheet(sheet))};`;
}

function packSheet(sheet: string): PackedSheet {
  const pictures = readSheet(sheet).sort(([a], [b]) => a.charCodeAt(0) - b.charCodeAt(0));
  const codes = pictures.map(([character]) => character.charCodeAt(0));
  return [
    codes.map((code, index) => code - (codes[index - 1] ?? 0)),
    String.fromCharCode(...pictures.flatMap(([, dots]) => toGlyph(dots).map(packRow))),
  ];
}

function packRow(row: string): number {
  return Array.from(row).reduce((sum, dot, bit) => (dot === '#' ? sum + 2 ** bit : sum), DARK_ROW);
}
