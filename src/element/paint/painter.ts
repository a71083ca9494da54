import { pictureAt } from '../../screen/picture.js';
import type { DisplayState } from '../../screen/state.js';
import { fit, type Tube } from './geometry.js';
import { drawMetalwork } from './metalwork.js';
import { calmed, HOLD, slides } from './motion.js';
import { Phosphor } from './phosphor.js';
import { masksOf } from './segments.js';
import { readTheme } from './theme.js';
import { Viewport } from './viewport.js';

/** Keeps two canvases showing the newest state: at most once a frame, and only while in view. */
export class Painter {
  readonly #lit: HTMLCanvasElement;
  readonly #unlit: HTMLCanvasElement;
  readonly #viewport: Viewport;
  #scene: { readonly tube: Tube; readonly state: DisplayState } | undefined;
  #phosphor: Phosphor | undefined;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #paintedAt = -Infinity;

  constructor(lit: HTMLCanvasElement, unlit: HTMLCanvasElement) {
    this.#lit = lit;
    this.#unlit = unlit;
    this.#viewport = new Viewport([lit, unlit], {
      onStale: () => {
        this.#phosphor = undefined;
        this.#request();
      },
      onWake: () => this.#request(),
      onPrint: () => this.#paint(),
    });
  }

  show(tube: Tube, state: DisplayState): void {
    const before = this.#scene;
    this.#scene = { tube, state };
    if (tube !== before?.tube) {
      this.#phosphor = undefined;
      this.#request();
    } else if (state !== before.state) {
      const held = this.#viewport.reducedMotion && slides(before.state.cells, state.cells);
      if (held) this.#requestAt(this.#paintedAt + HOLD);
      else this.#request();
    }
  }

  stop(): void {
    this.#viewport.stop();
    this.#viewport.window.cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
  }

  #request(): void {
    clearTimeout(this.#timer);
    if (!this.#viewport.visible) return;
    this.#frame ||= this.#viewport.window.requestAnimationFrame(() => {
      this.#frame = 0;
      this.#paint();
    });
  }

  #requestAt(time: number): void {
    clearTimeout(this.#timer);
    if (time === Infinity || !this.#viewport.visible) return;
    this.#timer = setTimeout(() => this.#request(), Math.ceil(time - performance.now()));
  }

  #paint(): void {
    if (!this.#scene) return;
    const { tube, state } = this.#scene;
    const phosphor = (this.#phosphor ??= this.#prepare(tube));
    if (!phosphor) return;

    const now = performance.now();
    const picture = pictureAt(this.#viewport.reducedMotion ? calmed(state) : state, now);
    phosphor.show(masksOf(tube, picture), state.brightness);
    this.#paintedAt = now;
    this.#requestAt(picture.until);
  }

  #prepare(tube: Tube): Phosphor | undefined {
    const { box } = this.#viewport;
    if (box.width < 1 || box.height < 1) return;
    const geometry = fit(tube, box);
    const { width, height } = geometry;
    const [lit, unlit] = [this.#lit, this.#unlit].map((canvas) =>
      Object.assign(canvas, { width, height }).getContext('2d'),
    );
    if (!lit || !unlit) return;
    const theme = readTheme(this.#lit);
    drawMetalwork(unlit, geometry, theme);
    return new Phosphor(lit, geometry, theme);
  }
}
