import { watchTransforms } from './paint/scale.js';

/** The style sheet has this name too. Older Chromium throws for one without the dashes. */
const POSITIONED = '--positioned';

/**
 * Gives the element a custom state while its `position` is `absolute` or `fixed`, which no selector
 * can ask. It lets `inset` stretch the element, although a grid or a flex row must not.
 */
export class Positioning {
  readonly #host: HTMLElement;
  /** Attached at the first need, since that is possible only once and a subclass may want to. */
  #internals: Partial<ElementInternals> | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /**
   * @param inner - An element in the shadow root, whose ancestors are watched.
   * @returns A function to stop.
   */
  watch(inner: Element): () => void {
    const view = this.#host.ownerDocument.defaultView ?? window;
    const stopped = new AbortController();
    const update = (): void => this.#update(view);
    // A size that changes inside an observer's callback is reported to the page as an error.
    const size = new view.ResizeObserver(() => view.requestAnimationFrame(update));
    size.observe(this.#host);
    // A new position need not change the size. Its usual causes are those of a new transform.
    watchTransforms(inner, view, update, stopped.signal);
    update();
    return () => {
      stopped.abort();
      size.disconnect();
    };
  }

  #update(view: Window): void {
    const { position } = view.getComputedStyle(this.#host);
    if (position === 'absolute' || position === 'fixed') {
      this.#internals ??= this.#host.attachInternals();
      this.#internals.states?.add(POSITIONED);
    } else {
      this.#internals?.states?.delete(POSITIONED);
    }
  }
}
