import { GLYPH_HEIGHT, GLYPH_WIDTH } from '../../screen/glyph.js';
import type { Geometry } from './geometry.js';
import { pathOf, type Mask } from './segments.js';
import type { Theme } from './theme.js';

/** How far a cell's light reaches beyond its dots, in dots. */
const REACH = 4;
/** The cache starts over at this many pixels, or this many sprites. */
const MOST_PIXELS = 8e6;
const MOST_SPRITES = 512;

/** Pictures of lit cells. Blurring is slow, so each is drawn once and then only copied. */
export class Sprites {
  /** From a sprite's edge to the cell's first dot. */
  readonly margin: number;
  readonly width: number;
  readonly height: number;
  readonly #geometry: Geometry;
  readonly #theme: Theme;
  readonly #cache = new Map<Mask, CanvasImageSource>();

  constructor(geometry: Geometry, theme: Theme) {
    this.#geometry = geometry;
    this.#theme = theme;
    this.margin = REACH * geometry.dotX;
    this.width = GLYPH_WIDTH * geometry.dotX + 2 * this.margin;
    this.height = GLYPH_HEIGHT * geometry.dotY + 2 * this.margin;
  }

  get(mask: Mask): CanvasImageSource {
    let sprite = this.#cache.get(mask);
    if (!sprite) {
      const capacity = Math.min(MOST_SPRITES, MOST_PIXELS / (this.width * this.height));
      if (this.#cache.size >= capacity) this.#cache.clear();
      sprite = this.#draw(mask);
      this.#cache.set(mask, sprite);
    }
    return sprite;
  }

  #draw(mask: Mask): CanvasImageSource {
    const { width, height, margin } = this;
    const { color, glow } = this.#theme;
    const sprite = new OffscreenCanvas(width, height);
    const context = sprite.getContext('2d');
    if (!context) return sprite;
    const path = pathOf(mask, this.#geometry);
    context.fillStyle = context.shadowColor = color;

    // The shape lies beside the sprite, so that only its shadow falls on it.
    context.translate(margin - width, margin);
    context.shadowOffsetX = width;
    const halo = (dots: number, strength: number): void => {
      context.shadowBlur = dots * this.#geometry.dotX;
      context.globalAlpha = glow * strength;
      context.fill(path);
    };
    halo(3.7, 1);
    halo(2.6, 0.5);
    halo(0.9, 0.7);

    context.translate(width, 0);
    context.shadowColor = 'transparent';
    context.globalAlpha = 1;
    context.fill(path);

    // A camera overexposes the phosphor, which looks paler than the light around it.
    context.fillStyle = '#fff';
    context.globalAlpha = glow * 0.8;
    context.fill(path);
    return sprite.transferToImageBitmap();
  }
}
