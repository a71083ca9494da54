import type { RomTable } from '../modules/module.js';
import type { Face } from '../modules/snapshot.js';
import type { Frame, FrameCell } from '../screen/frame.js';
import { DARK, type Dots } from '../screen/glyph.js';
import type { Typeface } from '../text/typeface.js';
import { romCode } from './rom.js';

/** How a cell will be shown: by a ROM code, or with no `code` from a glyph slot. */
export interface Choice extends Face {
  readonly code: number | undefined;
}

/** How a frame would look with one ROM table. */
export interface Rendition {
  readonly choices: readonly (Choice | undefined)[];
  /** The pictures that get a slot. */
  readonly glyphs: ReadonlySet<Dots>;
  /** How much legibility is lost to stand-ins for want of slots. */
  readonly loss: number;
}

export interface Supplies {
  readonly slots: number;
  readonly typeface: Typeface;
  /** The caller's own glyphs, by character. */
  readonly defined: ReadonlyMap<string, Dots>;
  /** The pictures that the screen shows now. */
  readonly showing: ReadonlySet<Dots>;
}

// Claims on a slot, each of which outweighs any number of the ones below it.
const OWN_PICTURE = 1e7;
const POOR_STAND_IN = 1e5;
const ALREADY_SHOWING = 1e4;

/** How poor `?` is, where a character's second and third stand-ins count 2 and 3. */
const UNREADABLE = 9;

/**
 * Picks each cell's way to the glass: the ROM, else a glyph slot, else a stand-in, else `?`.
 */
export function choose(frame: Frame, table: RomTable, supplies: Supplies): Rendition {
  const { dotsOf, fallbacks } = supplies.typeface;
  const fromFont = (character: string): Choice | undefined => {
    const code = romCode(table, character);
    const dots = dotsOf(character);
    return dots || code ? { character, code, dots: dots ?? DARK } : undefined;
  };
  const standIns = ({ character, fallback }: FrameCell): Choice[] =>
    [fallback ?? character, ...fallbacks(fallback ?? character), '?'].flatMap(
      (standIn) => fromFont(standIn) ?? [],
    );
  const inRom = (choice: Choice): boolean => choice.code !== undefined;

  const claims = new Map<Dots, number>();
  const firstChoices = frame.map((cell) => {
    if (!cell) return;
    const { character, period, comma } = cell;
    // Only a ROM character can carry these marks.
    if (period || comma) return standIns(cell).find(inRom);
    const defined = cell.dots ? undefined : supplies.defined.get(character);
    const own = cell.dots ?? defined;
    const plain = fromFont(character);
    // The real ROM's letters differ from our font's, so a caller's picture is always drawn.
    const choice =
      own && (defined || own !== plain?.dots)
        ? { character, dots: own, code: undefined }
        : (plain ?? standIns(cell)[0]);
    if (choice && !inRom(choice)) {
      const claim = (claims.get(choice.dots) ?? firstClaim(cell, choice.dots)) + 1;
      claims.set(choice.dots, own && claim < OWN_PICTURE ? claim + OWN_PICTURE : claim);
    }
    return choice;
  });

  /** The further down the list a character's first stand-in from the ROM is, the worse it reads. */
  function firstClaim(cell: FrameCell, dots: Dots): number {
    const options = standIns(cell);
    const rank = options.findIndex(inRom);
    const harm = rank === options.length - 1 ? UNREADABLE : Math.max(1, rank);
    return harm * POOR_STAND_IN + (supplies.showing.has(dots) ? ALREADY_SHOWING : 0);
  }

  const ranked = [...claims].sort(([, a], [, b]) => b - a);
  const glyphs = new Set(ranked.slice(0, supplies.slots).map(([dots]) => dots));
  const available = (choice: Choice): boolean => inRom(choice) || glyphs.has(choice.dots);
  const choices = frame.map((cell, index) => {
    const choice = firstChoices[index];
    return cell && choice && !available(choice) ? standIns(cell).find(available) : choice;
  });
  const loss = ranked
    .slice(supplies.slots)
    .reduce((sum, [, claim]) => sum + Math.floor(claim / POOR_STAND_IN) ** 2, 0);
  return { choices, glyphs, loss };
}
