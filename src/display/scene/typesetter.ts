import type { Module } from '../../modules/core/module.js';
import { cached } from '../../screen/cached.js';
import type { Frame, FrameCell } from '../../screen/frame.js';
import { isAscii, isLetter } from '../../text/unicode/graphemes.js';
import { emptyLayout, overlay, type Layout, type LayoutRules } from '../../text/layout/layout.js';
import { mayBeIn, withBuiltIn, type Romanisation } from '../../text/substitute/romanisation.js';
import { spelling } from '../../text/substitute/spellings.js';

/** The character that each cell would be shown as, if they were on the screen together. */
export type Preview = (cells: Frame) => readonly (string | undefined)[];

type LayOut = (rules: LayoutRules) => Layout;

/** Gives the ASCII character that a cell is left with, if the module has nothing better for it. */
type LastResort = (cell: FrameCell) => string | undefined;

/** What a screen loses because its characters compete for one ROM table and the glyph slots. */
interface Shortage {
  /** The last resort of each character that is better spelled out. */
  readonly characters: ReadonlyMap<string, string>;
  /** A cell for each letter of an alphabet whose stand-in would spoil its word. */
  readonly letters: readonly FrameCell[];
}

const NO_SHORTAGE: Shortage = { characters: new Map(), letters: [] };

/** A layout, and the letters that the screen would lose with it. */
interface Attempt {
  readonly layout: Layout;
  readonly letters: Shortage['letters'];
}

/**
 * Lays text out for one module, at the call. What the module lacks is spelled out first, so that
 * a price in EUR is aligned as well as one in €.
 */
export class Typesetter {
  readonly #rules: LayoutRules;
  readonly #preview: Preview;
  readonly #slots: number;
  /** What each cell would be shown as on a screen of its own. */
  readonly #shownAlone = cached(
    (cell: FrameCell) => this.#preview([cell])[0] ?? '',
    ({ character, fallback }) => [character, fallback].join(),
  );
  /** The screen after every call so far, including those that still wait for the line. */
  #latest = emptyLayout();

  constructor(module: Module, rules: LayoutRules, preview: Preview) {
    this.#preview = preview;
    this.#slots = module.dialect.slots.length;
    this.#rules = { ...rules, lastResort: (cell) => this.#lastResortAlone(cell) };
  }

  /**
   * Runs `layOut`, and runs it again if its characters do not all fit on one screen.
   *
   * For example, Epson's pages have both "Сок" and "€", so the first layout keeps both. But no one
   * page has both, and the planner takes the Cyrillic one. The second layout spells the € as EUR.
   *
   * If the letters alone need more glyph slots than there are, Hebrew, Arabic and Vietnamese are
   * spelled in ASCII. In other alphabets each letter keeps its cell, and waits for a free slot.
   */
  set(layOut: LayOut): Layout {
    const { layout, letters } = this.#withLettersFirst(layOut);
    const spelled = this.#alphabetsOf(letters).filter(({ allOrNothing }) => allOrNothing);
    if (spelled.length === 0) return layout;
    const inAscii: LastResort = (cell) => (isIn(spelled, cell) ? this.#inAscii(cell) : undefined);
    return this.#withLettersFirst(withLastResort(layOut, inAscii)).layout;
  }

  /** Takes a layout as part of the screen from now on, and says if that changes anything. */
  keep(layout: Layout): boolean {
    const latest = this.#latest;
    const keys = (): string[] =>
      latest.animations.map(({ key, start, width }) => [key, start, width].join()).sort();
    const before = keys();
    const differs = [...layout.cells].some(([at, cell]) => !isSame(cell, latest.cells.get(at)));
    overlay(latest, layout);
    return differs || keys().join() !== before.join();
  }

  /** Forgets the screen, because no cell is known after raw bytes. */
  forget(): void {
    this.#latest = emptyLayout();
  }

  /** Spells out what the screen has no room for, and all signs and widgets if that saves a letter. */
  #withLettersFirst(layOut: LayOut): Attempt {
    const first = layOut(this.#rules);
    const { characters, letters } = this.#shortage(first);
    const isSign = (cell: FrameCell): boolean => !isAscii(cell.character) && !isLetter(cell);
    if (letters.length > 0 && [...first.cells.values()].some(isSign)) {
      const layout = this.#withSignsInAscii(layOut);
      const stillLost = this.#shortage(layout).letters;
      if (stillLost.length < letters.length) return { layout, letters: stillLost };
    }
    if (characters.size === 0) return { layout: first, letters };
    const spelledOut = withLastResort(layOut, ({ character }) => characters.get(character));
    return { layout: spelledOut(this.#rules), letters };
  }

  /** A layout whose signs and widgets leave the glyph slots to its letters. */
  #withSignsInAscii(layOut: LayOut): Layout {
    const lastResort: LastResort = (cell) =>
      isLetter({ character: cell.character }) ? undefined : this.#inAscii(cell);
    const layout = withLastResort(layOut, lastResort)(this.#rules);
    // Signs and widget cells that have no spelling are still there, and would take a slot.
    layout.cells.forEach((cell, at) => {
      const { character, level } = cell;
      const shownAs = !this.#rules.defined?.has(character) && lastResort(cell);
      if (!shownAs) return;
      layout.cells.set(at, { character: shownAs, level, standIn: { character, shownAs } });
    });
    return layout;
  }

  #lastResortAlone(cell: FrameCell): string | undefined {
    if (isAscii(cell.character)) return;
    const shownAs = this.#shownAlone(cell);
    return isAscii(shownAs) ? shownAs : undefined;
  }

  /** The last resort of a cell on a module that has only ASCII. */
  #inAscii({ character, fallback = character }: FrameCell): string | undefined {
    if (isAscii(character)) return;
    return [fallback, ...this.#rules.typeface.fallbacks(fallback)].find(isAscii) ?? '?';
  }

  /** Whether a cell that the screen has no room for should be replaced before layout. */
  #isBetterSpelled(cell: FrameCell): boolean {
    if (this.#slots === 0 || cell.dots) return true;
    if (!isLetter(cell)) return !!spelling(cell.character);
    // A letter keeps its one cell, so that it can come back when a slot is free. Kana are the
    // exception, as their only stand-in is a ?, and `transliterate` can do better.
    return !!this.#rules.transliterate && this.#inAscii(cell) === '?';
  }

  #shortage({ cells }: Layout): Shortage {
    const all = [...new Map([...this.#latest.cells, ...cells]).values()];
    const special = all.filter(
      ({ character }) => !isAscii(character) || this.#rules.defined?.has(character),
    );
    if (new Set(special.map(({ character }) => character)).size <= this.#slots) return NO_SHORTAGE;

    const isBetterSpelled = (cell: FrameCell): boolean => this.#isBetterSpelled(cell);
    // With no slots, each text that lacks a letter is spelled, and the others can stay.
    const atRisk =
      this.#slots > 0 ? this.#alphabetsOf(special).filter((each) => mayBeIn(each, special)) : [];
    if (atRisk.length === 0 && !special.some(isBetterSpelled)) return NO_SHORTAGE;

    const shown = this.#preview(all);
    const lostCells = all
      .map((cell, at) => ({ ...cell, shownAs: shown[at] ?? '' }))
      .filter(({ character, shownAs }) => shownAs !== character);
    // Each counts once. Which of two letters gets a slot depends on what the glass shows now.
    const lost = [...new Map(lostCells.map((cell) => [cell.character, cell])).values()];
    const isDrawn = ({ character }: FrameCell): boolean => !!this.#rules.typeface.dotsOf(character);
    return {
      characters: new Map(
        lost
          .filter((cell) => isAscii(cell.shownAs) && isBetterSpelled(cell))
          .map(({ character, shownAs }) => [character, shownAs]),
      ),
      letters: lost.filter(
        (cell) => isIn(atRisk, cell) && isDrawn(cell) && standsOut(cell.shownAs, cell.character),
      ),
    };
  }

  #alphabetsOf(cells: readonly FrameCell[]): Romanisation[] {
    return withBuiltIn(this.#rules.romanisations).filter((alphabet) =>
      cells.some((cell) => isIn([alphabet], cell)),
    );
  }
}

/** Has `layOut` ask `lastResort` before the one in its rules. */
function withLastResort(layOut: LayOut, lastResort: LastResort): LayOut {
  return (rules) =>
    layOut({ ...rules, lastResort: (cell) => lastResort(cell) ?? rules.lastResort?.(cell) });
}

function isIn(alphabets: readonly Romanisation[], cell: FrameCell): boolean {
  return alphabets.some(({ letter }) => letter.test(cell.character)) && isLetter(cell);
}

/** Whether a stand-in spoils its word. A letter that only loses an accent, as ё in е, does not. */
function standsOut(standIn: string, letter: string): boolean {
  return isAscii(standIn) || (/\p{Lu}/u.test(standIn) && /\p{Ll}/u.test(letter));
}

function isSame(a: FrameCell, b: FrameCell | undefined): boolean {
  return (['character', 'dots', 'period', 'comma'] as const).every((key) => a[key] === b?.[key]);
}
