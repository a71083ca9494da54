import type { Extent } from './geometry.js';

interface Listeners {
  /** What was painted no longer serves: the size or the theme changed, or the pixels were lost. */
  onStale: () => void;
  onWake: () => void;
  /** The page is about to be printed, with the parts that are out of view. */
  onPrint: () => void;
}

/** Watches all that a picture depends on besides the state, for canvases that share one box. */
export class Viewport {
  /** The canvases' own, which is not this script's after a move to a frame or a pop-up. */
  readonly window: Window & typeof globalThis;
  readonly reducedMotion: MediaQueryList;
  /** In device pixels. */
  box: Extent = { width: 0, height: 0 };
  visible = false;
  readonly #stopped = new AbortController();

  constructor(
    canvases: readonly [HTMLCanvasElement, HTMLCanvasElement],
    { onStale, onWake, onPrint }: Listeners,
  ) {
    const [canvas] = canvases;
    const view = (this.window = canvas.ownerDocument.defaultView ?? window);
    const { signal } = this.#stopped;

    const sight = new view.IntersectionObserver((entries) => {
      const wasVisible = this.visible;
      this.visible = entries.at(-1)?.isIntersecting ?? false;
      // No transition reports a theme that changed under `display: none`.
      if (this.visible && !wasVisible) onStale();
    });
    sight.observe(canvas);

    const size = new view.ResizeObserver((entries) => {
      for (const entry of entries) this.box = devicePixels(entry, view.devicePixelRatio);
      onStale();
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

    this.reducedMotion = view.matchMedia('(prefers-reduced-motion: reduce)');
    this.reducedMotion.addEventListener('change', onWake, { signal });
    view.addEventListener('beforeprint', onPrint, { signal });
    canvas.addEventListener('transitionend', onStale, { signal });
    for (const each of canvases) each.addEventListener('contextrestored', onStale, { signal });
    signal.addEventListener('abort', () => {
      sight.disconnect();
      size.disconnect();
    });
  }

  stop(): void {
    this.#stopped.abort();
  }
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
