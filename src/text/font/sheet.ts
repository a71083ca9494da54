import type { Dots } from '../../screen/glyph.js';

/**
 * Reads a sheet: strips of pictures with a blank line between them. A strip is a line of labels,
 * then seven lines that hold their pictures side by side. A label is the characters that share the
 * picture. A combining mark is written on a dotted circle, and a right-to-left label ends in U+200E,
 * so that an editor keeps it above its picture.
 */
export function readSheet(sheet: string): [string, Dots][] {
  return sheet
    .trim()
    .split('\n\n')
    .flatMap((strip) => {
      const [labels = [], ...rows] = strip.split('\n').map((line) => line.split(/ +/));
      return labels.flatMap((label, index) => {
        const dots = rows.map((row) => row[index]).join('');
        return Array.from(label.replace(/[◌\u200e]/g, ''), (each): [string, Dots] => [each, dots]);
      });
    });
}
