import type { Module } from '../modules/module.js';
import { cached } from '../screen/cached.js';
import type { Frame, FrameCell } from '../screen/frame.js';
import { isAscii } from '../text/graphemes.js';
import { emptyLayout, overlay, type Layout, type LayoutRules } from '../text/layout.js';
import { spelling } from '../text/spellings.js';

/** The character that each cell would be shown as, if they were on the screen together. */
export type Preview = (cells: Frame) => readonly (string | undefined)[];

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
  /** The screen with every call so far, also those that still wait for the line. */
  #latest = emptyLayout();

  constructor(module: Module, rules: LayoutRules, preview: Preview) {
    this.#preview = preview;
    this.#slots = module.dialect.slots.length;
    this.#rules = { ...rules, lastResort: (cell) => this.#lastResortAlone(cell) };
  }

  /** Runs `layOut`, and again if the screen as a whole has no room for some of its characters. */
  set(layOut: (rules: LayoutRules) => Layout): Layout {
    const layout = layOut(this.#rules);
    const crowded = this.#crowdedOut(layout);
    if (crowded.size === 0) return layout;
    return layOut({
      ...this.#rules,
      lastResort: (cell) => crowded.get(cell.character) ?? this.#lastResortAlone(cell),
    });
  }

  /** Takes a layout as part of the screen from now on, and says if that changes anything. */
  keep(layout: Layout): boolean {
    const latest = this.#latest;
    const keys = (): string[] => latest.loops.map(({ key }) => key).sort();
    const before = keys();
    const differs = [...layout.cells].some(([at, cell]) => !alike(cell, latest.cells.get(at)));
    overlay(latest, layout);
    return differs || keys().join() !== before.join();
  }

  /** After raw bytes, no cell is known. */
  forget(): void {
    this.#latest = emptyLayout();
  }

  #lastResortAlone(cell: FrameCell): string | undefined {
    if (isAscii(cell.character)) return;
    const shownAs = this.#shownAlone(cell);
    return isAscii(shownAs) ? shownAs : undefined;
  }

  /** The last resorts of the characters that lose out for the ROM table or a glyph slot. */
  #crowdedOut({ cells }: Layout): Map<string, string> {
    const crowded = new Map<string, string>();
    const all = [...new Map([...this.#latest.cells, ...cells]).values()];
    const special = all.filter(
      ({ character }) => !isAscii(character) || this.#rules.defined?.has(character),
    );
    // A letter that only waits for a slot keeps its one cell, so that it can come back.
    const mayGo = ({ character, dots }: FrameCell): boolean =>
      !dots && (this.#slots === 0 || (!/\p{L}/u.test(character) && !!spelling(character)));
    if (new Set(special.map(({ character }) => character)).size <= this.#slots) return crowded;
    if (!special.some(mayGo)) return crowded;

    const shown = this.#preview(all);
    all.forEach((cell, at) => {
      const shownAs = shown[at] ?? '';
      if (shownAs !== cell.character && isAscii(shownAs) && mayGo(cell)) {
        crowded.set(cell.character, shownAs);
      }
    });
    return crowded;
  }
}

function alike(a: FrameCell, b: FrameCell | undefined): boolean {
  return (['character', 'dots', 'period', 'comma'] as const).every((key) => a[key] === b?.[key]);
}
