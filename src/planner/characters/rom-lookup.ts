import { UNKNOWN } from '../../modules/core/charset.js';
import type { RomTable } from '../../modules/core/module.js';
import type { Face } from '../../modules/core/to-state.js';
import { cached, cachedByPair } from '../../screen/cached.js';
import type { FrameCell } from '../../screen/frame.js';
import { DARK } from '../../screen/glyph.js';
import type { Typeface } from '../../text/font/typeface.js';

/** How a cell will be shown: by a ROM code, or with no `code` from a glyph slot. */
export interface Choice extends Face {
  readonly code: number | undefined;
}

/** The code that surely shows a character. */
export type Lookup = (character: string) => number | undefined;

/** What the ROM and the font offer between them. */
export interface Repertoire {
  /** The character as it is, if either has it. */
  readonly find: (character: string) => Choice | undefined;
  /** What may take a cell's place, best first. The last is `?`. */
  readonly standIns: (cell: FrameCell) => readonly Choice[];
}

/**
 * Finds a character in a table, or else one that the font draws with the very same dots. All displays
 * of a model share the index, which takes longer to make than a whole screen does.
 */
export const lookupIn: (table: RomTable, typeface: Typeface) => Lookup = cachedByPair(makeLookup);

function makeLookup({ characters, unsure, drawnOnly }: RomTable, { dotsOf }: Typeface): Lookup {
  /** By character and by picture. Low codes win, as they are the same in every table. */
  const index = new Map<string, number>();
  const fill = (character: string, code: number): void => {
    // To look for the picture of an unknown cell would read the sheet of every script.
    if (character === UNKNOWN || unsure?.includes(code)) return;
    const dots = dotsOf(character);
    if (drawnOnly && !dots) return;
    for (const key of [character, dots]) if (key && !index.has(key)) index.set(key, code);
  };
  return (character) => {
    if (index.size === 0) Array.from(characters).forEach(fill);
    return index.get(character) ?? index.get(dotsOf(character) ?? '');
  };
}

/** Displays that share a lookup share this too, so only the first works out a character's stand-ins. */
export const repertoire: (lookup: Lookup, typeface: Typeface) => Repertoire =
  cachedByPair(makeRepertoire);

function makeRepertoire(lookup: Lookup, { dotsOf, fallbacks }: Typeface): Repertoire {
  const find = cached((character: string) => {
    const [code, dots] = [lookup(character), dotsOf(character)];
    return dots || code !== undefined ? { character, code, dots: dots ?? DARK } : undefined;
  });
  const standIns = cached((character: string) =>
    [character, ...fallbacks(character), '?'].flatMap((standIn) => find(standIn) ?? []),
  );
  return { find, standIns: ({ character, fallback }) => standIns(fallback ?? character) };
}
