import { DARK } from '../../screen/glyph.js';
import type { Geometry } from './geometry.js';
import type { Mask } from './segments.js';
import { Sprites } from './sprites.js';
import type { Theme } from './theme.js';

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
    this.#sprites = new Sprites(geometry, theme);
    const { margin } = this.#sprites;
    this.#places = geometry.tops.flatMap((top) =>
      geometry.lefts.map((left) => ({ x: left - margin, y: top - margin })),
    );
    this.#dims = !theme.forced;
  }

  show(masks: readonly Mask[], brightness: number): void {
    const before = brightness === this.#brightness ? this.#shown : [];
    this.#shown = masks;
    this.#brightness = brightness;

    const changed = this.#places.filter((_, index) => masks[index] !== before[index]);
    if (changed.length === 0) return;
    const xs = changed.map(({ x }) => x);
    const ys = changed.map(({ y }) => y);
    const { width, height } = this.#sprites;
    this.#repaint(
      Math.min(...xs),
      Math.min(...ys),
      Math.max(...xs) + width,
      Math.max(...ys) + height,
    );
  }

  /** Light spills into the neighbours, so they are drawn again wherever they reach the area. */
  #repaint(left: number, top: number, right: number, bottom: number): void {
    const context = this.#context;
    const { width, height } = this.#sprites;
    const area = [left, top, right - left, bottom - top] as const;

    context.save();
    context.beginPath();
    context.rect(...area);
    context.clip();
    context.clearRect(...area);
    // Brightness is a share of the light, and a screen's values are gamma-encoded.
    context.globalAlpha = this.#dims ? this.#brightness ** 0.55 : Math.ceil(this.#brightness);
    this.#places.forEach(({ x, y }, index) => {
      const mask = this.#shown[index] ?? DARK;
      const reaches = x < right && x + width > left && y < bottom && y + height > top;
      if (reaches && mask !== DARK) context.drawImage(this.#sprites.get(mask), x, y);
    });
    context.restore();
  }
}
