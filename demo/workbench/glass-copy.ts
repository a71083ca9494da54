// Raw bytes can draw a picture that no text of the user's describes. A link needs text.

import type { Cell, DisplayState, Glyph } from 'web-vfd';
import { freeCharacter, toGlyph, type Lettering } from './glyphs.js';
import { keysOf, range } from './lists.js';
import type { Unit } from './models.js';
import { displayWithScripts } from './scripts.js';
import type { Glyphs } from './settings.js';

/** A picture with no name, a user's glyph, or a part of a bar: only its dots tell what it is. */
const NAMELESS = /[\uFFFD\p{Co}▀-▟]/u;

const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;

/** Unicode's left-to-right mark and override, which keep `show` from reordering a row. */
const KEEP_ORDER = '\u200E\u202D';

/**
 * Text and glyphs that `show` turns back into these cells.
 *
 * `state.lines` would not do. It lacks a period that shares its digit's cell, so 12.50 would come
 * back as 1250. It is also in the order of the glass, so Hebrew would be reversed a second time.
 */
export function copyGlass({ cells, rows, columns }: DisplayState, ownGlyphs: Glyphs): Lettering {
  const glyphs: Record<string, Glyph> = {};
  const charactersByDots = new Map<string, string>();

  function characterOf({ character, dots }: Cell): string {
    const isOwn = ownGlyphs[character]?.join('') === dots;
    if (!isOwn && !NAMELESS.test(character)) return character;
    const name = isOwn
      ? character
      : (charactersByDots.get(dots) ?? freeCharacter({ ...ownGlyphs, ...glyphs }));
    charactersByDots.set(dots, name);
    glyphs[name] = toGlyph(dots);
    return name;
  }

  const lines = range(rows).map((row) => {
    const line = cells
      .slice(row * columns, (row + 1) * columns)
      .map((cell) => characterOf(cell) + punctuationOf(cell))
      .join('')
      .trimEnd();
    return RIGHT_TO_LEFT.test(line) ? KEEP_ORDER + line : line;
  });
  return { text: lines.join('\n'), glyphs };
}

/** Draws a copy of the glass on a display that has no device, and names what the copy lacks. */
export async function missingFromCopy(
  state: DisplayState,
  unit: Unit,
  ownGlyphs: Glyphs,
): Promise<string[]> {
  const { text, glyphs } = copyGlass(state, ownGlyphs);
  const display = displayWithScripts(unit);
  for (const entry of Object.entries(glyphs)) display.defineGlyph(...entry);
  await display.show(text);
  const differs = (part: keyof Cell): boolean =>
    state.cells.some((cell, index) => cell[part] !== display.state.cells[index]?.[part]);

  const isMissing = {
    'the hardware scroll': state.scroll !== undefined,
    'the bars': state.bars.includes(true),
    'the triangles': state.triangles.includes(true),
    'the blinking': differs('blinking'),
    'the cursor': state.cursor.style !== 'off' || differs('underline'),
    'the test that turns all dots on or off': state.lamps !== 'normal',
    'the periods and commas beside the characters': differs('period') || differs('comma'),
    'the exact look of some characters': differs('dots'),
  };
  return keysOf(isMissing).filter((part) => isMissing[part]);
}

/** A period and a comma that are both lit look like a semicolon. */
function punctuationOf({ period, comma }: Cell): string {
  if (period) return comma ? ';' : '.';
  return comma ? ',' : '';
}
