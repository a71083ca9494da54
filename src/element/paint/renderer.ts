import { pictureAt } from '../../screen/picture.js';
import type { DisplayState } from '../../screen/state.js';
import { fit, sameTube, glassSize, type Extent, type Tube } from './geometry.js';
import { drawUnlitLayer } from './unlit-layer.js';
import { withoutMotion, STILL_TIME, isOnlyMotion } from './reduced-motion.js';
import { LitLayer } from './lit-layer.js';
import { masksOf } from './segments.js';
import { noPicture, snapshot } from './snapshot.js';
import { readTheme } from './theme.js';
import { Viewport } from './viewport.js';

/** Milliseconds between paints while out of view. Only a screenshot can see them, so few will do. */
const OFF_SCREEN_INTERVAL = 1000;
/** Pixels for each millimetre, which is about 300 dpi. */
const PRINT_SCALE = 12;
/** The width of a sheet of paper at that scale, in pixels. */
const PAPER_WIDTH = 2500;

/** What painting needs, and a DOM for unit tests such as jsdom or happy-dom does not have in full. */
const NEEDED = [
  'IntersectionObserver',
  'ResizeObserverEntry',
  'OffscreenCanvas',
  'Path2D',
  'matchMedia',
];

/** Whether a `Renderer` can work here. */
export function canPaint(): boolean {
  return NEEDED.every((name) => name in globalThis);
}

/**
 * Paints the newest state on the lit and the unlit canvas, at most once a frame. While out of view it
 * paints a still picture when the page is idle, so that a full-page screenshot is up to date.
 */
export class Renderer {
  readonly #lit: HTMLCanvasElement;
  readonly #unlit: HTMLCanvasElement;
  readonly #viewport: Viewport;
  #latest: { readonly tube: Tube; readonly state: DisplayState } | undefined;
  #litLayer: LitLayer | undefined;
  #frame = 0;
  #cancelIdle: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #painted: DisplayState | undefined;
  #paintedAt = -Infinity;
  #isPrinting = false;

  constructor(lit: HTMLCanvasElement, unlit: HTMLCanvasElement) {
    this.#lit = lit;
    this.#unlit = unlit;
    this.#viewport = new Viewport(lit, {
      onStale: () => this.#startOver(),
      onMotionOrVisibility: () => this.#schedulePaint(),
      onCapture: () => {
        if (this.#painted !== this.#latest?.state) this.#paint();
      },
    });
  }

  show(tube: Tube, state: DisplayState): void {
    const before = this.#latest;
    this.#latest = { tube, state };
    if (!before || !sameTube(tube, before.tube)) {
      this.#startOver();
    } else if (state !== before.state) {
      const holdsStill =
        this.#viewport.reducedMotion && !this.#isPrinting && isOnlyMotion(before.state, state);
      if (holdsStill) this.#schedulePaintAt(this.#paintedAt + STILL_TIME);
      else this.#schedulePaint();
    }
  }

  /** Paints for the printer now, and at once after each change until `endPrinting`. */
  print(): void {
    this.#isPrinting = true;
    this.#paint();
  }

  endPrinting(): void {
    this.#isPrinting = false;
    this.#startOver();
  }

  /** A PNG of the newest state, with the glass and the bezel. */
  toBlob(): Promise<Blob> {
    if (!this.#latest) throw noPicture();
    return snapshot(this.#lit, this.#latest.tube, this.#latest.state);
  }

  stop(): void {
    this.#viewport.stop();
    this.#viewport.window.cancelAnimationFrame(this.#frame);
    this.#cancelIdle?.();
    clearTimeout(this.#timer);
  }

  #startOver(): void {
    this.#litLayer = undefined;
    this.#schedulePaint();
  }

  #schedulePaint(): void {
    clearTimeout(this.#timer);
    const { visible, window } = this.#viewport;
    if (this.#isPrinting) {
      this.#paint();
    } else if (visible) {
      this.#frame ||= window.requestAnimationFrame(() => {
        this.#frame = 0;
        this.#paint();
      });
    } else if (performance.now() < this.#paintedAt + OFF_SCREEN_INTERVAL) {
      this.#schedulePaintAt(this.#paintedAt + OFF_SCREEN_INTERVAL);
    } else {
      this.#cancelIdle ??= whenIdle(window, () => {
        this.#cancelIdle = undefined;
        this.#paint();
      });
    }
  }

  #schedulePaintAt(time: number): void {
    clearTimeout(this.#timer);
    if (time === Infinity) return;
    this.#timer = setTimeout(() => this.#schedulePaint(), Math.ceil(time - performance.now()));
  }

  #paint(): void {
    if (!this.#latest) return;
    const { tube, state } = this.#latest;
    const { box, visible, reducedMotion } = this.#viewport;
    if (this.#isPrinting) {
      // Chromium prints a cleared area white, and it clears a canvas that keeps its size.
      this.#lit.width = 0;
      this.#litLayer = undefined;
    }
    this.#litLayer ??= this.#prepare(tube, this.#isPrinting ? printBox(tube, box) : box);
    if (!this.#litLayer) return;

    const now = performance.now();
    const isLive = visible && !this.#isPrinting;
    const picture = pictureAt(isLive && !reducedMotion ? state : withoutMotion(state), now);
    this.#litLayer.show(masksOf(tube, picture), state.brightness);
    this.#painted = state;
    this.#paintedAt = now;
    this.#schedulePaintAt(isLive ? picture.until : Infinity);
  }

  #prepare(tube: Tube, box: Extent): LitLayer | undefined {
    if (box.width < 1 || box.height < 1) return;
    const geometry = fit(tube, box);
    const { width, height } = geometry;
    const lit = Object.assign(this.#lit, { width, height }).getContext('2d');
    // With no GPU, Chromium copies a 2D canvas whenever its neighbour changes, but a bitmap only once.
    const unlit = Object.assign(this.#unlit, { width, height }).getContext('bitmaprenderer');
    if (!lit || !unlit) return;
    const theme = readTheme(this.#lit);
    unlit.transferFromImageBitmap(drawUnlitLayer(geometry, theme));
    return new LitLayer(lit, geometry, theme);
  }
}

/**
 * The size on paper cannot be measured, and may have another shape than on the screen. So the
 * picture has the tube's own proportions, and the style sheet fits it into the glass.
 */
function printBox(tube: Tube, onScreen: Extent): Extent {
  const { width, height } = glassSize(tube);
  const scale = Math.min(Math.max(PRINT_SCALE, onScreen.width / width), PAPER_WIDTH / width);
  return { width: width * scale, height: height * scale };
}

/** Returns a function to cancel. Safari has no idle callbacks. */
function whenIdle(view: Window, action: () => void): () => void {
  if (!(view as Partial<Window>).requestIdleCallback) {
    const timer = setTimeout(action);
    return () => clearTimeout(timer);
  }
  const handle = view.requestIdleCallback(action, { timeout: OFF_SCREEN_INTERVAL });
  return () => view.cancelIdleCallback(handle);
}
