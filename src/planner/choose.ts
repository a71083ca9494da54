import type { Frame, FrameCell } from '../screen/frame.js';
import type { Dots } from '../screen/glyph.js';
import type { Choice, Repertoire } from './rom.js';

/** How a frame would look with one ROM table. */
export interface Rendition {
  readonly choices: readonly (Choice | undefined)[];
  /** The pictures that get a slot. */
  readonly glyphs: ReadonlySet<Dots>;
  /** The slots that must hold no glyph, as they would hide a character of the frame. */
  readonly reserved: ReadonlySet<number>;
  /** How much legibility is lost to stand-ins. */
  readonly loss: number;
}

export interface Supplies {
  readonly slots: number;
  /** The slots whose glyphs hide a ROM character, by its code. */
  readonly hiders: ReadonlyMap<number | undefined, number>;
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

const inRom = (choice: Choice): boolean => choice.code !== undefined;

/**
 * Picks each cell's way to the glass: the ROM, else a glyph slot, else a stand-in, else `?`.
 */
export function choose(
  frame: Frame,
  { find, standIns }: Repertoire,
  supplies: Supplies,
): Rendition {
  const missing = new Set<string>();
  const claims = new Map<Dots, number>();
  const firstChoices = frame.map((cell) => {
    if (!cell) return;
    const { character, period, comma } = cell;
    // Only a ROM character can carry these marks.
    if (period || comma) return standIns(cell).find(inRom);
    const defined = cell.dots ? undefined : supplies.defined.get(character);
    const own = cell.dots ?? defined;
    const plain = find(character);
    if (!own && !plain) missing.add(character);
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
  for (let room = Math.min(supplies.slots, ranked.length); ; room--) {
    const glyphs = new Set(ranked.slice(0, room).map(([dots]) => dots));
    const available = (choice: Choice): boolean => inRom(choice) || glyphs.has(choice.dots);
    const choices = frame.map((cell, index) => {
      const choice = firstChoices[index];
      return cell && choice && !available(choice) ? standIns(cell).find(available) : choice;
    });
    const reserved = new Set(choices.map((choice) => supplies.hiders.get(choice?.code)));
    reserved.delete(undefined);
    if (room + reserved.size > supplies.slots) continue;

    const loss = ranked
      .slice(room)
      .reduce((sum, [, claim]) => sum + Math.floor(claim / POOR_STAND_IN) ** 2, missing.size);
    return { choices, glyphs, reserved: reserved as Set<number>, loss };
  }
}
