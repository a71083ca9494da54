import { DARK } from '../../screen/glyph.js';
import type { Geometry } from './geometry.js';
import type { Mask } from './segments.js';
import { Sprites } from './sprites.js';
import type { Theme } from './theme.js';

/** The lit layer, at one size and in one theme. It repaints only around the cells that changed. */
export class Phosphor {
  readonly #context: CanvasRenderingContext2D;
  readonly #geometry: Geometry;
  readonly #sprites: Sprites;
  readonly #dims: boolean;
  #shown: readonly Mask[] = [];
  #brightness = 0;

  constructor(context: CanvasRenderingContext2D, geometry: Geometry, theme: Theme) {
    this.#context = context;
    this.#geometry = geometry;
    this.#sprites = new Sprites(geometry, theme);
    this.#dims = !theme.forced;
  }

  show(masks: readonly Mask[], brightness: number): void {
    const { rows, columns } = this.#geometry.tube;
    const before = brightness === this.#brightness ? this.#shown : [];
    this.#shown = masks;
    this.#brightness = brightness;

    for (let row = 0; row < rows; row++) {
      const changed = masks
        .slice(row * columns, (row + 1) * columns)
        .map((mask, column) => mask !== before[row * columns + column]);
      const first = changed.indexOf(true);
      if (first >= 0) this.#repaint(row, first, changed.lastIndexOf(true));
    }
  }

  /** Light spills into the neighbours, so they are drawn again wherever they reach the run. */
  #repaint(row: number, first: number, last: number): void {
    const context = this.#context;
    const { lefts, tops } = this.#geometry;
    const { width, height, margin } = this.#sprites;
    const [left = 0, right = 0, top = 0] = [lefts[first], lefts[last], tops[row]];
    const area = [left, top, right - left + width, height] as const;

    context.save();
    context.translate(-margin, -margin);
    context.beginPath();
    context.rect(...area);
    context.clip();
    context.clearRect(...area);
    // Brightness is a share of the light, and a screen's values are gamma-encoded.
    context.globalAlpha = this.#dims ? this.#brightness ** 0.55 : Math.ceil(this.#brightness);
    tops.forEach((y, nearRow) => {
      if (Math.abs(y - top) >= height) return;
      lefts.forEach((x, column) => {
        const mask = this.#shown[nearRow * lefts.length + column] ?? DARK;
        if (mask === DARK || x <= left - width || x >= right + width) return;
        context.drawImage(this.#sprites.get(mask), x, y);
      });
    });
    context.restore();
  }
}
