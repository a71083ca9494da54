import type { Settings } from '../modules/memory.js';
import type { Module } from '../modules/module.js';
import { addressOf, UNKNOWN_DOTS } from '../modules/snapshot.js';
import type { Goal } from '../planner/planner.js';
import { SPACE, type FrameCell, type Position } from '../screen/frame.js';
import type { Dots } from '../screen/glyph.js';
import { range } from '../screen/range.js';
import type { DisplayState } from '../screen/state.js';
import { dotsOf } from '../text/font.js';
import { layOut, type Layout } from '../text/layout.js';
import { repeat } from '../timers.js';
import { overlay, type Patch } from './patch.js';

/** What the screen should be: the sum of all patches so far, with its marquees running. */
export class Scene {
  /** The caller's own glyphs, by character. */
  readonly defined = new Map<string, Dots>();
  readonly settings: Settings;

  readonly #module: Module;
  readonly #onStep: () => void;
  /** Missing while the screen is left to raw bytes. */
  #layout: Layout | undefined;
  #cursor: Position = { row: 0, column: 0 };
  readonly #running = new Map<string, { step: number; readonly stop: () => void }>();

  /** @param onStep - Called when a marquee has moved on. */
  constructor(module: Module, onStep: () => void) {
    this.#module = module;
    this.#onStep = onStep;
    this.settings = module.decoder.powerOn();
    this.#layout = layOut('', module);
  }

  /** Leaves the cells to raw bytes, until the next patch that has cells. */
  release(): void {
    this.#layout = undefined;
    this.#runMarquees();
  }

  /** Takes over what raw bytes have put on the glass, so that part of it can be drawn over. */
  adopt({ cells, columns, scroll }: DisplayState): void {
    const adopted = cells.flatMap(({ character, dots, period, comma }, index) => {
      const usual = this.defined.get(character) ?? dotsOf(character) ?? UNKNOWN_DOTS;
      const cell = { character, period, comma, ...(dots !== usual && { dots }) };
      const scrolling = Math.floor(index / columns) === scroll?.row;
      return scrolling ? [] : [[index, cell] as [number, FrameCell]];
    });
    this.#layout = { cells: new Map(adopted), loops: [] };
  }

  apply(patch: Patch): Goal {
    const module = this.#module;
    const { settings, defined } = this;
    Object.assign(settings, patch.settings);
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
    if (layout) {
      overlay(layout, patch);
      this.#runMarquees();
    }
    const frame = layout && cells.map((index) => layout.cells.get(index));
    const placed = !!patch.cursor || (visible && !!frame);
    return { frame, defined, settings, cursor: placed ? cursor : undefined };
  }

  /** Starts and stops marquees to match the layout, and draws each at its step. */
  #runMarquees(): void {
    const loops = this.#layout?.loops ?? [];
    for (const [key, { stop }] of this.#running) {
      if (loops.some((loop) => loop.key === key)) continue;
      stop();
      this.#running.delete(key);
    }
    for (const { key, start, width, interval, cells } of loops) {
      const marquee = this.#running.get(key) ?? {
        step: 0,
        stop: repeat(interval, () => {
          marquee.step++;
          this.#onStep();
        }),
      };
      this.#running.set(key, marquee);
      for (const index of range(width)) {
        const cell = cells[(marquee.step + index) % cells.length];
        this.#layout?.cells.set(start + index, cell ?? SPACE);
      }
    }
  }
}
