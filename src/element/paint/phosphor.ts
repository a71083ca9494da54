import { DARK } from '../../screen/glyph.js';
import type { Geometry } from './geometry.js';
import type { Mask } from './segments.js';
import { spritesFor, type Sprites } from './sprites.js';
import type { Theme } from './theme.js';

type Area = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** The lit layer, at one size and in one theme. It repaints only around the cells that changed. */
export class Phosphor {
  readonly #context: CanvasRenderingContext2D;
  readonly #sprites: Sprites;
  /** The top left corner of each cell's sprite. */
  readonly #places: readonly { x: number; y: number }[];
  readonly #dims: boolean;
  #shown: readonly Mask[] = [];
  #brightness = 0;

  constructor(context: CanvasRenderingContext2D, geometry: Geometry, theme: Theme) {
    this.#context = context;
    this.#sprites = spritesFor(geometry, theme);
    const { margin } = this.#sprites;
    this.#places = geometry.tops.flatMap((top) =>
      geometry.lefts.map((left) => ({ x: left - margin, y: top - margin })),
    );
    this.#dims = !theme.forced;
  }

  show(masks: readonly Mask[], brightness: number): void {
    const before = brightness === this.#brightness ? this.#shown : [];
    const isFresh = this.#shown.length === 0;
    this.#shown = masks;
    this.#brightness = brightness;

    const { width, height } = this.#sprites;
    const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    this.#places.forEach(({ x, y }, index) => {
      if (masks[index] === before[index]) return;
      area.left = Math.min(area.left, x);
      area.top = Math.min(area.top, y);
      area.right = Math.max(area.right, x + width);
      area.bottom = Math.max(area.bottom, y + height);
    });
    if (area.left < area.right) this.#repaint(area, isFresh);
  }

  /** Light spills into the neighbours, so they are drawn again wherever they reach the area. */
  #repaint({ left, top, right, bottom }: Area, isFresh: boolean): void {
    const context = this.#context;
    const { width, height } = this.#sprites;
    const area = [left, top, right - left, bottom - top] as const;

    context.save();
    context.beginPath();
    context.rect(...area);
    context.clip();
    // Chromium prints a fresh canvas by repeating its calls on the paper, where this one is white.
    if (!isFresh) context.clearRect(...area);
    // Brightness is a share of the light, and a screen's values are gamma-encoded.
    context.globalAlpha = this.#dims ? this.#brightness ** 0.55 : Math.ceil(this.#brightness);
    this.#places.forEach(({ x, y }, index) => {
      const mask = this.#shown[index] ?? DARK;
      const reaches = x < right && x + width > left && y < bottom && y + height > top;
      if (reaches && mask !== DARK) context.drawImage(this.#sprites.lit(mask), x, y);
    });
    context.restore();
  }
}
