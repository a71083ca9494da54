import type { Frame } from '../../screen/frame.js';
import type { Dots } from '../../screen/glyph.js';
import { isLetter } from '../../text/unicode/graphemes.js';
import type { Choice, Repertoire } from './rom-lookup.js';

/** How a frame would look with one ROM table. */
export interface Rendition {
  readonly choices: readonly (Choice | undefined)[];
  /** The pictures that get a slot. */
  readonly glyphs: ReadonlySet<Dots>;
  /** The slots that must hold no glyph, as they would hide a character of the frame. */
  readonly reserved: ReadonlySet<number>;
  /** How much legibility is lost to stand-ins: a whole number, and 0 for none. */
  readonly loss: number;
}

/** What a frame can use besides the ROM. */
export interface Supplies {
  readonly slots: number;
  /** By ROM code, the slot whose glyph would hide that character. */
  readonly slotHiding: ReadonlyMap<number | undefined, number>;
  /** The caller's own glyphs, by character. */
  readonly defined: ReadonlyMap<string, Dots>;
  /** The pictures that the screen shows now. */
  readonly showing: ReadonlySet<Dots>;
}

/** A picture's request for a glyph slot. Requests are compared by these members, in this order. */
interface SlotRequest {
  /** How badly it reads without a slot: the place of its first ROM stand-in in the list, or worse. */
  harm: number;
  readonly isLetter: boolean;
  readonly isShowing: boolean;
  cells: number;
}

/** The harm of a `?`. No list of stand-ins is this long. */
const UNREADABLE = 9;

/**
 * The harm of losing a widget's or the caller's picture, so that these get their slots first: half
 * a big digit can read as another. The typesetter replaces a whole widget that would cost a letter.
 */
const OWN_PICTURE = UNREADABLE + 1;

/**
 * One lost letter weighs more than a screenful of signs and pictures (80 cells × 10²). So a table
 * is never chosen for its … or € or █ at the cost of the screen's alphabet.
 */
const LETTER_WEIGHT = 1e4;

const inRom = (choice: Choice): boolean => choice.code !== undefined;

/** Picks how each cell is shown: from the ROM, else a glyph slot, else by a stand-in, else as `?`. */
export function chooseCharacters(
  frame: Frame,
  repertoire: Repertoire,
  supplies: Supplies,
): Rendition {
  const { find, standIns } = repertoire;
  /** The characters that are in neither the table nor the font. */
  const missing = new Set<string>();
  const requests = new Map<Dots, SlotRequest>();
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
      const request = requests.get(choice.dots) ?? {
        harm: harmOf(standIns(cell)),
        isLetter: !own && isLetter(cell),
        isShowing: supplies.showing.has(choice.dots),
        cells: 0,
      };
      request.cells++;
      if (own) request.harm = OWN_PICTURE;
      requests.set(choice.dots, request);
    }
    return choice;
  });

  const ranked = [...requests].sort(([, a], [, b]) => strongerFirst(a, b));
  // A ROM character may need a slot to stay empty. Then there is room for one glyph fewer.
  for (let room = Math.min(supplies.slots, ranked.length); ; room--) {
    const glyphs = new Set(ranked.slice(0, room).map(([dots]) => dots));
    const available = (choice: Choice): boolean => inRom(choice) || glyphs.has(choice.dots);
    const choices = frame.map((cell, index) => {
      const choice = firstChoices[index];
      return cell && choice && !available(choice) ? standIns(cell).find(available) : choice;
    });
    const reserved = new Set(choices.map((choice) => supplies.slotHiding.get(choice?.code)));
    reserved.delete(undefined);
    if (room + reserved.size > supplies.slots) continue;

    const loss = ranked
      .slice(room)
      .reduce((sum, [, request]) => sum + lossOf(request), missing.size);
    return { choices, glyphs, reserved: reserved as Set<number>, loss };
  }
}

/** The further down its list the first stand-in from the ROM is, the worse a character reads. */
function harmOf(standIns: readonly Choice[]): number {
  const place = standIns.findIndex(inRom);
  return place === standIns.length - 1 ? UNREADABLE : Math.max(1, place);
}

function strongerFirst(a: SlotRequest, b: SlotRequest): number {
  return (
    b.harm - a.harm ||
    Number(b.isLetter) - Number(a.isLetter) ||
    Number(b.isShowing) - Number(a.isShowing) ||
    b.cells - a.cells
  );
}

/** The harm is squared, so that one `?` is worse than several letters without their accents. */
function lossOf({ harm, isLetter }: SlotRequest): number {
  return harm ** 2 * (isLetter ? LETTER_WEIGHT : 1);
}
