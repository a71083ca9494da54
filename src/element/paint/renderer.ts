import { pictureAt } from '../../screen/picture.js';
import type { DisplayState } from '../../screen/state.js';
import { fit, sameTube, windowOf, type Extent, type Tube } from './geometry.js';
import { drawMetalwork } from './metalwork.js';
import { calmed, HOLD, slides } from './motion.js';
import { Phosphor } from './phosphor.js';
import { masksOf } from './segments.js';
import { readTheme } from './theme.js';
import { Viewport } from './viewport.js';

/** The fewest milliseconds between two paints that are out of view. */
const UNSEEN_INTERVAL = 1000;
/** Pixels for each millimetre, which make 300 to the inch. */
const PRINT_SCALE = 12;

/**
 * Keeps two canvases showing the newest state, at most once a frame. Out of view, it paints a still
 * picture when the page has nothing else to do, for the sake of screenshots of the whole page.
 */
export class Renderer {
  readonly #lit: HTMLCanvasElement;
  readonly #unlit: HTMLCanvasElement;
  readonly #viewport: Viewport;
  #scene: { readonly tube: Tube; readonly state: DisplayState } | undefined;
  #phosphor: Phosphor | undefined;
  #frame = 0;
  #cancelIdle: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #painted: DisplayState | undefined;
  #paintedAt = -Infinity;

  constructor(lit: HTMLCanvasElement, unlit: HTMLCanvasElement) {
    this.#lit = lit;
    this.#unlit = unlit;
    this.#viewport = new Viewport(lit, {
      onStale: () => {
        this.#phosphor = undefined;
        this.#request();
      },
      onWake: () => this.#request(),
      onCapture: () => {
        if (this.#painted !== this.#scene?.state) this.#paint();
      },
      onPrint: () => {
        // Chromium would wipe a canvas that keeps its size, and a wipe prints white.
        lit.width = 0;
        this.#phosphor = undefined;
        this.#paint(this.#printBox());
      },
    });
  }

  show(tube: Tube, state: DisplayState): void {
    const before = this.#scene;
    this.#scene = { tube, state };
    if (!before || !sameTube(tube, before.tube)) {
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
    this.#cancelIdle?.();
    clearTimeout(this.#timer);
  }

  #request(): void {
    clearTimeout(this.#timer);
    const { visible, window } = this.#viewport;
    if (visible) {
      this.#frame ||= window.requestAnimationFrame(() => {
        this.#frame = 0;
        this.#paint();
      });
    } else if (performance.now() < this.#paintedAt + UNSEEN_INTERVAL) {
      this.#requestAt(this.#paintedAt + UNSEEN_INTERVAL);
    } else {
      this.#cancelIdle ??= whenIdle(window, () => {
        this.#cancelIdle = undefined;
        this.#paint();
      });
    }
  }

  #requestAt(time: number): void {
    clearTimeout(this.#timer);
    if (time === Infinity) return;
    this.#timer = setTimeout(() => this.#request(), Math.ceil(time - performance.now()));
  }

  /** An element that only the printer shows has never been measured. */
  #printBox(): Extent {
    const { box } = this.#viewport;
    if (box.width >= 1 || !this.#scene) return box;
    const { width, height } = windowOf(this.#scene.tube);
    return { width: width * PRINT_SCALE, height: height * PRINT_SCALE };
  }

  #paint(box = this.#viewport.box): void {
    if (!this.#scene) return;
    const { tube, state } = this.#scene;
    const phosphor = (this.#phosphor ??= this.#prepare(tube, box));
    if (!phosphor) return;

    const now = performance.now();
    const { visible, reducedMotion } = this.#viewport;
    const picture = pictureAt(reducedMotion || !visible ? calmed(state) : state, now);
    phosphor.show(masksOf(tube, picture), state.brightness);
    this.#painted = state;
    this.#paintedAt = now;
    this.#requestAt(visible ? picture.until : Infinity);
  }

  #prepare(tube: Tube, box: Extent): Phosphor | undefined {
    if (box.width < 1 || box.height < 1) return;
    const geometry = fit(tube, box);
    const { width, height } = geometry;
    const lit = Object.assign(this.#lit, { width, height }).getContext('2d');
    // With no GPU, Chromium copies a 2D canvas whenever its neighbour changes, but a bitmap only once.
    const unlit = Object.assign(this.#unlit, { width, height }).getContext('bitmaprenderer');
    if (!lit || !unlit) return;
    const theme = readTheme(this.#lit);
    unlit.transferFromImageBitmap(drawMetalwork(geometry, theme));
    return new Phosphor(lit, geometry, theme);
  }
}

/** Returns a function to cancel. Safari has no idle callbacks. */
function whenIdle(view: Window, action: () => void): () => void {
  if (!(view as Partial<Window>).requestIdleCallback) {
    const timer = setTimeout(action);
    return () => clearTimeout(timer);
  }
  const handle = view.requestIdleCallback(action, { timeout: UNSEEN_INTERVAL });
  return () => view.cancelIdleCallback(handle);
}
