import { DARK } from '../../screen/glyph.js';
import type { Geometry } from './geometry.js';
import type { Mask } from './segments.js';
import { spritesFor, type Sprites } from './sprites.js';
import type { Theme } from './theme.js';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type Area = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** The lit layer, at one size and in one theme. It repaints only around the cells that changed. */
export class LitLayer {
  readonly #context: Context;
  readonly #sprites: Sprites;
  /** The top left corner of each cell's sprite. */
  readonly #places: readonly { x: number; y: number }[];
  readonly #mayDim: boolean;
  #shown: readonly Mask[] = [];
  #brightness = 1;

  constructor(context: Context, geometry: Geometry, theme: Theme) {
    this.#context = context;
    this.#sprites = spritesFor(geometry, theme);
    const { margin } = this.#sprites;
    this.#places = geometry.tops.flatMap((top) =>
      geometry.lefts.map((left) => ({ x: left - margin, y: top - margin })),
    );
    this.#mayDim = !theme.forced;
  }

  show(masks: readonly Mask[], brightness: number): void {
    const isFresh = this.#shown.length === 0;
    if (brightness !== this.#brightness) {
      // Brightness is a share of the light, and a screen's values are gamma-encoded.
      this.#context.globalAlpha = this.#mayDim ? brightness ** 0.55 : Math.ceil(brightness);
      this.#brightness = brightness;
      this.#shown = [];
    }
    const area = this.#areaChangedBy(masks);
    this.#shown = masks;
    const { left, top, right, bottom } = area;
    if (left >= right) return;
    // Chromium prints a new canvas by replaying its calls, and prints a `clearRect` as white.
    if (!isFresh) this.#context.clearRect(left, top, right - left, bottom - top);
    this.#fill(area);
  }

  #areaChangedBy(masks: readonly Mask[]): Area {
    const { width, height } = this.#sprites;
    const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    this.#places.forEach(({ x, y }, index) => {
      if (masks[index] === this.#shown[index]) return;
      area.left = Math.min(area.left, x);
      area.top = Math.min(area.top, y);
      area.right = Math.max(area.right, x + width);
      area.bottom = Math.max(area.bottom, y + height);
    });
    return area;
  }

  /** A cell's glow overlaps its neighbours, so this draws every cell's part of the area. */
  #fill(area: Area): void {
    const sprites = this.#sprites;
    this.#places.forEach(({ x, y }, index) => {
      const mask = this.#shown[index] ?? DARK;
      const left = Math.max(x, area.left);
      const top = Math.max(y, area.top);
      const width = Math.min(x + sprites.width, area.right) - left;
      const height = Math.min(y + sprites.height, area.bottom) - top;
      if (width <= 0 || height <= 0 || mask === DARK) return;
      const sprite = sprites.lit(mask);
      this.#context.drawImage(sprite, left - x, top - y, width, height, left, top, width, height);
    });
  }
}
