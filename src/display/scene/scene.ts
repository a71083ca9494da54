import type { Settings } from '../../modules/core/memory.js';
import type { Module } from '../../modules/core/module.js';
import { addressOf, UNKNOWN_DOTS } from '../../modules/core/to-state.js';
import type { Goal } from '../../planner/planner.js';
import { SPACE, type Position } from '../../screen/frame.js';
import type { Dots } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import type { DisplayState } from '../../screen/state.js';
import { atRest } from '../../text/layout/animation.js';
import {
  emptyLayout,
  overlay,
  put,
  spaces,
  type Clipped,
  type Layout,
} from '../../text/layout/layout.js';
import type { TextCell } from '../../text/rules.js';
import type { Typeface } from '../../text/font/typeface.js';
import { Animations } from './animations.js';
import type { SceneTimers } from './scene-timers.js';
import { hasOverlay, NO_OVERLAYS, type OverlayState, type Patch } from './patch.js';

/** The cursor and blinking belong to the main screen, so they are off while an overlay shows. */
const NO_MARKS = { cursor: 'off', underlines: [], blinking: [] } as const;
const NO_ANNUNCIATORS = { bars: [], triangles: [] };

/** What the screen should be: the sum of all patches so far, with its animations running. */
export class Scene {
  /** The caller's own glyphs, by character. */
  readonly defined = new Map<string, Dots>();
  readonly settings: Settings;
  /** The cells that `apply` returned last. */
  frame: readonly (TextCell | undefined)[] | undefined;
  /** The texts that did not fit into those cells. */
  clipped: readonly Clipped[] = [];

  readonly #module: Module;
  readonly #typeface: Typeface;
  readonly #animations: Animations;
  /** Missing while the screen is left to raw bytes. */
  #layout: Layout | undefined;
  readonly #overlays: OverlayState = { ...NO_OVERLAYS };
  #cursor: Position = { row: 0, column: 0 };

  /** @param onStep - Called when an animation has moved on. */
  constructor(module: Module, typeface: Typeface, onStep: () => void, timers: SceneTimers) {
    this.#module = module;
    this.#typeface = typeface;
    this.#animations = new Animations(timers, onStep);
    this.settings = module.decoder.powerOn();
    put((this.#layout = emptyLayout()), 0, spaces(module.rows * module.columns));
  }

  get hasOverlay(): boolean {
    return hasOverlay(this.#overlays);
  }

  /** Holds the animations at rest where they are. Returns whether a cell must be drawn for that. */
  restAnimations(): boolean {
    this.#animations.rest();
    return !!this.frame?.some((cell) => cell && atRest(cell) !== cell);
  }

  /** Leaves the cells to raw bytes, until `adopt` is called. */
  release(): void {
    this.#layout = this.frame = undefined;
    this.clipped = [];
    this.#animations.run([]);
  }

  /** Takes over what raw bytes have put on the glass, so that part of it can be drawn over. */
  adopt({ cells, columns, scroll }: DisplayState): void {
    const layout = (this.#layout = emptyLayout());
    cells.forEach(({ character, dots, period, comma }, index) => {
      if (Math.floor(index / columns) === scroll?.row) return;
      const usual = this.defined.get(character) ?? this.#typeface.dotsOf(character) ?? UNKNOWN_DOTS;
      layout.cells.set(index, { character, period, comma, ...(dots !== usual && { dots }) });
    });
  }

  /** Takes in a patch, and returns what the module should show now. */
  apply(patch: Patch): Goal {
    const module = this.#module;
    const { settings, defined } = this;
    Object.assign(settings, patch.settings);
    const { asleep, flash, idle } = Object.assign(this.#overlays, patch.overlays);
    this.#cursor = { ...this.#cursor, ...patch.cursor };
    const cursor = this.#cursor.row * module.columns + this.#cursor.column;
    const visible = settings.cursor !== 'off';
    const cells = range(module.rows * module.columns);
    if (patch.cursor || patch.settings.cursor) {
      settings.underlines = cells.map(
        (address) => visible && address === addressOf(module, cursor),
      );
    }

    const layout = this.#layout;
    if (!layout) {
      return { frame: undefined, defined, settings, cursor: patch.cursor && cursor };
    }
    overlay(layout, patch);
    const top = asleep ? emptyLayout() : (flash ?? idle ?? layout);
    this.#animations.run(asleep ? [] : [...new Set([layout, top])]);
    this.clipped = top.cuts.map(([, clipped]) => clipped);
    if (top === layout) {
      this.frame = cells.map((index) => layout.cells.get(index));
      const placesCursor = visible || !!patch.cursor;
      return { frame: this.frame, defined, settings, cursor: placesCursor ? cursor : undefined };
    }

    // An overlay ends a hardware scroll, so the row that was left to it has to be drawn afterwards.
    for (const index of cells) layout.cells.set(index, layout.cells.get(index) ?? SPACE);
    this.frame = cells.map((index) => top.cells.get(index) ?? SPACE);
    const withoutMarks = { ...settings, ...NO_MARKS, ...(asleep && NO_ANNUNCIATORS) };
    return { frame: this.frame, defined, settings: withoutMarks, cursor: undefined, asleep };
  }
}
