import type { Extent } from './geometry.js';
import { enlargementOf, watchTransforms, zoomOf } from './scale.js';

interface Listeners {
  /** The picture must be painted anew: the size or the theme changed, or the pixels were lost. */
  onStale: () => void;
  /** The canvas came into view or left it, or the reduced-motion setting changed. */
  onMotionOrVisibility: () => void;
  /** The window was resized. That is Chromium's only sign of a coming full-page screenshot. */
  onCapture: () => void;
}

/** Watches the canvas's size, visibility and theme, and the user's motion setting. */
export class Viewport {
  /** The canvas's window. It differs from this script's after a move to a frame or a pop-up. */
  readonly window: Window & typeof globalThis;
  /** In device pixels, as the canvas is shown: with any zoom and enlargement. */
  box: Extent = { width: 0, height: 0 };
  visible = false;
  reducedMotion: boolean;
  readonly #stopped = new AbortController();

  constructor(canvas: HTMLCanvasElement, { onStale, onMotionOrVisibility, onCapture }: Listeners) {
    const view = (this.window = canvas.ownerDocument.defaultView ?? window);
    const { signal } = this.#stopped;

    let layout: ResizeObserverEntry | undefined;
    const updateBox = (): void => {
      const before = this.box;
      if (layout) this.box = shownSize(layout, view.devicePixelRatio);
      if (this.box.width !== before.width || this.box.height !== before.height) onStale();
    };
    watchTransforms(canvas, view, updateBox, signal);

    const visibility = new view.IntersectionObserver((entries) => {
      this.visible = entries.at(-1)?.isIntersecting ?? false;
      onMotionOrVisibility();
    });
    visibility.observe(canvas);

    const size = new view.ResizeObserver((entries) => {
      layout = entries.at(-1);
      updateBox();
    });
    const measure = (): void => {
      size.disconnect();
      const exact = 'devicePixelContentBoxSize' in view.ResizeObserverEntry.prototype;
      size.observe(canvas, { box: exact ? 'device-pixel-content-box' : 'content-box' });
      view
        .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
        .addEventListener('change', measure, { signal, once: true });
    };
    measure();

    const motion = view.matchMedia('(prefers-reduced-motion: reduce)');
    const onMotion = ({ matches }: MediaQueryListEvent): void => {
      this.reducedMotion = matches;
      onMotionOrVisibility();
    };
    this.reducedMotion = motion.matches;
    motion.addEventListener('change', onMotion, { signal });

    view.addEventListener('resize', onCapture, { signal });
    canvas.addEventListener('transitionend', onStale, { signal });
    canvas.addEventListener('contextrestored', onStale, { signal });
    signal.addEventListener('abort', () => {
      visibility.disconnect();
      size.disconnect();
    });
  }

  stop(): void {
    this.#stopped.abort();
  }
}

function shownSize(entry: ResizeObserverEntry, ratio: number): Extent {
  const { width, height } = devicePixels(entry, ratio * zoomOf(entry.target));
  const enlargement = enlargementOf(entry.target, entry.contentRect);
  return { width: Math.round(width * enlargement), height: Math.round(height * enlargement) };
}

/** Safari has no exact size, and an emulated phone reports that of the real screen. */
function devicePixels(entry: ResizeObserverEntry, ratio: number): Extent {
  const width = Math.round(entry.contentRect.width * ratio);
  const height = Math.round(entry.contentRect.height * ratio);
  const exact = (entry as Partial<ResizeObserverEntry>).devicePixelContentBoxSize?.[0];
  return exact && Math.abs(exact.inlineSize - width) <= 1
    ? { width: exact.inlineSize, height: exact.blockSize }
    : { width, height };
}
